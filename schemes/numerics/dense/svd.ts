// ml-matrix behind guards. It is slow to load, so no other dense kernel imports this file.
import { Matrix as LibraryMatrix, SingularValueDecomposition } from "npm:ml-matrix@6.15.1";
import { NumericalError, requireFinite, requireInteger, requireLength } from "../errors.ts";
import { type Matrix, matrix, transpose } from "../matrix.ts";
import { requireShape } from "./operands.ts";
import { multiplyMatrices, multiplyVector } from "./product.ts";

/** A = left diag(values) rightᵀ, with min(rows, columns) values in descending order. */
export interface Svd {
  readonly left: Matrix;
  readonly values: Float64Array;
  readonly right: Matrix;
}

export interface LeastSquaresOptions {
  /**
   * Singular values below this fraction of the largest count as zero, which gives the solution
   * of least norm. Without it, a matrix that is not of full rank is an error.
   */
  readonly cutoff?: number;
}

/** The thin singular value decomposition. */
export function singularValueDecomposition(a: Matrix): Svd {
  requireInteger("the number of rows", a.rows, 1);
  requireInteger("the number of columns", a.columns, 1);
  requireShape("the matrix", a, a.rows, a.columns);
  requireFinite("the matrix", a.data);
  if (a.rows < a.columns) {
    const { left, values, right } = singularValueDecomposition(transpose(a));
    return { left: right, values, right: left };
  }
  // The library's iteration has no limit and an absolute threshold, so it gets entries near 1,
  // with those too small to matter, whose reciprocals could overflow, set to zero.
  const unit = a.data.reduce((largest, x) => Math.max(largest, Math.abs(x)), 0) || 1;
  const scaled = a.data.map((x) => Math.abs(x / unit) < 1e-100 ? 0 : x / unit);
  const svd = new SingularValueDecomposition(LibraryMatrix.from1DArray(a.rows, a.columns, scaled));
  const [left, right] = [svd.leftSingularVectors, svd.rightSingularVectors]
    .map((vectors) => matrix(vectors.rows, a.columns, (i, j) => vectors.get(i, j)));
  const values = Float64Array.from(svd.diagonal, (value) => value * unit);
  for (const part of [left.data, values, right.data]) requireFinite("the decomposition", part);
  return { left, values, right };
}

/** The matrix that takes a right-hand side to its least-squares solution. */
export function pseudoinverse(a: Matrix, { cutoff }: LeastSquaresOptions = {}): Matrix {
  if (cutoff !== undefined && !(cutoff >= 0 && cutoff < 1)) {
    throw new RangeError(`the cutoff must be at least 0 and below 1, but is ${cutoff}`);
  }
  requireFinite("the matrix", a.data);
  // A unique solution does not depend on the units of the unknowns, so neither should the rank.
  const units = new Float64Array(a.columns);
  if (cutoff === undefined && a.rows >= a.columns) {
    a.data.forEach((x, at) => units[at % a.columns] = Math.max(units[at % a.columns], Math.abs(x)));
  }
  const { left, values, right } = singularValueDecomposition({
    ...a,
    data: a.data.map((x, at) => x / (units[at % a.columns] || 1)),
  });
  const floor = values[0] * (cutoff ?? Math.max(a.rows, a.columns) * Number.EPSILON);
  const rank = values.filter((value) => value > floor).length;
  if (cutoff === undefined && rank < values.length) {
    throw new NumericalError(
      `the ${a.rows}×${a.columns} least-squares matrix must have full rank, but has rank ${rank}`,
    );
  }
  const weighted = matrix(
    a.columns,
    values.length,
    (i, k) => k < rank ? right.data[i * values.length + k] / values[k] / (units[i] || 1) : 0,
  );
  return multiplyMatrices(weighted, transpose(left));
}

/** The x that minimises |A x − b|; of several, the shortest. */
export function leastSquares(
  a: Matrix,
  b: ArrayLike<number>,
  options?: LeastSquaresOptions,
): Float64Array {
  requireLength("the right-hand side", b, a.rows);
  requireFinite("the right-hand side", b);
  return multiplyVector(pseudoinverse(a, options), b);
}
