import { type ComplexVector, complexVector } from "../complex.ts";
import { requireLength } from "../errors.ts";
import { type ComplexMatrix, complexMatrix, type Matrix, matrix } from "../matrix.ts";
import { Scratch } from "../scratch.ts";
import { requireShape } from "./operands.ts";
import { gemm, GEMM_WORK_BYTES, memory } from "./product.wasm";

const scratch = new Scratch(memory);
const START = Number(GEMM_WORK_BYTES) / 8;

/** Below this many multiplications, copying to the packed kernel costs more than it saves. */
const PACKED_FROM = 512;

/** c += sign a b, where a is m×k and b is k×n. */
function addProduct(
  c: Float64Array,
  sign: number,
  a: Float64Array,
  b: Float64Array,
  m: number,
  k: number,
  n: number,
): void {
  if (m * k * n >= PACKED_FROM) {
    const right = START + a.length;
    const sum = right + b.length;
    const heap = scratch.doubles(sum + c.length);
    heap.set(a, START);
    heap.set(b, right);
    heap.set(c, sum);
    gemm(m, n, k, sign, 8 * START, 8 * k, 8, 8 * right, 8 * n, 8, 8 * sum, 8 * n, 0);
    c.set(heap.subarray(sum, sum + c.length));
    return;
  }
  for (let i = 0; i < m; i++) {
    for (let p = 0; p < k; p++) {
      const factor = sign * a[i * k + p];
      for (let j = 0; j < n; j++) c[i * n + j] += factor * b[p * n + j];
    }
  }
}

/** Adds `factor` A B to `sum`, which must be neither of them. */
export function addMatrixProduct(sum: Matrix, factor: number, a: Matrix, b: Matrix): void {
  requireShape("the right factor", b, a.columns, b.columns);
  requireShape("the sum", sum, a.rows, b.columns);
  addProduct(sum.data, factor, a.data, b.data, a.rows, a.columns, b.columns);
}

/** The product A B. */
export function multiplyMatrices(a: Matrix, b: Matrix): Matrix {
  requireShape("the left factor", a, a.rows, a.columns);
  requireShape("the right factor", b, a.columns, b.columns);
  const product = matrix(a.rows, b.columns);
  addProduct(product.data, 1, a.data, b.data, a.rows, a.columns, b.columns);
  return product;
}

/** The product A B. */
export function multiplyComplexMatrices(a: ComplexMatrix, b: ComplexMatrix): ComplexMatrix {
  requireShape("the left factor", a, a.rows, a.columns);
  requireShape("the right factor", b, a.columns, b.columns);
  const product = complexMatrix(a.rows, b.columns);
  addProduct(product.re, 1, a.re, b.re, a.rows, a.columns, b.columns);
  addProduct(product.re, -1, a.im, b.im, a.rows, a.columns, b.columns);
  addProduct(product.im, 1, a.re, b.im, a.rows, a.columns, b.columns);
  addProduct(product.im, 1, a.im, b.re, a.rows, a.columns, b.columns);
  return product;
}

/** The product A x, written to `out`, which must not be `x`. */
export function multiplyVector(
  { rows, columns, data }: Matrix,
  x: ArrayLike<number>,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  requireLength("the vector", x, columns);
  requireLength("the result", out, rows);
  if (out === x) throw new RangeError("the result must not overwrite the vector");
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += data[i * columns + j] * x[j];
    out[i] = sum;
  }
  return out;
}

/** The product A x, written to `out`, which must not be `x`. */
export function multiplyComplexVector(
  { rows, columns, re, im }: ComplexMatrix,
  x: ComplexVector,
  out: ComplexVector = complexVector(rows),
): ComplexVector {
  requireLength("the vector", x.re, columns);
  requireLength("the result", out.re, rows);
  if (out.re === x.re) throw new RangeError("the result must not overwrite the vector");
  for (let i = 0; i < rows; i++) {
    let sumRe = 0;
    let sumIm = 0;
    for (let j = 0, at = i * columns; j < columns; j++, at++) {
      sumRe += re[at] * x.re[j] - im[at] * x.im[j];
      sumIm += re[at] * x.im[j] + im[at] * x.re[j];
    }
    out.re[i] = sumRe;
    out.im[i] = sumIm;
  }
  return out;
}
