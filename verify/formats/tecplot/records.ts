import { checkLastNumber, PRECEDENTS } from "../cut_short.ts";
import { ColumnBuilder } from "../column_builder.ts";
import type { DataColumn } from "../dataset.ts";
import { lineEnd, lineText, nextLine } from "../lines.ts";
import { isOverflow, NumberScanner } from "../printed_number.ts";
import type { Source } from "../source.ts";
import { splitCells } from "../table/cells.ts";
import { quoted } from "../text.ts";

/** A keyword with its parameters and the numbers that follow. */
export class TecplotRecord {
  // What the scanner found for each number, since its variable is not yet known.
  readonly #values: number[] = [];
  readonly #digits: number[] = [];
  readonly #places: number[] = [];
  readonly #whole: boolean[] = [];
  readonly #overflowed = new Map<number, string>();
  /** For each line of numbers, its number in the file and how many values it holds. */
  readonly lines: number[] = [];
  readonly widths: number[] = [];

  constructor(readonly keyword: string, public parameters: string, readonly line: number) {}

  get count(): number {
    return this.#values.length;
  }

  add({ value, digits, place, whole }: NumberScanner, overflowed?: string): void {
    if (overflowed) this.#overflowed.set(this.count, overflowed);
    this.#values.push(value);
    this.#digits.push(digits);
    this.#places.push(place);
    this.#whole.push(whole);
  }

  column(name: string, first: number, count: number, stride: number): DataColumn {
    const column = new ColumnBuilder();
    for (let at = first; column.length < count; at += stride) {
      if (this.#overflowed.has(at)) column.addText(this.#overflowed.get(at)!);
      else column.add(this.#values[at]);
      column.precision.add(this.#digits[at], this.#places[at], this.#whole[at]);
    }
    return column.finish(name);
  }
}

const KEYWORD =
  /^(TITLE|FILETYPE|VARIABLES|ZONE|TEXT|GEOMETRY|CUSTOMLABELS|DATASETAUXDATA|VARAUXDATA)\b/i;
const NUMERIC = /^([-+.\d*\u2212]|(nan|inf|infinity)\b)/i;

/** Numbers are separated by blanks or commas, and `3*0.5` stands for three of them. */
function addNumbers(
  source: Source,
  record: TecplotRecord,
  words: readonly string[],
  line: number,
): void {
  const scanner = new NumberScanner();
  const before = record.count;
  for (const word of words) {
    const [, times = "1", number = word] = /^(\d+)\*([^*]+)$/.exec(word) ?? [];
    const overflowed = isOverflow(number) ? number : undefined;
    if (scanner.parse(number) === undefined && !overflowed) {
      throw source.error(`expected a number, found ${quoted(word)}`, line);
    }
    if (overflowed && !source.warnings.at(-1)?.endsWith("field")) {
      source.warn(`${quoted(word)} is a number too wide for its field`, line);
    }
    if (number !== word) {
      source.claim(32 * Number(times), "bytes", `the repetition ${quoted(word)}`);
    }
    for (let k = Number(times); k > 0; k--) record.add(scanner, overflowed);
  }
  record.lines.push(line);
  record.widths.push(record.count - before);
}

/** Splits a file into records. Numbers that come before any ZONE form a zone of their own. */
export function tecplotRecords(source: Source, bytes: Uint8Array): TecplotRecord[] {
  const records: TecplotRecord[] = [];
  const lastWords: string[] = [];
  for (let start = 0, line = 1; start < bytes.length; line++) {
    const end = lineEnd(bytes, start);
    const raw = lineText(source, bytes, start, end), text = raw.trim();
    start = nextLine(bytes, end);
    if (/^[\s,]*$|^#/.test(text)) continue;
    let record = records.at(-1);
    const keyword = KEYWORD.exec(text)?.[0];
    if (keyword) {
      source.claim(1, "entries", `the record at line ${line}`);
      records.push(new TecplotRecord(keyword.toUpperCase(), text.slice(keyword.length), line));
    } else if (!NUMERIC.test(text)) {
      if (record?.keyword === "ZONE" && record.lines.length > 0) {
        throw source.error(`expected numbers or a Tecplot keyword, found ${quoted(text)}`, line);
      }
      if (record) record.parameters += `\n${text}`;
      else source.warn(`passed over ${quoted(text)}, which comes before the header`, line);
    } else if (record?.keyword !== "GEOMETRY") {
      if (record?.keyword !== "ZONE") records.push(record = new TecplotRecord("ZONE", "", line));
      const data = text.replace(/#.*/, "");
      if (/\d,\d/.test(data) && /\d[\s;]+[-+]?\d/.test(data) && !data.includes(".")) {
        throw source.error(
          `commas separate values in Tecplot, but look like decimal marks in ${quoted(text)}`,
          line,
        );
      }
      const words = splitCells(data.replaceAll(",", " "), "blank")!;
      if (end === bytes.length && source.options.lastLine === "drop") {
        source.warn(`left out the last line, ${quoted(text)}, which has no line end`, line);
        break;
      }
      if (end === bytes.length && raw.endsWith(words.at(-1) ?? "")) {
        checkLastNumber(source, words.at(-1) ?? "", lastWords, line);
      }
      if (lastWords.push(words.at(-1) ?? "") > PRECEDENTS) lastWords.shift();
      addNumbers(source, record, words, line);
    }
  }
  return records;
}
