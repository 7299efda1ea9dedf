import { requireLength } from "../errors.ts";
import { classicalRk4 } from "./rk4.ts";
import type { RightHandSide, Stepper } from "./stepper.ts";

/** The weights of the present and the earlier rates, for orders 1, 2 and 3. */
export const ADAMS_BASHFORTH = [[1], [3 / 2, -1 / 2], [23 / 12, -16 / 12, 5 / 12]] as const;

/**
 * The third-order Adams–Bashforth method, which takes one evaluation a step and damps a decay rate
 * λ only if λΔt < 6/11. The stepper remembers earlier rates, so it serves one state at a time. It
 * starts with two steps of classical Runge–Kutta, and again whenever the step changes or time jumps.
 */
export function adamsBashforth3(size: number, rightHandSide: RightHandSide): Stepper {
  const starter = classicalRk4(size, rightHandSide);
  const [first, second, third] = ADAMS_BASHFORTH[2];
  let [latest, earlier, earliest] = [0, 1, 2].map(() => new Float64Array(size));
  let [known, lastStep, expectedTime] = [0, NaN, NaN];
  return (state, time, dt) => {
    if (dt !== lastStep || !(Math.abs(time - expectedTime) < Math.abs(dt) / 2)) known = 0;
    lastStep = dt;
    expectedTime = time + dt;
    const spare = earliest;
    earliest = earlier;
    earlier = latest;
    latest = spare;
    requireLength("the state", state, size);
    rightHandSide(latest, state, time);
    if (++known < 3) return starter(state, time, dt);
    for (let i = 0; i < size; i++) {
      state[i] += dt * (first * latest[i] + second * earlier[i] + third * earliest[i]);
    }
  };
}
