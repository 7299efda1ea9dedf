import { NumericalError } from "../../numerics/errors.ts";
import { type FeneP, packedIndex } from "../../physics/fene_p.ts";
import { marchedPlaces } from "./polymer.ts";

/** How near a conformation is to the limits of the model, over the quadrature points. */
export interface ConformationExtremes {
  /** Below L² in any run that has not thrown. */
  readonly largestTrace: number;
  /** Positive in the model. The scheme does not enforce that, so a negative one is its error. */
  readonly leastEigenvalue: number;
}

type Arrays = readonly Float64Array[];

/** The least eigenvalue of a packed tensor in 2D or 3D, by Viète's solution of the cubic. */
function leastEigenvalueOf([xx, xy, yy, xz, yz, zz]: Float64Array): number {
  if (zz === undefined) return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  const mean = (xx + yy + zz) / 3;
  const [a, b, c] = [xx - mean, yy - mean, zz - mean];
  const radius = Math.sqrt((a * a + b * b + c * c) / 6 + (xy * xy + xz * xz + yz * yz) / 3);
  if (radius === 0) return mean;
  const determinant = a * b * c + 2 * xy * xz * yz - a * yz * yz - b * xz * xz - c * xy * xy;
  const cosine = Math.max(-1, Math.min(1, determinant / (2 * radius ** 3)));
  return mean + 2 * radius * Math.cos((Math.acos(cosine) + 2 * Math.PI) / 3);
}

/** The conformation at the points of a 2D or 3D flow, and what the law makes of it there. */
export class ConformationPoints {
  /** The packed place of each marched entry. */
  readonly places: readonly number[];
  /** By entry. The owner fills these and `slopes`. */
  readonly values: Arrays;
  /** By direction, and then by entry. */
  readonly slopes: readonly Arrays[];
  /** ∇·s, by direction. */
  readonly stressDivergence: Arrays;
  readonly #positionOf: (point: number) => number[];
  // Tensors at one point. Entries that are not marched stay zero.
  readonly #tensor: Float64Array;
  readonly #slope: Float64Array;
  readonly #result: Float64Array;
  readonly #gradient: Float64Array;

  /** `positionOf` gives the coordinates of a point, one for each direction of the flow. */
  constructor(
    readonly law: FeneP,
    readonly count: number,
    positionOf: (point: number) => number[],
  ) {
    const directions = positionOf(0);
    const entries = (): Arrays => this.places.map(() => new Float64Array(count));
    this.places = marchedPlaces(law, directions.length);
    this.values = entries();
    this.slopes = directions.map(entries);
    this.stressDivergence = directions.map(() => new Float64Array(count));
    this.#positionOf = positionOf;
    this.#tensor = new Float64Array(law.size);
    this.#slope = new Float64Array(law.size);
    this.#result = new Float64Array(law.size);
    this.#gradient = new Float64Array(law.dimension ** 2);
  }

  /** Updates ∇·s by the chain rule. s is continuous, so there are no jumps to add. */
  tabulateDivergence(time: number): void {
    const { law, slopes, stressDivergence } = this;
    for (const component of stressDivergence) component.fill(0);
    let k = 0;
    try {
      for (; k < this.count; k++) {
        const c = this.#pack(this.values, k, this.#tensor);
        for (let j = 0; j < slopes.length; j++) {
          const slope = law.stressSlope(c, this.#pack(slopes[j], k, this.#slope), this.#result);
          for (let i = 0; i < slopes.length; i++) {
            stressDivergence[i][k] += slope[packedIndex(i, j)];
          }
        }
      }
    } catch (cause) {
      if (!(cause instanceof NumericalError)) throw cause;
      const position = this.#positionOf(k).map((part) => part.toPrecision(4)).join(", ");
      throw new NumericalError(
        `the polymer blew up at (${position}) at time ${time}: ${cause.message}; ` +
          "try a smaller time step, a finer mesh or more SVV",
        { cause },
      );
    }
  }

  /** Adds ∂c/∂t = G c + c Gᵀ − s − u·∇c to each entry of `sums`. `gradient` holds G by rows. */
  addRate(velocity: Arrays, gradient: readonly Arrays[], sums: Arrays): void {
    const { law, places, slopes } = this;
    const g = this.#gradient, directions = slopes.length;
    for (let k = 0; k < this.count; k++) {
      for (let i = 0; i < directions; i++) {
        for (let j = 0; j < directions; j++) g[i * law.dimension + j] = gradient[i][j][k];
      }
      const rate = law.rate(this.#pack(this.values, k, this.#tensor), g, this.#result);
      for (let e = 0; e < places.length; e++) sums[e][k] += rate[places[e]];
    }
    velocity.forEach((speed, j) => {
      sums.forEach((sum, e) => {
        const slope = slopes[j][e];
        for (let k = 0; k < sum.length; k++) sum[k] -= speed[k] * slope[k];
      });
    });
  }

  /** Each marched entry of `factor` s. */
  stress(factor: number): Arrays {
    const entries = this.places.map(() => new Float64Array(this.count));
    for (let k = 0; k < this.count; k++) {
      const stress = this.law.stress(this.#pack(this.values, k, this.#tensor), this.#result);
      this.places.forEach((place, e) => entries[e][k] = factor * stress[place]);
    }
    return entries;
  }

  extremes(): ConformationExtremes {
    let [largestTrace, leastEigenvalue] = [-Infinity, Infinity];
    for (let k = 0; k < this.count; k++) {
      const c = this.#pack(this.values, k, this.#tensor);
      largestTrace = Math.max(largestTrace, this.law.trace(c));
      leastEigenvalue = Math.min(leastEigenvalue, leastEigenvalueOf(c));
    }
    return { largestTrace, leastEigenvalue };
  }

  /** Throws unless the values are a state that the model can start from. */
  requireAdmissible(): void {
    const { leastEigenvalue, largestTrace } = this.extremes();
    if (leastEigenvalue > 0 && largestTrace < this.law.extensibility ** 2) return;
    throw new RangeError(
      "the initial conformation must be positive definite with a trace below L², but its least " +
        `eigenvalue is ${leastEigenvalue} and its largest trace ${largestTrace}`,
    );
  }

  #pack(entries: Arrays, k: number, tensor: Float64Array): Float64Array {
    for (let e = 0; e < entries.length; e++) tensor[this.places[e]] = entries[e][k];
    return tensor;
  }
}
