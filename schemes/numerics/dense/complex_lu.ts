import { type ComplexVector, complexVector } from "../complex.ts";
import { type ComplexMatrix, complexMatrix } from "../matrix.ts";
import type { LuOptions } from "./lu.ts";
import { orderOf, requireShape } from "./operands.ts";
import { TriangularFactors } from "./triangular_factors.ts";

/** A complex matrix, factored with partial pivoting. Each `out` may be the right-hand side. */
export class ComplexLu {
  readonly #order: number;
  readonly #options: LuOptions | undefined;
  readonly #factors: TriangularFactors;

  constructor(a: ComplexMatrix, options?: LuOptions) {
    this.#order = a.rows;
    this.#options = options;
    this.#factors = new TriangularFactors("complex LU", a.rows);
    this.refactor(a);
  }

  /** Factors another matrix of the same order in the same storage. */
  refactor(a: ComplexMatrix): this {
    requireShape("the matrix", a, this.#order, this.#order);
    orderOf("the matrix", a);
    this.#factors.factor(a.re, a.im, this.#options?.allowIllConditioned);
    return this;
  }

  /** Solves A x = b. */
  solve(b: ComplexVector, out: ComplexVector = complexVector(this.#order)): ComplexVector {
    this.#factors.solve("plain", 1, b.re, out.re, b.im, out.im);
    return out;
  }

  /** Solves Aᵀ x = b, with no conjugation. */
  solveTransposed(
    b: ComplexVector,
    out: ComplexVector = complexVector(this.#order),
  ): ComplexVector {
    this.#factors.solve("transposed", 1, b.re, out.re, b.im, out.im);
    return out;
  }

  /** Solves Aᴴ x = b. */
  solveAdjoint(b: ComplexVector, out: ComplexVector = complexVector(this.#order)): ComplexVector {
    this.#factors.solve("adjoint", 1, b.re, out.re, b.im, out.im);
    return out;
  }

  /** Solves A X = B. */
  solveMatrix(
    b: ComplexMatrix,
    out: ComplexMatrix = complexMatrix(b.rows, b.columns),
  ): ComplexMatrix {
    requireShape("the solution", out, this.#order, b.columns);
    this.#factors.solve("plain", b.columns, b.re, out.re, b.im, out.im);
    return out;
  }
}

/** Factors a square matrix; throws a `NumericalError` if it is singular to working precision. */
export function factorComplexLu(a: ComplexMatrix, options?: LuOptions): ComplexLu {
  return new ComplexLu(a, options);
}
