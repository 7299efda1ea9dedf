import type { Reading } from "./results.ts";

/** A number for people: no trailing zeros, and an exponent outside 0.001 to a million. */
export function numberText(value: Reading, digits = 5): string {
  if (typeof value !== "number" || !Number.isFinite(value) || value === 0) return String(value);
  const rounded = Number(value.toPrecision(digits));
  const plain = Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6;
  return plain ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

/** Two numbers, with as many digits as it takes to show how they differ. */
export function contrastText(a: Reading, b: Reading): [string, string] {
  const relative = Math.abs((Number(a) - Number(b)) / Number(b));
  const needed = relative > 0 && relative < 1 ? Math.ceil(-Math.log10(relative)) + 2 : 0;
  const digits = Math.min(17, Math.max(5, needed));
  return [numberText(a, digits), numberText(b, digits)];
}

export function percentText(fraction: number, digits = 3): string {
  return `${numberText(100 * fraction, digits)}%`;
}

/** How far `value` is from `from`, such as "+1.2%" or "×350"; an amount when `from` is zero. */
export function changeText(value: number, from: number): string {
  const ratio = value / from;
  const sign = value >= from ? "+" : "";
  if (!Number.isFinite(ratio)) return sign + numberText(value - from, 3);
  if (ratio >= 2 || (ratio > 0 && ratio <= 0.5)) return `×${numberText(ratio, 3)}`;
  return sign + percentText((value - from) / Math.abs(from));
}

/** "1 case", "2 cases". */
export function countText(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
