import { joinValues } from "../binary.ts";
import { VTK_CELLS } from "../cell_types.ts";
import type { DataArray, FileMesh } from "../dataset.ts";
import { sizeOf } from "../limits.ts";
import type { Source } from "../source.ts";

/** Cells as a file lists them, not yet checked. */
export interface CellList {
  readonly codes: Float64Array;
  /** Where each cell's nodes end. */
  readonly ends: Float64Array;
  readonly nodes: Float64Array;
  /** The index, in the whole mesh, of the point that this list calls 0, and how many it may use. */
  readonly points?: { readonly first: number; readonly count: number };
}

/** The sections of polygonal data, in the order in which VTK numbers their cells. */
export const POLY_SECTIONS = ["Verts", "Lines", "Polys", "Strips"] as const;

/** Polygonal data state no types: they follow from the section and the node count. */
export function polyCells(
  section: typeof POLY_SECTIONS[number],
  ends: Float64Array,
  nodes: Float64Array,
): CellList {
  const codes = ends.map((end, cell) => {
    const size = end - (ends[cell - 1] ?? 0);
    if (section === "Verts") return size === 1 ? 1 : 2;
    if (section === "Lines") return size === 2 ? 3 : 4;
    if (section === "Strips") return 6;
    return size === 3 ? 5 : size === 4 ? 9 : 7;
  });
  return { codes, ends, nodes };
}

/** The cells of a structured grid with so many points along each axis. */
export function gridCells(source: Source, [ni, nj, nk]: readonly number[]): CellList {
  const steps = [1, ni, ni * nj].filter((_, axis) => [ni, nj, nk][axis] > 1);
  const [a, b, c] = steps;
  const corners = [0, a, a + b, b, c, a + c, a + b + c, b + c].slice(0, 2 ** steps.length);
  const [ci, cj, ck] = [ni, nj, nk].map((n) => n > 1 ? n - 1 : n);
  const count = ci * cj * ck;
  source.claim(count * corners.length, "values", "the grid");
  const nodes = new Float64Array(count * corners.length);
  for (let cell = 0, at = 0; cell < count; cell++) {
    const first = cell % ci + ni * (Math.floor(cell / ci) % cj + nj * Math.floor(cell / (ci * cj)));
    for (const corner of corners) nodes[at++] = first + corner;
  }
  const codes = new Float64Array(count).fill([1, 3, 9, 12][steps.length]);
  return { codes, ends: codes.map((_, cell) => (cell + 1) * corners.length), nodes };
}

/** The points of a grid whose coordinate along each axis depends on that index alone. */
export function gridPoints(
  source: Source,
  sizes: readonly number[],
  coordinate: (axis: number, index: number) => number,
): Float64Array {
  source.claim(3 * sizeOf(sizes), "values", "the grid");
  const strides = [1, sizes[0], sizes[0] * sizes[1]];
  return new Float64Array(3 * sizeOf(sizes)).map((_, at) => {
    const axis = at % 3;
    return coordinate(axis, Math.floor((at - axis) / 3 / strides[axis]) % sizes[axis]);
  });
}

/** Checks lists of cells and joins them into one mesh. */
export function assembleMesh(
  source: Source,
  points: Float64Array,
  lists: readonly CellList[],
): FileMesh {
  const codes = joinValues(lists.map((list) => list.codes));
  const offsets = new Int32Array(codes.length + 1);
  const connectivity = new Int32Array(lists.reduce((sum, { nodes }) => sum + nodes.length, 0));
  const cellTypes: FileMesh["cellTypes"][number][] = [];
  for (
    const { codes, ends, nodes, points: { first, count } = { first: 0, count: points.length / 3 } }
      of lists
  ) {
    const base = offsets[cellTypes.length];
    if (codes.length !== ends.length || (ends.at(-1) ?? 0) !== nodes.length) {
      throw source.error(
        `${codes.length} cell types, ${ends.length} cells and ${nodes.length} nodes do not agree`,
      );
    }
    codes.forEach((code, c) => {
      const kind = VTK_CELLS.get(code), size = ends[c] - (ends[c - 1] ?? 0);
      if (kind === undefined) {
        throw source.error(`cell ${c} has the type ${code}, which is not supported`);
      }
      if (
        !Number.isInteger(size) || size < (kind.type.corners ?? 1) || size !== (kind.nodes ?? size)
      ) {
        throw source.error(
          `cell ${c}, a ${kind.type.shape} of type ${code}, cannot have ${size} nodes`,
        );
      }
      offsets[cellTypes.push(kind.type)] = base + ends[c];
    });
    nodes.forEach((node, at) => {
      if (!Number.isInteger(node) || node < 0 || node >= count) {
        throw source.error(`a cell uses point ${node}, but there are ${count} points`);
      }
      connectivity[base + at] = first + node;
    });
  }
  return { points, cellTypes, offsets, connectivity, convention: "vtk", groups: [] };
}

export function fieldShape(count: number, components: number): DataArray["shape"] {
  return components === 1 ? [count] : [count, components];
}
