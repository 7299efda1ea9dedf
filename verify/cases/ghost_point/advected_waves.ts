// The advection problems of Diaz et al. (2022), section 3.1.
import {
  ghostPointAdvection,
  type GhostPointAdvectionOptions,
} from "../../../schemes/ghost_point/advection.ts";
import { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import { solidComplement, solidUnion } from "../../../schemes/numerics/geometry/combinations.ts";
import { solidPolygon } from "../../../schemes/numerics/geometry/polygon.ts";
import { solidBox, solidCircle } from "../../../schemes/numerics/geometry/primitives.ts";
import type { Solid } from "../../../schemes/numerics/geometry/solid.ts";
import { history, type Norms, normsOf } from "./measures.ts";

const { PI } = Math;

export const SQUARE_WITH_DISC: Solid = solidUnion([
  solidCircle({ radius: 0.5 }),
  solidComplement(solidBox({ lower: [-PI, -PI], upper: [PI, PI] })),
]);

/** Equation 16 lists (0, −π) twice and leaves out (0, π). */
export const HEXAGON: Solid = solidComplement(solidPolygon({
  vertices: [[-PI, -PI], [0, -PI], [PI, 0], [PI, PI], [0, PI], [-PI, 0]],
}));

export function advectionGrid(solid: Solid, count: number): GhostPointGrid {
  const axis = { from: -3.5, to: 3.5, count };
  return new GhostPointGrid({ x: axis, y: axis, solid });
}

function waves(x: number, y: number, time: number): number {
  return Math.sin(2 * (x - time)) + Math.sin(2 * (y - time));
}

export interface WaveRun extends Pick<GhostPointAdvectionOptions, "damping" | "stageData"> {
  readonly times: readonly number[];
  readonly cfl: number;
}

/** The error at each of the times. */
export function waveErrors(
  grid: GhostPointGrid,
  { times, cfl, ...scheme }: WaveRun,
): (Norms & { readonly field: Float64Array })[] {
  const solver = ghostPointAdvection(grid, { velocity: [1, 1], inflow: waves, ...scheme });
  const state = grid.sample((x, y) => [waves(x, y, 0)]);
  const timeStep = cfl * grid.axes[0].spacings[0];
  return history(solver, { state, times, timeStep }, (time) => {
    const field = grid.sample((x, y) => [waves(x, y, time)]).map((exact, at) => state[at] - exact);
    return { ...normsOf(field), field };
  });
}
