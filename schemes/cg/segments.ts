import {
  requireFinite,
  requireInteger,
  requireLength,
  requirePositive,
} from "../numerics/errors.ts";
import type { Matrix } from "../numerics/matrix.ts";
import { modalBasis, modalBasisMatrix } from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";

/** One element of a 1D mesh. */
export interface Segment {
  readonly left: number;
  /** Half its length. */
  readonly jacobian: number;
  /** Where each of its modes lies in a state. */
  readonly unknowns: Int32Array;
}

/** Gauss points beyond the degree, so that a barely resolved wave is projected to round-off. */
const EXTRA_POINTS = 16;

/**
 * The continuous piecewise polynomials on an interval. A state holds, element by element, the left
 * vertex and then the bubbles, and last the right end unless that is a periodic image.
 */
export class SegmentSpace {
  readonly size: number;
  readonly elements: readonly Segment[];
  readonly #right: number;

  constructor(vertices: ArrayLike<number>, readonly degree: number, readonly periodic: boolean) {
    requireInteger("the number of vertices", vertices.length, 2);
    requireInteger("the degree", degree, 1);
    const size = this.size = degree * (vertices.length - 1) + (periodic ? 0 : 1);
    this.#right = vertices[vertices.length - 1];
    this.elements = Array.from({ length: vertices.length - 1 }, (_, element) => {
      const length = vertices[element + 1] - vertices[element];
      requirePositive(`the size of element ${element}`, length);
      const unknowns = new Int32Array(degree + 1).map((_, m) => (element * degree + m) % size);
      return { left: vertices[element], jacobian: length / 2, unknowns };
    });
  }

  /** ∫ u φ for each global mode φ. */
  load(u: (x: number) => number): Float64Array {
    const { points, weights } = gaussRule(this.degree + EXTRA_POINTS);
    const basis = modalBasisMatrix(this.degree, points);
    const load = new Float64Array(this.size);
    for (const element of this.elements) {
      const { left, jacobian } = element;
      const weighted = points.map((xi, q) => jacobian * weights[q] * u(left + jacobian * (1 + xi)));
      addToModes(basis, element, weighted, load);
    }
    return load;
  }

  /** A state's value at x, which is wrapped into the period if there is one. */
  evaluate(state: Float64Array, x: number): number {
    requireLength("the state", state, this.size);
    requireFinite("the position", [x]);
    const { elements } = this, first = elements[0].left, period = this.#right - first;
    if (this.periodic) x -= period * Math.floor((x - first) / period);
    else if (Math.max(first - x, x - this.#right) > 1e-12 * period) {
      throw new RangeError(`the position must be from ${first} to ${this.#right}, but is ${x}`);
    }
    let element = 0;
    for (let beyond = elements.length; beyond - element > 1;) {
      const middle = (element + beyond) >> 1;
      if (elements[middle].left <= x) element = middle;
      else beyond = middle;
    }
    const { left, jacobian, unknowns } = elements[element];
    const xi = (x - left) / jacobian - 1;
    return unknowns.reduce((sum, i, mode) => sum + state[i] * modalBasis(this.degree, mode, xi), 0);
  }
}

/** Multiplies an element's share of a state by `table`, which has a row for each point. */
export function toPoints(
  { rows, columns, data }: Matrix,
  { unknowns }: Segment,
  state: Float64Array,
  values: Float64Array,
): void {
  for (let q = 0; q < rows; q++) {
    let sum = 0;
    for (let m = 0; m < columns; m++) sum += data[q * columns + m] * state[unknowns[m]];
    values[q] = sum;
  }
}

/** The transpose of `toPoints`, added to `load`. */
export function addToModes(
  { rows, columns, data }: Matrix,
  { unknowns }: Segment,
  values: Float64Array,
  load: Float64Array,
): void {
  for (let m = 0; m < columns; m++) {
    let sum = 0;
    for (let q = 0; q < rows; q++) sum += data[q * columns + m] * values[q];
    load[unknowns[m]] += sum;
  }
}
