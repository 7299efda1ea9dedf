import { requireLength } from "../numerics/errors.ts";
import type { DgBasis, Rows } from "./basis.ts";
import type { DgElement } from "./mesh.ts";
import { applyAlong, applyTensor, determinant, indicesOf, product } from "./tensor.ts";

/** An element's geometry at a tensor product of reference points. */
export interface GeometrySample {
  /** One array for each coordinate. */
  readonly position: readonly Float64Array[];
  /** `metrics[i][k]` is J ∂ξ_i/∂x_k. */
  readonly metrics: readonly (readonly Float64Array[])[];
  readonly jacobian: Float64Array;
}

/** Takes one interpolation matrix from the Lobatto nodes for each axis. */
export type ElementGeometry = (interpolation: readonly Rows[]) => GeometrySample;

type Differentiate = (values: Float64Array, axis: number) => Float64Array;

/**
 * The curl form of Kopriva (2006), J ∂ξ_i/∂x_n = −(∇ξ × I(x_l ∇ξ x_m))_i with n, m, l cyclic. Its
 * discrete divergence vanishes, so a uniform flow stays uniform; that of cross products does not.
 */
function curlFormMetrics(x: readonly Float64Array[], derivative: Differentiate): Float64Array[][] {
  const axes = [0, 1, 2];
  const potentials = axes.map((n) =>
    axes.map((j) => derivative(x[(n + 1) % 3], j).map((slope, p) => slope * x[(n + 2) % 3][p]))
  );
  return axes.map((i) =>
    potentials.map((potential) => {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      const subtracted = derivative(potential[k], j);
      return derivative(potential[j], k).map((value, p) => value - subtracted[p]);
    })
  );
}

function metricsOf(x: readonly Float64Array[], derivative: Differentiate): Float64Array[][] {
  if (x.length === 1) return [[x[0].map(() => 1)]];
  if (x.length === 3) return curlFormMetrics(x, derivative);
  const negated = (values: Float64Array): Float64Array => values.map((value) => -value);
  return [
    [derivative(x[1], 1), negated(derivative(x[0], 1))],
    [negated(derivative(x[1], 0)), derivative(x[0], 0)],
  ];
}

/** The polynomial that interpolates an element's map at Lobatto nodes, so neighbours meet. */
export function elementGeometry(element: DgElement, lobatto: DgBasis): ElementGeometry {
  const shape = new Array<number>(element.sides.length / 2).fill(lobatto.points.length);
  const points = Array.from({ length: product(shape) }, (_, node) => {
    const position = element.position(indicesOf(node, shape).map((i) => lobatto.points[i]));
    requireLength("a mapped position", position, shape.length);
    return position;
  });
  const x = shape.map((_, k) => new Float64Array(points.map((point) => point[k])));
  if (element.widths) return boxGeometry(x, element.widths);

  const derivative: Differentiate = (values, axis) =>
    applyAlong(lobatto.derivative, values, shape[0] ** axis);
  // Distance from the origin would only add round-off.
  const local = x.map((values) => values.map((value) => value - values[0]));
  const metrics = metricsOf(local, derivative);
  const tangents = shape.map((_, axis) => local.map((values) => derivative(values, axis)));
  return (interpolation) => {
    const sample = (arrays: readonly Float64Array[]): Float64Array[] =>
      arrays.map((values) => applyTensor(interpolation, values));
    const [position, sampled] = [sample(x), tangents.map(sample)];
    const jacobian = position[0].map((_, p) =>
      determinant(sampled.map((tangent) => tangent.map((values) => values[p])))
    );
    return { position, metrics: metrics.map(sample), jacobian };
  };
}

/** Exact zeros and constants, which compiled loops fold away. */
function boxGeometry(x: readonly Float64Array[], widths: readonly number[]): ElementGeometry {
  const halves = widths.map((width) => width / 2);
  return (interpolation) => {
    const position = x.map((values) => applyTensor(interpolation, values));
    const constant = (value: number): Float64Array =>
      new Float64Array(position[0].length).fill(value);
    const metrics = halves.map((_, i) =>
      halves.map((_, k) => constant(i === k ? product(halves.with(i, 1)) : 0))
    );
    return { position, metrics, jacobian: constant(product(halves)) };
  };
}
