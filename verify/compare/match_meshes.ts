import { numberText } from "../engine/number_text.ts";
import type { CellShape, FileMesh } from "../formats/dataset.ts";
import { Sites } from "./sites.ts";
import { largestMagnitude } from "./values.ts";

/** For each point and cell of the expected mesh, its index in the actual one. */
export interface MeshMatch {
  readonly point: Int32Array;
  readonly cell: Int32Array;
}

/** Edges as pairs of corners, the same in Gmsh and VTK. Any order of a simplex's corners is one cell. */
const EDGES: Partial<Record<CellShape, readonly number[]>> = {
  hexahedron: [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7],
  prism: [0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 0, 3, 1, 4, 2, 5],
  pyramid: [0, 1, 1, 2, 2, 3, 3, 0, 0, 4, 1, 4, 2, 4, 3, 4],
};
/** VTK's pixel and voxel number their corners row by row. */
const ROW_BY_ROW = [0, 1, 3, 2, 4, 5, 7, 6];

export function placeText(coordinates: Float64Array, index: number): string {
  return `(${
    [...coordinates.subarray(3 * index, 3 * index + 3)].map((x) => numberText(x, 7)).join(", ")
  })`;
}

function nodesOf({ connectivity, offsets }: FileMesh, cell: number): Int32Array {
  return connectivity.subarray(offsets[cell], offsets[cell + 1]);
}

/** The same for two cells with the same shape, places and edges, whichever corner comes first. */
function cellKey(mesh: FileMesh, cell: number, siteOf: Int32Array): string {
  const { shape, code, dimension, corners } = mesh.cellTypes[cell];
  const sites = Array.from(nodesOf(mesh, cell), (point) => siteOf[point]);
  const count = corners ?? sites.length;
  const rowByRow = mesh.convention === "vtk" && (code === 8 || code === 11);
  const corner = (k: number): number => sites[rowByRow ? ROW_BY_ROW[k] : k];
  let edges = 0;
  const addEdge = (a: number, b: number): void => {
    const hash = Math.imul(Math.imul(Math.min(a, b) + 1, 0x9e3779b1) ^ Math.max(a, b), 0x85ebca6b);
    edges = edges + (hash ^ hash >>> 15) | 0;
  };
  const pairs = EDGES[shape] ?? [];
  for (let k = 0; k < pairs.length; k += 2) addEdge(corner(pairs[k]), corner(pairs[k + 1]));
  if (dimension < 3) {
    for (let k = 0; k < count; k++) {
      addEdge(corner(k), corner((k + 1) % count));
    }
  }
  return `${shape} ${edges} ${sites.sort((a, b) => a - b).join()}`;
}

/** The least distance between successive nodes of a cell that are not at one place. */
function shortestStep(mesh: FileMesh, negligible: number): number {
  const { points, offsets, connectivity } = mesh;
  let shortest = Infinity;
  for (let cell = 0; cell < mesh.cellTypes.length; cell++) {
    for (let at = offsets[cell] + 1; at < offsets[cell + 1]; at++) {
      const a = 3 * connectivity[at - 1], b = 3 * connectivity[at];
      let step = 0;
      for (let axis = 0; axis < 3; axis++) {
        step = Math.max(step, Math.abs(points[a + axis] - points[b + axis]));
      }
      if (step > negligible && step < shortest) shortest = step;
    }
  }
  return shortest;
}

function sameCells(actual: FileMesh, expected: FileMesh): boolean {
  return actual.convention === expected.convention &&
    expected.cellTypes.every(({ code }, c) =>
      code === actual.cellTypes[c].code && expected.offsets[c + 1] === actual.offsets[c + 1]
    ) &&
    expected.connectivity.every((point, at) => point === actual.connectivity[at]);
}

