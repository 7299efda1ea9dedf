import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type SparseAnalysis, treeFor } from "./analysis.ts";
import { FactorSolver } from "./factor_solver.ts";
import { factorFronts } from "./multifrontal.ts";
import { Probe } from "./probe.ts";
import { equilibrate, scaleDiagonal, scaledValues } from "./scaling.ts";
import {
  type ComplexSparseMatrix,
  forEachSparseEntry,
  requireSquareSparse,
  sparseEntryIndex,
  type SparseMatrix,
  type SparsePattern,
} from "./sparse_matrix.ts";

/** Options of the sparse LU and Cholesky factorisations. */
export interface SparseFactorOptions {
  /** From `analyseSparse`, to skip the ordering when many matrices have one pattern. */
  readonly analysis?: SparseAnalysis;
  /** Accepts a matrix that is singular to working precision, as inverse iteration must. */
  readonly allowIllConditioned?: boolean;
}

/**
 * A factored real matrix. Each solve fills and returns `x`, which may be `b` itself, and allocates
 * nothing when `x` is given. The functions need no `this`, so they can serve as operators.
 */
export interface SparseFactorisation {
  readonly size: number;
  /** The number of entries in L and U together. */
  readonly entries: number;
  /** Solves A x = b. */
  readonly solve: (b: Float64Array, x?: Float64Array) => Float64Array;
  /** Solves Aᵀ x = b. */
  readonly solveTransposed: (b: Float64Array, x?: Float64Array) => Float64Array;
}

/** A factored complex matrix, used like a {@link SparseFactorisation}. */
export interface ComplexSparseFactorisation {
  readonly size: number;
  /** The number of entries in L and U together. */
  readonly entries: number;
  /** Solves A x = b. */
  readonly solve: (b: ComplexVector, x?: ComplexVector) => ComplexVector;
  /** Solves Aᵀ x = b, with no conjugate. */
  readonly solveTransposed: (b: ComplexVector, x?: ComplexVector) => ComplexVector;
  /** Solves Aᴴ x = b. */
  readonly solveAdjoint: (b: ComplexVector, x?: ComplexVector) => ComplexVector;
}

/**
 * Multifrontal LU with scaling and threshold pivoting, for any non-singular matrix, indefinite or
 * with zeros on its diagonal. Throws `NumericalError` if it is singular to working precision.
 */
export function sparseLu(a: SparseMatrix, options: SparseFactorOptions = {}): SparseFactorisation {
  return realFactorisation(factor(a, [a.values], false, options));
}

/**
 * Multifrontal Cholesky, as L D Lᵀ, of a matrix stored with both its triangles. Throws
 * `NumericalError` unless it is symmetric and positive definite.
 */
export function sparseCholesky(
  a: SparseMatrix,
  options: SparseFactorOptions = {},
): SparseFactorisation {
  return realFactorisation(factor(a, [a.values], true, options));
}

/** {@link sparseLu} for a complex matrix. */
export function complexSparseLu(
  a: ComplexSparseMatrix,
  options: SparseFactorOptions = {},
): ComplexSparseFactorisation {
  return complexFactorisation(factor(a, [a.re, a.im], false, options));
}

/** {@link sparseCholesky} for a Hermitian matrix. */
export function complexSparseCholesky(
  a: ComplexSparseMatrix,
  options: SparseFactorOptions = {},
): ComplexSparseFactorisation {
  return complexFactorisation(factor(a, [a.re, a.im], true, options));
}

interface Factored {
  readonly size: number;
  readonly entries: number;
  readonly solver: FactorSolver;
}

/** A loose pivot threshold keeps the factors sparse; the next is tried if it proves unstable. */
const THRESHOLDS = [0.1, 0.5, 1];
const WANTED_BACKWARD_ERROR = 1e-13;
const MAX_BACKWARD_ERROR = 1e-11;
const MAX_CONDITION = 1 / (4 * Number.EPSILON);
const MAX_ASYMMETRY = 1e-11;

function factor(
  a: SparsePattern,
  unscaled: Float64Array[],
  definite: boolean,
  { analysis, allowIllConditioned = false }: SparseFactorOptions,
): Factored {
  requireSquareSparse(a, ...unscaled);
  const size = a.rows;
  const scaling = definite ? scaleDiagonal(a, unscaled[0]) : equilibrate(a, unscaled);
  const parts = unscaled.map((values) => scaledValues(a, values, scaling));
  if (definite) requireHermitian(a, parts);
  const tree = treeFor(a, analysis);
  const probe = new Probe(a, parts);
  const ones = new Float64Array(size).fill(1);
  for (let attempt = 0;; attempt++) {
    const factors = factorFronts({ size, tree, parts, definite }, THRESHOLDS[attempt]);
    const scaledSolver = new FactorSolver(factors, { rows: ones, columns: ones });
    // Cholesky is backward stable whenever it finishes.
    const backwardError = definite ? 0 : probe.backwardError(scaledSolver);
    if (attempt + 1 < THRESHOLDS.length && !(backwardError <= WANTED_BACKWARD_ERROR)) continue;
    if (!(backwardError <= MAX_BACKWARD_ERROR)) {
      throw new NumericalError(
        `the factorisation is unstable: its backward error is ${backwardError.toExponential(1)}`,
      );
    }
    const condition = allowIllConditioned ? 0 : probe.condition(scaledSolver);
    if (!(condition <= MAX_CONDITION)) {
      throw new NumericalError(
        "the matrix is singular to working precision: after scaling, its condition number is at " +
          `least ${condition.toExponential(1)}`,
      );
    }
    return { size, entries: factors.entries, solver: new FactorSolver(factors, scaling) };
  }
}

/** The matrix has been scaled to a unit diagonal, so the bound on asymmetry is absolute. */
function requireHermitian(a: SparsePattern, [re, im]: Float64Array[]): void {
  forEachSparseEntry(a, (i, j, k) => {
    const mirror = sparseEntryIndex(a, j, i);
    let gap = Math.abs(re[k] - (mirror < 0 ? 0 : re[mirror]));
    if (im) gap += Math.abs(im[k] + (mirror < 0 ? 0 : im[mirror]));
    if (gap > MAX_ASYMMETRY) {
      throw new NumericalError(
        `Cholesky needs both triangles of a ${
          im ? "Hermitian" : "symmetric"
        } matrix, but entries ` +
          `(${i}, ${j}) and (${j}, ${i}) disagree`,
      );
    }
  });
}

function realFactorisation({ size, entries, solver }: Factored): SparseFactorisation {
  return {
    size,
    entries,
    solve: (b, x = new Float64Array(size)) => solver.solveReal(b, x, false),
    solveTransposed: (b, x = new Float64Array(size)) => solver.solveReal(b, x, true),
  };
}

function complexFactorisation({ size, entries, solver }: Factored): ComplexSparseFactorisation {
  return {
    size,
    entries,
    solve: (b, x = complexVector(size)) => solver.solveComplex(b, x, false),
    solveTransposed: (b, x = complexVector(size)) => solver.solveComplex(b, x, true),
    solveAdjoint: (b, x = complexVector(size)) => solver.solveComplex(b, x, true, -1),
  };
}
