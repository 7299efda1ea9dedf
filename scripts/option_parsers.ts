import { InvalidArgumentError } from "npm:commander@15.1.0";

/** A parser for an option whose value is a number that `accepts` allows. */
export function numberOption(
  expected: string,
  accepts: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isNaN(value) || !accepts(value)) {
      throw new InvalidArgumentError(`Expected ${expected}.`);
    }
    return value;
  };
}

export const finiteNumber = numberOption("a number", Number.isFinite);
export const positiveNumber = numberOption("a positive number", (x) => x > 0 && x < Infinity);
export const nonNegativeNumber = numberOption("a number, 0 or more", (x) => x >= 0 && x < Infinity);
export const positiveInteger = numberOption(
  "a whole number, 1 or more",
  (x) => Number.isInteger(x) && x > 0,
);

/** Gathers the values of an option that may be repeated. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
