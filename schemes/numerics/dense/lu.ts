import { type Matrix, matrix } from "../matrix.ts";
import { asDoubles, orderOf, requireShape } from "./operands.ts";
import { TriangularFactors } from "./triangular_factors.ts";

/** Options of the dense LU factorisations. */
export interface LuOptions {
  /**
   * Accepts a matrix that is singular to working precision, as inverse iteration needs. A column
   * with no pivot at all is still an error.
   */
  readonly allowIllConditioned?: boolean;
}

/** A real matrix, factored with partial pivoting. Each `out` may be the right-hand side itself. */
export class Lu {
  readonly #order: number;
  readonly #options: LuOptions | undefined;
  readonly #factors: TriangularFactors;

  constructor(a: Matrix, options?: LuOptions) {
    this.#order = a.rows;
    this.#options = options;
    this.#factors = new TriangularFactors("real LU", a.rows);
    this.refactor(a);
  }

  /** Factors another matrix of the same order in the same storage. */
  refactor(a: Matrix): this {
    requireShape("the matrix", a, this.#order, this.#order);
    orderOf("the matrix", a);
    this.#factors.factor(a.data, undefined, this.#options?.allowIllConditioned);
    return this;
  }

  /** Solves A x = b. */
  solve(b: ArrayLike<number>, out: Float64Array = new Float64Array(this.#order)): Float64Array {
    this.#factors.solve("plain", 1, asDoubles(b), out);
    return out;
  }

  /** Solves Aᵀ x = b. */
  solveTransposed(
    b: ArrayLike<number>,
    out: Float64Array = new Float64Array(this.#order),
  ): Float64Array {
    this.#factors.solve("transposed", 1, asDoubles(b), out);
    return out;
  }

  /** Solves A X = B. */
  solveMatrix(b: Matrix, out: Matrix = matrix(b.rows, b.columns)): Matrix {
    requireShape("the solution", out, this.#order, b.columns);
    this.#factors.solve("plain", b.columns, b.data, out.data);
    return out;
  }
}

/** Factors a square matrix; throws a `NumericalError` if it is singular to working precision. */
export function factorLu(a: Matrix, options?: LuOptions): Lu {
  return new Lu(a, options);
}

/** The inverse of a square matrix. */
export function invertMatrix(a: Matrix): Matrix {
  const identity = matrix(a.rows, a.rows, (i, j) => i === j ? 1 : 0);
  return factorLu(a).solveMatrix(identity, identity);
}
