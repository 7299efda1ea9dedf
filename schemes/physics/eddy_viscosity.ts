// The subgrid models of Smagorinsky (1963) and Vreman (2004), on plain numbers or traced values.
import type { Scalar } from "../numerics/differentiation/graph.ts";
import {
  add,
  div,
  dot,
  equal,
  exp,
  min,
  mul,
  neg,
  select,
  sqrt,
  square,
  sub,
} from "../numerics/differentiation/scalar.ts";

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

/** Lilly's limit on a mixing length near a wall: at most κy, with von Kármán's κ = 0.4. */
export function wallLimitedLength(length: Scalar, wallDistance: Scalar): Scalar {
  return min(length, mul(0.4, wallDistance));
}

/**
 * The kinematic eddy viscosity c √(B/(α:α)) of Vreman (2004), where α is the velocity gradient and
 * B is the sum of the principal 2 × 2 minors of Δ² αᵀα. It vanishes in every simple shear.
 */
export function vremanViscosity(
  { constant, width }: { readonly constant: Scalar; readonly width: Scalar },
  gradient: VelocityGradient,
): Scalar {
  // By the Cauchy–Binet formula B/Δ⁴ is a sum of squares, which round-off cannot make negative.
  const pairs = gradient.flatMap((_, i) => gradient.slice(0, i).map((_, j) => [i, j]));
  const minors = pairs.flatMap(([i, j]) =>
    pairs.map(([k, l]) =>
      sub(mul(gradient[i][k], gradient[j][l]), mul(gradient[i][l], gradient[j][k]))
    )
  );
  const [invariant, norm] = [minors, gradient.flat()].map((entries) => dot(entries, entries));
  return mul(constant, square(width), select(equal(invariant, 0), 0, sqrt(div(invariant, norm))));
}
