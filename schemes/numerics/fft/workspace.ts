import type { ComplexVector } from "../complex.ts";
import { Scratch } from "../scratch.ts";
import { deinterleave, interleave, memory } from "./fft_kernels.wasm";

/** Bytes in a double and in a complex number. */
export const DOUBLE = 8, COMPLEX = 16;

/** Arrays cross into WebAssembly memory this many entries at a time, so none is held twice. */
export const CHUNK = 16384;

const scratch = new Scratch(memory);

/** Where one plan keeps its tables and buffers in the kernels' memory, during a call. */
export class Workspace {
  #bytes = 0;
  readonly #tables: { address: number; values: Float64Array }[] = [];

  /** The address of a new buffer. */
  reserve(bytes: number): number {
    const address = this.#bytes;
    // The odd number of cache lines between buffers keeps equal offsets out of one cache set.
    this.#bytes += 64 * (Math.ceil(bytes / 64) + 5);
    return address;
  }

  /** The address at which `values` stand after {@link open}. */
  table(values: Float64Array): number {
    const address = this.reserve(values.byteLength);
    this.#tables.push({ address, values });
    return address;
  }

  /** Takes over the memory and loads the tables. */
  open(): Float64Array {
    const heap = scratch.doubles(this.#bytes / DOUBLE);
    for (const { address, values } of this.#tables) heap.set(values, address / DOUBLE);
    return heap;
  }
}

/** Copies `count` doubles, starting at `start`, to `address`. */
export function copyIn(
  heap: Float64Array,
  address: number,
  values: Float64Array,
  start: number,
  count: number,
): void {
  const part = count === values.length ? values : values.subarray(start, start + count);
  heap.set(part, address / DOUBLE);
}

/** Copies `count` doubles from `address` to `values`, starting at `start`. */
export function copyOut(
  heap: Float64Array,
  address: number,
  values: Float64Array,
  start: number,
  count: number,
): void {
  values.set(heap.subarray(address / DOUBLE, address / DOUBLE + count), start);
}

/** An interleaved complex array in a workspace, with its ways in and out. */
export class ComplexBuffer {
  readonly address: number;
  readonly #re: number;
  readonly #im: number;

  constructor(workspace: Workspace, readonly length: number) {
    this.address = workspace.reserve(COMPLEX * length);
    this.#re = workspace.reserve(DOUBLE * Math.min(length, CHUNK));
    this.#im = workspace.reserve(DOUBLE * Math.min(length, CHUNK));
  }

  /** `imScale` is −1 to load the conjugate. */
  load(heap: Float64Array, { re, im }: ComplexVector, imScale: number): void {
    for (let start = 0; start < this.length; start += CHUNK) {
      const count = Math.min(CHUNK, this.length - start);
      copyIn(heap, this.#re, re, start, count);
      copyIn(heap, this.#im, im, start, count);
      interleave(this.address + COMPLEX * start, this.#re, this.#im, count, imScale);
    }
  }

  store(heap: Float64Array, { re, im }: ComplexVector, reScale: number, imScale: number): void {
    for (let start = 0; start < this.length; start += CHUNK) {
      const count = Math.min(CHUNK, this.length - start);
      deinterleave(this.#re, this.#im, this.address + COMPLEX * start, count, reScale, imScale);
      copyOut(heap, this.#re, re, start, count);
      copyOut(heap, this.#im, im, start, count);
    }
  }
}
