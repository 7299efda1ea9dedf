import { type Matrix, matrix } from "../matrix.ts";
import { asDoubles, requireShape, symmetricOrderOf } from "./operands.ts";
import { TriangularFactors } from "./triangular_factors.ts";

/** A matrix factored as L Lᵀ. Each `out` may be the right-hand side itself. */
export class Cholesky {
  readonly #order: number;
  readonly #factors: TriangularFactors;
  #lower: Matrix | undefined;

  constructor(a: Matrix) {
    this.#order = symmetricOrderOf("the matrix", a);
    this.#factors = new TriangularFactors("Cholesky", a.rows);
    this.#factors.factor(a.data, undefined);
  }

  /** The lower triangular factor L. */
  get lower(): Matrix {
    const n = this.#order;
    return this.#lower ??= matrix(n, n, (i, j) => j <= i ? this.#factors.choleskyEntry(i, j) : 0);
  }

  /** Solves A x = b. */
  solve(b: ArrayLike<number>, out: Float64Array = new Float64Array(this.#order)): Float64Array {
    this.#factors.solve("plain", 1, asDoubles(b), out);
    return out;
  }

  /** Solves A X = B. */
  solveMatrix(b: Matrix, out: Matrix = matrix(b.rows, b.columns)): Matrix {
    requireShape("the solution", out, this.#order, b.columns);
    this.#factors.solve("plain", b.columns, b.data, out.data);
    return out;
  }
}

/** Factors a symmetric matrix; throws a `NumericalError` unless it is positive definite. */
export function factorCholesky(a: Matrix): Cholesky {
  return new Cholesky(a);
}
