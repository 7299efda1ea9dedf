// Boundary conditions that suit any equation.
import type { DgBoundary } from "./equation.ts";
import type { DgQuantity } from "./point.ts";

/**
 * A given state beyond the boundary. An upwind face flux takes only its incoming waves, so it serves
 * as inflow and far field; for a viscous term it is a Dirichlet condition.
 */
export function givenStateBoundary(state: DgQuantity): DgBoundary {
  return { outside: (inside) => state(inside) };
}

/** Outflow: the state is the inner one, and the outward viscous flux F_v·n is given, or else 0. */
export function outflowBoundary(
  { viscousFlux }: { readonly viscousFlux?: DgQuantity } = {},
): DgBoundary {
  return {
    outside: (inside) => inside.state,
    viscousValues: (_inside, _normal, own) => own,
    viscousFlux: (inside, _normal, own) => viscousFlux?.(inside) ?? own.map(() => 0),
  };
}
