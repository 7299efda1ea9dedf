import { requireLength } from "../../numerics/errors.ts";
import type { PointValues } from "../element_geometry.ts";
import type { ReferenceElement } from "../reference_element.ts";
import type { HpElement, HpSpace } from "../space.ts";
import { FourierAxis, type FourierAxisOptions } from "./axis.ts";
import { type LaneBasis, laneBasis } from "./lane_basis.ts";

/** Options of {@link HpFourierSpace}. */
export interface HpFourierSpaceOptions extends FourierAxisOptions {
  /** The elements of the (x, y) plane, with their own degree and quadrature. */
  readonly section: HpSpace;
}

/** Row m of an element's coefficients is `signs[m]` times row `dofs[m]` of a field's. */
interface Rows {
  readonly dofs: Int32Array;
  readonly signs: Int8Array;
}

interface LaneElement extends Rows {
  readonly element: HpElement;
  readonly basis: LaneBasis;
}

/** Copies an element's rows of a field to `local`. */
export function gatherLanes({ dofs, signs }: Rows, field: Float64Array, local: Float64Array): void {
  const lanes = local.length / dofs.length | 0;
  for (let m = 0, at = 0; m < dofs.length; m++) {
    const sign = signs[m], from = dofs[m] * lanes;
    for (let lane = 0; lane < lanes; lane++) local[at++] = sign * field[from + lane];
  }
}

/** The transpose of `gatherLanes`, added to `field`. */
export function scatterLanes(
  { dofs, signs }: Rows,
  local: Float64Array,
  field: Float64Array,
): void {
  const lanes = local.length / dofs.length | 0;
  for (let m = 0, at = 0; m < dofs.length; m++) {
    const sign = signs[m], to = dofs[m] * lanes;
    for (let lane = 0; lane < lanes; lane++) field[to + lane] += sign * local[at++];
  }
}

/** Spectral/hp elements in (x, y), times a Fourier series in z. */
export class HpFourierSpace {
  readonly section: HpSpace;
  /** The number of coefficients of a field. */
  readonly size: number;
  /** @internal */
  readonly axis: FourierAxis;
  readonly #elements: readonly LaneElement[];

  constructor({ section, ...axis }: HpFourierSpaceOptions) {
    this.section = section;
    this.axis = new FourierAxis(axis);
    this.size = section.size * this.axis.lanes;
    const bases = new Map<ReferenceElement, LaneBasis>();
    this.#elements = section.elements.map((element) => {
      const { reference } = element.geometry;
      const basis = bases.get(reference) ?? laneBasis(reference, this.axis.lanes);
      bases.set(reference, basis);
      const [dofs, signs] = [element.dofs.slice(), element.signs.slice()];
      basis.places.forEach((place, m) => {
        dofs[place] = element.dofs[m];
        signs[place] = element.signs[m] * basis.signs[m];
      });
      return { element, basis, dofs, signs };
    });
  }

  /** @internal Room for a Fourier series at each quadrature point of the section. */
  pointSeries(): Float64Array {
    return new Float64Array(this.section.points.x.length * this.axis.lanes);
  }

  /** @internal Room for a value on each plane at each quadrature point of the section. */
  planeValues(): Float64Array {
    return new Float64Array(this.section.points.x.length * this.axis.planes.length);
  }

  /** @internal Writes the series of a field, its (x, y) gradient or both at every point. */
  evaluate(coefficients: Float64Array, { value, dx, dy }: Partial<PointValues>): void {
    requireLength("the coefficients", coefficients, this.size);
    const { lanes } = this.axis;
    for (const rows of this.#elements) {
      const { basis, element: { offset, geometry: { metric } } } = rows;
      gatherLanes(rows, coefficients, basis.modes);
      basis.toPoints(value !== undefined, dx !== undefined);
      value?.set(basis.parts[0], offset * lanes);
      if (dx && dy) toPhysicalGradient(basis, metric, offset * lanes, dx, dy);
    }
  }

  /** @internal Overwrites `load` with ∫ (value φ + dx ∂φ/∂x + dy ∂φ/∂y) dx dy, lane by lane. */
  integrate({ value, dx, dy }: Partial<PointValues>, load: Float64Array): Float64Array {
    const { lanes } = this.axis;
    load.fill(0);
    for (const rows of this.#elements) {
      const { basis, element } = rows;
      if (value) weighValues(basis, element, lanes, value);
      if (dx && dy) weighFlux(basis, element, lanes, dx, dy);
      basis.toModes(value !== undefined, dx !== undefined);
      scatterLanes(rows, basis.modes, load);
    }
    return load;
  }
}

function toPhysicalGradient(
  { parts }: LaneBasis,
  metric: Float64Array,
  start: number,
  dx: Float64Array,
  dy: Float64Array,
): void {
  const first = parts[1], second = parts[2];
  const lanes = 4 * first.length / metric.length | 0;
  for (let k = 0, at = 0; k < metric.length; k += 4) {
    const x1 = metric[k], y1 = metric[k + 1], x2 = metric[k + 2], y2 = metric[k + 3];
    for (const end = at + lanes; at < end; at++) {
      const by1 = first[at], by2 = second[at];
      dx[start + at] = x1 * by1 + x2 * by2;
      dy[start + at] = y1 * by1 + y2 * by2;
    }
  }
}

function weighValues(
  { parts }: LaneBasis,
  element: HpElement,
  lanes: number,
  value: Float64Array,
): void {
  const { weights } = element.geometry, start = element.offset * lanes, out = parts[0];
  for (let k = 0, at = 0; k < weights.length; k++) {
    const weight = weights[k];
    for (const end = at + lanes; at < end; at++) out[at] = weight * value[start + at];
  }
}

function weighFlux(
  { parts }: LaneBasis,
  element: HpElement,
  lanes: number,
  dx: Float64Array,
  dy: Float64Array,
): void {
  const { weights, metric } = element.geometry, start = element.offset * lanes;
  const first = parts[1], second = parts[2];
  for (let k = 0, at = 0; k < weights.length; k++) {
    const x1 = weights[k] * metric[4 * k], y1 = weights[k] * metric[4 * k + 1];
    const x2 = weights[k] * metric[4 * k + 2], y2 = weights[k] * metric[4 * k + 3];
    for (const end = at + lanes; at < end; at++) {
      const x = dx[start + at], y = dy[start + at];
      first[at] = x1 * x + y1 * y;
      second[at] = x2 * x + y2 * y;
    }
  }
}
