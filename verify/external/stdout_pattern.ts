import { InputError } from "../engine/input_error.ts";
import { parsePrintedNumber } from "../formats/printed_number.ts";

/** The numbers that a pattern's group captures, one for each match. */
export function numbersMatching(
  text: string,
  pattern: string,
  decimal?: "point" | "comma",
): Float64Array {
  const numbers = [...text.matchAll(new RegExp(pattern, "dgm"))].map((match) => {
    const captured = match[1] ?? "";
    const value = parsePrintedNumber(captured, { decimal });
    if (value === undefined) {
      throw new InputError(`the pattern '${pattern}' found "${captured}", which is no number`);
    }
    // A pattern such as ([0-9.]+) would read 1.5 from 1.5e-3, and (\d+) would read 2 from -2.
    const [start, end] = match.indices![1]!;
    const before = /^\s/.test(captured)
      ? ""
      : /(\d[eEdD][+-]?|[\d.]|(?<![\w-])-)$/.exec(text.slice(Math.max(0, start - 3), start))?.[0] ??
        "";
    const after =
      /^(\.?\d+|\.?[eEdD][+-]?\d+|[+-]\d{3}(?![\d.]))/.exec(text.slice(end, end + 30))?.[0] ?? "";
    const whole = before + captured + after;
    if (whole !== captured && parsePrintedNumber(whole, { decimal }) !== undefined) {
      throw new InputError(
        `the pattern '${pattern}' takes only "${captured}" of "${whole}"; use (\\S+) for the number`,
      );
    }
    return value;
  });
  if (numbers.length === 0) throw new InputError(`nothing in the output matches '${pattern}'`);
  return Float64Array.from(numbers);
}
