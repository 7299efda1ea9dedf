import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type ComplexMatrix, complexMatrix, type Matrix } from "../matrix.ts";
import { Scratch } from "../scratch.ts";
import { complexHessenberg, complexSchur, memory, schurVectors } from "./eigen.wasm";
import { orderOf } from "./operands.ts";

/** Eigenvalues, with the right eigenvector of `values[k]` in column k of `vectors`. */
export interface Eigensystem {
  readonly values: ComplexVector;
  readonly vectors: ComplexMatrix;
}

const scratch = new Scratch(memory);

function solve(a: Matrix | ComplexMatrix, values: ComplexVector, vectors?: ComplexMatrix): void {
  const n = orderOf("the matrix", a);
  const stride = 2 * (n | 1);
  const h = 2 * stride;
  const basis = vectors ? h + n * stride : 0;
  const rows = basis + n * stride;
  const heap = scratch.doubles(h + 3 * n * stride);
  const re = "data" in a ? a.data : a.re;
  if (vectors) heap.fill(0, basis, rows);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      heap[h + i * stride + 2 * j] = re[i * n + j];
      heap[h + i * stride + 2 * j + 1] = "data" in a ? 0 : a.im[i * n + j];
    }
    if (vectors) heap[basis + i * stride + 2 * i] = 1;
  }
  complexHessenberg(n, 8 * h, 8 * stride, 8 * basis, 0);
  if (complexSchur(n, 8 * h, 8 * stride, 8 * basis, 300 + 30 * n) > 0) {
    throw new NumericalError("the QR iteration did not converge");
  }
  for (let k = 0; k < n; k++) {
    values.re[k] = heap[h + k * (stride + 2)];
    values.im[k] = heap[h + k * (stride + 2) + 1];
  }
  if (!vectors) return;
  schurVectors(n, 8 * h, 8 * stride, 8 * basis, 8 * rows, 0);
  for (let k = 0; k < n; k++) {
    let squares = 0;
    for (let i = 0; i < 2 * n; i++) squares += heap[rows + k * stride + i] ** 2;
    for (let i = 0; i < n; i++) {
      vectors.re[i * n + k] = heap[rows + k * stride + 2 * i] / Math.sqrt(squares);
      vectors.im[i * n + k] = heap[rows + k * stride + 2 * i + 1] / Math.sqrt(squares);
    }
  }
}

/** The eigenvalues of a real or complex matrix, in no order. Given `out`, allocates nothing. */
export function eigenvalues(
  a: Matrix | ComplexMatrix,
  out: ComplexVector = complexVector(a.rows),
): ComplexVector {
  solve(a, out);
  return out;
}

/** Eigenvalues and unit right eigenvectors. Given `out`, allocates nothing. */
export function eigensystem(
  a: Matrix | ComplexMatrix,
  out: Eigensystem = { values: complexVector(a.rows), vectors: complexMatrix(a.rows, a.rows) },
): Eigensystem {
  solve(a, out.values, out.vectors);
  return out;
}
