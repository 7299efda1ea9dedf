import { requireInteger, requireLength } from "../errors.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

/** The classical four-stage, fourth-order Runge–Kutta method, for states of `size` entries. */
export function classicalRk4(size: number, rightHandSide: RightHandSide): Stepper {
  requireInteger("the size of the state", size, 1);
  const rate = new Float64Array(size);
  const stage = new Float64Array(size);
  const sum = new Float64Array(size);
  return (state, time, dt) => {
    requireLength("the state", state, size);
    rightHandSide(rate, state, time);
    sum.fill(0);
    nextStage(stage, sum, state, rate, dt / 2, 1);
    rightHandSide(rate, stage, time + dt / 2);
    nextStage(stage, sum, state, rate, dt / 2, 2);
    rightHandSide(rate, stage, time + dt / 2);
    nextStage(stage, sum, state, rate, dt, 2);
    rightHandSide(rate, stage, time + dt);
    finish(state, sum, rate, dt / 6);
  };
}

function nextStage(
  stage: Float64Array,
  sum: Float64Array,
  state: Float64Array,
  rate: Float64Array,
  step: number,
  weight: number,
): void {
  for (let i = 0; i < state.length; i++) {
    const slope = rate[i];
    stage[i] = state[i] + step * slope;
    sum[i] += weight * slope;
  }
}

function finish(state: Float64Array, sum: Float64Array, rate: Float64Array, step: number): void {
  for (let i = 0; i < state.length; i++) state[i] += step * (sum[i] + rate[i]);
}
