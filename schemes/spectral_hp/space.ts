import { requireInteger, requireLength } from "../numerics/errors.ts";
import type { Mesh2d, MeshCell } from "../numerics/mesh/mesh_2d.ts";
import { ElementGeometry, elementMap, type PointValues } from "./element_geometry.ts";
import {
  boundaryModeCount,
  type ReferenceElement,
  reversalSign,
  sideModes,
} from "./reference_element.ts";
import { referenceQuadrilateral } from "./reference_quadrilateral.ts";
import { referenceTriangle } from "./reference_triangle.ts";
import { SideRule } from "./side_rule.ts";

/** Options of {@link HpSpace}. */
export interface HpSpaceOptions {
  readonly mesh: Mesh2d;
  readonly degree: number;
  /**
   * The Gauss–Lobatto points in each direction of an element. `collocated`, the default, takes
   * P + 2, which is exact for linear terms on affine elements; `consistent` takes 3(P + 1)/2, which
   * is exact for advection too (Kirby and Sherwin 2006). A number must be at least P + 1.
   */
  readonly quadrature?: "collocated" | "consistent" | number;
}

/** A cell of the mesh within a space. Its mode m is `signs[m]` times global mode `dofs[m]`. */
export interface HpElement {
  readonly cell: MeshCell;
  readonly geometry: ElementGeometry;
  readonly dofs: Int32Array;
  readonly signs: Int8Array;
  /** Where its quadrature points start among those of the space. */
  readonly offset: number;
}

/** Copies an element's share of a global vector to `local`. */
export function gather(
  { dofs, signs }: Pick<HpElement, "dofs" | "signs">,
  global: Float64Array,
  local: Float64Array,
): Float64Array {
  for (let m = 0; m < dofs.length; m++) local[m] = signs[m] * global[dofs[m]];
  return local;
}

/** The continuous piecewise polynomials of one degree on a mesh: C0 spectral/hp elements. */
export class HpSpace {
  readonly mesh: Mesh2d;
  readonly degree: number;
  /** The number of degrees of freedom, those on the boundary included. */
  readonly size: number;
  /** @internal The global modes are those of the vertices, then of the edges, then the rest. */
  readonly elements: readonly HpElement[];
  /** @internal */
  readonly sideRule: SideRule;
  /** @internal The quadrature points of all elements, and their weights. */
  readonly points: { readonly [part in "x" | "y" | "weights"]: Float64Array };
  readonly #local: Float64Array;

  constructor({ mesh, degree, quadrature = "collocated" }: HpSpaceOptions) {
    requireInteger("the degree", degree, 1);
    const count = pointsPerDirection(degree, quadrature);
    this.mesh = mesh;
    this.degree = degree;
    this.sideRule = new SideRule(degree, count + 2);
    this.#local = new Float64Array((degree + 1) ** 2);

    const geometryOf = geometryFactory(this.sideRule, count);
    let size = mesh.vertexCount + mesh.edgeCount * (degree - 1);
    let pointCount = 0;
    this.elements = mesh.cells.map((cell): HpElement => {
      const geometry = geometryOf(cell);
      const { dofs, signs } = numberBoundaryModes(mesh, cell, geometry.reference);
      for (let m = boundaryModeCount(geometry.reference); m < dofs.length; m++) dofs[m] = size++;
      const offset = pointCount;
      pointCount += geometry.weights.length;
      return { cell, geometry, dofs, signs, offset };
    });
    this.size = size;

    const [x, y, weights] = [0, 1, 2].map(() => new Float64Array(pointCount));
    for (const { cell: { corners }, geometry, offset } of this.elements) {
      geometry.evaluate(geometry.map.x, { value: x }, offset);
      geometry.evaluate(geometry.map.y, { value: y }, offset);
      geometry.weights.forEach((weight, k) => {
        x[offset + k] += corners[0][0];
        y[offset + k] += corners[0][1];
        weights[offset + k] = weight;
      });
    }
    this.points = { x, y, weights };
  }

  /** @internal Writes a field, its gradient or both at every quadrature point. */
  evaluate(coefficients: Float64Array, out: Partial<PointValues>): void {
    requireLength("the coefficients", coefficients, this.size);
    for (const element of this.elements) {
      element.geometry.evaluate(gather(element, coefficients, this.#local), out, element.offset);
    }
  }

  /** @internal Overwrites `load` with ∫ (value φ + dx ∂φ/∂x + dy ∂φ/∂y) for each global mode φ. */
  integrate(
    integrand: Partial<PointValues>,
    load: Float64Array = new Float64Array(this.size),
  ): Float64Array {
    const local = this.#local;
    load.fill(0);
    for (const { geometry, dofs, signs, offset } of this.elements) {
      geometry.integrate(integrand, local.fill(0), offset);
      for (let m = 0; m < dofs.length; m++) load[dofs[m]] += signs[m] * local[m];
    }
    return load;
  }

  /** @internal A function at every quadrature point. */
  tabulate(f: (x: number, y: number) => number): Float64Array {
    return this.points.x.map((x, k) => f(x, this.points.y[k]));
  }
}

function pointsPerDirection(degree: number, quadrature: HpSpaceOptions["quadrature"]): number {
  if (quadrature === "collocated") return degree + 2;
  if (quadrature === "consistent") return Math.ceil(3 * (degree + 1) / 2);
  if (typeof quadrature !== "number") {
    throw new RangeError(
      `the quadrature must be "collocated", "consistent" or a number, but is "${quadrature}"`,
    );
  }
  requireInteger("the number of quadrature points", quadrature, degree + 1);
  return quadrature;
}

/** Gives translated copies of a cell one geometry, so that they share their matrices too. */
function geometryFactory(rule: SideRule, count: number): (cell: MeshCell) => ElementGeometry {
  const known = new Map<string, ElementGeometry>();
  let triangle: ReferenceElement | undefined, quadrilateral: ReferenceElement | undefined;
  return (cell) => {
    const reference = cell.corners.length === 3
      ? triangle ??= referenceTriangle(rule.degree, count)
      : quadrilateral ??= referenceQuadrilateral(rule.degree, count);
    const map = elementMap(cell, reference, rule);
    const used = boundaryModeCount(reference);
    const key = [...map.x.subarray(0, used), ...map.y.subarray(0, used)]
      .map((coefficient) => coefficient.toPrecision(14)).join();
    const geometry = known.get(key) ?? new ElementGeometry(reference, map);
    if (!geometry.weights.every((weight) => weight > 0)) {
      throw new RangeError(
        `a curved side folds the cell with corners (${cell.corners.join("), (")})`,
      );
    }
    known.set(key, geometry);
    return geometry;
  };
}

function numberBoundaryModes(
  { vertexCount }: Mesh2d,
  cell: MeshCell,
  reference: ReferenceElement,
): Pick<HpElement, "dofs" | "signs"> {
  const { degree, modeCount } = reference;
  const dofs = new Int32Array(modeCount);
  const signs = new Int8Array(modeCount).fill(1);
  dofs.set(cell.vertices);
  cell.sides.forEach(({ edge, reversed }, side) => {
    const modes = sideModes(reference, side);
    for (let p = 1; p < degree; p++) {
      dofs[modes[p]] = vertexCount + edge * (degree - 1) + p - 1;
      if (reversed) signs[modes[p]] = reversalSign(p);
    }
  });
  return { dofs, signs };
}
