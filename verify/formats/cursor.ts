import { bytesPer, decodeScalars, scalarAt, type ScalarType, viewOf } from "./binary.ts";
import { checkLastNumber, PRECEDENTS } from "./cut_short.ts";
import type { PrintedPrecision } from "./dataset.ts";
import { lineEnd, lineNumberAt, lineText, nextLine } from "./lines.ts";
import { isOverflow, NumberScanner, PrecisionTally } from "./printed_number.ts";
import type { Source } from "./source.ts";
import { quoted, textBetween } from "./text.ts";

/** A run of numbers, and how finely they were printed. */
export interface Numbers {
  readonly values: Float64Array;
  readonly printed?: PrintedPrecision;
}

const SPACE = 32;
const LONGEST_WORD = 1024;

/** Walks through words, printed numbers and binary numbers, never past `end`. */
export class Cursor {
  /** Whether `number` and `numbers` read binary data. */
  binary = false;
  littleEndian = false;
  readonly #scanner = new NumberScanner();
  readonly #view: DataView;

  constructor(
    readonly source: Source,
    readonly bytes: Uint8Array,
    public at = 0,
    readonly end: number = bytes.length,
  ) {
    this.#view = viewOf(bytes);
  }

  error(message: string): Error {
    return this.source.error(message, this.binary ? undefined : lineNumberAt(this.bytes, this.at));
  }

  /** Skips blanks and line ends, and tells whether anything is left. */
  more(): boolean {
    while (this.at < this.end && this.bytes[this.at] <= SPACE) this.at++;
    return this.at < this.end;
  }

  /** The next word, or "" at the end. */
  word(): string {
    this.more();
    const start = this.at, limit = Math.min(this.end, start + LONGEST_WORD);
    while (this.at < limit && this.bytes[this.at] > SPACE) this.at++;
    return textBetween(this.bytes, start, this.at);
  }

  peek(): string {
    const { at } = this;
    const word = this.word();
    this.at = at;
    return word;
  }

  /** The rest of the line, trimmed. Moves to the start of the next. */
  line(): string {
    const end = lineEnd(this.bytes, this.at);
    const text = lineText(this.source, this.bytes, this.at, end);
    this.at = nextLine(this.bytes, end);
    return text.trim();
  }

  unexpected(expected: string, found: string): Error {
    return this.error(
      `expected ${expected}, found ${
        found === "" ? "the end of the data: it is cut short" : quoted(found)
      }`,
    );
  }

  /** A count that is printed even in a binary file. */
  count(what: string, word: string = this.word()): number {
    if (!/^\d+$/.test(word)) throw this.unexpected(what, word);
    return Number(word);
  }

  number(type: ScalarType, what: string): number {
    if (!this.binary) return this.#printedNumber(what);
    this.require(1, bytesPer(type), what);
    this.at += bytesPer(type);
    return scalarAt(this.#view, this.at - bytesPer(type), type, this.littleEndian);
  }

  /** Refuses a count that the rest of the data could not hold. */
  require(count: number, bytesEach: number, what: string): void {
    const left = Math.max(0, this.end - this.at);
    if (Number.isInteger(count) && count >= 0 && count * bytesEach <= left) return;
    throw this.error(
      `expected ${count} values for ${what}, but only ${left} bytes are left: the data are cut short or the count is wrong`,
    );
  }

  numbers(type: ScalarType, count: number, what: string): Numbers {
    this.require(count, this.binary ? bytesPer(type) : 1, what);
    this.source.claim(count, "values", what);
    if (this.binary) {
      const data = this.bytes.subarray(this.at, this.at += count * bytesPer(type));
      return { values: decodeScalars(data, { type, littleEndian: this.littleEndian, count }) };
    }
    const start = this.at, scanner = this.#scanner;
    const values = new Float64Array(count), precision = new PrecisionTally();
    for (let i = 0; i < count; i++) {
      values[i] = this.#printedNumber(what);
      precision.add(scanner.digits, scanner.place, scanner.whole);
    }
    if (count > 0 && this.at === this.bytes.length) {
      const tail = textBetween(this.bytes, Math.max(start, this.at - LONGEST_WORD), this.at);
      const words = tail.trim().split(/\s+/).slice(-PRECEDENTS - 1);
      checkLastNumber(this.source, words.pop()!, words, lineNumberAt(this.bytes, this.at));
    }
    const { printed } = precision;
    return { values, ...(printed && { printed }) };
  }

  #printedNumber(what: string): number {
    const end = this.more() ? this.#scanner.scan(this.bytes, this.at) : -1;
    if (end >= 0 && (end === this.end || this.bytes[end] <= SPACE)) {
      this.at = end;
      return this.#scanner.value;
    }
    const word = this.word();
    const value = this.#scanner.parse(word);
    if (value === undefined) {
      throw this.unexpected(
        `a number for ${what}${isOverflow(word) ? " that fits its field" : ""}`,
        word,
      );
    }
    return value;
  }
}
