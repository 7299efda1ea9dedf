import { ColumnBuilder } from "../column_builder.ts";
import { PRECEDENTS } from "../cut_short.ts";
import type { DataTable } from "../dataset.ts";
import { isLineEnd } from "../lines.ts";
import { isOverflow, NumberScanner } from "../printed_number.ts";
import { isPlaceholder } from "../select.ts";
import { type Source, withUniqueNames } from "../source.ts";
import { quoted } from "../text.ts";
import { type Dialect, SEPARATORS } from "./cells.ts";
import type { Header } from "./header.ts";

const [TAB, SPACE] = [9, 32];
const LONG_TABLE = 1 << 14;

/** The table that rows are being added to. */
export class OpenTable {
  /** Columns that began with a word, and so may hold more of them. */
  readonly labelled = new Set<number>();
  /** Where the latest rows begin in the file, as a ring. */
  readonly #starts = new Float64Array(PRECEDENTS);
  readonly #columns: ColumnBuilder[];
  readonly #scanners: NumberScanner[];
  readonly #separator: number;

  constructor(readonly width: number, readonly header: Header | undefined, dialect: Dialect) {
    this.#columns = Array.from({ length: width }, () => new ColumnBuilder());
    // Between commas, a decimal comma is always inside quotes, which `addPlainRow` does not take.
    this.#scanners = this.#columns.map(() => new NumberScanner(dialect.decimal));
    const quotedOnly = dialect.delimiter === "comma" && dialect.decimal === "comma";
    this.#separator = quotedOnly ? -1 : SEPARATORS[dialect.delimiter].charCodeAt(0);
  }

  get rows(): number {
    return this.#columns[0].length;
  }

  nameOf(column: number): string {
    return this.header?.names[column] || `column ${column + 1}`;
  }

  /** Where the latest rows begin, oldest first. */
  latestStarts(): number[] {
    return [...this.#starts.subarray(0, this.rows)].sort((a, b) => a - b);
  }

  /**
   * The fast path: adds the line at `start` if it is a full row of bare numbers with a line end.
   * Returns where the line ends, or -1 having added nothing.
   */
  addPlainRow(bytes: Uint8Array, start: number): number {
    const separator = this.#separator, scanners = this.#scanners, width = this.width;
    const padding = separator === TAB ? SPACE : TAB;
    if (separator < 0) return -1;
    let at = start;
    for (let c = 0; c < width; c++) {
      while (bytes[at] === SPACE || bytes[at] === padding) at++;
      const end = scanners[c].scan(bytes, at);
      if (end < 0) return -1;
      for (at = end; bytes[at] === SPACE || bytes[at] === padding;) at++;
      if (c < width - 1 && (separator === SPACE ? at === end : bytes[at++] !== separator)) {
        return -1;
      }
    }
    if (!isLineEnd(bytes[at])) return -1;
    this.#starts[this.rows % PRECEDENTS] = start;
    for (let c = 0; c < width; c++) this.#columns[c].addScanned(scanners[c]);
    if (this.rows === LONG_TABLE) this.#reserve(bytes.length - start);
    return at;
  }

  /** A long table is likely to fill the rest of its file, and growing by steps would copy it twice. */
  #reserve(bytesLeft: number): void {
    const starts = this.latestStarts();
    const rowBytes = (starts.at(-1)! - starts[0]) / (starts.length - 1);
    for (const column of this.#columns) {
      column.reserve(this.rows + Math.ceil(1.25 * bytesLeft / rowBytes));
    }
  }

  addRow(cells: readonly string[], start: number): void {
    this.#starts[this.rows % PRECEDENTS] = start;
    cells.forEach((cell, c) => {
      const scanner = this.#scanners[c];
      if (scanner.parse(cell) !== undefined) return this.#columns[c].addScanned(scanner);
      this.#columns[c].addText(cell);
      if (!isPlaceholder(cell)) this.labelled.add(c);
    });
  }

  finish(source: Source, name: string): DataTable {
    const { rows, header } = this;
    const columns = this.#columns
      .map((column, c) =>
        column.finish(this.nameOf(c), header?.units?.[c].replace(/^[[(](.*)[\])]$/, "$1"))
      )
      .filter(({ text }, c) =>
        header?.names[c] || text?.size !== rows || [...text.values()].some((cell) => cell !== "")
      );
    for (const { name, text = new Map<number, string>() } of columns) {
      if (/^(total|sum|mean|average)s?:?$/i.test(text.get(rows - 1) ?? "")) {
        source.warn(
          `the last row, ${quoted(text.get(rows - 1)!)}, is read as data like the others`,
        );
      }
      const doubtful = (cell: string): boolean =>
        isOverflow(cell) ||
        !isPlaceholder(cell) && (text.size < rows || /^(?=.*\p{Nd})\P{L}*$|^[-+.\d]+ /u.test(cell));
      const [row, cell] = text.entries().find(([, cell]) => doubtful(cell)) ?? [];
      if (cell === undefined) continue;
      const meaning = isOverflow(cell)
        ? "a number too wide for its field"
        : "which is read as text";
      source.warn(`row ${row! + 1} of column ${quoted(name)} holds ${quoted(cell)}, ${meaning}`);
    }
    return { name, rows, columns: withUniqueNames(columns) };
  }
}
