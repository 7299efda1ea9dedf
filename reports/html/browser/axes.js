// The range and ticks of an axis. A tick is { value, label }, and a minor one has no label.
// A label is [text, superscript], since few fonts have a full set of superscript characters.

/** The values of a run that blew up are clipped here, so that a range with margins stays finite. */
const HUGE = 1e250;

const withMinus = (text) => String(text).replace("-", "−");

function numberLabel(value, digits = 12) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-3 && size < 1e5)) return [withMinus(rounded)];
  const [mantissa, exponent] = rounded.toExponential().split("e");
  const factor = mantissa.replace(/^(-?)1$/, "$1").replace(/\d$/, "$&×");
  return [`${withMinus(factor)}10`, withMinus(Number(exponent))];
}

function integersBetween(from, to) {
  const first = Math.ceil(from - 1e-9);
  return Array.from({ length: Math.floor(to + 1e-9) - first + 1 }, (_, i) => first + i);
}

/** The least and the greatest; spreading a long array into Math.min overflows the stack. */
export function extentOf(values) {
  return values.reduce(
    ([least, most], value) => [Math.min(least, value), Math.max(most, value)],
    [Infinity, -Infinity],
  );
}

/** About `count` ticks at multiples of 1, 2 or 5 times a power of ten. */
export function linearTicks(min, max, count) {
  const rough = Math.abs(max - min) / count;
  if (!(rough > 0 && rough < Infinity)) return [{ value: min, label: numberLabel(min) }];
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= 0.8 * rough);
  const multiples = integersBetween(Math.min(min, max) / step, Math.max(min, max) / step);
  // One tick gives no scale.
  if (multiples.length < 2) return linearTicks(min, max, 1.5 * count);
  const largest = Math.max(Math.abs(min), Math.abs(max));
  const plain = largest >= 2e-3 && largest < 1e5;
  const exponent = plain ? 0 : Math.floor(Math.log10(largest));
  const decimals = Math.max(0, exponent - Math.floor(Math.log10(step) + 1e-9));
  return multiples.map((k) => {
    const digits = withMinus((k * step / 10 ** exponent).toFixed(decimals));
    const scaled = k === 0 ? ["0"] : [`${digits}×10`, withMinus(exponent)];
    return { value: k * step, label: plain ? [digits] : scaled };
  });
}

function logTicks(min, max, count) {
  const [low, high] = [Math.log10(min), Math.log10(max)];
  if (high - low < 1) return linearTicks(min, max, count);
  const stride = Math.ceil((high - low) / (1.5 * count));
  const fewDecades = integersBetween(low, high).length < 2;
  const multiples = stride === 1 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  return integersBetween(Math.floor(low), high).flatMap((exponent) =>
    multiples.map((multiple) => {
      const value = Number(`${multiple}e${exponent}`);
      if (fewDecades && [1, 2, 5].includes(multiple)) return { value, label: numberLabel(value) };
      const major = multiple === 1 && exponent % stride === 0;
      return { value, label: major ? ["10", withMinus(exponent)] : undefined };
    })
  ).filter(({ value }) => value >= min * (1 - 1e-9) && value <= max * (1 + 1e-9));
}

/** Spacings such as 0.015625 read better as 1/64. */
function levelTicks(levels) {
  const reciprocal = (level) => level < 1 && Math.abs(level * Math.round(1 / level) - 1) < 1e-9;
  const fractions = levels.every(reciprocal) &&
    levels.some((level) => Number(level.toPrecision(3)) !== level);
  return levels.map((value) => ({
    value,
    label: fractions
      ? [`1/${Math.round(1 / value)}`]
      : numberLabel(value, Number.isInteger(value) ? 12 : 3),
  }));
}

/**
 * The range and about `count` ticks of an axis that shows `values`, with `margin` of their span
 * spare at each end that the axis leaves open.
 */
export function fitAxis(axis, values, { count, margin }) {
  const [forward, back] = axis.log ? [Math.log10, (power) => 10 ** power] : [Number, Number];
  const [min, max] = [axis.min, axis.max].map((limit) =>
    Number.isFinite(forward(limit ?? NaN)) ? forward(limit) : undefined
  );
  const clamped = (value) => Math.max(axis.log ? 1 / HUGE : -HUGE, Math.min(value, HUGE));
  const [least, most] = values.length > 0 ? extentOf(values).map(clamped).map(forward) : [0, 1];
  let [low, high] = [min ?? Math.min(least, max ?? least), max ?? Math.max(most, min ?? most)];
  if (high - low > 1e-12 * Math.abs(high)) {
    const spare = margin * (high - low);
    [low, high] = [min ?? low - spare, max ?? high + spare];
  } else {
    const spare = axis.log ? 1 : Math.abs(low) / 10 || 1;
    [low, high] = [low - spare, low + spare];
  }
  const range = { min: back(low), max: back(high) };
  const ticks = axis.levels
    ? levelTicks(axis.levels)
    : (axis.log ? logTicks : linearTicks)(range.min, range.max, count);
  const fractionOf = (value) => (forward(value) - low) / (high - low);
  return { ...range, label: axis.label, ticks, fractionOf };
}
