import { countText } from "../../engine/number_text.ts";
import { checkLastNumber, cutShortError } from "../cut_short.ts";
import type { DataTable } from "../dataset.ts";
import { LIMITS } from "../limits.ts";
import { lineEnd, lineNumberAt, lineText, nextLine } from "../lines.ts";
import { isOverflow, NumberScanner } from "../printed_number.ts";
import { isPlaceholder } from "../select.ts";
import type { Contents, Source } from "../source.ts";
import { quoted } from "../text.ts";
import { commentText, type Dialect, isRule, splitCells, undecorated } from "./cells.ts";
import { detectDialect } from "./dialect.ts";
import { findHeader, fitted, type Header, type TextLine } from "./header.ts";
import { OpenTable } from "./open_table.ts";

/** The most lines that one quoted cell may span. */
const QUOTED_LINES = 20;
/** How many lines above a row are kept in search of its header. */
const LOOK_BACK = 16;

interface Line extends TextLine {
  readonly start: number;
  readonly cells: readonly string[];
  /** A letter for each cell: "n" for a number, "w" for a word and "-" for a placeholder. */
  readonly kinds: string;
  readonly numbers: number;
  readonly words: number;
}

/**
 * Sorts lines into rows, headers and other text. Whatever looks like a row either becomes one or
 * is an error, and text that is passed over is reported.
 */
class TableReader {
  readonly #tables: DataTable[] = [];
  readonly #messages: string[] = [];
  readonly #scanner: NumberScanner;
  /** Whether columns are separated by blanks, as the words of prose are. */
  readonly #loose: boolean;
  #open: OpenTable | undefined;
  /** The text since the last row. */
  #above: (TextLine | Line)[] = [];
  #emptyLines = 0;
  #passedOver = 0;
  #firstPassedOver: TextLine | undefined;

  constructor(readonly source: Source, readonly bytes: Uint8Array, readonly dialect: Dialect) {
    this.#scanner = new NumberScanner(dialect.decimal);
    this.#loose = dialect.delimiter === "blank";
  }

  read(): Contents {
    const { bytes, source } = this;
    for (let start = 0, line = 1; start < bytes.length; line++) {
      let end = this.#open && this.#above.length === 0 ? this.#open.addPlainRow(bytes, start) : -1;
      if (end >= 0) this.#emptyLines = 0;
      else {
        const first = line;
        end = lineEnd(bytes, start);
        while (!this.#take(start, end, first)) {
          if (end === bytes.length || ++line - first > QUOTED_LINES) {
            throw source.error("a quote is never closed", first);
          }
          end = lineEnd(bytes, nextLine(bytes, end));
        }
      }
      start = nextLine(bytes, end);
    }
    const lastText = this.#above.at(-1);
    this.#forgetText();
    this.#close();
    if (this.#tables.length === 0) {
      const seen = lastText ? `; the last text is ${quoted(lastText.text)}` : "";
      throw source.error(`found no row of numbers${seen}`, lastText?.line);
    }
    if (this.#firstPassedOver) {
      const { text, line } = this.#firstPassedOver;
      source.warn(
        `passed over ${countText(this.#passedOver, "line")} of text, from ${quoted(text)}`,
        line,
      );
    }
    return { tables: this.#tables, messages: this.#messages };
  }

  #textBetween(start: number, end: number): string {
    return undecorated(lineText(this.source, this.bytes, start, end));
  }

  /** Handles any line. False when it ends inside quotes, and so continues. */
  #take(start: number, end: number, number: number): boolean {
    const text = this.#textBetween(start, end);
    const comment = commentText(text);
    if (comment !== undefined) {
      if (/[\p{L}\d]/u.test(comment)) {
        this.#remember({ text: comment, line: number, comment: true });
      }
      return true;
    }
    const cells = splitCells(text, this.dialect.delimiter);
    if (cells === undefined) return false;
    if (cells.length > LIMITS.columns) {
      throw this.source.error(`more columns than the limit of ${LIMITS.columns}`, number);
    }
    if (cells.every((cell) => cell === "")) {
      this.#emptyLines++;
      return true;
    }
    const overflowedRow = cells.length === this.#open?.width && cells.every(isOverflow);
    if (isRule(text) && !overflowedRow || /^sep=.$/i.test(text)) return true;

