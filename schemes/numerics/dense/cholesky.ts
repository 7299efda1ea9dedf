import { CholeskyDecomposition, Matrix as Library } from "npm:ml-matrix@6.15.1";
import { NumericalError } from "../errors.ts";
import type { Matrix } from "../matrix.ts";
import { factorLu } from "./lu.ts";
import { symmetricOrderOf } from "./operands.ts";

/** A = L Lᵀ. Each `out` may be the right-hand side itself. */
export interface Cholesky {
  readonly lower: Matrix;
  solve(b: ArrayLike<number>, out?: Float64Array): Float64Array;
  solveMatrix(b: Matrix, out?: Matrix): Matrix;
}

/** Factors a symmetric positive definite matrix. */
export function factorCholesky(a: Matrix): Cholesky {
  const n = symmetricOrderOf("the matrix", a);
  const m = Library.from1DArray(n, n, a.data);
  const factor = new CholeskyDecomposition(m.transpose().add(m).mul(0.5));
  if (!factor.isPositiveDefinite()) throw new NumericalError("the matrix is not positive definite");
  const lu = factorLu(a);
  return {
    lower: { ...a, data: Float64Array.from(factor.lowerTriangularMatrix.to1DArray()) },
    solve: (b, out) => lu.solve(b, out),
    solveMatrix: (b, out) => lu.solveMatrix(b, out),
  };
}
