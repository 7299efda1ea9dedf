import { multiplyVector } from "../numerics/dense/product.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import type { Mesh2d } from "../numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { mapAt } from "./element_geometry.ts";
import { type ModeValues, type ReferenceElement, sideModes } from "./reference_element.ts";
import type { SideRule } from "./side_rule.ts";
import type { HpElement, HpSpace } from "./space.ts";

/** An element's side on the boundary, with its geometry at the points of the space's side rule. */
export class BoundarySide {
  /** The element's modes that live on the side, in 1D order. */
  readonly modes: Int32Array;
  /** Their global numbers. No sign is needed, since a boundary edge runs the way of its side. */
  readonly dofs: Int32Array;
  readonly ends: readonly [Point2d, Point2d];
  readonly points: readonly Point2d[];
  /** Outward, and as long as the arc length per unit of the side's coordinate. */
  readonly normals: readonly Point2d[];
  readonly #table: readonly ModeValues[];
  readonly #work: Float64Array;

  constructor(
    readonly element: HpElement,
    side: number,
    readonly tag: string,
    readonly rule: SideRule,
    table: readonly ModeValues[],
  ) {
    const { cell: { corners }, geometry: { reference, map } } = element;
    const next = (side + 1) % corners.length;
    const [along1, along2] = [0, 1].map((axis) =>
      (reference.corners[next][axis] - reference.corners[side][axis]) / 2
    );
    const mapped = table.map((modes) => mapAt(map, modes));
    this.modes = sideModes(reference, side);
    this.dofs = this.modes.map((mode) => element.dofs[mode]);
    this.ends = [corners[side], corners[next]];
    this.points = mapped.map(([[x, y]]) => [corners[0][0] + x, corners[0][1] + y]);
    this.normals = mapped.map(([, [x1, y1], [x2, y2]]) => [
      y1 * along1 + y2 * along2,
      -(x1 * along1 + x2 * along2),
    ]);
    this.#table = table;
    this.#work = new Float64Array(this.dofs.length);
  }

  /** The arc length per unit of the side's coordinate, at its point k. */
  stretch(k: number): number {
    return Math.hypot(...this.normals[k]);
  }

  /** The matrices from the element's coefficients to ∂/∂x and ∂/∂y at the side's points. */
  gradientMatrices(): [Matrix, Matrix] {
    const { map, reference: { modeCount } } = this.element.geometry;
    const [dx, dy] = [0, 1].map(() => matrix(this.#table.length, modeCount));
    this.#table.forEach((modes, k) => {
      const [, [x1, y1], [x2, y2]] = mapAt(map, modes);
      const jacobian = x1 * y2 - x2 * y1;
      for (let m = 0; m < modeCount; m++) {
        dx.data[k * modeCount + m] = (y2 * modes[1][m] - y1 * modes[2][m]) / jacobian;
        dy.data[k * modeCount + m] = (x1 * modes[2][m] - x2 * modes[1][m]) / jacobian;
      }
    });
    return [dx, dy];
  }

  /** Sets a field on this side: exact at its ends, and the L2 projection of `values` between. */
  prescribe(start: number, end: number, values: Float64Array, field: Float64Array): void {
    const fit = this.rule.fit(start, end, values, this.#work);
    for (let p = 0; p < fit.length; p++) field[this.dofs[p]] = fit[p];
  }

  /** Writes a field's values at the side's points. */
  trace(field: Float64Array, out: Float64Array): Float64Array {
    for (let p = 0; p < this.dofs.length; p++) this.#work[p] = field[this.dofs[p]];
    return multiplyVector(this.rule.basis, this.#work, out);
  }

  /** Adds `factor` ∫ values φ dξ to each mode's load; `values` must carry the arc length. */
  addLoad(factor: number, values: Float64Array, load: Float64Array): void {
    const sums = multiplyVector(this.rule.test, values, this.#work);
    for (let p = 0; p < sums.length; p++) load[this.dofs[p]] += factor * sums[p];
  }
}

function sideTables(reference: ReferenceElement, { points }: SideRule): ModeValues[][] {
  return reference.corners.map((from, side) => {
    const to = reference.corners[(side + 1) % reference.corners.length];
    const between = (axis: number, xi: number): number =>
      (from[axis] * (1 - xi) + to[axis] * (1 + xi)) / 2;
    return Array.from(points, (xi) => reference.modesAt([between(0, xi), between(1, xi)]));
  });
}

/** Every side on the boundary of a space. */
export function boundarySides({ elements, sideRule }: HpSpace): BoundarySide[] {
  const references = new Set(elements.map(({ geometry }) => geometry.reference));
  const tables = new Map([...references].map((shape) => [shape, sideTables(shape, sideRule)]));
  return elements.flatMap((element) =>
    element.cell.sides.flatMap(({ tag }, side) => {
      const table = tables.get(element.geometry.reference)![side];
      return tag === undefined ? [] : new BoundarySide(element, side, tag, sideRule, table);
    })
  );
}

/** Throws unless there is one condition, of a known kind, for each of the mesh's tags. */
export function requireConditions(
  { tags }: Mesh2d,
  conditions: Readonly<Record<string, { readonly kind: string }>>,
  kinds: readonly string[],
): void {
  for (const [tag, { kind }] of Object.entries(conditions)) {
    if (!tags.includes(tag)) {
      throw new RangeError(
        `the mesh has no boundary "${tag}"; it has ${tags.join(", ") || "none"}`,
      );
    }
    if (!kinds.includes(kind)) {
      throw new RangeError(`the kind of "${tag}" must be ${kinds.join(" or ")}, but is "${kind}"`);
    }
  }
  const missing = tags.find((tag) => !Object.hasOwn(conditions, tag));
  if (missing !== undefined) throw new RangeError(`the boundary "${missing}" has no condition`);
}