    const kinds = cells.map((cell) =>
      this.#scanner.parse(cell) !== undefined || isOverflow(cell)
        ? "n"
        : isPlaceholder(cell)
        ? "-"
        : "w"
    );
    const count = (kind: string): number => kinds.filter((other) => other === kind).length;
    const line = {
      text,
      line: number,
      comment: false,
      start,
      cells,
      kinds: kinds.join(""),
      numbers: count("n"),
      words: count("w"),
    };
    if (end < this.bytes.length || this.#acceptUnended(line)) this.#place(line);
    return true;
  }

  /** Whether to use a last line that has no line end. */
  #acceptUnended({ text, cells, kinds, line }: Line): boolean {
    const { source } = this, open = this.#open;
    if (source.options.lastLine === "keep") return true;
    if (source.options.lastLine === "drop") {
      source.warn(`left out the last line, ${quoted(text)}, which has no line end`, line);
      return false;
    }
    const rowLike = /^\s*\(?[-+.\d]/.test(text) || kinds.includes("n") && !this.#loose ||
      open?.labelled.has(0) && this.#above.length === 0;
    if (!rowLike) return true;
    if (!open) {
      source.warn("the only row has no line end, so it may be cut short", line);
      return true;
    }
    if (cells.length < open.width) {
      throw cutShortError(source, `only ${cells.length} of ${open.width} cells`, line);
    }
    // A blank or a closing quote after the last cell shows that it is whole.
    const closed = cells.at(-1) !== "" && /[\s")|]$/.test(text);
    if (!closed && !open.labelled.has(cells.length - 1)) {
      const earlier = open.latestStarts().map((start) =>
        splitCells(this.#textBetween(start, lineEnd(this.bytes, start)), this.dialect.delimiter)
          ?.at(-1) ?? ""
      );
      if (cells.at(-1) !== "" || earlier.at(-1) !== "") {
        checkLastNumber(source, cells.at(-1)!, earlier, line);
      }
    }
    return true;
  }

  #place(line: Line): void {
    const open = this.#open;
    const { numbers, words, kinds } = line;
    const repeatsHeader = open?.header?.lines.some(({ text }) => text.trim() === line.text.trim());
    if (repeatsHeader && this.#above.length === 0 && this.#emptyLines === 0) return;
    const isText = numbers === 0 &&
      (words > 0
        ? /\p{L}/u.test(line.text)
        : line.cells.length !== open?.width || this.#above.length > 0);
    if (repeatsHeader || isText) return this.#remember(line);

    // Between blanks, a row with labels must be told from prose such as "Elapsed 3.5".
    const mostlyNumbers = numbers > 0 &&
      (!this.#loose || words === 0 ||
        (numbers >= words && (numbers > 1 || /^\d+[x×/]\d/.test(line.cells[0]))));
    const header = mostlyNumbers
      ? findHeader(this.#above, line, this.dialect.delimiter)
      : undefined;
    const previous = this.#above.at(-1);
    if (
      words > 0 && numbers > 1 && mostlyNumbers && previous && "kinds" in previous &&
      previous.kinds === kinds
    ) {
      // Two lines of one pattern are labelled rows, although the first could have been a header.
      this.#above.pop();
      this.#begin(previous, undefined);
      return this.#add(line);
    }
    if (header && this.#beginsTable(header)) return this.#begin(line, header);
    if (open) return this.#continue(open, line);
    if (words === 0) return this.#begin(line, undefined);
    this.#remember(line);
  }

  /** A comment among the rows is only taken for a new header where comments hold the headers. */
  #beginsTable(header: Header): boolean {
    const open = this.#open;
    if (!open || !header.lines[0].comment || header.names.length !== open.width) return true;
    return open.header?.lines[0].comment === true &&
      header.names.join() !== open.header.names.join();
  }

  #continue(open: OpenTable, line: Line): void {
    const { kinds, words } = line;
    const cells = fitted(line.cells, open.width);
    const stranger = [...kinds].findIndex((kind, c) => kind === "w" && !open.labelled.has(c));
    const fits = cells.length === open.width;
    // Gnuplot separates data sets by two empty lines; a comment there is the next one's title.
    const nextDataSet = this.#emptyLines >= 2 && this.#above.length > 0;
    if (words === 0 && (nextDataSet || !fits && this.#above.some(({ comment }) => !comment))) {
      return this.#begin(line, fits ? open.header : undefined);
    }
    if (fits && stranger < 0) return this.#add(line);

    const prose = /\p{L}{2}|:/u.test(line.text) &&
      (this.#loose
        ? kinds[0] === "w" && !/^[-+.]?\d[^:]*$/.test(cells[0]) ||
          words > Math.max(1, cells.length / 2)
        : !fits && kinds[0] === "w" && !open.labelled.has(0));
    if (prose) return this.#remember(line);
    throw this.source.error(
      fits
        ? `expected a number in column ${quoted(open.nameOf(stranger))}, found ${
          quoted(cells[stranger])
        }`
        : `expected ${
          countText(open.width, "cell")
        }, as in the rows above, found ${cells.length}: ${quoted(line.text)}`,
      line.line,
    );
  }

  #begin(line: Line, header: Header | undefined): void {
    const last = this.#above.findLast(({ comment }) => !comment);
    if (!header && last && "cells" in last) {
      const earlier = this.#above.filter((text) => text !== last);
      if (
        last.numbers > 0 && last.numbers >= last.words &&
        findHeader(earlier, line, this.dialect.delimiter)
      ) {
        throw this.source.error(`expected a row of numbers, found ${quoted(last.text)}`, last.line);
      }
      const mismatch = `${quoted(last.text)} does not name the ${
        countText(line.cells.length, "column")
      } below it`;
      const commaInNumber = this.dialect.delimiter === "comma" &&
        /^\s*[-+]?\d+,\d+\s*$/.test(line.text);
      if (commaInNumber && last.cells.length === 1 && !this.source.options.delimiter) {
        throw this.source.error(
          `${mismatch}; pass --decimal comma or --delimiter comma to say what the comma is`,
          last.line,
        );
      }
      if (!this.#loose && last.cells.filter((cell) => cell !== "").length > 1) {
        throw this.source.error(mismatch, last.line);
      }
      this.source.warn(`${mismatch}, which are numbered instead`, last.line);
      this.#above = earlier;
    }
    this.#above = this.#above.filter((text) => !header?.lines.includes(text));
    this.#forgetText();
    this.#close();
    const cells = [...line.cells];
    for (const gap of header?.gaps ?? []) cells.splice(gap, 0, "");
    this.source.claim(1, "entries", `the table at line ${line.line}`);
    this.#open = new OpenTable(cells.length, header, this.dialect);
    this.#add({ ...line, cells });
  }

  #add({ cells, start }: Line): void {
    this.#forgetText();
    this.#emptyLines = 0;
    this.#open!.addRow(fitted(cells, this.#open!.width), start);
  }

  #remember(line: TextLine): void {
    if (this.#above.push(line) > LOOK_BACK) this.#passOver(this.#above.shift()!);
  }

  #forgetText(): void {
    for (const line of this.#above) this.#passOver(line);
    this.#above = [];
  }

  /** Comments, and titles that hold no number, need no mention. */
  #passOver(line: TextLine): void {
    if (line.comment || (!this.#open && !/\d/.test(line.text))) return;
    if (this.#open) this.#messages.push(line.text.trim());
    this.#passedOver++;
    this.#firstPassedOver ??= line;
  }

  #close(): void {
    if (this.#open) {
      this.#tables.push(this.#open.finish(this.source, `table ${this.#tables.length + 1}`));
    }
  }
}

/** Reads delimited or blank-separated columns, alone or inside a log. */
export function readTables(source: Source, content: Uint8Array): Contents {
  const bytes = source.utf8(content);
  const zero = bytes.indexOf(0);
  if (zero >= 0) {
    throw source.error(
      "found a zero byte: the file is damaged, or in a binary format that is not supported",
      lineNumberAt(bytes, zero),
    );
  }
  return new TableReader(source, bytes, detectDialect(source, bytes)).read();
}
