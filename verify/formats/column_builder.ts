import type { DataColumn } from "./dataset.ts";
import { type NumberScanner, PrecisionTally } from "./printed_number.ts";

/** A column that grows as its file is read. */
export class ColumnBuilder {
  length = 0;
  readonly precision = new PrecisionTally();
  #text: Map<number, string> | undefined;
  #values = new Float64Array(8);

  add(value: number): void {
    if (this.length === this.#values.length) this.#resize(2 * this.length);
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
    this.#resize(this.length);
    const { printed } = this.precision;
    return {
      name,
      values: this.#values,
      ...(unit && { unit }),
      ...(this.#text && { text: this.#text }),
      ...(printed && { printed }),
    };
  }

  // A transfer frees the old memory at once, where a copy would leave it for the collector.
  #resize(capacity: number): void {
    this.#values = new Float64Array(this.#values.buffer.transfer(8 * capacity));
  }
}
