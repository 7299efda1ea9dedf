// Walls for two fluids. Neither passes concentration, and the interface meets both at a right angle.
import { minus, normalPart } from "../../physics/scalar_vectors.ts";
import type { DgBoundary } from "../equation.ts";
import { mirrored } from "./gas_boundaries.ts";

/** A slip wall, or a plane of symmetry, of a `twoPhaseFlowEquation`. */
export function twoPhaseSlipWall(): DgBoundary {
  return {
    outside: mirrored,
    viscousValues: (_inside, normal, [potential, ...velocity]) => [
      potential,
      ...minus(velocity, normalPart(velocity, normal)),
    ],
    viscousFlux: (_inside, normal, own) => [0, ...normalPart(own.slice(1, -1), normal), 0],
  };
}

/** A solid wall at rest, of a `twoPhaseFlowEquation`. The viscous terms stop the fluid along it. */
export function twoPhaseNoSlipWall(): DgBoundary {
  return {
    outside: mirrored,
    viscousValues: (_inside, normal, [potential]) => [potential, ...normal.map(() => 0)],
    viscousFlux: (_inside, _normal, own) => [0, ...own.slice(1, -1), 0],
  };
}
