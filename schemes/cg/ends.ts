import { requireFinite, requireNonNegative } from "../numerics/errors.ts";

/** u = value, ∂u/∂n = value, or ∂u/∂n + coefficient·u = value, where n points outward. */
export type CgEnd =
  | { readonly kind: "dirichlet"; readonly value: number }
  | { readonly kind: "neumann"; readonly value: number }
  | { readonly kind: "robin"; readonly coefficient: number; readonly value: number };

/** The conditions at the ends of an interval. A flux condition acts through the viscosity alone. */
export interface CgEnds {
  readonly left: CgEnd;
  readonly right: CgEnd;
}

/** A condition, with the place of its vertex in a state. */
export type PlacedEnd = CgEnd & { readonly unknown: number };

export function placeEnds(ends: CgEnds, size: number, viscosity: number): PlacedEnd[] {
  return (["left", "right"] as const).map((side) => {
    const end = ends[side];
    if (!["dirichlet", "neumann", "robin"].includes(end?.kind)) {
      throw new RangeError(
        `the kind of the ${side} end must be dirichlet, neumann or robin, but is "${end?.kind}"`,
      );
    }
    requireFinite(`the value at the ${side} end`, [end.value]);
    if (end.kind === "robin") requireNonNegative("the Robin coefficient", end.coefficient);
    const isFree = end.kind === "dirichlet" || (end.kind === "neumann" && end.value === 0);
    if (viscosity === 0 && !isFree) {
      throw new RangeError(`the ${end.kind} condition at the ${side} end needs a viscosity`);
    }
    return { ...end, unknown: side === "left" ? 0 : size - 1 };
  });
}

/** Adds the viscous flux through the ends to `load`. */
export function addEndFluxes(
  ends: readonly PlacedEnd[],
  viscosity: number,
  state: Float64Array,
  load: Float64Array,
): void {
  for (const end of ends) {
    if (end.kind === "dirichlet") continue;
    const coefficient = end.kind === "robin" ? end.coefficient : 0;
    load[end.unknown] += viscosity * (end.value - coefficient * state[end.unknown]);
  }
}
