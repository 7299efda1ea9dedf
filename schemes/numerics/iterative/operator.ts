import type { ComplexVector } from "../complex.ts";
import {
  type ComplexSparseMatrix,
  multiplyComplexSparse,
  multiplySparse,
  type SparseMatrix,
} from "../sparse/sparse_matrix.ts";

/** Overwrites `y` with the image of `x`, and leaves `x` alone. The two are never the same array. */
export type LinearOperator = (x: Float64Array, y: Float64Array) => unknown;

/** A {@link LinearOperator} on complex vectors. */
export type ComplexLinearOperator = (x: ComplexVector, y: ComplexVector) => unknown;

export function toOperator(a: SparseMatrix | LinearOperator): LinearOperator {
  if (typeof a === "function") return a;
  return (x, y) => multiplySparse(a, x, y);
}

export function toComplexOperator(
  a: SparseMatrix | ComplexSparseMatrix | ComplexLinearOperator,
): ComplexLinearOperator {
  return typeof a === "function" ? a : (x, y) => multiplyComplexSparse(a, x, y);
}

/** A real operator on the vectors of vectors.ts, which may have no imaginary part. */
export function onEachPart(operator: LinearOperator): ComplexLinearOperator {
  return (x, y) => {
    operator(x.re, y.re);
    if (x.im.length > 0) operator(x.im, y.im);
  };
}
