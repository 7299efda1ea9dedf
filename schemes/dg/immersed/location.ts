// Points anywhere in a mesh of boxes along the axes.
import { requireLength } from "../../numerics/errors.ts";
import { interpolationRows } from "../basis.ts";
import { componentsOf } from "../fields.ts";
import type { DgMesh, DgPosition } from "../mesh.ts";
import type { DgSpace } from "../space.ts";
import { indicesOf, placeText, product } from "../tensor.ts";

interface Box {
  readonly lower: DgPosition;
  readonly widths: readonly number[];
}

/** The fraction of an element's width by which rounding may put a point on its side outside it. */
export const ON_SIDE = 1e-9;

export function boxOf({ elements }: DgMesh, element: number): Box {
  const { widths, position } = elements[element];
  if (!widths) throw new RangeError("immersed boundaries need a Cartesian mesh, made with no map");
  return { lower: position(widths.map(() => -1)), widths };
}

/** A function that finds an element that holds a point, if there is one. */
export function elementFinder(mesh: DgMesh): (point: DgPosition) => number | undefined {
  const boxes = mesh.elements.map((_, element) => boxOf(mesh, element));
  const elementAt = new Map(boxes.map(({ lower }, element) => [String(lower), element]));
  const intervals = boxes[0].lower.map((_, axis) => [
    ...new Map(boxes.map(({ lower, widths }) => [lower[axis], widths[axis]])),
  ]);
  return (point) => {
    requireLength("a position", point, mesh.dimension);
    let corners: number[][] = [[]];
    point.forEach((x, axis) => {
      const holding = intervals[axis]
        .filter(([start, width]) => Math.abs((x - start) / width - 0.5) <= 0.5 + ON_SIDE);
      corners = corners.flatMap((corner) => holding.map(([start]) => [...corner, start]));
    });
    return corners.map((corner) => elementAt.get(String(corner))).find((e) => e !== undefined);
  };
}

/** The value of each of an element's basis functions at a point, which may lie outside it. */
export function basisValuesAt(space: DgSpace, element: number, point: DgPosition): number[] {
  const { lower, widths } = boxOf(space.mesh, element);
  const references = point.map((x, axis) => 2 * (x - lower[axis]) / widths[axis] - 1);
  const rows = interpolationRows(space.basis, references);
  const shape = rows.map(({ length }) => length);
  return Array.from(
    { length: space.nodesPerElement },
    (_, node) => product(indicesOf(node, shape).map((i, axis) => rows[axis][i])),
  );
}

/**
 * A nodal field on a Cartesian mesh as a function of position, for values on an immersed wall or
 * for a first guess on another mesh. It throws a `RangeError` outside the mesh.
 */
export function dgFieldFunction(
  space: DgSpace,
  values: Float64Array,
): (position: DgPosition) => number[] {
  const components = componentsOf(space, values);
  const find = elementFinder(space.mesh);
  return (position) => {
    const element = find(position);
    if (element === undefined) throw new RangeError(`${placeText(position)} is outside the mesh`);
    const first = element * space.nodesPerElement;
    const basis = basisValuesAt(space, element, position);
    return Array.from(
      { length: components },
      (_, c) => basis.reduce((sum, phi, m) => sum + phi * values[(first + m) * components + c], 0),
    );
  };
}
