import { changeText, contrastText } from "../number_text.ts";
import { type Reading, reading } from "../results.ts";

/** One number, or a row of them. */
export type Numbers = number | ArrayLike<number>;

/** Whatever is not a number becomes NaN and so fails; JavaScript would take null for zero. */
export function entriesOf(numbers: Numbers): number[] {
  const row = isRow(numbers) ? Array.from(numbers) : [numbers];
  return row.map((entry) => typeof entry === "number" ? entry : NaN);
}

export function isRow(numbers: Numbers): numbers is ArrayLike<number> {
  return typeof numbers === "object" && numbers !== null && "length" in numbers;
}

export function readingsOf(numbers: Numbers): Reading | Reading[] {
  const readings = entriesOf(numbers).map(reading);
  return isRow(numbers) ? readings : readings[0];
}

/** Names the entries that break a rule: the first in full, the others by their count. */
export function describeFailures(
  observed: readonly number[],
  labels: readonly string[] | undefined,
  complaint: (entry: number, index: number) => string | undefined,
): string | undefined {
  if (observed.length === 0) return "no value was observed";
  let first: string | undefined;
  let count = 0;
  observed.forEach((entry, i) => {
    const text = Number.isFinite(entry) ? complaint(entry, i) : `observed ${entry}`;
    if (text === undefined || count++ > 0) return;
    const label = labels?.[i] ?? (observed.length > 1 ? `entry ${i}` : undefined);
    first = label === undefined ? text : `${label}: ${text}`;
  });
  return count > 1 ? `${first}; ${count} of ${observed.length} entries fail` : first;
}

/** How near a value must be to its expected one. */
export interface Closeness {
  /** The largest difference, as a fraction of the expected value. */
  readonly relative?: number;
  /** The largest difference. With `relative`, the larger allowance counts. */
  readonly absolute?: number;
  /** The largest ratio, either way. */
  readonly factor?: number;
}

function isClose(observed: number, expected: number, closeness: Closeness): boolean {
  const { relative = 0, absolute = 0, factor = 1 } = closeness;
  const difference = Math.abs(observed - expected);
  const ratio = observed / expected;
  // No width of tolerance excuses a flipped sign, unless both values are lost in `absolute`.
  if (ratio < 0) return difference <= absolute;
  return difference <= Math.max(absolute, relative * Math.abs(expected)) ||
    (ratio <= factor && ratio >= 1 / factor);
}

/** Why two rows disagree, or undefined when they agree. `noun` names the expected row. */
export function describeMismatch(
  rows: { observed: readonly number[]; expected: readonly number[]; labels?: readonly string[] },
  closeness: Closeness,
  noun: string,
): string | undefined {
  const { observed, expected, labels } = rows;
  if (observed.length !== expected.length) {
    return `observed ${observed.length} values, ${noun} ${expected.length}`;
  }
  return describeFailures(observed, labels, (entry, i) => {
    if (!Number.isFinite(expected[i])) return `the expected value is ${expected[i]}`;
    if (isClose(entry, expected[i], closeness)) return undefined;
    const [seen, wanted] = contrastText(entry, expected[i]);
    const flipped = expected[i] !== 0 && entry / expected[i] < 0;
    const change = flipped ? "the sign flipped" : changeText(entry, expected[i]);
    return `observed ${seen}, ${noun} ${wanted} (${change})`;
  });
}
