import { requireFinite, requireLength } from "../errors.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

/**
 * Classical RK4 in the integrating factor of Lawson (1967), for dy/dt = λ y + f(y, t) with one
 * real λ for each entry of y. The linear term is integrated exactly, however stiff it is.
 */
export function integratingFactorRk4(lambda: Float64Array, rightHandSide: RightHandSide): Stepper {
  requireFinite("the linear coefficients", lambda);
  const size = lambda.length;
  const [rate, stage, sum, halfStep] = Array.from({ length: 4 }, () => new Float64Array(size));
  let factoredStep = NaN;
  return (state, time, dt) => {
    requireLength("the state", state, size);
    if (dt !== factoredStep) {
      for (let i = 0; i < size; i++) halfStep[i] = Math.exp(lambda[i] * dt / 2);
      factoredStep = dt;
    }
    // From the first stage to the third, `state` and `sum` are carried to the middle of the step.
    rightHandSide(rate, state, time);
    for (let i = 0; i < size; i++) {
      const factor = halfStep[i], carried = factor * state[i], slope = factor * rate[i];
      state[i] = carried;
      sum[i] = slope;
      stage[i] = carried + dt / 2 * slope;
    }
    rightHandSide(rate, stage, time + dt / 2);
    for (let i = 0; i < size; i++) {
      sum[i] += 2 * rate[i];
      stage[i] = state[i] + dt / 2 * rate[i];
    }
    rightHandSide(rate, stage, time + dt / 2);
    for (let i = 0; i < size; i++) {
      sum[i] += 2 * rate[i];
      stage[i] = halfStep[i] * (state[i] + dt * rate[i]);
    }
    rightHandSide(rate, stage, time + dt);
    for (let i = 0; i < size; i++) {
      state[i] = halfStep[i] * (state[i] + dt / 6 * sum[i]) + dt / 6 * rate[i];
    }
  };
}
