import type { ComplexVector } from "../complex.ts";
import type { ComplexMatrix } from "../matrix.ts";
import { Scratch } from "../scratch.ts";
import { Balance } from "./balance.ts";
import * as kernel from "./eigen.wasm";
import { requireConverged, sweepLimit } from "./operands.ts";

const scratch = new Scratch(kernel.memory);

/**
 * Drives the QR kernels for matrices of one order. Scratch memory holds work vectors, then three
 * slots of one complex matrix each. The first takes the matrix, the second its Schur vectors, and
 * the third its eigenvectors; a real problem starts in the two halves of the third.
 */
export class SchurWorkspace {
  readonly balance: Balance;
  readonly #n: number;
  /** Doubles from one row to the next: never a multiple of a cache way, and with one to spare. */
  readonly #realStride: number;
  readonly #stride: number;
  readonly #start: number;
  readonly #slot: number;

  constructor(n: number) {
    this.balance = new Balance(n);
    this.#n = n;
    this.#realStride = 2 * (((n >> 1) + 1) | 1);
    this.#stride = 2 * (n | 1);
    this.#start = 16 * (n + 1);
    this.#slot = 2 * (n + 3) * this.#realStride;
  }

  /** The eigenvalues of a real matrix, for which `balance` has been fitted. */
  realValues(data: Float64Array, values: ComplexVector): void {
    const heap = scratch.doubles(this.#start + this.#slot);
    const stride = this.#realStride;
    this.#reduceReal(heap, data, this.#start, 0);
    for (let k = 0, at = this.#start; k < this.#n; k++, at += stride + 1) {
      values.re[k] = heap[at];
      values.im[k] = 0;
      if (k === 0 || heap[at - 1] === 0) continue;
      // The block [a b; c d] ends at this row.
      const half = (values.re[k - 1] - values.re[k]) / 2;
      const coupling = heap[at - stride] * heap[at - 1];
      const discriminant = half * half + coupling;
      const root = Math.sqrt(Math.abs(discriminant));
      if (discriminant <= 0) {
        values.re[k - 1] = values.re[k] += half;
        values.im[k - 1] = root;
        values.im[k] = 0 - root;
      } else {
        const change = coupling / (half < 0 ? half - root : half + root);
        values.re[k - 1] += change;
        values.re[k] -= change;
      }
    }
  }

  /** The eigenvalues, and unnormalised eigenvectors if wanted, of a fitted complex matrix. */
  complexSystem(
    re: Float64Array,
    im: Float64Array,
    values: ComplexVector,
    vectors?: ComplexMatrix,
  ): void {
    const stride = this.#stride;
    const heap = scratch.doubles(this.#start + (vectors ? 3 : 1) * this.#slot);
    const basis = vectors ? this.#start + this.#slot : 0;
    this.#load(heap, re, this.#start, stride, 2);
    this.#load(heap, im, this.#start + 1, stride, 2);
    if (vectors) {
      heap.fill(0, basis, basis + this.#n * stride);
      for (let i = 0; i < this.#n; i++) heap[basis + i * (stride + 2)] = 1;
    }
    kernel.complexHessenberg(this.#n, 8 * this.#start, 8 * stride, 8 * basis, 0);
    this.#finishComplex(heap, false, values, vectors);
  }

  /**
   * The same for a real matrix. The complex iteration finishes the real one, at one sweep for each
   * 2×2 block, so that a single back substitution serves both. Of each conjugate pair of
   * vectors only the first is found.
   */
  realSystem(data: Float64Array, values: ComplexVector, vectors: ComplexMatrix): void {
    const n = this.#n;
    const heap = scratch.doubles(this.#start + 3 * this.#slot);
    const real = this.#start + 2 * this.#slot;
    const realBasis = real + this.#slot / 2;
    this.#reduceReal(heap, data, real, realBasis);
    heap.fill(0, this.#start, real);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        const to = this.#start + i * this.#stride + 2 * j;
        heap[to] = heap[real + i * this.#realStride + j];
        heap[to + this.#slot] = heap[realBasis + i * this.#realStride + j];
      }
    }
    this.#finishComplex(heap, true, values, vectors);
  }

  #load(heap: Float64Array, part: Float64Array, to: number, stride: number, step: number): void {
    const n = this.#n;
    const { order, scales, gain } = this.balance;
    for (let i = 0; i < n; i++) {
      const row = order[i] * n;
      const inverse = 1 / scales[i];
      for (let j = 0; j < n; j++) {
        heap[to + i * stride + j * step] = part[row + order[j]] * (scales[j] * inverse) * gain;
      }
    }
  }

  #reduceReal(heap: Float64Array, data: Float64Array, h: number, basis: number): void {
    const n = this.#n;
    const stride = this.#realStride;
    heap.fill(0, h, h + this.#slot);
    this.#load(heap, data, h, stride, 1);
    for (let i = 0; basis && i < n; i++) heap[basis + i * (stride + 1)] = 1;
    kernel.realHessenberg(n, 8 * h, 8 * stride, 8 * basis, 0);
    const { norm } = this.balance;
    requireConverged(kernel.realSchur(n, 8 * h, 8 * stride, 8 * basis, norm, sweepLimit(n), 0), n);
  }

  #finishComplex(
    heap: Float64Array,
    isReal: boolean,
    values: ComplexVector,
    vectors?: ComplexMatrix,
  ): void {
    const n = this.#n;
    const stride = this.#stride;
    const h = this.#start;
    const basis = vectors ? h + this.#slot : 0;
    const { norm, order, scales } = this.balance;
    requireConverged(
      kernel.complexSchur(n, 8 * h, 8 * stride, 8 * basis, norm, sweepLimit(n), 0),
      n,
    );
    if (isReal) this.#clearUnpaired(heap);
    for (let k = 0; k < n; k++) {
      values.re[k] = heap[h + k * (stride + 2)];
      values.im[k] = heap[h + k * (stride + 2) + 1];
    }
    if (!vectors) return;
    const rows = basis + this.#slot;
    kernel.schurVectors(n, 8 * h, 8 * stride, 8 * basis, +isReal, 8 * rows, 0);
    for (let i = 0; i < n; i++) {
      for (let k = 0; k < n; k++) {
        vectors.re[order[i] * n + k] = scales[i] * heap[rows + k * stride + 2 * i];
        vectors.im[order[i] * n + k] = scales[i] * heap[rows + k * stride + 2 * i + 1];
      }
    }
  }

  /**
   * Later steps take an imaginary part to start a conjugate pair. One that does not start a block
   * of the real Schur form, which is still in the third slot, can only be rounding.
   */
  #clearUnpaired(heap: Float64Array): void {
    const subdiagonal = this.#start + 2 * this.#slot + this.#realStride;
    for (let k = 0; k < this.#n; k++) {
      const imaginary = this.#start + k * (this.#stride + 2) + 1;
      if (heap[imaginary] !== 0 && heap[subdiagonal + k * (this.#realStride + 1)] !== 0) k++;
      else heap[imaginary] = 0;
    }
  }
}
