import { requireFinite } from "../../numerics/errors.ts";
import { LARGEST_IMBALANCE } from "../flow_boundary.ts";
import { AXES, type Components, components } from "../flow_problem.ts";
import type { EqualOrderBoundary } from "./conditions.ts";
import type { Faces } from "./faces.ts";
import type { ProjectionStep, StepLoads } from "./projection_step.ts";
import { addFaceLoad } from "./weak_laplacian.ts";

type Driven = Extract<EqualOrderBoundary, { kind: "velocity" | "solution" }>;

/** A scalar and its normal derivative at the points of a boundary. */
interface Samples {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
}

/** A tag whose data are not all zero, with room for them. */
interface Patch {
  readonly faces: Faces;
  readonly condition: Driven;
  readonly velocity: Components<Samples>;
  readonly scalar: Samples;
}

function requireData(tag: string, condition: Driven, isRobin: boolean): void {
  const needed = ["value", ...isRobin ? ["gradient"] : []];
  if (condition.kind === "solution") {
    needed.push("pressure", ...isRobin ? ["pressureGradient"] : []);
  }
  const missing = needed.find((name) => typeof Reflect.get(condition, name) !== "function");
  if (missing) throw new RangeError(`the boundary "${tag}" needs a function "${missing}"`);
}

/** Turns a flow's boundary data into the loads of a step. */
export class BoundaryLoads {
  readonly #step: ProjectionStep;
  readonly #patches: Patch[] = [];
  readonly #isRobin: boolean;

  constructor(step: ProjectionStep, boundaries: Readonly<Record<string, EqualOrderBoundary>>) {
    this.#step = step;
    this.#isRobin = step.space.method === "cg";
    for (const [tag, faces] of step.space.boundary) {
      const condition = boundaries[tag];
      if (condition.kind === "wall" || condition.kind === "outflow") continue;
      requireData(tag, condition, this.#isRobin);
      const room = (): Samples => ({
        values: new Float64Array(faces.points.length),
        slopes: new Float64Array(faces.points.length),
      });
      this.#patches.push({ faces, condition, velocity: components(room), scalar: room() });
    }
  }

  /**
   * Overwrites `loads` with those that impose the data at `time`, and `flux` with ∮ q n·u ds over
   * the boundaries that have the rotational condition.
   */
  evaluate(time: number, loads: StepLoads, flux: Float64Array): void {
    const { viscous, poisson, boost } = this.#step;
    for (const load of [...loads.velocity, loads.pressure, flux]) load.fill(0);
    let [net, gross] = [0, 0];
    for (const patch of this.#patches) {
      const { faces, condition, velocity, scalar } = patch;
      this.#sampleVelocity(patch, time);
      for (const axis of AXES) viscous.addValueLoad(faces, velocity[axis], 1, loads.velocity[axis]);
      if (condition.kind === "solution") {
        this.#samplePressure(patch, condition, time);
        poisson.addValueLoad(faces, scalar, boost, loads.pressure);
        continue;
      }
      for (let k = 0; k < faces.points.length; k++) {
        const u = velocity[0].values[k], v = velocity[1].values[k];
        scalar.values[k] = u * faces.normals[k][0] + v * faces.normals[k][1];
        net += faces.weights[k] * scalar.values[k];
        // The small speed keeps data that are all round-off from counting as a leak.
        gross += faces.weights[k] * Math.sqrt(u * u + v * v + 1e-24);
      }
      addFaceLoad(faces, faces.jump, 1, scalar.values, flux);
    }
    if (poisson.isSingular && Math.abs(net) > LARGEST_IMBALANCE * gross) {
      throw new RangeError(`in a closed domain the net flux must be 0, but is ${net} at ${time}`);
    }
  }

  #sampleVelocity({ faces: { points, normals }, condition, velocity }: Patch, time: number): void {
    for (let k = 0; k < points.length; k++) {
      const x = points[k][0], y = points[k][1];
      const value = condition.value(x, y, time);
      const gradient = this.#isRobin ? condition.gradient!(x, y, time) : undefined;
      for (let axis = 0; axis < 2; axis++) {
        velocity[axis].values[k] = value[axis];
        if (!gradient) continue;
        velocity[axis].slopes[k] = gradient[axis][0] * normals[k][0] +
          gradient[axis][1] * normals[k][1];
      }
    }
    for (const { values, slopes } of velocity) {
      requireFinite("the boundary velocity", values);
      requireFinite("the boundary velocity's gradient", slopes);
    }
  }

  #samplePressure(
    { faces: { points, normals }, scalar: { values, slopes } }: Patch,
    { pressure, pressureGradient }: Extract<Driven, { kind: "solution" }>,
    time: number,
  ): void {
    for (let k = 0; k < points.length; k++) {
      const x = points[k][0], y = points[k][1];
      values[k] = pressure(x, y, time);
      if (!this.#isRobin) continue;
      const gradient = pressureGradient!(x, y, time);
      slopes[k] = gradient[0] * normals[k][0] + gradient[1] * normals[k][1];
    }
    requireFinite("the boundary pressure", values);
    requireFinite("the boundary pressure's gradient", slopes);
  }
}
