import type { ComplexVector } from "../complex.ts";
import { NumericalError, requireLength } from "../errors.ts";
import type { Scaling } from "./scaling.ts";
import { type Factors, substitute, substitutionVector } from "./substitution.ts";

/** Solves with A or its transpose, given the factors of R A C, and allocates nothing. */
export class FactorSolver {
  readonly #factors: Factors;
  readonly #scaling: Scaling;

  constructor(factors: Factors, scaling: Scaling) {
    this.#factors = factors;
    this.#scaling = scaling;
  }

  solveReal(b: Float64Array, x: Float64Array, transposed: boolean): Float64Array {
    this.#load(b, transposed, 0, 1);
    substitute(this.#factors, transposed);
    this.#unload(x, transposed, 0, 1);
    return x;
  }

  /** A `sign` of -1 conjugates the matrix, by conjugating b and x instead. */
  solveComplex(b: ComplexVector, x: ComplexVector, transposed: boolean, sign = 1): ComplexVector {
    this.#load(b.re, transposed, 0, 1);
    this.#load(b.im, transposed, 1, sign);
    substitute(this.#factors, transposed);
    this.#unload(x.re, transposed, 0, 1);
    this.#unload(x.im, transposed, 1, sign);
    return x;
  }

  #load(b: Float64Array, transposed: boolean, part: number, sign: number): void {
    const { size, width, lower, upper } = this.#factors;
    requireLength("the right-hand side", b, size);
    const { position } = transposed ? upper : lower;
    const scale = transposed ? this.#scaling.columns : this.#scaling.rows;
    const work = substitutionVector(this.#factors);
    for (let i = 0; i < size; i++) work[width * position[i] + part] = sign * scale[i] * b[i];
  }

  #unload(x: Float64Array, transposed: boolean, part: number, sign: number): void {
    const { size, width, lower, upper } = this.#factors;
    requireLength("the solution", x, size);
    const { position } = transposed ? lower : upper;
    const scale = transposed ? this.#scaling.rows : this.#scaling.columns;
    const work = substitutionVector(this.#factors);
    let zeroIfFinite = 0;
    for (let i = 0; i < size; i++) {
      const value = x[i] = sign * scale[i] * work[width * position[i] + part];
      zeroIfFinite += 0 * value;
    }
    if (zeroIfFinite !== 0) {
      throw new NumericalError(
        "the solution is not finite: the right-hand side holds NaN or infinity, or is too large",
      );
    }
  }
}
