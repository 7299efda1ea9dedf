import { circularArc } from "../../../schemes/numerics/mesh/circular_arc.ts";
import {
  createMesh2d,
  type EdgeEnds,
  type Mesh2d,
} from "../../../schemes/numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";

/** The mesh lines that resolve the layers of stress on the walls and along the axis. */
export type CylinderLines = {
  /** Fractions of the way from the cylinder to the box |x|, y ≤ 2 around it, from 0 to 1. */
  readonly rings: readonly number[];
  /** Values of y on the sides of that box and beyond them, from 0 to 2. */
  readonly heights: readonly number[];
};

/** 84 elements, which the independent implementation has too. */
export const STANDARD_LINES: CylinderLines = {
  rings: [0, 0.12, 0.35, 0.68, 1],
  heights: [0, 0.4, 1.1, 2],
};

const BOX_TOP = [-1.2, -0.55, 0, 0.55, 1.2];
const UPSTREAM = [-20, -13, -8, -5, -3.2, -2];
const DOWNSTREAM = [2, 2.7, 3.7, 5, 7, 10, 14, 20];

/**
 * The upper half of the channel |x| ≤ 20, |y| ≤ 2 around the unit circle.
 * Its tags are `inlet`, `outlet`, `wall`, `axis` and `cylinder`.
 */
export function cylinderMesh({ rings: fractions, heights }: CylinderLines): Mesh2d {
  const points: Point2d[] = [];
  const numberOf = (point: Point2d): number => {
    const known = points.findIndex(([x, y]) => Math.hypot(x - point[0], y - point[1]) < 1e-9);
    return known >= 0 ? known : points.push(point) - 1;
  };
  const box = [
    ...heights.map((y): Point2d => [-2, y]),
    ...BOX_TOP.map((x): Point2d => [x, 2]),
    ...heights.toReversed().map((y): Point2d => [2, y]),
  ];
  const rings = fractions.map((fraction) =>
    box.map(([x, y]) => {
      const scale = fraction + (1 - fraction) / Math.hypot(x, y);
      return numberOf([scale * x, scale * y]);
    })
  );
  const [upstream, downstream] = [UPSTREAM, DOWNSTREAM].map((lines) =>
    lines.map((x) => heights.map((y) => numberOf([x, y])))
  );
  const cells = [rings, upstream, downstream].flatMap((grid) =>
    grid.slice(1).flatMap((line, i) =>
      line.slice(1).map((_, j) => [grid[i][j], line[j], line[j + 1], grid[i][j + 1]])
    )
  );

  const edges = cells.flatMap((cell) => cell.map((from, s): EdgeEnds => [from, cell[(s + 1) % 4]]));
  const edgesOn = (level: (x: number, y: number) => number): EdgeEnds[] =>
    edges.filter((ends) => ends.every((end) => Math.abs(level(...points[end])) < 1e-9));
  const cylinder = edgesOn((x, y) => Math.hypot(x, y) - 1);
  const arc = circularArc([0, 0]);
  // Each ring is bent by less than the one inside it, so that no thin cell folds.
  const curves = rings.slice(0, -1).map((ring, r) => ({
    edges: ring.slice(1).map((to, j): EdgeEnds => [ring[j], to]),
    shape(from: Point2d, to: Point2d, t: number): Point2d {
      const round = arc(from, to, t);
      const [x, y] = [0, 1].map((axis) =>
        (1 - fractions[r]) * round[axis] + fractions[r] * ((1 - t) * from[axis] + t * to[axis])
      );
      return [x, y];
    },
  }));
  return createMesh2d({
    points,
    cells,
    curves,
    boundaries: {
      inlet: edgesOn((x) => x - UPSTREAM[0]),
      outlet: edgesOn((x) => x - DOWNSTREAM.at(-1)!),
      wall: edgesOn((_, y) => y - 2),
      axis: edgesOn((_, y) => y),
      cylinder,
    },
  });
}
