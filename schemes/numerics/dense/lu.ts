import { LuDecomposition, Matrix as Library } from "npm:ml-matrix@6.15.1";
import { NumericalError } from "../errors.ts";
import { type Matrix, matrix, transpose } from "../matrix.ts";
import { orderOf } from "./operands.ts";

/** A factored real matrix. Each `out` may be the right-hand side itself. */
export class Lu {
  #a!: Matrix;
  #lu!: LuDecomposition;
  constructor(a: Matrix) {
    this.refactor(a);
  }
  /** Factors another matrix of the same order. */
  refactor(a: Matrix): this {
    const n = orderOf("the matrix", a);
    this.#a = { ...a, data: a.data.slice() };
    this.#lu = new LuDecomposition(Library.from1DArray(n, n, a.data));
    if (this.#lu.isSingular()) throw new NumericalError("the matrix is singular");
    return this;
  }
  solve(b: ArrayLike<number>, out: Float64Array = new Float64Array(b.length)): Float64Array {
    out.set(this.#lu.solve(Library.columnVector(b)).to1DArray());
    return out;
  }
  solveTransposed(
    b: ArrayLike<number>,
    out: Float64Array = new Float64Array(b.length),
  ): Float64Array {
    return new Lu(transpose(this.#a)).solve(b, out);
  }
  solveMatrix(b: Matrix, out: Matrix = matrix(b.rows, b.columns)): Matrix {
    out.data.set(this.#lu.solve(Library.from1DArray(b.rows, b.columns, b.data)).to1DArray());
    return out;
  }
}

/** Factors a square matrix. */
export function factorLu(a: Matrix): Lu {
  return new Lu(a);
}

/** The inverse of a square matrix. */
export function invertMatrix(a: Matrix): Matrix {
  return factorLu(a).solveMatrix(matrix(a.rows, a.rows, (i, j) => i === j ? 1 : 0));
}
