// The scattering problems of Diaz et al. (2022), section 3.2.
import { ghostPointAcoustics } from "../../../schemes/ghost_point/acoustics.ts";
import { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import type { GhostPointSolver } from "../../../schemes/ghost_point/solver.ts";
import { solidComplement, solidUnion } from "../../../schemes/numerics/geometry/combinations.ts";
import { solidCircle } from "../../../schemes/numerics/geometry/primitives.ts";
import { PULSE } from "../../references/diaz_2022.ts";
import {
  initialPulse,
  type PressureField,
  scatteredPulseNear,
} from "../../references/scattered_pulse.ts";
import { history, normsOf } from "./measures.ts";

const CYLINDER = solidCircle({ radius: PULSE.radius });

/** Errors are measured within this distance of the cylinder's axis. */
const ERROR_RADIUS = 2;

/** Large enough that no image of the pulse comes within `ERROR_RADIUS` by t = 5.5. */
export function periodicBox(spacing: number, damping: number): GhostPointSolver {
  const [x, y] = [13.6, 8].map((length) => {
    const count = Math.round(length / spacing);
    return { from: -4, to: -4 + count * spacing, count, periodic: true };
  });
  return ghostPointAcoustics(new GhostPointGrid({ x, y, solid: CYLINDER }), { damping });
}

/** The paper's first case, turned so that the source is on the x axis. */
export function openCircle(spacing: number, damping: number): GhostPointSolver {
  const half = Math.ceil(4 / spacing) + 3;
  const [x, y] = [2, 0].map((centre) => ({
    from: centre - half * spacing,
    to: centre + half * spacing,
    count: 2 * half + 1,
  }));
  const solid = solidUnion([CYLINDER, solidComplement(solidCircle({ centre: [2, 0], radius: 4 }))]);
  return ghostPointAcoustics(new GhostPointGrid({ x, y, solid }), {
    damping,
    boundary: ({ point }) => Math.hypot(...point) < 2 * PULSE.radius ? "rigid" : "open",
  });
}

/** The paper's second case. */
export function radiatingSquare(cells: number, damping: number): GhostPointSolver {
  const axis = { from: -6, to: 6, count: cells + 1 };
  const grid = new GhostPointGrid({ x: axis, y: axis, solid: CYLINDER });
  return ghostPointAcoustics(grid, { damping, radiationCentre: [0, 0] });
}

/** The pressure at each fluid node, at each of the times. */
export function pulsePressures(
  solver: GhostPointSolver,
  times: readonly number[],
  cfl: number,
): Float64Array[] {
  const pulse = initialPulse(PULSE), state = solver.grid.sample((x, y) => [pulse(x, y), 0, 0]);
  const timeStep = cfl * solver.grid.axes[0].spacings[0];
  return history(solver, { state, times, timeStep }, () => state.filter((_, at) => at % 3 === 0));
}

export function exactPressure(time: number): PressureField {
  return scatteredPulseNear(PULSE, { time }, ERROR_RADIUS);
}

export function pulseError(
  grid: GhostPointGrid,
  pressure: Float64Array,
  exact: PressureField,
): number {
  const errors: number[] = [];
  pressure.forEach((value, node) => {
    const [x, y] = grid.position(node);
    if (x * x + y * y <= ERROR_RADIUS ** 2 + 1e-12) errors.push(value - exact(x, y));
  });
  return normsOf(errors).rms;
}
