import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import type { Mesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { convergence, type Finding, golden } from "../../engine/authoring.ts";

/** A manufactured flow's fluid. The trace of c is a large part of L², so that f is far from 1. */
export const FLUID = {
  solventViscosity: 0.1,
  polymerViscosity: 0.05,
  relaxationTime: 0.8,
  extensibility: 3.2,
};

/**
 * Four unequal elements on [−1, 1]². On fewer, the boundary data and ∇·u = 0 all but fix the
 * velocity, which then converges too fast to test the scheme.
 */
export function manufacturedMesh(): Mesh2d {
  return rectangleMesh2d({ x: [-1, 0.2, 1], y: [-1, -0.1, 1] });
}

/** The same datum on every tag of a mesh. */
export function everywhere<Datum>({ tags }: Mesh2d, datum: Datum): Record<string, Datum> {
  return Object.fromEntries(tags.map((tag) => [tag, datum]));
}

export type SplittingErrors = Readonly<Record<"velocity" | "pressure" | "conformation", number>>;

interface OrderStudy {
  readonly order: number;
  readonly timeSteps: readonly number[];
  readonly runs: readonly SplittingErrors[];
  readonly maxErrors: SplittingErrors;
}

/** Gates the order in time of each quantity. */
export function judgeOrders(
  label: string,
  { order, timeSteps, runs, maxErrors }: OrderStudy,
): Finding {
  return (["velocity", "pressure", "conformation"] as const).map((quantity) => {
    const errors = runs.map((run) => run[quantity]);
    return [
      convergence(`${quantity}, ${label}`, {
        timeSteps,
        errors,
        order,
        within: 0.2,
        maxError: maxErrors[quantity],
        because: "the space holds the solution exactly, so only the next power of Δt interferes",
      }),
      golden(`L2 error of the ${quantity}, ${label}`, {
        observed: errors,
        reference: 0,
        relative: 1e-6,
        floor: 1e-11,
        because: "round-off enters the pressure divided by the time step",
      }),
    ];
  });
}
