import {
  NumericalError,
  requireFinite,
  requireInteger,
  requireLength,
  requireNonNegative,
  requirePositive,
} from "../numerics/errors.ts";

/** Options of {@link FeneP}. */
export interface FenePOptions {
  /** The number of directions in which a dumbbell can point. It may exceed that of the flow. */
  readonly dimension: number;
  /** In the flow's own units of time, this is the Weissenberg number. */
  readonly relaxationTime: number;
  /** L, the greatest length of a dumbbell. `Infinity` gives the Oldroyd-B fluid. */
  readonly extensibility: number;
  /** R² in the Peterlin function. The default, `dimension`, makes c = I at rest; 0 is common too. */
  readonly offset?: number;
}

/** Where entry (i, j) of a symmetric tensor is kept: xx, xy, yy, then xz, yz, zz, and so on. */
export function packedIndex(i: number, j: number): number {
  return i <= j ? j * (j + 1) / 2 + i : i * (i + 1) / 2 + j;
}

/**
 * The FENE-P model of a dilute polymer (Ma, Symeonidis and Karniadakis 2003, eqs. 2–4):
 *
 *     Dc/Dt = G c + c Gᵀ − s,   s = (f c − I)/λ,   f = (L² − R²)/(L² − tr c),   G_ij = ∂u_i/∂x_j
 *
 * The conformation c and the stress s are symmetric, and are packed as xx, xy, yy, then xz, yz, zz.
 * A method that is given `out` writes to it and allocates nothing; `out` must not be an input.
 */
export class FeneP {
  readonly dimension: number;
  readonly relaxationTime: number;
  readonly extensibility: number;
  readonly offset: number;
  /** The number of entries in a packed tensor. */
  readonly size: number;
  /** 1/L², in which the Oldroyd-B fluid is no special case. */
  readonly #inverseSquare: number;
  /** The packed index of each entry of a full tensor, row by row. */
  readonly #places: Int32Array;
  readonly #diagonal: Int32Array;

  constructor({ dimension, relaxationTime, extensibility, offset = dimension }: FenePOptions) {
    requireInteger("the dimension", dimension, 2);
    requirePositive("the relaxation time", relaxationTime);
    requireNonNegative("the Peterlin offset", offset);
    if (!(extensibility > Math.sqrt(offset))) {
      throw new RangeError(
        `the extensibility must exceed √${offset}, the root of the offset, but is ${extensibility}`,
      );
    }
    this.dimension = dimension;
    this.relaxationTime = relaxationTime;
    this.extensibility = extensibility;
    this.offset = offset;
    this.size = dimension * (dimension + 1) / 2;
    this.#inverseSquare = extensibility ** -2;
    this.#places = Int32Array.from(
      { length: dimension ** 2 },
      (_, k) => packedIndex(Math.floor(k / dimension), k % dimension),
    );
    this.#diagonal = Int32Array.from({ length: dimension }, (_, i) => packedIndex(i, i));
  }

  /** The Peterlin function f. Throws `NumericalError` unless 0 < tr c < L². */
  peterlin(c: ArrayLike<number>): number {
    const trace = this.trace(c);
    const slack = 1 - trace * this.#inverseSquare;
    if (!(trace > 0 && slack > 0)) {
      const limit = Number((this.extensibility ** 2).toPrecision(12));
      throw new NumericalError(
        `the trace of the conformation must lie between 0 and L² = ${limit}, ` +
          `but is ${trace}`,
      );
    }
    return (1 - this.offset * this.#inverseSquare) / slack;
  }

  /** s. Times the polymer's viscosity, it is the extra stress in the momentum equation. */
  stress(c: ArrayLike<number>, out: Float64Array = new Float64Array(this.size)): Float64Array {
    requireLength("the stress", out, this.size);
    const rate = 1 / this.relaxationTime, stiffness = rate * this.peterlin(c);
    for (let m = 0; m < out.length; m++) out[m] = stiffness * c[m];
    for (let i = 0; i < this.dimension; i++) out[this.#diagonal[i]] -= rate;
    return out;
  }

  /** The derivative of s along a direction in which c has the derivative `slope`. */
  stressSlope(
    c: ArrayLike<number>,
    slope: ArrayLike<number>,
    out: Float64Array = new Float64Array(this.size),
  ): Float64Array {
    requireLength("the stress", out, this.size);
    const f = this.peterlin(c), inverseSquare = this.#inverseSquare;
    const stiffening = f * inverseSquare * this.trace(slope) / (1 - this.offset * inverseSquare);
    const stiffness = f / this.relaxationTime;
    for (let m = 0; m < out.length; m++) out[m] = stiffness * (slope[m] + stiffening * c[m]);
    return out;
  }

  /** Dc/Dt, following the fluid. `gradient` is G, row by row. */
  rate(
    c: ArrayLike<number>,
    gradient: ArrayLike<number>,
    out: Float64Array = new Float64Array(this.size),
  ): Float64Array {
    const d = this.dimension, places = this.#places;
    requireLength("the velocity gradient", gradient, d * d);
    this.stress(c, out);
    for (let j = 0, m = 0; j < d; j++) {
      for (let i = 0; i <= j; i++, m++) {
        let stretching = 0;
        for (let k = 0; k < d; k++) {
          stretching += gradient[i * d + k] * c[places[k * d + j]] +
            gradient[j * d + k] * c[places[k * d + i]];
        }
        out[m] = stretching - out[m];
      }
    }
    return out;
  }

  /**
   * The steady conformation in the shear ∂u/∂y = `shearRate`, which is the state of rest for 0
   * (eqs. 26–29, extended to any offset). f/f₀ is the root F of F³ − F² = Ω².
   */
  steadyShear(shearRate: number): Float64Array {
    requireFinite("the shear rate", [shearRate]);
    const atRest = 1 + (this.dimension - this.offset) * this.#inverseSquare;
    const weissenberg = this.relaxationTime * shearRate;
    const omega = weissenberg * Math.sqrt(2 * this.#inverseSquare / atRest ** 3);
    // Equal to eq. 28, but without its 0/0 at rest.
    const f = atRest * (1 + 4 / 3 * Math.sinh(Math.asinh(1.5 * Math.sqrt(3) * omega) / 3) ** 2);
    const c = new Float64Array(this.size);
    for (const place of this.#diagonal) c[place] = 1 / f;
    c[0] += 2 * weissenberg ** 2 / f ** 3;
    c[1] = weissenberg / f ** 2;
    return c;
  }

  /** The trace of a packed tensor. That of c is the mean square length of the dumbbells. */
  trace(tensor: ArrayLike<number>): number {
    requireLength("a packed tensor", tensor, this.size);
    let sum = 0;
    for (let i = 0; i < this.dimension; i++) sum += tensor[this.#diagonal[i]];
    return sum;
  }
}
