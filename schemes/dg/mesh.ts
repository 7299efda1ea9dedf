import { requireFinite, requireInteger, requirePositive } from "../numerics/errors.ts";
import { entryOf, indicesOf, product } from "./tensor.ts";

/** A point, with one coordinate for each dimension. */
export type DgPosition = readonly number[];

/** One axis of a box: equal elements between two ends, or the edges of stretched ones. */
export type DgAxis =
  & { readonly periodic?: boolean }
  & (
    | { readonly from: number; readonly to: number; readonly elements: number }
    | { readonly edges: readonly number[] }
  );

/** Options of {@link createDgMesh}. */
export interface DgMeshOptions {
  /** One to three axes. */
  readonly axes: readonly DgAxis[];
  /** Curves the box. It must keep orientation, and take periodic sides to translated copies. */
  readonly map?: (position: DgPosition) => DgPosition;
  /** Whether to keep the element between two corners, given before `map`. */
  readonly keep?: (lower: DgPosition, upper: DgPosition) => boolean;
  /** Renames a boundary face, from its usual tag and its centre after `map`. */
  readonly tag?: (tag: string, centre: DgPosition) => string;
}

/** A segment, quadrilateral or hexahedron. */
export interface DgElement {
  /** The point at reference coordinates in [−1, 1]. */
  position(reference: DgPosition): DgPosition;
  /** The lengths of its sides, if it is a box along the axes. */
  readonly widths?: readonly number[];
  /** Entry 2·axis + end: the neighbour beyond the low (0) or high (1) end, or a boundary's tag. */
  readonly sides: readonly (number | string)[];
}

/** A conforming mesh in which neighbours' reference axes are aligned. */
export interface DgMesh {
  readonly dimension: number;
  readonly elements: readonly DgElement[];
}

const SIDE_TAGS = ["xMin", "xMax", "yMin", "yMax", "zMin", "zMax"];

function intervalsOf(axis: DgAxis): { start: number; width: number }[] {
  if ("edges" in axis) {
    requireInteger("the number of edges", axis.edges.length, 2);
    requireFinite("the edges", axis.edges);
    return axis.edges.slice(1).map((end, i) => {
      requirePositive(`the width of element ${i}`, end - axis.edges[i]);
      return { start: axis.edges[i], width: end - axis.edges[i] };
    });
  }
  requireInteger("the number of elements", axis.elements, 1);
  requirePositive("the length of an axis", axis.to - axis.from);
  const width = (axis.to - axis.from) / axis.elements;
  return Array.from({ length: axis.elements }, (_, i) => ({ start: axis.from + i * width, width }));
}

/**
 * A box of elements, numbered with x fastest, that may be stretched, curved or have holes. Its
 * boundaries are tagged `xMin` to `zMax`, and the faces of elements that were not kept `dropped`.
 */
export function createDgMesh({ axes, map, keep, tag }: DgMeshOptions): DgMesh {
  if (axes.length < 1 || axes.length > 3) {
    throw new RangeError(`a mesh needs one to three axes, but has ${axes.length}`);
  }
  const intervals = axes.map(intervalsOf);
  const shape = intervals.map(({ length }) => length);
  const boxes = Array.from({ length: product(shape) }, (_, cell) => {
    const indices = indicesOf(cell, shape);
    const lower = indices.map((index, axis) => intervals[axis][index].start);
    const widths = indices.map((index, axis) => intervals[axis][index].width);
    return { cell, indices, lower, widths };
  }).filter(({ lower, widths }) => keep?.(lower, lower.map((x, k) => x + widths[k])) ?? true);
  requireInteger("the number of elements kept", boxes.length, 1);
  const elementOfCell = new Map(boxes.map(({ cell }, element) => [cell, element]));

  function beyond(indices: readonly number[], axis: number, end: number): number | string {
    const next = indices[axis] + 2 * end - 1;
    if ((next < 0 || next === shape[axis]) && !axes[axis].periodic) {
      return SIDE_TAGS[2 * axis + end];
    }
    const cell = entryOf(indices.with(axis, (next + shape[axis]) % shape[axis]), shape);
    return elementOfCell.get(cell) ?? "dropped";
  }

  const elements = boxes.map(({ indices, lower, widths }): DgElement => {
    const position = (reference: DgPosition): DgPosition => {
      const inBox = lower.map((x, axis) => x + widths[axis] * (1 + reference[axis]) / 2);
      return map ? map(inBox) : inBox;
    };
    const sides = axes.flatMap((_, axis) =>
      [0, 1].map((end) => {
        const side = beyond(indices, axis, end);
        if (typeof side === "number" || !tag) return side;
        return tag(side, position(axes.map((_, k) => k === axis ? 2 * end - 1 : 0)));
      })
    );
    return { position, sides, widths: map ? undefined : widths };
  });
  return { dimension: axes.length, elements };
}
