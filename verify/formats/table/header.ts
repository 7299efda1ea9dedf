import { parsePrintedNumber } from "../printed_number.ts";
import { type Dialect, splitAt, splitAtBlanks, splitCells } from "./cells.ts";

/** A line that is no row: a header, a title, a comment or a log's message. */
export interface TextLine {
  readonly text: string;
  readonly line: number;
  readonly comment: boolean;
}

export interface Header {
  /** One for each column; "" where the file gives none. */
  readonly names: readonly string[];
  readonly units?: readonly string[];
  /** The lines that it was read from. */
  readonly lines: readonly TextLine[];
  /** Columns that the first row leaves out. */
  readonly gaps?: readonly number[];
}

/** The first row under a header. */
export interface FirstRow {
  readonly text: string;
  readonly cells: readonly string[];
}

const SYMBOL =
  "(?:[kmMcµμun]?(?:m|s|g|Pa|N|J|W|Hz|mol|L|V|A)|°?[CKF]|°|deg[CF]?|rad|bar|atm|psi|sec|min|h|ft|ppm|%|1)";
const POWER = "(?:\\^?-?\\d|[²³])?";
const UNIT = new RegExp(
  `^(?:\\[.*\\]|\\(.*\\)|-*|units?|${SYMBOL}${POWER}(?:[/*·. ]${SYMBOL}${POWER})*)$`,
);
const RATE = /rate|order|eoc|ratio|slope|^p$/i;

/** How strongly cells read as units. A lone "h" or "N" is as likely a name, and counts for little. */
function unitScore(cells: readonly string[]): number {
  const units = cells.filter((cell) => UNIT.test(cell));
  if (units.length <= cells.length / 2) return 0;
  return units.reduce((sum, cell) => sum + (/^[A-Zh]\d?$/.test(cell) ? 0.1 : 1), 0);
}

/** "u [m/s]" is one name although it holds a blank. */
function attachUnits(words: readonly string[]): string[] {
  const names: string[] = [];
  for (const word of words) {
    if (names.length > 0 && /^(\[.*\]|\(.*\))$/.test(word)) names[names.length - 1] += ` ${word}`;
    else names.push(word);
  }
  return names;
}

/** The ways in which a line may be meant to split into names, likeliest first. */
function splittings({ text, comment }: TextLine, delimiter: Dialect["delimiter"]): string[][] {
  const own = delimiter === "blank" ? [] : [splitCells(text, delimiter) ?? []];
  if (!comment && delimiter !== "blank" && delimiter !== "tab") return own;
  const line = text.trim();
  const words = splitAtBlanks(line);
  // OpenFOAM brackets the components of a vector: Time (total_x total_y total_z).
  const unbracketed = /\([^\s()]+ [^\s()]+ [^\s()]+\)/.test(line)
    ? splitAtBlanks(line.replace(/[()]/g, " "))
    : [];
  const commas = /,\s|^\S+$/.test(line) ? [splitAt(line, ",") ?? []] : [];
  return [
    ...own,
    ...commas,
    unbracketed,
    attachUnits(words),
    line.split(/\s{2,}|\t/),
    line.split(/\s[-|]\s/).map((name) => name.trim()),
  ];
}

function couldName(names: readonly string[], mayBeProse: boolean): boolean {
  const filled = names.filter((name) => name !== "");
  if (filled.length < Math.min(2, names.length - 1) || filled.length === 0) return false;
  if (filled[0].endsWith(":") || filled.includes("=")) return false;
  return !mayBeProse || names[0] === "Time" ||
    names.every((name) => parsePrintedNumber(name) === undefined);
}

/** Spreadsheets end lines with separators, and not every line with as many. */
export function fitted(cells: readonly string[], width: number): readonly string[] {
  return cells.length > width && cells.slice(width).every((cell) => cell === "")
    ? cells.slice(0, width)
    : cells;
}

/** Names for a row that has more cells than its header: vectors in brackets, or unnamed rates. */
function widened(names: readonly string[], { text, cells }: FirstRow): string[] | undefined {
  const groups = text.match(/\([^()]*\)|[^\s()]+/g) ?? [];
  if (text.includes("(") && groups.length === names.length) {
    return groups.flatMap((group, g) => {
      const parts = splitAtBlanks(group.replace(/[()]/g, " "));
      if (parts.length === 1) return [names[g]];
      return parts.map((_, i) => `${names[g]}_${parts.length === 3 ? "xyz"[i] : i + 1}`);
    });
  }
  // deal.II follows a norm with its rates, which the first row shows as "-".
  if (cells[0] !== "-" && cells.filter((cell) => cell !== "-").length === names.length) {
    let next = 0;
    return cells.map((cell) => cell === "-" ? `${names[next - 1]} rate` : names[next++]);
  }
  if (cells.slice(names.length).every((cell) => cell === "")) {
    return cells.map((_, c) => names[c] ?? "");
  }
  return undefined;
}

function namesIn(
  line: TextLine,
  row: FirstRow,
  delimiter: Dialect["delimiter"],
): Header | undefined {
  const width = row.cells.length;
  const ways = splittings(line, delimiter).map((names) => fitted(names, width))
    .filter((names) => couldName(names, line.comment || delimiter === "blank"));
  const exact = ways.find((names) => names.length === width);
  if (exact) return { names: exact, lines: [line] };
  for (const names of ways) {
    const wide = names.length < width ? widened(names, row) : undefined;
    if (wide?.length === width) return { names: wide, lines: [line] };
    // The coarsest level of a convergence table has no rates, and is often printed without them.
    const gaps = names.flatMap((name, c) => RATE.test(name) ? [c] : []);
    if (width > 1 && gaps.length > 0 && names.length - gaps.length === width) {
      return { names, lines: [line], gaps };
    }
  }
  return undefined;
}

/** The names, and the units above or below them, in the text that precedes a row. */
export function findHeader(
  above: readonly TextLine[],
  row: FirstRow,
  delimiter: Dialect["delimiter"],
): Header | undefined {
  const plain = above.filter(({ comment }) => !comment);
  return headerEnding(plain, row, delimiter) ??
    (above.at(-1)?.comment
      ? headerEnding(above.filter(({ comment }) => comment), row, delimiter)
      : undefined);
}

function headerEnding(
  lines: readonly TextLine[],
  row: FirstRow,
  delimiter: Dialect["delimiter"],
): Header | undefined {
  const [before, last] = [lines.at(-2), lines.at(-1)];
  if (last === undefined) return undefined;
  if (last.text.trim() === "Time" && before && /^\s*Probe\s/.test(before.text)) {
    return namesIn({ ...before, text: before.text.replace("Probe", "Time") }, row, delimiter);
  }
  const lower = namesIn(last, row, delimiter);
  if (before === undefined) return lower;
  const upper = namesIn(before, row, delimiter);
  const unitsOf = (line: TextLine, header: Header | undefined): readonly string[] =>
    splittings(line, delimiter).concat([splitAtBlanks(line.text)]).map((cells) =>
      fitted(cells, header?.names.length ?? 0)
    )
      .find((cells) => cells.length === header?.names.length) ?? [];
  const [unitsBelow, unitsAbove] = [unitsOf(last, upper), unitsOf(before, lower)];
  const [below, above] = [unitScore(unitsBelow), unitScore(unitsAbove)];
  if (upper && below >= 1 && below > above) {
    return { ...upper, units: unitsBelow, lines: [before, last] };
  }
  if (lower && above > 0) return { ...lower, units: unitsAbove, lines: [before, last] };
  return lower;
}
