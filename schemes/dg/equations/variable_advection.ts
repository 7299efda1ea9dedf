// Advection at a speed that varies in space (Manzanero et al. 2018).
import { requireFinite, requireNonNegative } from "../../numerics/errors.ts";
import { combination, scaled } from "../../physics/scalar_vectors.ts";
import type { DgBoundary, DgEquation } from "../equation.ts";
import type { DgQuantity } from "../point.ts";
import { advectionDiffusionEquation, type AdvectionDiffusionOptions } from "./scalar_laws.ts";

/** Options of {@link variableAdvectionEquation}. */
export interface VariableAdvectionOptions extends AdvectionDiffusionOptions {
  /** θ: 0 is the conservative equation, and 1 is u_t + a·∇u = 0. */
  readonly theta: number;
}

/** u_t + ∇·(a u) = θ u ∇·a (eq. 32), for a continuous velocity. ∇·a is that of its interpolant. */
export function variableAdvectionEquation(options: VariableAdvectionOptions): DgEquation {
  const { theta } = options;
  requireFinite("θ", [theta]);
  const conservative = advectionDiffusionEquation(options);
  return theta === 0 ? conservative : {
    ...conservative,
    nonConservative: {
      product: (first, second, direction) =>
        scaled(-theta, conservative.flux(second.withState(first.state), direction)),
    },
  };
}

/** Options of {@link advectionInflowBoundary}. */
export interface AdvectionInflowOptions {
  /** g, the value of u that enters. */
  readonly state: DgQuantity;
  /** The equation's own λ, 1 by default. */
  readonly upwinding?: number;
}

/** An inflow whose flux is the upwind one, a·g, even where the flux between elements is not. */
export function advectionInflowBoundary(options: AdvectionInflowOptions): DgBoundary {
  const { state, upwinding = 1 } = options;
  requireNonNegative("the upwinding", upwinding);
  const weights = [2 / (1 + upwinding), (upwinding - 1) / (1 + upwinding)];
  return {
    outside: (inside) => combination(weights, [state(inside), inside.state]),
    viscousValues: (inside) => state(inside),
  };
}