/** Hands out, for each key, the indices that were filed under it, in their order. */
function queues<Key>(
  count: number,
  keyOf: (index: number) => Key | undefined,
): (key: Key) => number {
  const first = new Map<Key, number>(), next = new Int32Array(count);
  for (let index = count - 1; index >= 0; index--) {
    const key = keyOf(index);
    if (key === undefined) continue;
    next[index] = first.get(key) ?? -1;
    first.set(key, index);
  }
  return (key) => {
    const index = first.get(key) ?? -1;
    if (index >= 0) first.set(key, next[index]);
    return index;
  };
}

/**
 * Pairs the points and cells of two meshes by position, or says why they are not the same mesh.
 * Points at one place, as in discontinuous output, are told apart by the cells that use them. The
 * caller checks the coordinates of the pairs.
 */
export function matchMeshes(
  actual: FileMesh,
  expected: FileMesh,
  tolerance: number,
): MeshMatch | string {
  const points = expected.points.length / 3, cells = expected.cellTypes.length;
  if (actual.points.length !== 3 * points || actual.cellTypes.length !== cells) {
    return `${
      actual.points.length / 3
    } points and ${actual.cellTypes.length} cells, expected ${points} and ${cells}`;
  }
  if (!actual.points.every(Number.isFinite) || !expected.points.every(Number.isFinite)) {
    return "a coordinate is NaN or infinite";
  }
  const identity = {
    point: new Int32Array(points).map((_, i) => i),
    cell: new Int32Array(cells).map((_, i) => i),
  };
  const alike = sameCells(actual, expected);
  if (alike && expected.points.every((x, at) => x === actual.points[at])) return identity;
  const match = matchByPosition(actual, expected, tolerance);
  // With the same cells, points that find no partner have moved, and the caller reports how far.
  return typeof match === "string" && alike ? identity : match;
}

function matchByPosition(
  actual: FileMesh,
  expected: FileMesh,
  tolerance: number,
): MeshMatch | string {
  const points = expected.points.length / 3, cells = expected.cellTypes.length;
  const size = largestMagnitude(expected.points);
  const step = shortestStep(expected, 1e-13 * size);
  // However loose the tolerance, neighbours must not be taken for each other.
  const radius = Math.min(tolerance, step < Infinity ? step / 4 : 1e-6 * size);
  const sites = new Sites(expected.points, radius, size);
  const expectedSite = new Int32Array(points).map((_, point) => sites.add(point));
  const actualSite = new Int32Array(points);
  for (let point = 0; point < points; point++) {
    const inReach =
      largestMagnitude(actual.points.subarray(3 * point, 3 * point + 3)) <= size + radius;
    if (!inReach || (actualSite[point] = sites.find(actual.points, point)) < 0) {
      return `no expected point is within ${numberText(radius, 3)} of the one at ${
        placeText(actual.points, point)
      }`;
    }
  }

  const match = { point: new Int32Array(points).fill(-1), cell: new Int32Array(cells) };
  const taken = new Uint8Array(points);
  const takeCell = queues(cells, (cell) => cellKey(actual, cell, actualSite));
  for (let cell = 0; cell < cells; cell++) {
    const nodes = nodesOf(expected, cell);
    const which = (): string =>
      `the ${expected.cellTypes[cell].shape} with a corner at ${
        placeText(expected.points, nodes[0])
      }`;
    if ((match.cell[cell] = takeCell(cellKey(expected, cell, expectedSite))) < 0) {
      return `${which()} is missing`;
    }
    const partners = nodesOf(actual, match.cell[cell]);
    for (const point of nodes) {
      if (match.point[point] >= 0 && partners.includes(match.point[point])) continue;
      const partner = partners.find((other) =>
        actualSite[other] === expectedSite[point] && !taken[other]
      );
      if (partner === undefined || match.point[point] >= 0) {
        return `${which()} is joined to its neighbours differently`;
      }
      match.point[point] = partner;
      taken[partner] = 1;
    }
  }

  const takePoint = queues(points, (point) => taken[point] ? undefined : actualSite[point]);
  for (let point = 0; point < points; point++) {
    if (match.point[point] < 0 && (match.point[point] = takePoint(expectedSite[point])) < 0) {
      return `the point at ${placeText(expected.points, point)} is missing`;
    }
  }
  return match;
}
