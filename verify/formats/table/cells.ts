import type { ReadOptions } from "../dataset.ts";

/** How a table is punctuated. */
export type Dialect = Required<Pick<ReadOptions, "delimiter" | "decimal">>;

export const SEPARATORS = { comma: ",", semicolon: ";", tab: "\t", bar: "|", blank: " " } as const;

// "#N/A" and its kin are a spreadsheet's cells, not comments.
const COMMENT = /^\s*(#(?!N\/A|DIV\/0|VALUE!|NUM!|REF!|NAME\?)|%|!|\/\/|@)+/;
// deno-lint-ignore no-control-regex
const DECORATION = /\x1b\[[\d;]*[A-Za-z]|[\x1a\ufeff\u200b]|^DEAL(:\w*)*:/g;

/** A line without terminal colours, invisible marks or deal.II's log prefix. */
export function undecorated(line: string): string {
  return line.replace(DECORATION, "").replace(/[│┃]/g, "|");
}

/** What follows a line's comment mark, or undefined when it has none. */
export function commentText(line: string): string | undefined {
  const mark = COMMENT.exec(line);
  return mark ? line.slice(mark[0].length) : undefined;
}

/** A ruled line, or the fence of a Markdown block. */
export function isRule(line: string): boolean {
  return /^[-=+_|:*~,;\s\u2500-\u257f]*$/.test(line) && /[-=_*~\u2500-\u257f]{3}/.test(line) ||
    /^\s*```/.test(line);
}

/** Fixed-width fields touch when a sign or stars fill them: 1.0E-03-2.0E-03. */
function separateFields(token: string): string[] {
  if (!/^[-+*.\d][-+*.\dEeDd]{5,200}$/.test(token)) return [token];
  const fields =
    token.match(/\*{2,}|[-+]?\d*\.\d+(?:[ED][-+]\d{2,3}(?![\d.])|[-+]\d{3}(?![\d.]))?/gi) ?? [];
  const touching = fields.slice(1).every((field, i) =>
    /^[-*]/.test(field) || fields[i].endsWith("*")
  );
  return touching && fields.join("") === token ? fields : [token];
}

/** Words between blanks; quotes keep a name with blanks together. */
export function splitAtBlanks(line: string): string[] {
  return (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"(.*)"$/, "$1"));
}

/** The cells between separators, or undefined while a quote is still open. */
export function splitAt(line: string, separator: string): string[] | undefined {
  const cells: string[] = [];
  for (let at = 0; at <= line.length;) {
    let start = at;
    while (line[start] !== separator && /\s/.test(line[start] ?? "")) start++;
    let close = start;
    if (line[start] === '"') {
      close = line.indexOf('"', start + 1);
      while (close >= 0 && line[close + 1] === '"') close = line.indexOf('"', close + 2);
      if (close < 0) return undefined;
    }
    const found = line.indexOf(separator, close);
    const end = found < 0 ? line.length : found;
    const cell = line.slice(start, end).trim();
    cells.push(/^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell);
    at = end + 1;
  }
  return cells;
}

/** The cells of a row, or undefined while a quote is still open. */
export function splitCells(line: string, delimiter: Dialect["delimiter"]): string[] | undefined {
  const data = line.replace(/(?<=[\d)])\s+[#!](\s.*)?$/, "");
  if (delimiter === "bar") return splitAt(data.trim().replace(/^\||\|$/g, ""), "|");
  if (delimiter !== "blank") return splitAt(data, SEPARATORS[delimiter]);
  // OpenFOAM puts vectors in brackets, and some programs their rates.
  const bare = /^\s*\(*[-+.\d]/.test(data) ? data.replace(/(?<=nan)\(\w*\)|[()]/gi, " ") : data;
  return splitAtBlanks(bare).flatMap(separateFields);
}
