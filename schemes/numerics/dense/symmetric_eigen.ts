import { requireFinite } from "../errors.ts";
import { type Matrix, matrix, transpose } from "../matrix.ts";
import { Scratch } from "../scratch.ts";
import {
  largestMagnitude,
  requireConverged,
  requireShape,
  sweepLimit,
  symmetricOrderOf,
  unitScale,
} from "./operands.ts";
import { diagonalise, memory, realHessenberg } from "./symmetric_eigen.wasm";
import { TriangularFactors } from "./triangular_factors.ts";

/** Ascending eigenvalues, with the eigenvector of `values[k]` in column k of `vectors`. */
export interface SymmetricEigensystem {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

const scratch = new Scratch(memory);

/** Without `withVectors`, the vectors have no rows. */
function solveStandard({ rows: n, data }: Matrix, withVectors: boolean): SymmetricEigensystem {
  const stride = (n + 2) & ~1;
  const start = 4 * (stride + 4);
  const size = (n + 3) * stride;
  const basis = withVectors ? start + size : 0;
  const end = Math.max(start, basis) + size;
  const heap = scratch.doubles(end).fill(0, 0, end);
  const scale = unitScale(largestMagnitude(data));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      heap[start + i * stride + j] = (scale * data[i * n + j] + scale * data[j * n + i]) / 2;
    }
    if (withVectors) heap[basis + i * stride + i] = 1;
  }

  // The Hessenberg form of a symmetric matrix is tridiagonal.
  realHessenberg(n, 8 * start, 8 * stride, 8 * basis, 0);
  for (let i = 0; i < n; i++) {
    heap[i] = heap[start + i * stride + i];
    heap[n + i] = heap[start + (i + 1) * stride + i];
  }
  requireConverged(diagonalise(n, 0, 8 * n, 8 * basis, 8 * stride, sweepLimit(n)), n);

  const order = Array.from({ length: n }, (_, k) => k).sort((j, k) => heap[j] - heap[k]);
  const values = Float64Array.from(order, (k) => heap[k] / scale);
  requireFinite("the eigenvalues", values);
  const vectors = matrix(withVectors ? n : 0, n, (i, k) => heap[basis + order[k] * stride + i]);
  return { values, vectors };
}

/** With B = L Lᵀ, the problem is the standard one for L⁻¹ A L⁻ᵀ, whose vectors are Lᵀ x. */
function solve(a: Matrix, b: Matrix | undefined, withVectors: boolean): SymmetricEigensystem {
  const n = symmetricOrderOf("the matrix", a);
  if (!b) return solveStandard(a, withVectors);
  requireShape("the second matrix", b, n, n);
  const factors = new TriangularFactors("Cholesky", symmetricOrderOf("the second matrix", b));
  factors.factor(b.data, undefined);
  const halfway = matrix(n, n);
  factors.solve("lower", n, a.data, halfway.data);
  const reduced = transpose(halfway);
  factors.solve("lower", n, reduced.data, reduced.data);
  const system = solveStandard(reduced, withVectors);
  if (withVectors) factors.solve("upper", n, system.vectors.data, system.vectors.data);
  return system;
}

/**
 * The ascending eigenvalues of A x = λ B x. Both matrices are symmetric; B is positive definite,
 * and the identity if omitted.
 */
export function symmetricEigenvalues(a: Matrix, b?: Matrix): Float64Array {
  return solve(a, b, false).values;
}

/** As `symmetricEigenvalues`, with eigenvectors X that satisfy Xᵀ B X = I. */
export function symmetricEigensystem(a: Matrix, b?: Matrix): SymmetricEigensystem {
  return solve(a, b, true);
}
