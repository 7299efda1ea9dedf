import { requireFinite, requireInteger } from "../errors.ts";
import { type DraftSide, joinPeriodicSides } from "./periodicity.ts";
import type { Point2d } from "./point.ts";

/** An edge, as the indices of its two points in either order. */
export type EdgeEnds = readonly [number, number];

/** The point a fraction `t` of the way along a curved edge that runs from `from` to `to`. */
export type EdgeCurve = (from: Point2d, to: Point2d, t: number) => Point2d;

/** Options of {@link createMesh2d}. */
export interface Mesh2dOptions {
  readonly points: readonly Point2d[];
  /** Triangles and convex quadrilaterals, as indices of `points` in either sense of rotation. */
  readonly cells: readonly (readonly number[])[];
  /** The boundary edges under each tag. Edges left out are tagged `boundary`. */
  readonly boundaries?: Readonly<Record<string, readonly EdgeEnds[]>>;
  /** Pairs of tags whose edges are translated copies of each other, and are joined. */
  readonly periodic?: readonly (readonly [string, string])[];
  /** Edges that are not straight, on the boundary or inside. */
  readonly curves?: readonly { readonly edges: readonly EdgeEnds[]; readonly shape: EdgeCurve }[];
}

/** Side s of a cell runs anticlockwise from its corner s to its corner s + 1. */
export interface CellSide {
  /** The number of the edge, which neighbouring cells share, across periodic joins too. */
  readonly edge: number;
  /** Whether the side runs against its edge. Of two neighbours, exactly one does. */
  readonly reversed: boolean;
  /** The tag of a side on the boundary. A periodic side has none. */
  readonly tag?: string;
  /** The point a fraction `t` of the way along a curved side. */
  readonly path?: (t: number) => Point2d;
}

/** A triangle or a quadrilateral. */
export interface MeshCell {
  /** The positions of its corners, anticlockwise. */
  readonly corners: readonly Point2d[];
  /** The number of each corner's vertex. Periodic images are one vertex. */
  readonly vertices: readonly number[];
  readonly sides: readonly CellSide[];
}

/** A connected, conforming mesh of triangles and quadrilaterals. */
export interface Mesh2d {
  readonly cells: readonly MeshCell[];
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** The tags on the boundary, sorted. */
  readonly tags: readonly string[];
}

/** Builds an unstructured mesh: finds its edges, tags its boundary and joins periodic sides. */
export function createMesh2d(options: Mesh2dOptions): Mesh2d {
  const { points, boundaries = {}, periodic = [], curves = [] } = options;
  requireFinite("the mesh's coordinates", points.flatMap(([x, y]) => [x, y]));
  requireInteger("the number of cells", options.cells.length, 1);
  const drafts = options.cells.map((cell, index): DraftSide[] => {
    const loop = anticlockwise(points, cell, index);
    return loop.map((from, s) => ({ from, to: loop[(s + 1) % loop.length] }));
  });
  const sides = drafts.flat();
  const sideBetween = connect(sides);

  for (const [tag, edges] of Object.entries(boundaries)) {
    for (const ends of edges) {
      const side = sideBetween(ends);
      if (side.neighbour) throw new RangeError(`edge ${ends} of "${tag}" is not on the boundary`);
      if ((side.tag ??= tag) !== tag) {
        throw new RangeError(`edge ${ends} is tagged both "${side.tag}" and "${tag}"`);
      }
    }
  }
  for (const { edges, shape } of curves) {
    for (const side of edges.map(sideBetween)) {
      side.path = (t) => shape(points[side.from], points[side.to], t);
      if (side.neighbour) side.neighbour.path = (t) => side.path!(1 - t);
    }
  }
  const images = periodic.flatMap((pair) => joinPeriodicSides(points, sides, pair));
  if (new Set(groups(points.length, [...images, ...sides.map(endsOf)], sides)).size > 1) {
    throw new RangeError("the mesh falls into separate pieces: are some points duplicated?");
  }

  const representatives = groups(points.length, images, sides);
  const vertexOf = new Map([...new Set(representatives)].map((point, vertex) => [point, vertex]));
  let [edgeCount, sideCount] = [0, 0];
  const cells = drafts.map((draft): MeshCell => ({
    corners: draft.map(({ from }) => points[from]),
    vertices: draft.map(() => vertexOf.get(representatives[sideCount++])!),
    sides: draft.map((side) => {
      const shared = side.neighbour?.edge;
      side.edge = shared ?? edgeCount++;
      const tag = side.neighbour ? undefined : side.tag ?? "boundary";
      return { edge: side.edge, reversed: shared !== undefined, tag, path: side.path };
    }),
  }));
  const tags = new Set(cells.flatMap((cell) => cell.sides.flatMap(({ tag }) => tag ?? [])));
  return { cells, vertexCount: vertexOf.size, edgeCount, tags: [...tags].sort() };
}

function endsOf({ from, to }: DraftSide): EdgeEnds {
  return [from, to];
}

function anticlockwise(
  points: readonly Point2d[],
  cell: readonly number[],
  index: number,
): readonly number[] {
  if (cell.length !== 3 && cell.length !== 4) {
    throw new RangeError(`cell ${index} must have 3 or 4 corners, but has ${cell.length}`);
  }
  const missing = cell.findIndex((point) => points[point] === undefined);
  if (missing >= 0) throw new RangeError(`cell ${index} uses the unknown point ${cell[missing]}`);
  const turns = cell.map((_, corner) => {
    const [a, b, c] = [0, 1, 2].map((k) => points[cell[(corner + k) % cell.length]]);
    return (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]);
  });
  if (turns.every((turn) => turn > 0)) return cell;
  if (turns.every((turn) => turn < 0)) return cell.toReversed();
  throw new RangeError(`cell ${index} is degenerate, twisted or not convex`);
}

/** Pairs the sides that share an edge, and returns a look-up of sides by their ends. */
function connect(sides: readonly DraftSide[]): (ends: EdgeEnds) => DraftSide {
  const byEnds = new Map<string, DraftSide>();
  for (const side of sides) {
    const key = `${side.from},${side.to}`;
    if (byEnds.has(key)) throw new RangeError(`two cells overlap along edge ${key}`);
    byEnds.set(key, side);
  }
  for (const side of sides) side.neighbour = byEnds.get(`${side.to},${side.from}`);
  return ([a, b]) => {
    const side = byEnds.get(`${a},${b}`) ?? byEnds.get(`${b},${a}`);
    if (!side) throw new RangeError(`no cell has an edge between points ${a} and ${b}`);
    return side;
  };
}

/** For each side, one representative of all points that `links` tie to its first point. */
function groups(count: number, links: readonly EdgeEnds[], sides: readonly DraftSide[]): number[] {
  const parent = Array.from({ length: count }, (_, point) => point);
  const root = (point: number): number => {
    while (parent[point] !== point) point = parent[point] = parent[parent[point]];
    return point;
  };
  for (const [a, b] of links) parent[root(a)] = root(b);
  return sides.map(({ from }) => root(from));
}
