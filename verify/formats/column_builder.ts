import type { DataColumn } from "./dataset.ts";
import { type NumberScanner, PrecisionTally } from "./printed_number.ts";

/** A column that grows as its file is read. */
export class ColumnBuilder {
  length = 0;
  readonly precision = new PrecisionTally();
  #text: Map<number, string> | undefined;
  #values = new Float64Array(8);

  add(value: number): void {
    if (this.length === this.#values.length) this.reserve(2 * this.length);
    this.#values[this.length++] = value;
  }

  /** Adds the number that the scanner has just read. */
  addScanned({ value, digits, place, whole }: NumberScanner): void {
    this.add(value);
    this.precision.add(digits, place, whole);
  }

  addText(text: string): void {
    (this.#text ??= new Map()).set(this.length, text);
    this.add(NaN);
  }

  finish(name: string, unit?: string): DataColumn {
    const mostlyUsed = 2 * this.length >= this.#values.length;
    const { printed } = this.precision;
    return {
      name,
      values: mostlyUsed
        ? this.#values.subarray(0, this.length)
        : this.#values.slice(0, this.length),
      ...(unit && { unit }),
      ...(this.#text && { text: this.#text }),
      ...(printed && { printed }),
    };
  }

  /** Makes room for so many values in all. Memory that is never written costs nothing. */
  reserve(capacity: number): void {
    if (capacity <= this.#values.length) return;
    const larger = new Float64Array(capacity);
    larger.set(this.#values);
    this.#values = larger;
  }
}
