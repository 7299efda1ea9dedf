import { requireFinite, requireLength } from "../errors.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

interface Work {
  readonly rate: Float64Array;
  readonly stage: Float64Array;
  /** The weighted sum of the slopes so far. */
  readonly sum: Float64Array;
  /** exp(λ Δt/2). */
  readonly halfStep: Float64Array;
}

/**
 * Classical RK4 in the integrating factor of Lawson (1967), for dy/dt = λ y + f(y, t) with one
 * real λ for each entry of y. The linear term is integrated exactly, however stiff it is.
 */
export function integratingFactorRk4(lambda: Float64Array, rightHandSide: RightHandSide): Stepper {
  requireFinite("the linear coefficients", lambda);
  const size = lambda.length;
  const [rate, stage, sum, halfStep] = [0, 1, 2, 3].map(() => new Float64Array(size));
  const work: Work = { rate, stage, sum, halfStep };
  let factoredStep = NaN;
  return (state, time, dt) => {
    requireLength("the state", state, size);
    if (dt !== factoredStep) {
      for (let i = 0; i < size; i++) halfStep[i] = Math.exp(lambda[i] * dt / 2);
      factoredStep = dt;
    }
    rightHandSide(rate, state, time);
    secondStage(state, work, dt);
    rightHandSide(rate, stage, time + dt / 2);
    thirdStage(state, work, dt);
    rightHandSide(rate, stage, time + dt / 2);
    fourthStage(state, work, dt);
    rightHandSide(rate, stage, time + dt);
    finish(state, work, dt);
  };
}

/** Carries `state` and the first slope to the middle of the step, where the others join them. */
function secondStage(state: Float64Array, { rate, stage, sum, halfStep }: Work, dt: number): void {
  for (let i = 0; i < state.length; i++) {
    const factor = halfStep[i], carried = factor * state[i], slope = factor * rate[i];
    state[i] = carried;
    sum[i] = slope;
    stage[i] = carried + dt / 2 * slope;
  }
}

function thirdStage(state: Float64Array, { rate, stage, sum }: Work, dt: number): void {
  for (let i = 0; i < state.length; i++) {
    const slope = rate[i];
    sum[i] += 2 * slope;
    stage[i] = state[i] + dt / 2 * slope;
  }
}

/** Leaves in `sum` the new state, but for the last slope. */
function fourthStage(state: Float64Array, { rate, stage, sum, halfStep }: Work, dt: number): void {
  const sixth = dt / 6;
  for (let i = 0; i < state.length; i++) {
    const factor = halfStep[i], carried = state[i], slope = rate[i];
    stage[i] = factor * (carried + dt * slope);
    sum[i] = factor * (carried + sixth * (sum[i] + 2 * slope));
  }
}

function finish(state: Float64Array, { rate, sum }: Work, dt: number): void {
  const sixth = dt / 6;
  for (let i = 0; i < state.length; i++) state[i] = sum[i] + sixth * rate[i];
}
