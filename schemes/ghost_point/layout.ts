// Fields are differenced on the whole rectangle of nodes, with a margin around it.
import { interpolationMatrix } from "../numerics/polynomials/lagrange.ts";
import { REACH, THIRD_DIFFERENCE } from "./differences.ts";
import type { GhostPointGrid } from "./grid.ts";

/** A point of the margin, as a combination of nodes of the grid. */
export interface MarginPoint {
  readonly place: number;
  readonly sources: readonly number[];
  readonly weights: ArrayLike<number>;
}

/** Where each node is in a padded field. */
export interface Layout {
  readonly points: number;
  /** The distance between neighbours along x and along y. */
  readonly strides: readonly [number, number];
  readonly fluid: Int32Array;
  readonly ghosts: Int32Array;
  readonly margin: readonly MarginPoint[];
  /** The fluid nodes whose differences would leave the grid. */
  readonly edgeNodes: readonly number[];
}

/** As far as the damping reaches. */
const MARGIN = THIRD_DIFFERENCE.length - 1;
const WIDTH = 2 * REACH + 1;

export function layoutOf(grid: GhostPointGrid): Layout {
  const counts = grid.axes.map(({ nodes }) => nodes.length);
  const strides = [1, counts[0] + 2 * MARGIN] as const;
  const placeOf = (i: number, j: number): number => (j + MARGIN) * strides[1] + i + MARGIN;
  const ghosts = Int32Array.from(grid.ghosts, ({ i, j }) => placeOf(i, j));
  const ghostPlaces = new Set(ghosts), margin: MarginPoint[] = [], edgeNodes = new Set<number>();
  const inward = Array.from({ length: WIDTH }, (_, k) => k);

  /** One end of one grid line; `nodeAt` counts inwards from it. */
  function addEnd(axis: number, nodeAt: (depth: number) => [i: number, j: number]): void {
    const place = (depth: number): number => placeOf(...nodeAt(depth));
    if (grid.axes[axis].period !== undefined) {
      for (let k = 1; k <= MARGIN; k++) {
        margin.push({ place: place(-k), sources: [place(counts[axis] - k)], weights: [1] });
      }
      return;
    }
    const fluid = inward.map((depth) => grid.fluidAt(...nodeAt(depth)));
    const exposed = fluid.slice(0, REACH).filter((node) => node >= 0);
    if (exposed.length === 0) return;
    if (inward.some((depth) => fluid[depth] < 0 && !ghostPlaces.has(place(depth)))) {
      throw new RangeError(
        `the solid leaves too few nodes beside the edge of the grid at (${
          grid.position(exposed[0])
        })`,
      );
    }
    exposed.forEach((node) => edgeNodes.add(node));
    // Central differences of a quartic extrapolation are the one-sided ones of fourth order.
    for (let k = 1; k <= REACH; k++) {
      const weights = interpolationMatrix(inward, [-k]).data;
      margin.push({ place: place(-k), sources: inward.map(place), weights });
    }
  }

  for (let j = 0; j < counts[1]; j++) {
    addEnd(0, (depth) => [depth, j]);
    addEnd(0, (depth) => [counts[0] - 1 - depth, j]);
  }
  for (let i = 0; i < counts[0]; i++) {
    addEnd(1, (depth) => [i, depth]);
    addEnd(1, (depth) => [i, counts[1] - 1 - depth]);
  }
  return {
    points: strides[1] * (counts[1] + 2 * MARGIN),
    strides,
    fluid: grid.indices[0].map((i, node) => placeOf(i, grid.indices[1][node])),
    ghosts,
    margin,
    edgeNodes: [...edgeNodes].sort((a, b) => a - b),
  };
}

/** The layout of a grid for equations that have no condition for its edges. */
export function enclosedLayoutOf(grid: GhostPointGrid): Layout {
  const layout = layoutOf(grid);
  if (layout.edgeNodes.length === 0) return layout;
  throw new RangeError(
    `the fluid at (${
      grid.position(layout.edgeNodes[0])
    }) is within ${REACH} nodes of the edge of ` +
      "the grid; enclose it in the solid, or make the axis periodic",
  );
}
