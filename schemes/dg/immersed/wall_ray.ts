// The one-dimensional reconstruction of Colombo et al. (2025), section 3.2.
import { requireInteger, requireNonNegative, requirePositive } from "../../numerics/errors.ts";
import { differentiationMatrix, interpolationMatrix } from "../../numerics/polynomials/lagrange.ts";
import { gaussRule } from "../../numerics/polynomials/quadrature.ts";

/** Options of {@link wallRay}. */
export interface WallRayOptions {
  readonly degree: number;
  readonly dimension: number;
  /** h, the size of the element. */
  readonly width: number;
  /** D, how far the face point lies behind the wall. */
  readonly depth: number;
  /** ε, a factor on the gap (1 + D/h) √d h between the wall and the samples. 1 by default. */
  readonly gapFactor?: number;
}

/** A ray from a face point along the wall's normal. Entry 0 is the wall; the others are samples. */
export interface WallRay {
  /** χ, the distances from the face point. */
  readonly distances: readonly number[];
  /** The value at the face point, from the value on the wall and the samples. */
  readonly dirichlet: readonly number[];
  /** The same from the derivative into the fluid on the wall and the samples. */
  readonly neumann: readonly number[];
}

/** Equations 5, 6, 13, 18 and 19. Both sets of weights are exact for polynomials of the degree. */
export function wallRay(options: WallRayOptions): WallRay {
  const { degree, dimension, width, depth, gapFactor = 1 } = options;
  requireInteger("the degree of a shifted face", degree, 1);
  requireInteger("the dimension", dimension, 1);
  requirePositive("the width", width);
  requireNonNegative("the depth", depth);
  requirePositive("the gap factor", gapFactor);
  const { points } = gaussRule(degree + 1);
  const span = (points[1] - points[0]) * width;
  const start = depth + gapFactor * (width + depth) * Math.sqrt(dimension);
  const distances = Array.from(points, (g, j) => j === 0 ? depth : start + span * (1 + g) / 2);
  const dirichlet = [...interpolationMatrix(distances, [0]).data];
  const slopes = differentiationMatrix(distances).data;
  const onSlope = dirichlet[0] / slopes[0];
  const neumann = dirichlet.map((weight, j) => j === 0 ? onSlope : weight - onSlope * slopes[j]);
  return { distances, dirichlet, neumann };
}
