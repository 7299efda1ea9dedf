import { analyseSparse, type SparseAnalysis } from "../sparse/analysis.ts";
import { sparseLu } from "../sparse/factorisation.ts";
import { addSparse, sparseDiagonal, type SparseMatrix } from "../sparse/sparse_matrix.ts";

/** The δq of (I/Δt − A) δq = R, where unknown i has the step `timeStep * scales[i]`. */
type ImplicitEulerSolver = (
  jacobian: SparseMatrix,
  scales: Float64Array,
  timeStep: number,
  rate: Float64Array,
) => Float64Array;

/** A solver for Jacobians of one pattern, which is ordered once. */
export function implicitEulerSolver(): ImplicitEulerSolver {
  let analysis: SparseAnalysis | undefined;
  return (jacobian, scales, timeStep, rate) => {
    const inertia = sparseDiagonal(scales.map((scale) => 1 / (timeStep * scale)));
    const matrix = addSparse(inertia, -1, jacobian);
    analysis ??= analyseSparse(matrix);
    return sparseLu(matrix, { analysis }).solve(rate);
  };
}
