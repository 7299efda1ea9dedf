import type { ComplexVector } from "../complex.ts";
import { NumericalError, requireLength } from "../errors.ts";
import type { Scaling } from "./scaling.ts";
import {
  backward,
  complexBackward,
  complexForward,
  type Factors,
  forward,
} from "./substitution.ts";

/** Solves with A or its transpose, given the factors of R A C, and allocates nothing. */
export class FactorSolver {
  readonly #factors: Factors;
  readonly #scaling: Scaling;
  readonly #work: Float64Array;

  constructor(factors: Factors, scaling: Scaling) {
    this.#factors = factors;
    this.#scaling = scaling;
    this.#work = new Float64Array(factors.width * factors.size);
  }

  solveReal(b: Float64Array, x: Float64Array, transposed: boolean): Float64Array {
    const { lower, upper, reciprocals } = this.#factors;
    this.#load(b, transposed, 0, 1);
    forward(transposed ? upper : lower, reciprocals, this.#work);
    backward(transposed ? lower : upper, this.#work);
    this.#unload(x, transposed, 0, 1);
    return x;
  }

  /** A `sign` of -1 conjugates the matrix, by conjugating b and x instead. */
  solveComplex(b: ComplexVector, x: ComplexVector, transposed: boolean, sign = 1): ComplexVector {
    const { lower, upper, reciprocals } = this.#factors;
    this.#load(b.re, transposed, 0, 1);
    this.#load(b.im, transposed, 1, sign);
    complexForward(transposed ? upper : lower, reciprocals, this.#work);
    complexBackward(transposed ? lower : upper, this.#work);
    this.#unload(x.re, transposed, 0, 1);
    this.#unload(x.im, transposed, 1, sign);
    return x;
  }

  #load(b: Float64Array, transposed: boolean, part: number, sign: number): void {
    const { size, width, lower, upper } = this.#factors;
    requireLength("the right-hand side", b, size);
    const { position } = transposed ? upper : lower;
    const scale = transposed ? this.#scaling.columns : this.#scaling.rows;
    const work = this.#work;
    for (let i = 0; i < size; i++) work[width * position[i] + part] = sign * scale[i] * b[i];
  }

  #unload(x: Float64Array, transposed: boolean, part: number, sign: number): void {
    const { size, width, lower, upper } = this.#factors;
    requireLength("the solution", x, size);
    const { position } = transposed ? lower : upper;
    const scale = transposed ? this.#scaling.rows : this.#scaling.columns;
    const work = this.#work;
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
