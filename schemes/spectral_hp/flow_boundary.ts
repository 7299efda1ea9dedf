import { multiplyMatrices, multiplyVector } from "../numerics/dense/product.ts";
import { requireFinite } from "../numerics/errors.ts";
import type { Matrix } from "../numerics/matrix.ts";
import { differentiationMatrix } from "../numerics/polynomials/lagrange.ts";
import { type BoundarySide, boundarySides, requireConditions } from "./boundary.ts";
import {
  AXES,
  type Components,
  components,
  type HpFlowProblem,
  type VectorFunction2d,
} from "./flow_problem.ts";
import { gather } from "./space.ts";

/** A side on which the velocity is prescribed. */
export interface VelocitySide {
  readonly side: BoundarySide;
  readonly value: VectorFunction2d;
  /** From the element's coefficients of u, and of v, to ∫ q n·∇×∇×u ds for the side's modes q. */
  readonly curlCurl: Components<Matrix>;
  /** Room for the element's coefficients. */
  readonly local: Float64Array;
}

/** A closed domain's net flux, as a fraction of ∮|u| ds, that no discretisation error explains. */
export const LARGEST_IMBALANCE = 0.1;

/** In the plane, n·∇×∇×u is the derivative of the vorticity along the boundary. */
export function curlCurlMatrices(side: BoundarySide): Components<Matrix> {
  const alongSide = multiplyMatrices(side.rule.test, differentiationMatrix(side.rule.points));
  const [dx, dy] = side.gradientMatrices();
  const minusDy = { ...dy, data: dy.data.map((entry) => -entry) };
  return [multiplyMatrices(alongSide, minusDy), multiplyMatrices(alongSide, dx)];
}

/** The axis that a side of symmetry is normal to. A slanting one would couple u and v. */
function normalAxis({ normals, tag }: BoundarySide): 0 | 1 {
  const axis = AXES.find((across) =>
    normals.every((normal) => Math.abs(normal[1 - across]) <= 1e-9 * Math.abs(normal[across]))
  );
  if (axis === undefined) throw new RangeError(`the symmetry "${tag}" must run along x or y`);
  return axis;
}

/** The boundary's part in a velocity-correction step. */
export class FlowBoundary {
  /** Walls come last, so that their value stands at a shared corner. */
  readonly prescribed: readonly VelocitySide[];
  readonly outflow: readonly BoundarySide[];
  /** The sides of symmetry on which u is zero, and those on which v is. */
  readonly mirrors: Components<readonly BoundarySide[]>;
  readonly #values: Components;
  readonly #flux: Float64Array;
  readonly #sums: Float64Array;

  constructor({ space, boundaries = {} }: HpFlowProblem) {
    requireConditions(space.mesh, boundaries, ["velocity", "wall", "outflow", "symmetry"]);
    const sides = boundarySides(space);
    const ofKind = (kind: string): BoundarySide[] =>
      sides.filter(({ tag }) => boundaries[tag].kind === kind);
    this.outflow = ofKind("outflow");
    this.mirrors = components((axis) => ofKind("symmetry").filter((s) => normalAxis(s) === axis));
    this.prescribed = [...ofKind("velocity"), ...ofKind("wall")].map((side): VelocitySide => {
      const condition = boundaries[side.tag];
      return {
        side,
        value: condition.kind === "velocity" ? condition.value : () => [0, 0],
        curlCurl: curlCurlMatrices(side),
        local: new Float64Array(side.element.dofs.length),
      };
    });
    const count = space.sideRule.points.length;
    this.#values = components(() => new Float64Array(count));
    this.#flux = new Float64Array(count);
    this.#sums = new Float64Array(space.degree + 1);
  }

  /** Sets the velocity's boundary coefficients to the data at `time`. */
  prescribe(time: number, velocity: Components): void {
    const [us, vs] = this.#values;
    for (const axis of AXES) {
      for (const { dofs } of this.mirrors[axis]) for (const dof of dofs) velocity[axis][dof] = 0;
    }
    let [net, gross] = [0, 0];
    for (const { side, value } of this.prescribed) {
      const { points, normals, ends: [from, to], rule } = side;
      for (let k = 0; k < points.length; k++) {
        const datum = value(points[k][0], points[k][1], time);
        const u = us[k] = datum[0], v = vs[k] = datum[1], nx = normals[k][0], ny = normals[k][1];
        net += rule.weights[k] * (u * nx + v * ny);
        // The small speed keeps data that are all round-off from counting as a leak.
        gross += rule.weights[k] * Math.sqrt((u * u + v * v + 1e-24) * (nx * nx + ny * ny));
      }
      const start = value(from[0], from[1], time), end = value(to[0], to[1], time);
      for (const axis of AXES) {
        requireFinite("the boundary velocity", this.#values[axis]);
        side.prescribe(start[axis], end[axis], this.#values[axis], velocity[axis]);
      }
    }
    if (this.outflow.length === 0 && Math.abs(net) > LARGEST_IMBALANCE * gross) {
      throw new RangeError(
        `with no outflow boundary the net flux must be 0, but is ${net} at time ${time}`,
      );
    }
  }

  /** Adds `factor` ∮ q n·u ds to the load of each pressure mode q. */
  addNormalFlux(factor: number, velocity: Components, load: Float64Array): void {
    const flux = this.#flux;
    for (const { side } of this.prescribed) {
      const u = side.trace(velocity[0], this.#values[0]);
      const v = side.trace(velocity[1], this.#values[1]);
      for (let k = 0; k < flux.length; k++) {
        flux[k] = u[k] * side.normals[k][0] + v[k] * side.normals[k][1];
      }
      side.addLoad(factor, flux, load);
    }
  }

  /** Overwrites `load` with ∮ q n·∇×∇×u ds for each pressure mode q. */
  curlCurlLoad(velocity: Components, load: Float64Array): void {
    load.fill(0);
    for (const { side: { element, dofs }, curlCurl, local } of this.prescribed) {
      for (const axis of AXES) {
        multiplyVector(curlCurl[axis], gather(element, velocity[axis], local), this.#sums);
        for (let p = 0; p < dofs.length; p++) load[dofs[p]] += this.#sums[p];
      }
    }
  }
}
