import { Scratch } from "../numerics/scratch.ts";
import * as kernels from "./field_kernels.wasm";
import type { PeriodicGrid } from "./grid.ts";

/** The address of a field in the kernels' memory. Adding a step moves it by one cell. */
export type Field = number;

/** A field for each axis, or for each component of a vector. */
export type FieldPair = readonly [Field, Field];

/** The width of a field's periodic border, and how many rows of it the kernels also cover. */
const BORDER = 4, COVERED = 2;

const scratch = new Scratch(kernels.memory);

/**
 * The fields that one scheme works on in WebAssembly. They last for one evaluation only, as other
 * solvers share the memory.
 *
 * A loaded field has a periodic border, so a kernel runs straight through its rows with no
 * wrapping. A stencil spoils the border of its result as deep as it reaches; `wrap` renews it.
 */
export class FieldMemory {
  readonly n: number;
  /** The distance between neighbours along x and along y. */
  readonly steps: readonly [number, number];
  /** The length of a kernel's loop. */
  readonly bytes: number;
  readonly #grid: PeriodicGrid;
  readonly #stride: number;
  /** Room for a field with no border, on its way in or out. It also takes stray reads. */
  readonly #packed = 0;
  #count = 1;

  constructor(grid: PeriodicGrid) {
    this.n = grid.n;
    this.#grid = grid;
    this.#stride = 8 * (grid.n + 2 * BORDER);
    this.steps = [8, this.#stride];
    this.bytes = (grid.n + 2 * COVERED) * this.#stride;
  }

  field(): Field {
    return this.#slotStart(this.#count++) + (BORDER - COVERED) * this.#stride;
  }

  pair(): FieldPair {
    return [this.field(), this.field()];
  }

  load(field: Field, values: Float64Array): void {
    this.#heap().set(values, this.#packed);
    kernels.copyRows(this.#firstCell(field), this.#stride, this.#packed, 8 * this.n, this.n);
    this.wrap(field);
  }

  store(values: Float64Array, field: Field): void {
    kernels.copyRows(this.#packed, 8 * this.n, this.#firstCell(field), this.#stride, this.n);
    values.set(this.#heap().subarray(this.#packed, this.#packed + values.length));
  }

  wrap(field: Field): void {
    kernels.wrap(this.#firstCell(field), this.n, this.#stride);
  }

  /** Multiplies each Fourier mode of a field by its entry of `symbol`, and renews the border. */
  applySymbol(field: Field, symbol: Float64Array): void {
    kernels.copyRows(this.#packed, 8 * this.n, this.#firstCell(field), this.#stride, this.n);
    const packed = this.#heap().subarray(this.#packed, this.#packed + this.#grid.cells);
    this.#grid.fft.applySymbol(packed, packed, symbol);
    kernels.copyRows(this.#firstCell(field), this.#stride, this.#packed, 8 * this.n, this.n);
    this.wrap(field);
  }

  /** out = wa a + wb b. */
  combine(out: Field, wa: number, a: Field, wb: number, b: Field): void {
    kernels.combine(out, this.bytes, wa, a, wb, b);
  }

  /** out += weight (a − b). */
  addDifference(out: Field, weight: number, a: Field, b: Field): void {
    kernels.addDifference(out, this.bytes, weight, a, b);
  }

  #firstCell(field: Field): number {
    return field + COVERED * this.#stride + 8 * BORDER;
  }

  /** Slots start on a cache line, and an odd number of lines apart. */
  #slotStart(slot: number): number {
    return slot * 64 * (Math.ceil((this.n + 2 * BORDER) * this.#stride / 64) | 1);
  }

  /** One more slot takes the stray reads past the last field. */
  #heap(): Float64Array {
    return scratch.doubles(this.#slotStart(this.#count + 1) / 8);
  }
}
