import { gaussRule } from "../../schemes/numerics/polynomials/quadrature.ts";
import type { Citation } from "../engine/results.ts";

export const manzanero2018: Citation = {
  authors: "Manzanero, Rubio, Ferrer, Valero and Kopriva",
  year: 2018,
  title: "Insights on aliasing driven instabilities for advection equations with application to " +
    "Gauss–Lobatto discontinuous Galerkin methods",
  venue: "Journal of Scientific Computing 75, 1262–1281",
};

/** The speed of eq. 88, on [−1, 1]. */
export function humpedSpeed([x]: readonly number[]): number {
  return 1 + (1 - x ** 2) ** 5;
}

/**
 * T = ∫dx/a. Either a·u or u is constant along characteristics, so on the periodic interval every
 * state returns after T, and the exact eigenvalues are 2πim/T.
 */
export function humpedSpeedPeriod(): number {
  const { points, weights } = gaussRule(64);
  return weights.reduce((sum, weight, i) => sum + weight / humpedSpeed([points[i]]), 0);
}
