import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, dot, mul, sub } from "../numerics/differentiation/scalar.ts";
import type { Scalars } from "./scalar_vectors.ts";

/** The transport coefficients at a point. */
export interface GasTransport {
  readonly viscosity: Scalar;
  /** The heat flux is minus this times ∇(p/ρ). */
  readonly conductivity: Scalar;
}

/**
 * The viscous flux of (ρ, ρv, ρE) under Stokes' hypothesis: one vector for each equation.
 * `gradient` has one row for each component of the velocity, and a last one for p/ρ.
 */
export function newtonianFlux(
  velocity: Scalars,
  gradient: readonly Scalars[],
  { viscosity, conductivity }: GasTransport,
): Scalar[][] {
  const axes = [...velocity.keys()];
  const dilatation = mul(2 / 3, add(...axes.map((k) => gradient[k][k])));
  const stress = axes.map((i) =>
    axes.map((k) =>
      mul(viscosity, sub(add(gradient[i][k], gradient[k][i]), i === k ? dilatation : 0))
    )
  );
  const energy = axes.map((k) =>
    add(dot(stress[k], velocity), mul(conductivity, gradient[axes.length][k]))
  );
  return [axes.map(() => 0), ...stress, energy];
}
