import { requireFinite, requireLength, requirePositive } from "../errors.ts";
import type { Field } from "./field.ts";
import type { NumberSystem } from "./number_system.ts";
import { Workspace } from "./workspace.ts";

/** A residual R(q, t) laid out in one workspace. */
export interface ResidualSteps {
  readonly state: Field;
  readonly rate: Field;
  /** Overwrites every plane of `rate`, and leaves `state` alone. */
  run(time: number): void;
}

/** A residual that is written once, and built in each number system when that is first needed. */
export class DifferentiableResidual<Steps extends ResidualSteps = ResidualSteps> {
  /** The number of unknowns, which is also the number of equations. */
  readonly size: number;
  readonly #build: (workspace: Workspace) => Steps;
  readonly #built = new Map<string, Steps>();
  readonly #real: Steps;

  constructor(build: (workspace: Workspace) => Steps) {
    this.#build = build;
    this.#real = this.stepsIn({ kind: "real" });
    this.size = this.#real.state.values.length;
    requireLength("the rate", this.#real.rate.values, this.size);
  }

  /** rate = R(state, time), as a time stepper takes it. The real fields' own arrays are not copied. */
  readonly evaluate = (rate: Float64Array, state: Float64Array, time = 0): void => {
    const steps = this.#real;
    requireLength("the state", state, this.size);
    requireLength("the rate", rate, this.size);
    if (state !== steps.state.values) steps.state.values.set(state);
    steps.run(time);
    if (rate !== steps.rate.values) rate.set(steps.rate.values);
  };

  /** The fields and steps in one number system, for filling and reading the planes directly. */
  stepsIn(system: NumberSystem): Steps {
    const key = JSON.stringify(system, ["kind", "order", "directions"]);
    let steps = this.#built.get(key);
    if (!steps) {
      steps = this.#build(new Workspace(system));
      if (!steps.state.varies || !steps.rate.varies) {
        throw new RangeError("the state and the rate must be made by field(), not by data()");
      }
      this.#built.set(key, steps);
    }
    return steps;
  }

  /** The mixed derivative along one, two or three directions: A u, H(u, v) or T(u, v, w). */
  derivative(
    state: ArrayLike<number>,
    directions: readonly ArrayLike<number>[],
    { time = 0 }: { readonly time?: number } = {},
  ): Float64Array {
    const planes = new Map(directions.map((direction, k) => [2 ** k, direction]));
    return this.#lastPlane(
      { kind: "multidual", order: directions.length },
      planes.set(0, state),
      time,
    );
  }

  /** Im R(q + i h u) / h, which is A u with an error of order h² (Squire and Trapp 1998). */
  complexStep(
    state: ArrayLike<number>,
    direction: ArrayLike<number>,
    { step = 1e-20, time = 0 }: { readonly step?: number; readonly time?: number } = {},
  ): Float64Array {
    requirePositive("the step", step);
    // A negative pressure has a complex root, so only the real residual shows it.
    this.#lastPlane({ kind: "real" }, new Map([[0, state]]), time);
    const planes = new Map([[0, state], [1, Float64Array.from(direction, (u) => step * u)]]);
    return this.#lastPlane({ kind: "complex" }, planes, time).map((value) => value / step);
  }

  #lastPlane(
    system: NumberSystem,
    planes: ReadonlyMap<number, ArrayLike<number>>,
    time: number,
  ): Float64Array {
    const steps = this.stepsIn(system);
    for (const plane of steps.state.planes) plane.fill(0);
    for (const [p, values] of planes) {
      requireLength(p === 0 ? "the state" : "a direction", values, this.size);
      steps.state.planes[p].set(values);
    }
    steps.run(time);
    const last = steps.rate.planes.at(-1)!.slice();
    requireFinite("the residual", steps.rate.values);
    requireFinite("the residual's derivative", last);
    return last;
  }
}
