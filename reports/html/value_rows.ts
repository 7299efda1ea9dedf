// Rows of values, entry by entry: expected beside observed.
import type { Plot } from "../../verify/engine/figures.ts";
import {
  changeText,
  contrastText,
  countText,
  numberText,
} from "../../verify/engine/number_text.ts";
import type { CheckResult, Reading } from "../../verify/engine/results.ts";
import type { Markup } from "./markup.ts";
import { folded, table } from "./parts.ts";

/** A row of up to this many entries is shown unfolded. */
const SHORT_ROW = 8;
/** A longer row than this is cut down to its telling entries. */
const LONG_ROW = 60;
/** How many entries of a long row each ranking picks. */
const PICKED = 10;

type Readings = CheckResult["observed"];

export function isRow(readings: Readings | undefined): readings is readonly Reading[] {
  return Array.isArray(readings);
}

/** One value stands for every entry. */
function entryOf(readings: Readings | undefined, index: number): Reading | undefined {
  return isRow(readings) ? readings[index] : readings ?? undefined;
}

function lengthOf({ kind, observed, expected }: CheckResult): number {
  const length = (readings: Readings): number => isRow(readings) ? readings.length : 1;
  return Math.max(length(observed), kind === "bound" || !isRow(expected) ? 0 : expected.length);
}

/** Observed, expected and their difference, with the digits that it takes to tell them apart. */
export function comparedTexts(observed?: Reading, expected?: Reading): [string, string, string] {
  if (typeof observed !== "number" || typeof expected !== "number") {
    const text = (value?: Reading): string => value === undefined ? "none" : numberText(value);
    return [text(observed), text(expected), ""];
  }
  const change = observed === expected ? "" : changeText(observed, expected);
  return [...contrastText(observed, expected), change];
}

/**
 * The entries of a long row that are most likely to break its rule. A result does not say whether
 * the absolute or the relative allowance bound each entry, so both rankings have a share.
 */
function tellingEntries(check: CheckResult, entries: readonly number[]): number[] {
  const observed = (i: number): number => Number(entryOf(check.observed, i));
  const expected = (i: number): number => Number(entryOf(check.expected, i));
  const distance = (i: number): number => Math.abs(observed(i) - expected(i));
  const relative = (i: number): number =>
    distance(i) === 0 ? 0 : distance(i) / Math.abs(expected(i));
  const rankings = check.kind === "bound" || check.expected === null
    ? [observed, (i: number): number => -observed(i)]
    : [distance, relative];
  const picked = rankings.flatMap((ranking) => {
    const scores = entries.map(ranking).map((score) => Number.isNaN(score) ? Infinity : score);
    return entries.toSorted((a, b) => scores[b] - scores[a] || a - b).slice(0, PICKED);
  });
  return [...new Set(picked)];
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
    labels?.[i] ?? i,
    ...comparedTexts(entryOf(observed, i), compared ? entryOf(expected, i) : undefined)
      .slice(0, columns),
    ...(deviation ? [String(entryOf(deviation.published, i) ?? "none")] : []),
  ]);
  const published = deviation ? ["published"] : [];
  return table("numbers", ["entry", ...headings.slice(0, columns), ...published], rows);
}

/** The entries of a check on a row of values; nothing for a check on one value. */
export function valueRows(check: CheckResult): Markup | false {
  const { kind, status, observed, expected } = check;
  const length = lengthOf(check);
  if (length === 0 || (!isRow(observed) && length === 1)) return false;
  const entries = Array.from({ length }, (_, i) => i);
  const failed = status === "fail";
  if (length > LONG_ROW) {
    const picked = tellingEntries(check, entries);
    const which = kind === "bound" || expected === null ? "largest and smallest" : "furthest off";
    const summary = `The ${picked.length} ${which} of ${length} values (all are in results.json)`;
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
