import type { PrintedPrecision } from "./dataset.ts";
import { scaleByPowerOfTen } from "./power_of_ten.ts";

const [PLUS, COMMA, MINUS, POINT, ZERO] = [43, 44, 45, 46, 48];
const LOWER_CASE = 32;
const [LETTER_D, LETTER_E, LETTER_Q] = [100, 101, 113];
const ascii = new TextDecoder();

/** Reads decimal numbers straight from bytes, correctly rounded, with no string in between. */
export class NumberScanner {
  value = 0.5;
  /** Significant digits of the last number. */
  digits = 0;
  /** The power of ten of its last digit. */
  place = 0;
  /** Whether it had neither a decimal mark nor an exponent. */
  whole = false;
  readonly #mark: number;

  constructor(decimal: "point" | "comma" = "point") {
    this.#mark = decimal === "comma" ? COMMA : POINT;
  }

  /** Reads the number that begins at `start`. Returns where it ends, or -1 if there is none. */
  scan(bytes: Uint8Array, start: number): number {
    const length = bytes.length;
    let at = start;
    if (at >= length) return -1;
    const negative = bytes[at] === MINUS;
    if (negative || bytes[at] === PLUS) at++;
    const first = at;

    // Fifteen digits fit a double exactly; `tail` takes those that follow.
    let head = 0, tail = 0, digits = 0, markAt = -1;
    for (; at < length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) {
        if (digits < 15) head = head * 10 + digit;
        else tail = tail * 10 + digit;
        if (head > 0) digits++;
      } else if (bytes[at] === this.#mark && markAt < 0) markAt = at;
      else break;
    }
    const mantissaEnd = at;
    const decimals = markAt < 0 ? 0 : at - markAt - 1;
    if (at - first === (markAt < 0 ? 0 : 1)) return -1;
    if (markAt >= 0 && decimals === 0 && this.#mark === COMMA) return -1;

    let exponent = 0;
    if (at + 1 < length) {
      const letter = bytes[at] | LOWER_CASE;
      const lettered = letter === LETTER_E || letter === LETTER_D || letter === LETTER_Q;
      let end = lettered ? at + 1 : at;
      const sign = bytes[end];
      const signed = sign === MINUS || sign === PLUS;
      if (lettered || signed) {
        if (signed) end++;
        const from = end;
        let size = 0;
        for (; end < length && bytes[end] >= ZERO && bytes[end] <= ZERO + 9; end++) {
          size = Math.min(size * 10 + bytes[end] - ZERO, 99_999);
        }
        // Fortran drops the letter to make room for a third digit: 1.0-100.
        if (lettered ? end > from : markAt >= 0 && end - from === 3 && size >= 100) {
          exponent = sign === MINUS ? 0 - size : size;
          at = end;
        }
      }
    }

    const place = exponent - decimals;
    let size = scaleByPowerOfTen(head, tail, Math.max(0, digits - 15), place);
    if (size < 0) {
      size = Number(
        `${ascii.decode(bytes.subarray(first, mantissaEnd)).replace(",", ".")}e${exponent}`,
      );
    }
    this.value = negative ? -size : size;
    this.digits = digits;
    this.place = place;
    this.whole = markAt < 0 && at === mantissaEnd;
    return at;
  }

  /** Reads text that is one number and nothing else, NaN and infinity in any spelling included. */
  parse(text: string): number | undefined {
    const plain = text.trim().replaceAll("\u2212", "-");
    if (/^[-+]?[.,]?\d/.test(plain)) {
      const bytes = new TextEncoder().encode(plain);
      if (this.scan(bytes, 0) === bytes.length) return this.value;
    }
    this.whole = true;
    this.digits = this.place = 0;
    if (/^[-+]?([qs]?nan[qs]?(\(\w*\))?|1\.#(ind|[qs]nan)\d*(e\+0+)?)$/i.test(plain)) {
      return this.value = NaN;
    }
    if (/^[-+]?(inf|infinity|∞|1\.#inf\d*(e\+0+)?)$/i.test(plain)) {
      return this.value = plain.startsWith("-") ? -Infinity : Infinity;
    }
    return undefined;
  }
}

/** Gathers how finely a run of numbers is printed. */
export class PrecisionTally {
  #digits = 0;
  #place = 99_999;
  #whole = true;

  add(digits: number, place: number, whole: boolean): void {
    if (!whole) this.#whole = false;
    if (digits > this.#digits) this.#digits = digits;
    // A zero in E format, 0.00E+00, says nothing about the places that are kept.
    if (digits > 0 && place < this.#place) this.#place = place;
  }

  get printed(): PrintedPrecision | undefined {
    return this.#whole || this.#digits === 0
      ? undefined
      : { digits: this.#digits, place: this.#place };
  }
}

/**
 * The value of one printed number, or undefined if the text is anything else. It takes Fortran's
 * `1.0D-03` and `1.0-100`, and NaN and infinity as C, Fortran and Windows print them. Fortran's
 * overflowed field, `****`, is NaN.
 */
export function parsePrintedNumber(
  text: string,
  { decimal }: { readonly decimal?: "point" | "comma" } = {},
): number | undefined {
  return isOverflow(text.trim()) ? NaN : new NumberScanner(decimal).parse(text);
}

/** Fortran fills a field with stars when the number does not fit. */
export function isOverflow(text: string): boolean {
  return /^\*{2,}$/.test(text);
}
