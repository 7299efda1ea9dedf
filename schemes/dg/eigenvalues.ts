// The whole spectrum of a small operator.
import type { ComplexVector } from "../numerics/complex.ts";
import { eigenvalues } from "../numerics/dense/eigen.ts";
import { symmetricEigenvalues } from "../numerics/dense/symmetric_eigen.ts";
import { colouredJacobian } from "../numerics/differentiation/jacobian.ts";
import { requireLength, requirePositive } from "../numerics/errors.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { sparseToDense } from "../numerics/sparse/sparse_matrix.ts";
import type { DgOperator } from "./operator.ts";

/** Where an operator is linearised. */
export interface DgLinearisation {
  /** By default 0, which serves for any linear equation. */
  readonly state?: Float64Array;
  /** For `jacobianPattern`, when a term reaches further than the equation does. */
  readonly reach?: number;
}

/** ∂R/∂q as a dense matrix. */
export function dgMatrix(operator: DgOperator, { state, reach }: DgLinearisation = {}): Matrix {
  const { residual } = operator;
  const jacobian = colouredJacobian(residual, operator.jacobianPattern({ reach }));
  return sparseToDense(jacobian(state ?? new Float64Array(residual.size)));
}

/** Every eigenvalue of ∂R/∂q, in no order. A positive real part is growth. */
export function dgEigenvalues(operator: DgOperator, at?: DgLinearisation): ComplexVector {
  return eigenvalues(dgMatrix(operator, at));
}

/**
 * The least and greatest rates at which the norm √(Σ weights·u²) can grow under du/dt = S u: the
 * extreme eigenvalues of the symmetric part of W^½ S W^−½.
 */
export function normGrowthRates(s: Matrix, weights: ArrayLike<number>): [number, number] {
  const { rows, data } = s;
  requireLength("the weights", weights, rows);
  const roots = Float64Array.from(weights, (weight) => {
    requirePositive("a weight", weight);
    return Math.sqrt(weight);
  });
  const similar = (i: number, j: number): number => roots[i] * data[i * rows + j] / roots[j];
  const rates = symmetricEigenvalues(
    matrix(rows, s.columns, (i, j) => (similar(i, j) + similar(j, i)) / 2),
  );
  return [rates[0], rates[rows - 1]];
}
