import { requireInteger } from "../errors.ts";
import { createMesh2d, type EdgeEnds, type Mesh2d } from "./mesh_2d.ts";
import type { Point2d } from "./point.ts";

/** The mesh lines along one axis: their positions, or equal cells between two ends. */
export type MeshLines =
  | readonly number[]
  | { readonly from: number; readonly to: number; readonly cells: number };

/** Options of {@link rectangleMesh2d}. */
export interface RectangleMesh2dOptions {
  readonly x: MeshLines;
  readonly y: MeshLines;
  /** `triangle` cuts each rectangle from lower left to upper right. */
  readonly shape?: "quadrilateral" | "triangle";
  /** The directions in which opposite sides are joined. */
  readonly periodic?: readonly ("x" | "y")[];
  /** Moves each point, to distort the mesh or wrap it round a body. */
  readonly map?: (x: number, y: number) => Point2d;
}

/** A structured mesh whose boundaries are tagged `left`, `right`, `bottom` and `top`. */
export function rectangleMesh2d(options: RectangleMesh2dOptions): Mesh2d {
  const { shape = "quadrilateral", periodic = [], map = (x, y): Point2d => [x, y] } = options;
  if (shape !== "quadrilateral" && shape !== "triangle") {
    throw new RangeError(`the shape must be "quadrilateral" or "triangle", but is "${shape}"`);
  }
  const [xs, ys] = [positions("x", options.x), positions("y", options.y)];
  const [nx, ny] = [xs.length - 1, ys.length - 1];
  const at = (i: number, j: number): number => j * xs.length + i;
  const cells: number[][] = [];
  for (let j = 0; j < ny; j++) {
    for (let i = 0; i < nx; i++) {
      const [a, b, c, d] = [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)];
      if (shape === "triangle") cells.push([a, b, c], [c, d, a]);
      else cells.push([a, b, c, d]);
    }
  }
  const column = (i: number): EdgeEnds[] => ys.slice(1).map((_, j) => [at(i, j), at(i, j + 1)]);
  const row = (j: number): EdgeEnds[] => xs.slice(1).map((_, i) => [at(i, j), at(i + 1, j)]);
  return createMesh2d({
    points: ys.flatMap((y) => xs.map((x) => map(x, y))),
    cells,
    boundaries: { left: column(0), right: column(nx), bottom: row(0), top: row(ny) },
    periodic: periodic.map((axis) => {
      if (axis === "x") return ["left", "right"];
      if (axis === "y") return ["bottom", "top"];
      throw new RangeError(`a periodic direction must be "x" or "y", but is "${axis}"`);
    }),
  });
}

function positions(axis: string, lines: MeshLines): readonly number[] {
  if ("cells" in lines) {
    const { from, to, cells } = lines;
    requireInteger(`the number of cells in ${axis}`, cells, 1);
    const spaced = Array.from({ length: cells + 1 }, (_, i) => from + (to - from) * i / cells);
    return positions(axis, spaced);
  }
  if (lines.length < 2 || !lines.every((line, i) => i === 0 || line > lines[i - 1])) {
    throw new RangeError(`the mesh needs two or more increasing lines in ${axis}: got ${lines}`);
  }
  return lines;
}
