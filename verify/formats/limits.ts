import { InputError } from "../engine/input_error.ts";

/** Far above what a verification study writes, and low enough to refuse a bomb at once. */
export const LIMITS = {
  /** Of a file, and of all that it expands to. */
  bytes: 2 ** 31,
  /** Numbers in one file: 2 GiB as doubles. */
  values: 2 ** 28,
  /** Of a JSON file, which is parsed as one string. */
  jsonBytes: 2 ** 28,
  columns: 100_000,
  /** Tables or arrays in one file. */
  entries: 100_000,
  /** Levels of JSON, XML or HDF5 groups. */
  nesting: 64,
} as const;

/** Counts what a file's headers claim, so that it is refused before anything is allocated. */
export class Budget {
  #values = 0;
  #bytes = 0;

  constructor(private readonly file: string) {}

  claimValues(count: number, what: string): void {
    this.#values += count;
    this.#check(count, this.#values, LIMITS.values, what, "values");
  }

  claimBytes(count: number, what: string): void {
    this.#bytes += count;
    this.#check(count, this.#bytes, LIMITS.bytes, what, "bytes");
  }

  #check(count: number, total: number, limit: number, what: string, unit: string): void {
    if (Number.isInteger(count) && count >= 0 && total <= limit) return;
    throw new InputError(
      `${what} claims ${count} ${unit}; the limit for a whole file is ${limit}`,
      { file: this.file },
    );
  }
}

export function sizeOf(shape: readonly number[]): number {
  return shape.reduce((product, length) => product * length, 1);
}
