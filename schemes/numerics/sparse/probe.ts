// Trial solves after every factorisation. Pivots alone reveal neither element growth nor a matrix
// that only round-off keeps from being singular, such as a Laplacian with no Dirichlet boundary.
import type { ComplexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { addScaled, norm, randomVector, setScaled, zerosLike } from "../iterative/vectors.ts";
import type { FactorSolver } from "./factor_solver.ts";
import {
  type ComplexSparseMatrix,
  multiplyComplexSparse,
  multiplySparse,
  type SparseMatrix,
  type SparsePattern,
} from "./sparse_matrix.ts";

/** A random vector misses the worst direction by about √n; above this, a second solve finds it. */
const SUSPICIOUS_GROWTH = 1e6;

/** Tries the factors of a scaled matrix on a fixed pseudo-random vector. */
export class Probe {
  readonly #matrix: SparseMatrix | ComplexSparseMatrix;
  readonly #norm: number;
  readonly #random: ComplexVector;
  readonly #work: ComplexVector;

  constructor(a: SparsePattern, parts: readonly Float64Array[]) {
    const { rows, columns, rowStart, columnIndex } = a;
    const [re, im] = parts;
    this.#matrix = { rows, columns, rowStart, columnIndex, ...(im ? { re, im } : { values: re }) };
    this.#norm = largestRowSum(a, parts);
    this.#random = randomVector(rows, im !== undefined, 1);
    this.#work = zerosLike(this.#random);
  }

  /** ‖b − A x‖ / (‖A‖ ‖x‖) for a random solution, which unlike a random b excites every entry. */
  backwardError(solver: FactorSolver): number {
    const b = this.#multiply(this.#random, zerosLike(this.#random));
    const x = this.#solve(solver, b, false);
    const residual = this.#multiply(x, zerosLike(x));
    addScaled(residual, -1, 0, b);
    return norm(residual) && norm(residual) / (this.#norm * norm(x));
  }

  /** A lower bound on ‖A‖ ‖A⁻¹‖, which is sharp when it is large. */
  condition(solver: FactorSolver): number {
    const x = this.#solve(solver, this.#random, false);
    const length = norm(x);
    const growth = length && this.#norm * length / norm(this.#random);
    if (growth < SUSPICIOUS_GROWTH) return growth;
    setScaled(x, 1 / length, x);
    return this.#norm * norm(this.#solve(solver, x, true));
  }

  #multiply(x: ComplexVector, y: ComplexVector): ComplexVector {
    if ("values" in this.#matrix) multiplySparse(this.#matrix, x.re, y.re);
    else multiplyComplexSparse(this.#matrix, x, y);
    return y;
  }

  #solve(solver: FactorSolver, b: ComplexVector, adjoint: boolean): ComplexVector {
    try {
      if ("values" in this.#matrix) solver.solveReal(b.re, this.#work.re, adjoint);
      else solver.solveComplex(b, this.#work, adjoint, adjoint ? -1 : 1);
    } catch (cause) {
      throw new NumericalError("the matrix is singular: its inverse overflows", { cause });
    }
    return this.#work;
  }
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
