// The ways to find how a residual responds to a change of state.
import { requireFinite, requirePositive } from "../errors.ts";
import type { RightHandSide } from "../time/stepper.ts";
import { DifferentiableResidual } from "./residual.ts";

/** `dual` is exact; `complex` and `central` are of second order in the step, `forward` of first. */
export type JacobianMethod = "dual" | "complex" | "central" | "forward";

/** The responses at one state. */
export interface Responder {
  /** The most directions that one call takes. */
  readonly width: number;
  /** The relative round-off in a response, with a wide margin. */
  readonly noise: number;
  /** The derivative along each direction, valid until the next call. */
  respond(directions: readonly Float64Array[]): readonly Float64Array[];
}

/** Directions in one pass of dual numbers, which share the cost of the values. */
const DUAL_WIDTH = 4;

export function exactResponder(
  residual: DifferentiableResidual,
  state: Float64Array,
  along: readonly ArrayLike<number>[],
  time: number,
): Responder {
  const noise = 1e-9;
  if (along.length > 0) {
    return {
      width: 1,
      noise,
      respond: ([u]) => [residual.derivative(state, [...along, u], { time })],
    };
  }
  const steps = residual.stepsIn({ kind: "dual", directions: DUAL_WIDTH });
  steps.state.values.set(state);
  const respond = (directions: readonly Float64Array[]): readonly Float64Array[] => {
    directions.forEach((direction, k) => steps.state.planes[k + 1].set(direction));
    steps.run(time);
    return steps.rate.planes.slice(1, directions.length + 1);
  };
  return { width: DUAL_WIDTH, noise, respond };
}

/** `base` is the residual at `state`. */
export function steppedResponder(
  residual: DifferentiableResidual | RightHandSide,
  { state, base, time }: { state: Float64Array; base: Float64Array; time: number },
  method: Exclude<JacobianMethod, "dual">,
  chosenStep?: number,
): Responder {
  // These balance truncation against round-off for unknowns of the size of the largest.
  const size = state.reduce((largest, q) => Math.max(largest, Math.abs(q)), 0) || 1;
  const step = chosenStep ?? size * { complex: 1e-20, central: 6e-6, forward: 1.5e-8 }[method];
  requirePositive("the step", step);
  if (method === "complex") {
    const steps = (residual as DifferentiableResidual).stepsIn({ kind: "complex" });
    steps.state.values.set(state);
    const respond = ([direction]: readonly Float64Array[]): Float64Array[] => {
      steps.state.planes[1].set(direction.map((u) => step * u));
      steps.run(time);
      return [steps.rate.planes[1].map((value) => value / step)];
    };
    return { width: 1, noise: 1e-9, respond };
  }
  const evaluate = residual instanceof DifferentiableResidual ? residual.evaluate : residual;
  const displaced = (direction: Float64Array, distance: number): Float64Array => {
    const rate = new Float64Array(state.length);
    evaluate(rate, state.map((q, i) => q + distance * direction[i]), time);
    requireFinite("the residual one step from the state", rate);
    return rate;
  };
  const respond = ([direction]: readonly Float64Array[]): Float64Array[] => {
    const [behind, span] = method === "central"
      ? [displaced(direction, -step), 2 * step]
      : [base, step];
    return [displaced(direction, step).map((ahead, i) => (ahead - behind[i]) / span)];
  };
  return { width: 1, noise: 1e-9 + 1e3 * Number.EPSILON * size / step, respond };
}
