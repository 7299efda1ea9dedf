import { isUtf8 } from "node:buffer";
import { InputError } from "../engine/input_error.ts";
import type { Dataset, ReadOptions } from "./dataset.ts";
import { LIMITS } from "./limits.ts";
import { startsWith, toUtf8, wideEncoding } from "./text.ts";

/** What one format's reader finds. */
export type Contents = Partial<Omit<Dataset, "file" | "format" | "warnings">>;

/** A file being read: its name and options, its warnings, and how much its headers have claimed. */
export class Source {
  readonly warnings: string[] = [];
  /** The most that the file may expand to. */
  readonly byteLimit: number;
  #claimed = { values: 0, bytes: 0, entries: 0 };

  constructor(readonly file: string, size: number, readonly options: ReadOptions = {}) {
    this.byteLimit = Math.min(LIMITS.bytes, Math.max(LIMITS.freeBytes, LIMITS.expansion * size));
  }

  error(message: string, line?: number): InputError {
    return new InputError(message, { file: this.file, line });
  }

  warn(message: string, line?: number): void {
    this.warnings.push(this.error(message, line).message);
  }

  utf8(bytes: Uint8Array): Uint8Array {
    // Western text has its accents one at a time; other scripts, and damaged UTF-8, have runs.
    const guessed = !this.options.encoding && !wideEncoding(bytes) && !isUtf8(bytes);
    if (guessed && bytes.some((byte, at) => byte > 127 && bytes[at + 1] > 127)) {
      this.warn("the text is not valid UTF-8; if names look wrong, pass --encoding");
    }
    return toUtf8(bytes, { file: this.file, encoding: this.options.encoding });
  }

  /** For formats that mix text with binary data: recodes only what is surely all text. */
  unmarked(bytes: Uint8Array): Uint8Array {
    return wideEncoding(bytes) || startsWith(bytes, "\xef\xbb\xbf") ? this.utf8(bytes) : bytes;
  }

  /** Call before allocating, so that a lying header or a bomb is refused at once. */
  claim(count: number, unit: "values" | "bytes" | "entries", what: string): void {
    const limit =
      { values: this.byteLimit / 8, bytes: this.byteLimit, entries: LIMITS.entries }[unit];
    this.#claimed[unit] += count;
    if (Number.isInteger(count) && count >= 0 && this.#claimed[unit] <= limit) return;
    const need = unit === "entries" ? "is one table or array too many" : `claims ${count} ${unit}`;
    throw this.error(
      `${what} ${need}; the limit for the whole of this file is ${Math.floor(limit)}`,
    );
  }
}

/** Gives a repeated name a number, "p", "p (2)", so that each can be selected. */
export function withUniqueNames<T extends { readonly name: string }>(items: readonly T[]): T[] {
  const taken = new Set(items.map(({ name }) => name));
  const uses = new Map<string, number>();
  return items.map((item) => {
    let use = (uses.get(item.name) ?? 0) + 1;
    while (use > 1 && taken.has(`${item.name} (${use})`)) use++;
    uses.set(item.name, use);
    return use === 1 ? item : { ...item, name: `${item.name} (${use})` };
  });
}
