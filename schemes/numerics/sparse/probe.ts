// A trial solve after every factorisation. Pivots alone reveal neither element growth nor a matrix
// that only round-off keeps from being singular, such as a Laplacian with no Dirichlet boundary.
import type { ComplexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { addScaled, norm, randomVector, setScaled, zerosLike } from "../iterative/vectors.ts";
import { FactorSolver } from "./factor_solver.ts";
import { multiplyComplexSparse, multiplySparse, type SparsePattern } from "./sparse_matrix.ts";
import type { Factors } from "./substitution.ts";

export interface Probe {
  /** ‖b − A x‖ / (‖A‖ ‖x‖ + ‖b‖). */
  readonly backwardError: number;
  /** A lower bound on ‖A‖ ‖A⁻¹‖, which is sharp when it is large. */
  readonly condition: number;
}

/** A random vector misses the worst direction by about √n; above this, a second solve finds it. */
const SUSPICIOUS_GROWTH = 1e6;

/** Tries the factors of a scaled matrix on a fixed pseudo-random right-hand side. */
export function probe(a: SparsePattern, parts: readonly Float64Array[], factors: Factors): Probe {
  if (a.rows === 0) return { backwardError: 0, condition: 1 };
  const ones = new Float64Array(a.rows).fill(1);
  const solver = new FactorSolver(factors, { rows: ones, columns: ones });
  const [re, im] = parts;
  const solve = (b: ComplexVector, adjoint: boolean): ComplexVector => {
    const x = zerosLike(b);
    try {
      if (im) solver.solveComplex(b, x, adjoint, adjoint ? -1 : 1);
      else solver.solveReal(b.re, x.re, adjoint);
    } catch (cause) {
      throw new NumericalError("the matrix is singular: its inverse overflows", { cause });
    }
    return x;
  };
  const b = randomVector(a.rows, im !== undefined, 1);
  const x = solve(b, false);
  const residual = zerosLike(b);
  if (im) multiplyComplexSparse({ ...patternOf(a), re, im }, x, residual);
  else multiplySparse({ ...patternOf(a), values: re }, x.re, residual.re);
  addScaled(residual, -1, 0, b);
  const matrixNorm = largestRowSum(a, parts);
  const length = norm(x);
  const backwardError = norm(residual) / (matrixNorm * length + norm(b));
  const growth = matrixNorm * length / norm(b);
  if (growth < SUSPICIOUS_GROWTH) return { backwardError, condition: growth };
  setScaled(x, 1 / length, x);
  return { backwardError, condition: matrixNorm * norm(solve(x, true)) };
}

function patternOf({ rows, columns, rowStart, columnIndex }: SparsePattern): SparsePattern {
  return { rows, columns, rowStart, columnIndex };
}

function largestRowSum({ rows, rowStart }: SparsePattern, parts: readonly Float64Array[]): number {
  let largest = 0;
  for (const values of parts) {
    for (let i = 0, k = 0; i < rows; i++) {
      let sum = 0;
      for (; k < rowStart[i + 1]; k++) sum += Math.abs(values[k]);
      largest = Math.max(largest, sum);
    }
  }
  return largest;
}
