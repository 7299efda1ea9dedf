// Plain arrays of nodal values: filling, integrating and comparing them.
import { requireLength } from "../numerics/errors.ts";
import { createBasis, interpolationRows, type Rows } from "./basis.ts";
import type { DgPosition } from "./mesh.ts";
import { type DgSpace, positionOf } from "./space.ts";
import { applyTensor, indicesOf, product } from "./tensor.ts";

/** One or more numbers at each position. */
export type DgFunction = (position: DgPosition) => number | readonly number[];

/** The number of values at each node. */
export function componentsOf({ nodeCount }: DgSpace, values: ArrayLike<number>): number {
  const components = values.length / nodeCount;
  if (!Number.isInteger(components) || components < 1) {
    throw new RangeError(`a field on ${nodeCount} nodes cannot have ${values.length} values`);
  }
  return components;
}

/** The values of a function at the nodes of a space, or at any other list of positions. */
export function dgInterpolate(
  points: { readonly positions: ArrayLike<number>; readonly dimension: number },
  valuesAt: DgFunction,
): Float64Array {
  const count = points.positions.length / points.dimension;
  const listAt = (point: number): readonly number[] => {
    const values = valuesAt(positionOf(points, point));
    return typeof values === "number" ? [values] : values;
  };
  const first = listAt(0);
  const field = new Float64Array(count * first.length);
  for (let point = 0; point < count; point++) {
    const values = point === 0 ? first : listAt(point);
    requireLength("the values of a function", values, first.length);
    field.set(values, point * first.length);
  }
  return field;
}

/** The integral of each component over the mesh, by the quadrature of the nodes. */
export function dgIntegrals(space: DgSpace, values: Float64Array): number[] {
  const components = componentsOf(space, values);
  const { weights, nodeCount, nodesPerElement } = space;
  return Array.from({ length: components }, (_, c) => {
    let total = 0;
    // Summing by element keeps the round-off of a large mesh small.
    for (let first = 0; first < nodeCount; first += nodesPerElement) {
      let sum = 0;
      for (let i = first; i < first + nodesPerElement; i++) {
        sum += weights[i] * values[i * components + c];
      }
      total += sum;
    }
    return total;
  });
}

/** Applies a matrix along every axis of every element, such as an interpolation to other points. */
export function resampled(space: DgSpace, values: Float64Array, rows: Rows): Float64Array {
  const components = componentsOf(space, values);
  const matrices = new Array<Rows>(space.dimension).fill(rows);
  const [before, after] = [space.nodesPerElement, rows.length ** space.dimension]
    .map((points) => points * components);
  const result = new Float64Array(after * space.mesh.elements.length);
  for (const e of space.mesh.elements.keys()) {
    const own = values.subarray(e * before, (e + 1) * before);
    result.set(applyTensor(matrices, own, components), e * after);
  }
  return result;
}

/**
 * √∫(values − exact)² for each component. By default the quadrature is that of the nodes, where the
 * error may superconverge; `gaussPoints` along each axis measure the whole polynomial.
 */
export function dgErrors(
  space: DgSpace,
  values: Float64Array,
  exact: DgFunction,
  { gaussPoints }: { readonly gaussPoints?: number } = {},
): number[] {
  const { basis, dimension } = space;
  const rule = gaussPoints === undefined ? basis : createBasis(gaussPoints - 1, "gauss");
  const rows = interpolationRows(basis, rule.points);
  const [positions, jacobians, found] = [space.positions, space.jacobians, values]
    .map((field) => resampled(space, field, rows));
  const expected = dgInterpolate({ positions, dimension }, exact);
  requireLength("the values of the exact solution", expected, found.length);

  const shape = new Array<number>(dimension).fill(rule.points.length);
  const weights = Array.from(
    { length: product(shape) },
    (_, p) => product(indicesOf(p, shape).map((i) => rule.weights[i])),
  );
  const sums = new Array<number>(componentsOf(space, values)).fill(0);
  found.forEach((value, entry) => {
    const p = Math.floor(entry / sums.length);
    const weight = weights[p % weights.length] * jacobians[p];
    sums[entry % sums.length] += weight * (value - expected[entry]) ** 2;
  });
  return sums.map(Math.sqrt);
}
