import { NumericalError, requireLength } from "../errors.ts";
import { Scratch } from "../scratch.ts";
import * as kernel from "./factor.wasm";
import { requireFiniteDoubles } from "./operands.ts";

export type FactorKind = "real LU" | "complex LU" | "Cholesky";

/** What a solve applies: A⁻¹, A⁻ᵀ or A⁻ᴴ; or, of A = L Lᵀ, only L⁻¹ or L⁻ᵀ. */
export type Inverse = "plain" | "transposed" | "adjoint" | "lower" | "upper";

const scratch = new Scratch(kernel.memory);
const START = Number(kernel.GEMM_WORK_BYTES) / 8;

/** Beyond this condition number, rounding alone could have made a singular matrix regular. */
const SINGULAR_CONDITION = 0.5 / Number.EPSILON;

let lastSerial = 0;
/** The serial number of the factors that scratch memory holds, which need not be copied again. */
let resident = 0;

/**
 * The storage and solves behind the LU and Cholesky classes: P R A C = L U, with diagonal R and C.
 *
 * Scratch memory has a plane of real parts and, for a complex matrix, one of imaginary parts. Each
 * holds the factors and then a panel of up to n right-hand sides; before them come R, C and P.
 */
export class TriangularFactors {
  readonly #kind: FactorKind;
  readonly #n: number;
  /** Where the factors start in scratch memory, the panel, and the offset to imaginary parts. */
  readonly #factors: number;
  readonly #panel: number;
  readonly #plane: number;
  /** R, C, the rows of A in pivot order, the real parts of the factors, and the imaginary parts. */
  readonly #stored: Float64Array;
  /** Zero while there are no valid factors. */
  #serial = 0;

  constructor(kind: FactorKind, n: number) {
    this.#kind = kind;
    this.#n = n;
    this.#factors = START + 3 * n;
    this.#panel = this.#factors + n * n;
    this.#plane = kind === "complex LU" ? 2 * n * n : 0;
    this.#stored = new Float64Array(3 * n + n * n + this.#plane / 2);
  }

