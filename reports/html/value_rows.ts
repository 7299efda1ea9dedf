// Rows of values, entry by entry: expected beside observed.
import type { Plot } from "../../verify/engine/figures.ts";
import {
  changeText,
  contrastText,
  countText,
  numberText,
  percentText,
} from "../../verify/engine/number_text.ts";
import type { CheckResult, Reading } from "../../verify/engine/results.ts";
import type { Markup } from "./markup.ts";
import { folded, numberTable } from "./parts.ts";

/** A row of up to this many entries is shown unfolded. */
const SHORT_ROW = 8;
/** A longer row than this is cut down to its telling entries. */
const LONG_ROW = 60;
/** How many entries of a long row each ranking picks. */
const PICKED = 10;

/** Values closer than this get all the digits that tell them apart only when they fail. */
const CLOSE = 1e-6;

type Readings = CheckResult["observed"];

export function isRow(readings: Readings | undefined): readings is readonly Reading[] {
  return Array.isArray(readings);
}

/** One value stands for every entry. */
function entryOf(readings: Readings | undefined, index: number): Reading | undefined {
  return isRow(readings) ? readings[index] : readings ?? undefined;
}

function entryText(entry: Reading | undefined): string {
  return entry === undefined ? "none" : numberText(entry);
}

function lengthOf({ kind, observed, expected }: CheckResult): number {
  const length = (readings: Readings): number => isRow(readings) ? readings.length : 1;
  return Math.max(length(observed), kind === "bound" || !isRow(expected) ? 0 : expected.length);
}

/** An entry as observed, as expected, and their difference. */
export function comparedTexts(check: CheckResult, index = 0): [string, string, string] {
  const [observed, expected] = [entryOf(check.observed, index), entryOf(check.expected, index)];
  if (typeof observed !== "number" || typeof expected !== "number") {
    return [entryText(observed), entryText(expected), ""];
  }
  // The difference is in the terms of the tolerance: an amount when that is absolute only.
  const difference = check.tolerance.startsWith("within ±")
    ? changeText(Number((observed - expected).toPrecision(2)), 0)
    : changeText(observed, expected);
  const change = observed === expected ? "" : difference;
  const harmless = check.status !== "fail" &&
    Math.abs(observed - expected) < CLOSE * Math.abs(expected);
  return harmless
    ? [numberText(observed, 8), numberText(expected, 8), change]
    : [...contrastText(observed, expected), change];
}

/** A row in a few words: its range for a bound, and otherwise how far it is from expected. */
export function rowRemark({ kind, observed, expected, tolerance }: CheckResult): string {
  if (!isRow(observed) || observed.length === 0 || expected === null) return "";
  const largest = (of: (value: number, i: number) => number): number =>
    observed.reduce<number>((most, value, i) => Math.max(most, of(Number(value), i)), -Infinity);
  if (kind === "bound") {
    return `${numberText(-largest((v) => -v), 3)} to ${numberText(largest((v) => v), 3)}`;
  }
  if (isRow(expected) && expected.length !== observed.length) return "";
  const wanted = (i: number): number => Number(entryOf(expected, i));
  const distance = largest((value, i) => Math.abs(value - wanted(i)));
  if (!Number.isFinite(distance)) return "not all finite";
  if (distance === 0) return "identical";
  const fraction = largest((value, i) => Math.abs(value / wanted(i) - 1));
  const relative = !tolerance.includes("±") && Number.isFinite(fraction);
  return `off by up to ${relative ? percentText(fraction, 2) : numberText(distance, 2)}`;
}

/** The entries with the highest scores by each ranking. A NaN outranks every number. */
function highest(entries: readonly number[], ...rankings: ((i: number) => number)[]): number[] {
  const picked = rankings.flatMap((ranking) =>
    entries.map((i) => ({ i, score: Number.isNaN(ranking(i)) ? Infinity : ranking(i) }))
      .sort((a, b) => b.score - a.score || a.i - b.i).slice(0, PICKED).map(({ i }) => i)
  );
  return [...new Set(picked)];
}

/** The entries of a long row that are most likely to break its rule, and what they are. */
function tellingEntries(check: CheckResult, entries: readonly number[]): [string, number[]] {
  const observed = (i: number): number => Number(entryOf(check.observed, i));
  if (check.kind === "bound" || check.expected === null) {
    return ["the largest and the smallest", highest(entries, observed, (i) => -observed(i))];
  }
  const expected = (i: number): number => Number(entryOf(check.expected, i));
  const distance = (i: number): number => Math.abs(observed(i) - expected(i));
  const differing = entries.filter((i) => distance(i) !== 0);
  if (differing.length === 0) {
    return [`none differs; the first ${PICKED}`, entries.slice(0, PICKED)];
  }
  // A result does not say whether the absolute or the relative allowance held each entry.
  const picked = highest(differing, distance, (i) => distance(i) / Math.abs(expected(i)));
  const some = picked.length < differing.length ? `the ${picked.length} furthest off of ` : "";
  return [`${some}the ${differing.length} with a difference`, picked];
}

function entryTable(check: CheckResult, entries: readonly number[]): Markup {
  const { kind, observed, expected, labels, deviation } = check;
  const golden = kind === "golden";
  const unchanged = golden && entries.every((i) => entryOf(observed, i) === entryOf(expected, i));
  const compared = kind !== "bound" && expected !== null && !unchanged;
  const headings = golden
    ? ["current", "stored", "change"]
    : ["observed", "expected", "difference"];
  const columns = compared ? headings.length : 1;
  const rows = entries.map((i) => [
    String(labels?.[i] ?? i),
    ...(compared ? comparedTexts(check, i) : [entryText(entryOf(observed, i))]),
    ...(deviation ? [String(entryOf(deviation.published, i) ?? "none")] : []),
  ]);
  const published = deviation ? ["published"] : [];
  return numberTable(["entry", ...headings.slice(0, columns), ...published], rows);
}

/** The entries of a check on a row of values; nothing for a check on one value. */
export function valueRows(check: CheckResult): Markup | false {
  const { kind, status, observed } = check;
  const length = lengthOf(check);
  if (length === 0 || (!isRow(observed) && length === 1)) return false;
  const entries = Array.from({ length }, (_, i) => i);
  const failed = status === "fail";
  if (length > LONG_ROW) {
    const [which, picked] = tellingEntries(check, entries);
    const summary = `${length} values: ${which} (results.json holds them all)`;
    return folded(summary, entryTable(check, picked), failed);
  }
  const shown = entryTable(check, entries);
  if (length <= SHORT_ROW && (failed || kind !== "golden")) return shown;
  return folded(countText(length, "value"), shown, failed);
}

/** Where along a long row a failed check went wrong, which no table of it would show. */
export function differencePlots(checks: readonly CheckResult[]): Plot[] {
  return checks.flatMap(({ name, kind, status, observed, expected }) => {
    if (status !== "fail" || !isRow(observed) || observed.length <= LONG_ROW) return [];
    if (expected === null) return [];
    const y = observed.map((value, i) => {
      const offset = Number(value) - (kind === "bound" ? 0 : Number(entryOf(expected, i)));
      return Number.isFinite(offset) ? Number(offset.toPrecision(5)) : null;
    });
    const subtracted = kind === "golden" ? "Current − stored" : "Observed − expected";
    return [{
      figure: "plot",
      title: `${name}, entry by entry`,
      x: { label: "Entry" },
      y: { label: kind === "bound" ? "Observed" : subtracted },
      series: [{ label: name, x: y.map((_, i) => i), y }],
    }];
  });
}
