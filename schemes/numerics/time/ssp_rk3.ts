import { requireInteger, requireLength } from "../errors.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

/** Options of {@link sspRk3}. */
export interface SspRk3Options {
  /**
   * Changes each stage in place, the last included: a limiter, a filter or a projection.
   * `time` is the time that the stage approximates.
   */
  afterStage?: (stage: Float64Array, time: number) => void;
}

/** The strong-stability-preserving (TVD) third-order Runge–Kutta method of Shu and Osher (1988). */
export function sspRk3(
  size: number,
  rightHandSide: RightHandSide,
  { afterStage }: SspRk3Options = {},
): Stepper {
  requireInteger("the size of the state", size, 1);
  const rate = new Float64Array(size);
  const stage = new Float64Array(size);
  return (state, time, dt) => {
    requireLength("the state", state, size);
    rightHandSide(rate, state, time);
    blendEulerStep(stage, state, state, rate, dt, 1);
    afterStage?.(stage, time + dt);
    rightHandSide(rate, stage, time + dt);
    blendEulerStep(stage, state, stage, rate, dt, 1 / 4);
    afterStage?.(stage, time + dt / 2);
    rightHandSide(rate, stage, time + dt / 2);
    blendEulerStep(state, state, stage, rate, dt, 2 / 3);
    afterStage?.(state, time + dt);
  };
}

/** out = (1 − weight) start + weight (stage + dt rate), as an increment: constants stay exact. */
function blendEulerStep(
  out: Float64Array,
  start: Float64Array,
  stage: Float64Array,
  rate: Float64Array,
  dt: number,
  weight: number,
): void {
  for (let i = 0; i < out.length; i++) {
    const origin = start[i];
    out[i] = origin + weight * (stage[i] - origin + dt * rate[i]);
  }
}