  /** Factors finite entries of the right number. */
  factor(re: Float64Array, im: Float64Array | undefined, allowIllConditioned = false): void {
    const n = this.#n;
    const heap = this.#heap();
    this.#serial = resident = 0;
    heap.set(re, this.#factors);
    if (im) heap.set(im, this.#factors + this.#plane);
    for (let i = 0; i < n; i++) heap[START + 2 * n + i] = i;

    const isCholesky = this.#kind === "Cholesky";
    const scaleMatrix = isCholesky ? kernel.equilibrateDiagonal : kernel.equilibrate;
    const norm = scaleMatrix(n, 8 * this.#factors, 8 * START, 8 * (START + n));
    if (isCholesky && !kernel.cholesky(n, 8 * this.#factors, 8 * n)) {
      throw new NumericalError(`the ${n}×${n} matrix is not positive definite`);
    }
    if (!isCholesky && !kernel.eliminate(n, 8 * this.#factors, 8 * (START + 2 * n), 0, n)) {
      throw new NumericalError(`the ${n}×${n} matrix is singular`);
    }
    if (!allowIllConditioned) this.#requireRegular(heap, norm);
    this.#stored.set(heap.subarray(START, this.#panel));
    if (im) {
      const imaginary = heap.subarray(this.#factors + this.#plane, this.#panel + this.#plane);
      this.#stored.set(imaginary, this.#panel - START);
    }
    this.#serial = resident = ++lastSerial;
  }

  /** Entry (i, j) of L, for j ≤ i, in A = L Lᵀ. */
  choleskyEntry(i: number, j: number): number {
    return this.#stored[(3 + j) * this.#n + i] / this.#stored[i];
  }

  /** Solves for `count` right-hand sides, stored by rows; the solution may overwrite them. */
  solve(
    inverse: Inverse,
    count: number,
    bRe: Float64Array,
    xRe: Float64Array,
    bIm?: Float64Array,
    xIm?: Float64Array,
  ): void {
    const n = this.#n;
    requireLength("the right-hand side", bRe, n * count);
    requireLength("the solution", xRe, n * count);
    requireFiniteDoubles("the right-hand side", bRe);
    if (bIm && xIm) {
      requireLength("the right-hand side", bIm, n * count);
      requireLength("the solution", xIm, n * count);
      requireFiniteDoubles("the right-hand side", bIm);
    }
    const heap = this.#residentHeap();
    const sign = inverse === "adjoint" ? -1 : 1;
    for (let first = 0; n > 0 && first < count; first += n) {
      const width = Math.min(n, count - first);
      this.#load(heap, this.#panel, inverse, bRe, 1, count, first, width);
      if (bIm) this.#load(heap, this.#panel + this.#plane, inverse, bIm, sign, count, first, width);
      this.#substitute(inverse, width);
      this.#store(heap, this.#panel, inverse, xRe, 1, count, first, width);
      if (xIm) {
        this.#store(heap, this.#panel + this.#plane, inverse, xIm, sign, count, first, width);
      }
    }
    requireFiniteDoubles("the solution", xRe);
    if (xIm) requireFiniteDoubles("the solution", xIm);
  }

  #heap(): Float64Array {
    kernel.setPlane(8 * this.#plane);
    return scratch.doubles(this.#panel + this.#n * this.#n + this.#plane);
  }

  #residentHeap(): Float64Array {
    if (this.#serial === 0) throw new NumericalError("the last factorisation failed");
    const heap = this.#heap();
    if (resident === this.#serial) return heap;
    if (this.#plane) {
      const realCount = this.#panel - START;
      heap.set(this.#stored.subarray(0, realCount), START);
      heap.set(this.#stored.subarray(realCount), this.#factors + this.#plane);
    } else {
      heap.set(this.#stored, START);
    }
    resident = this.#serial;
    return heap;
  }

  #load(
    heap: Float64Array,
    panel: number,
    inverse: Inverse,
    b: Float64Array,
    sign: number,
    count: number,
    first: number,
    width: number,
  ): void {
    const n = this.#n;
    const flipped = inverse === "transposed" || inverse === "adjoint";
    for (let i = 0; i < n; i++) {
      const row = flipped ? i : heap[START + 2 * n + i] | 0;
      const scale = inverse === "upper" ? 1 : sign * heap[START + (flipped ? n : 0) + row];
      for (let j = 0; j < width; j++) {
        heap[panel + i * width + j] = scale * b[row * count + first + j];
      }
    }
  }

  #store(
    heap: Float64Array,
    panel: number,
    inverse: Inverse,
    x: Float64Array,
    sign: number,
    count: number,
    first: number,
    width: number,
  ): void {
    const n = this.#n;
    const flipped = inverse === "transposed" || inverse === "adjoint";
    for (let i = 0; i < n; i++) {
      const row = flipped ? heap[START + 2 * n + i] | 0 : i;
      const scale = inverse === "lower" ? 1 : sign * heap[START + (flipped ? 0 : n) + row];
      for (let j = 0; j < width; j++) {
        x[row * count + first + j] = scale * heap[panel + i * width + j];
      }
    }
  }

  /** Forward and back substitution on the panel. */
  #substitute(inverse: Inverse, width: number): void {
    const isLu = this.#kind !== "Cholesky";
    if (isLu && inverse === "plain") {
      this.#solveTriangle(false, false, true, width);
      this.#solveTriangle(true, false, false, width);
      return;
    }
    if (inverse !== "upper") this.#solveTriangle(false, true, false, width);
    if (inverse !== "lower") this.#solveTriangle(true, isLu, isLu, width);
  }

  #solveTriangle(upper: boolean, transposed: boolean, unit: boolean, width: number): void {
    const n = this.#n;
    const row = transposed ? 8 : 8 * n;
    const column = transposed ? 8 * n : 8;
    kernel.solveTriangle(
      n,
      8 * this.#factors,
      row,
      column,
      +upper,
      +unit,
      width,
      8 * this.#panel,
      8 * width,
    );
  }

  /** Rounding seldom leaves a singular matrix a zero pivot, so its condition is estimated. */
  #requireRegular(heap: Float64Array, norm: number): void {
    const n = this.#n;
    // With few entries, all near 1 or below, a singular matrix has a tiny determinant.
    const pivots = this.#pivotProduct(heap);
    if (n <= 10 && (this.#kind === "Cholesky" ? pivots * pivots : pivots) > 1e-3) return;
    const condition = norm * this.#inverseNorm(heap);
    if (condition < SINGULAR_CONDITION) return;
    const size = Number.isFinite(condition) ? `about ${condition.toExponential(0)}` : "immense";
    throw new NumericalError(
      `the ${n}×${n} matrix is singular to working precision: its condition number is ${size}`,
    );
  }

  /** A lower bound on the modulus of the determinant of U. */
  #pivotProduct(heap: Float64Array): number {
    let product = 1;
    for (let i = 0, at = this.#factors; i < this.#n; i++, at += this.#n + 1) {
      product *= Math.max(Math.abs(heap[at]), Math.abs(heap[at + this.#plane]));
    }
    return product;
  }

  /** A lower bound on the 2-norm of (L U)⁻¹, from one step of inverse iteration. */
  #inverseNorm(heap: Float64Array): number {
    for (let i = 0; i < this.#n; i++) {
      heap[this.#panel + this.#plane + i] = 0;
      heap[this.#panel + i] = Math.sin(1 + i * i);
    }
    this.#substitute("plain", 1);
    const before = this.#panelNorm(heap);
    for (let i = 0; this.#plane && i < this.#n; i++) heap[this.#panel + this.#plane + i] *= -1;
    this.#substitute("transposed", 1);
    return this.#panelNorm(heap) / before;
  }

  #panelNorm(heap: Float64Array): number {
    let squares = 0;
    for (let at = this.#panel; at < this.#panel + this.#n; at++) {
      squares += heap[at] ** 2 + (this.#plane && heap[at + this.#plane] ** 2);
    }
    return Math.sqrt(squares);
  }
}
