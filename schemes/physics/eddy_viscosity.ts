// The subgrid model of Smagorinsky (1963). Each function takes plain numbers or traced values.
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, div, exp, mul, neg, sqrt, square, sub } from "../numerics/differentiation/scalar.ts";

/** ∂u_i/∂x_j in row i and column j, in any number of dimensions. */
export type VelocityGradient = readonly (readonly Scalar[])[];

/** |S| = √(2 S_ij S_ij), where S is the symmetric part of the velocity gradient. */
export function strainRateMagnitude(gradient: VelocityGradient): Scalar {
  const terms = gradient.flatMap((row, i) => [
    mul(2, square(row[i])),
    ...row.slice(0, i).map((entry, j) => square(add(entry, gradient[j][i]))),
  ]);
  return sqrt(add(...terms));
}

/** The kinematic eddy viscosity l² |S|, where l is the constant times the filter width. */
export function smagorinskyViscosity(length: Scalar, gradient: VelocityGradient): Scalar {
  return mul(square(length), strainRateMagnitude(gradient));
}

/** 1 − exp(−y⁺/26), which multiplies a mixing length near a wall (van Driest 1956). */
export function vanDriestDamping(wallUnits: Scalar): Scalar {
  return sub(1, exp(neg(div(wallUnits, 26))));
}
