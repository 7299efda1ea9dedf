import { DECIMAL_MARKS, DELIMITERS } from "../dataset.ts";
import { NumberScanner } from "../printed_number.ts";
import { isPlaceholder } from "../select.ts";
import type { Source } from "../source.ts";
import { quoted, textBetween } from "../text.ts";
import { commentText, type Dialect, SEPARATORS, splitCells, undecorated } from "./cells.ts";

const SAMPLE_BYTES = 1 << 18;
const SAMPLE_LINES = 200;

/** Lines from both ends, since a log's table may follow a long preamble. */
function sampleLines(bytes: Uint8Array): string[] {
  const linesIn = (start: number, end: number): string[] =>
    textBetween(bytes, start, end).split(/[\r\n]+/).map(undecorated)
      .filter((line) => line.trim() !== "" && commentText(line) === undefined);
  const lines = bytes.length <= 2 * SAMPLE_BYTES ? linesIn(0, bytes.length) : [
    ...linesIn(0, SAMPLE_BYTES),
    ...linesIn(bytes.length - SAMPLE_BYTES, bytes.length).slice(1),
  ];
  return lines.length <= 2 * SAMPLE_LINES
    ? lines
    : [...lines.slice(0, SAMPLE_LINES), ...lines.slice(-SAMPLE_LINES)];
}

/** About how many of the lines are rows of numbers in this dialect. */
function score(lines: readonly string[], { delimiter, decimal }: Dialect): number {
  const scanner = new NumberScanner(decimal);
  let total = 0;
  for (const line of lines) {
    if (delimiter !== "blank" && !line.includes(SEPARATORS[delimiter])) continue;
    const cells = (splitCells(line, delimiter) ?? []).filter((cell) => !isPlaceholder(cell));
    const share = cells.filter((cell) => scanner.parse(cell) !== undefined).length /
      (cells.length || 1);
    // Prose holds a few numbers between blanks, and must not outvote a short table.
    total += delimiter === "blank" && share <= 0.6 ? share / 1000 : share;
  }
  return total;
}

/** Tabs that only line columns up come in varying numbers, and mean no more than blanks. */
function hasRegularTabs(lines: readonly string[]): boolean {
  const counts = lines.map((line) => line.split("\t").length).filter((count) => count > 1);
  return counts.every((count) => count === counts[0]);
}

/** 1,234 is a thousand times 1.234, and only a number such as 0,5 or 1,25 tells which is meant. */
function refuseThousands(
  source: Source,
  lines: readonly string[],
  { delimiter, decimal }: Dialect,
): void {
  const cells = lines.flatMap((line) => splitCells(line, delimiter) ?? []);
  const marked = cells.filter((cell) => /^[-+]?\d*[.,]\d/.test(cell));
  const grouped = decimal === "comma" ? /^[-+]?[1-9]\d{0,2},\d{3}$/ : /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
  const doubtful = decimal === "comma" || delimiter === "semicolon";
  if (doubtful && marked.length > 0 && marked.every((cell) => grouped.test(cell))) {
    throw source.error(
      `the mark in ${quoted(marked[0])} may be decimal or may group thousands; ` +
        `pass --decimal ${decimal} if it is decimal, or save the numbers without grouping`,
    );
  }
}

/** The dialect in which most of the file is numbers. Ties go to the commoner one. */
export function detectDialect(source: Source, bytes: Uint8Array): Dialect {
  const { options } = source;
  const lines = sampleLines(bytes);
  let best: Dialect = {
    delimiter: options.delimiter ?? "blank",
    decimal: options.decimal ?? "point",
  };
  let bestScore = 0;
  for (const decimal of options.decimal ? [options.decimal] : DECIMAL_MARKS) {
    for (const delimiter of options.delimiter ? [options.delimiter] : DELIMITERS) {
      let points = score(lines, { delimiter, decimal });
      if (delimiter === "tab" && !hasRegularTabs(lines)) points *= 0.99;
      // Decimal commas between commas need quotes; unquoted, they are one column.
      if (delimiter === "comma" && decimal === "comma") points *= 0.99;
      if (points > bestScore) [best, bestScore] = [{ delimiter, decimal }, points];
    }
  }
  if (options.decimal === undefined) refuseThousands(source, lines, best);
  return best;
}
