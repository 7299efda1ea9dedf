import type { GhostPointGrid } from "../../../schemes/ghost_point/grid.ts";
import type { GhostPointSolver } from "../../../schemes/ghost_point/solver.ts";
import { type Finding, golden, picture } from "../../engine/authoring.ts";

export const TAGS = ["ibm-aeroacoustics"];

export interface Norms {
  readonly rms: number;
  readonly max: number;
}

export function normsOf(values: ArrayLike<number>): Norms {
  let squares = 0, max = 0;
  for (let at = 0; at < values.length; at++) {
    squares += values[at] ** 2;
    max = Math.max(max, Math.abs(values[at]));
  }
  return { rms: Math.sqrt(squares / values.length), max };
}

/** Marches from time 0 through `times`, and measures at each. */
export function history<Reading>(
  solver: GhostPointSolver,
  { state, times, timeStep }: { state: Float64Array; times: readonly number[]; timeStep: number },
  measure: (time: number) => Reading,
): Reading[] {
  return times.map((endTime, k) => {
    solver.march(state, { startTime: times[k - 1] ?? 0, endTime, timeStep });
    return measure(endTime);
  });
}

export function evenTimes(endTime: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => endTime * (k + 1) / count);
}

export function errorGolden(
  name: string,
  observed: readonly number[],
  labels: readonly string[],
): Finding {
  const because = "only round-off may change it, and the least-squares fits magnify that";
  return golden(name, { observed, labels, reference: 0, relative: 1e-6, floor: 1e-11, because });
}

/** A picture of one value at each fluid node of a uniform grid, thinned to about 120 a side. */
export function nodePicture(
  title: string,
  grid: GhostPointGrid,
  { label, valueAt }: { label: string; valueAt(node: number): number },
): Finding {
  const every = Math.ceil(Math.max(...grid.axes.map(({ nodes }) => nodes.length)) / 120);
  const [nx, ny] = grid.axes.map(({ nodes }) => Math.ceil(nodes.length / every));
  const [[left, right], [bottom, top]] = grid.axes.map(({ nodes, spacings }, axis) =>
    [-0.5, [nx, ny][axis] - 0.5].map((pixels) => nodes[0] + pixels * every * spacings[0])
  );
  const values = Array.from({ length: nx * ny }, (_, at) => {
    const node = grid.fluidAt(every * (at % nx), every * Math.floor(at / nx));
    return node < 0 ? NaN : valueAt(node);
  });
  return picture(title, { label, nx, ny, values, extent: [left, right, bottom, top] });
}
