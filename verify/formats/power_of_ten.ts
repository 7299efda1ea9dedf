const RANGE = 280;
const EXACT = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

// Each power of ten as the sum of two doubles, worked out when first needed.
const leading = new Float64Array(2 * RANGE + 1);
const trailing = new Float64Array(2 * RANGE + 1);

function tabulate(power: number): void {
  const shift = 160 - Math.floor(power * Math.log2(10));
  const numerator = 10n ** BigInt(Math.max(power, 0)) << BigInt(Math.max(shift, 0));
  const denominator = 10n ** BigInt(Math.max(-power, 0)) << BigInt(Math.max(-shift, 0));
  const scaled = numerator / denominator;
  const rounded = Number(scaled);
  const unscale = (x: number): number => x * 2 ** -160 * 2 ** (160 - shift);
  leading[power + RANGE] = unscale(rounded);
  trailing[power + RANGE] = unscale(Number(scaled - BigInt(rounded)));
}

/** What rounding took from the product of a and b (Dekker 1971). */
function productError(a: number, b: number, product: number): number {
  const splitA = 134217729 * a, splitB = 134217729 * b;
  const highA = splitA - (splitA - a), highB = splitB - (splitB - b);
  const lowA = a - highA, lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}

/**
 * The double nearest to (head × 10^tailDigits + tail) × 10^power, or -1 when that takes more than
 * twice a double's precision to decide. This is several times as fast as `Number(text)`.
 */
export function scaleByPowerOfTen(
  head: number,
  tail: number,
  tailDigits: number,
  power: number,
): number {
  // Both factors are exact, so there is a single rounding (Clinger 1990).
  if (tailDigits === 0 && power >= -22 && power <= 22) {
    return power < 0 ? head / EXACT[-power] : head * EXACT[power];
  }
  if (tailDigits > 8 || Math.abs(power) > RANGE) return -1;
  if (leading[power + RANGE] === 0) tabulate(power);

  const shifted = head * EXACT[tailDigits];
  const rest = productError(head, EXACT[tailDigits], shifted) + tail;
  const high = shifted + rest;
  const low = rest - (high - shifted);

  const factor = leading[power + RANGE];
  const product = high * factor;
  const correction = productError(high, factor, product) + high * trailing[power + RANGE] +
    low * factor;
  const doubt = product * 1e-28;
  const below = product + (correction - doubt);
  return below === product + (correction + doubt) ? below : -1;
}
