import type { CellShape, CellType } from "./dataset.ts";

/** A kind of cell, with the number of nodes that it must have where that is fixed. */
export interface CellKind {
  readonly type: CellType;
  readonly nodes?: number;
}

const OUTLINES: Record<
  CellShape,
  { dimension: CellType["dimension"]; corners?: number; edges?: number }
> = {
  vertex: { dimension: 0, corners: 1, edges: 0 },
  line: { dimension: 1, corners: 2, edges: 1 },
  triangle: { dimension: 2, corners: 3, edges: 3 },
  quadrilateral: { dimension: 2, corners: 4, edges: 4 },
  polygon: { dimension: 2 },
  tetrahedron: { dimension: 3, corners: 4, edges: 6 },
  hexahedron: { dimension: 3, corners: 8, edges: 12 },
  prism: { dimension: 3, corners: 6, edges: 9 },
  pyramid: { dimension: 3, corners: 5, edges: 8 },
  polyhedron: { dimension: 3 },
};

function kind(code: number, shape: CellShape, order?: number, nodes?: number): [number, CellKind] {
  const { dimension, corners } = OUTLINES[shape];
  return [code, {
    type: { code, shape, dimension, ...(corners && { corners }), ...(order && { order }) },
    nodes,
  }];
}

/** A list of points with no fixed length, all of which are corners. */
function chain(code: number, shape: CellShape): [number, CellKind] {
  return [code, { type: { code, shape, dimension: OUTLINES[shape].dimension, order: 1 } }];
}

/** Nodes of the complete Lagrange element of order p. */
const NODES = {
  line: (p) => p + 1,
  triangle: (p) => (p + 1) * (p + 2) / 2,
  quadrilateral: (p) => (p + 1) ** 2,
  tetrahedron: (p) => (p + 1) * (p + 2) * (p + 3) / 6,
  hexahedron: (p) => (p + 1) ** 3,
  prism: (p) => (p + 1) ** 2 * (p + 2) / 2,
  pyramid: (p) => (p + 1) * (p + 2) * (2 * p + 3) / 6,
} satisfies Record<string, (p: number) => number>;

/** Complete elements of orders 1, 2 and so on. */
function complete(shape: keyof typeof NODES, codes: number[]): [number, CellKind][] {
  return codes.map((code, i) => kind(code, shape, i + 1, NODES[shape](i + 1)));
}

/** Elements with nodes on their edges only, from the order `lowest` up. */
function serendipity(shape: CellShape, lowest: number, codes: number[]): [number, CellKind][] {
  const { corners = 0, edges = 0 } = OUTLINES[shape];
  return codes.map((code, i) => kind(code, shape, lowest + i, corners + edges * (lowest + i - 1)));
}

function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export const GMSH_CELLS: ReadonlyMap<number, CellKind> = new Map([
  kind(15, "vertex", 1, 1),
  ...complete("line", [1, 8, 26, 27, 28, ...span(62, 66)]),
  ...complete("triangle", [2, 9, 21, 23, 25, ...span(42, 46)]),
  ...complete("quadrilateral", [3, 10, 36, 37, 38, ...span(47, 51)]),
  ...complete("tetrahedron", [4, 11, 29, 30, 31, ...span(71, 75)]),
  ...complete("hexahedron", [5, 12, ...span(92, 98)]),
  ...complete("prism", [6, 13, 90, 91, ...span(106, 110)]),
  ...complete("pyramid", [7, 14, ...span(118, 124)]),
  ...serendipity("triangle", 3, [20, 22, 24, ...span(52, 56)]),
  ...serendipity("quadrilateral", 2, [16, 39, 40, 41, ...span(57, 61)]),
  ...serendipity("tetrahedron", 3, [137, 32, 33, ...span(79, 83)]),
  ...serendipity("hexahedron", 2, [17, ...span(99, 105)]),
  ...serendipity("prism", 2, [18, ...span(111, 117)]),
  ...serendipity("pyramid", 2, [19, ...span(125, 131)]),
]);

const ANY_ORDER = [
  "line",
  "triangle",
  "quadrilateral",
  "tetrahedron",
  "hexahedron",
  "prism",
  "pyramid",
] as const;

export const VTK_CELLS: ReadonlyMap<number, CellKind> = new Map([
  kind(1, "vertex", 1, 1),
  chain(2, "vertex"),
  chain(4, "line"),
  chain(6, "polygon"), // a strip of triangles
  chain(7, "polygon"),
  kind(8, "quadrilateral", 1, 4), // a pixel
  kind(11, "hexahedron", 1, 8), // a voxel
  kind(15, "polyhedron", 1, 10),
  kind(16, "polyhedron", 1, 12),
  chain(41, "polyhedron"),
  chain(42, "polyhedron"),
  ...complete("line", [3, 21, 35]),
  ...complete("triangle", [5, 22]),
  ...complete("quadrilateral", [9, 28]),
  ...complete("tetrahedron", [10, 24]),
  ...complete("hexahedron", [12, 29]),
  ...complete("prism", [13, 32]),
  ...complete("pyramid", [14]),
  ...serendipity("quadrilateral", 2, [23]),
  ...serendipity("hexahedron", 2, [25]),
  ...serendipity("prism", 2, [26]),
  ...serendipity("pyramid", 2, [27]),
  kind(30, "quadrilateral", 2, 6),
  kind(31, "prism", 2, 12),
  kind(33, "hexahedron", 2, 24),
  kind(34, "triangle", 2, 7),
  kind(36, "polygon", 2),
  kind(37, "pyramid", 2, 19),
  ...ANY_ORDER.map((shape, i) => kind(68 + i, shape)), // Lagrange
  ...ANY_ORDER.map((shape, i) => kind(75 + i, shape)), // Bézier
]);
