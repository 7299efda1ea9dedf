// The second step of the reconstruction: Diaz et al. (2022), equations 11 and 12.
import { requireInteger, requireNonNegative } from "../numerics/errors.ts";
import { differentiationMatrix, interpolationMatrix } from "../numerics/polynomials/lagrange.ts";

/** What is known at the wall: the value, the derivative along the normal, or nothing. */
export type GhostCondition = "dirichlet" | "neumann" | "free";

/** Options of {@link ghostExtrapolationWeights}. */
export interface GhostExtrapolationOptions {
  readonly condition: GhostCondition;
  /** How far the ghost lies behind the wall, in steps h. */
  readonly depth: number;
  /** The number of points in the fluid, and the degree of the polynomial; 3 by default. */
  readonly degree?: number;
}

/**
 * The ghost's value as weights on a datum and on the values at h, 2h, … from the wall. The datum is
 * the value at the wall, given or fitted, or for `neumann` h times the derivative into the fluid.
 */
export function ghostExtrapolationWeights(options: GhostExtrapolationOptions): Float64Array {
  const { condition, depth, degree = 3 } = options;
  requireInteger("the degree of the extrapolation", degree, 1);
  requireNonNegative("the depth of a ghost", depth);
  const stations = Array.from({ length: degree + 1 }, (_, l) => l);
  const weights = interpolationMatrix(stations, [-depth]).data;
  if (condition === "dirichlet" || condition === "free") return weights;
  if (condition !== "neumann") {
    throw new RangeError(`the condition must be dirichlet, neumann or free, but is ${condition}`);
  }
  // The slope at the wall fixes the value there, which is then eliminated.
  const slopes = differentiationMatrix(stations).data, onSlope = weights[0] / slopes[0];
  return weights.map((weight, l) => l === 0 ? onSlope : weight - onSlope * slopes[l]);
}
