import {
  createMesh2d,
  type EdgeCurve,
  type EdgeEnds,
  type Mesh2d,
  type Mesh2dOptions,
} from "../../../schemes/numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { polynomialEdge } from "../../../schemes/numerics/mesh/polynomial_edge.ts";
import { InputError } from "../../engine/input_error.ts";
import type { FileMesh } from "../dataset.ts";
import { readDataset } from "../read.ts";

/** Options of {@link readGmshMesh2d}. A physical curve goes by its name, or else by its number. */
export interface GmshMesh2dOptions {
  /** The physical curves that become tags, all by default. Choose some where they overlap. */
  readonly tags?: readonly string[];
  /** Pairs of tags to join by translation. The file's own periodic links are not read. */
  readonly periodic?: Mesh2dOptions["periodic"];
  /** The exact shape of some physical curves, in place of the file's polygon or polynomials. */
  readonly curves?: Readonly<Record<string, EdgeCurve>>;
}

/** A cell's side, as its nodes in order from one end to the other. */
type Side = readonly number[];

const edgeKey = ([a, b]: EdgeEnds): string => a < b ? `${a},${b}` : `${b},${a}`;
const endsOf = (side: Side): EdgeEnds => [side[0], side.at(-1)!];

/**
 * Reads a Gmsh file of triangles and quadrilaterals in a plane z = constant. Physical curves become
 * the boundary's tags, and edges of order 2 or more are curved through their nodes. A file that is
 * no such mesh throws `InputError`.
 */
export async function readGmshMesh2d(
  path: string,
  options: GmshMesh2dOptions = {},
): Promise<Mesh2d> {
  const { mesh } = await readDataset(path, { format: "gmsh" });
  try {
    return planarMesh(mesh!, options);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(error.message, { file: path });
    throw error;
  }
}

function planarMesh(mesh: FileMesh, options: GmshMesh2dOptions): Mesh2d {
  const cells = cellSides(mesh);
  const points = planarPoints(mesh, cells.flat(2));
  const sidesByEdge = Map.groupBy(cells.flat(), (side) => edgeKey(endsOf(side)));
  const physical = physicalCurves(mesh);
  const edgesOf = (name: string): EdgeEnds[] => {
    if (physical.has(name)) return physical.get(name)!;
    const known = [...physical.keys()].join(", ") || "none";
    throw new RangeError(`the file has no physical curve "${name}"; it has ${known}`);
  };
  // An edge that no cell has is kept, so that `createMesh2d` reports it.
  const isInterior = (ends: EdgeEnds): boolean => sidesByEdge.get(edgeKey(ends))?.length === 2;
  const { tags = [...physical.keys()], periodic, curves = {} } = options;
  return createMesh2d({
    points,
    cells: cells.map((sides) => sides.map(([corner]) => corner)),
    boundaries: Object.fromEntries(
      tags.map((tag) => [tag, edgesOf(tag).filter((ends) => !isInterior(ends))]),
    ),
    periodic,
    curves: [
      ...[...sidesByEdge.values()].flatMap(([side]) => {
        const shape = polynomialEdge(side.map((node) => points[node]));
        return shape ? { edges: [endsOf(side)], shape } : [];
      }),
      ...Object.entries(curves).map(([name, shape]) => ({ edges: edgesOf(name), shape })),
    ],
  });
}

/** Gmsh lists a cell's corners, then the nodes inside each side in turn, then its interior. */
function cellSides({ cellTypes, offsets, connectivity }: FileMesh): Side[][] {
  const solid = cellTypes.find(({ dimension }) => dimension === 3);
  if (solid) throw new RangeError(`expected a 2D mesh, but found a ${solid.shape}`);
  const cells = cellTypes.flatMap(({ dimension, corners = 0, order = 1 }, cell) => {
    if (dimension !== 2) return [];
    const nodes = connectivity.subarray(offsets[cell], offsets[cell + 1]);
    return [Array.from({ length: corners }, (_, side): Side => {
      const first = corners + side * (order - 1);
      return [
        nodes[side],
        ...nodes.subarray(first, first + order - 1),
        nodes[(side + 1) % corners],
      ];
    })];
  });
  if (cells.length > 0) return cells;
  throw new RangeError(
    "found no triangles or quadrilaterals: mesh with gmsh -2, and if there are physical groups, " +
      "put the surface in one too",
  );
}

function planarPoints({ points }: FileMesh, used: readonly number[]): Point2d[] {
  const [width, height, depth] = [0, 1, 2].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (const node of used) {
      least = Math.min(least, points[3 * node + axis]);
      most = Math.max(most, points[3 * node + axis]);
    }
    return most - least;
  });
  if (!points.every(Number.isFinite)) throw new RangeError("a node's coordinate is not finite");
  if (depth > 1e-9 * Math.max(width, height)) {
    throw new RangeError(`expected a mesh in a plane z = constant, but z varies by ${depth}`);
  }
  return Array.from({ length: points.length / 3 }, (_, k) => [points[3 * k], points[3 * k + 1]]);
}

/** The edges under each name. Groups that share a name are merged. */
function physicalCurves({ groups, offsets, connectivity }: FileMesh): Map<string, EdgeEnds[]> {
  const curves = new Map<string, EdgeEnds[]>();
  for (const { name, dimension, cells } of groups) {
    if (dimension !== 1) continue;
    const edges = Array.from(
      cells,
      (cell): EdgeEnds => [connectivity[offsets[cell]], connectivity[offsets[cell] + 1]],
    );
    curves.set(name, [...curves.get(name) ?? [], ...edges]);
  }
  return curves;
}
