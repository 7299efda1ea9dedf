import { largestMagnitude } from "../numerics/dense/operands.ts";
import {
  NumericalError,
  requireFinite,
  requireInteger,
  requirePositive,
} from "../numerics/errors.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import type { RightHandSide, TimeScheme } from "../numerics/time/stepper.ts";

/** How a 1D solver advances: in equal explicit steps. */
export interface MarchOptions1d {
  readonly duration: number;
  readonly steps: number;
  /** Classical Runge–Kutta by default. */
  readonly timeScheme?: TimeScheme;
}

/** The state after the march. `dataSize` is the magnitude of whatever drives it from outside. */
export function march(
  initial: Float64Array,
  rightHandSide: RightHandSide,
  { duration, steps, timeScheme = classicalRk4 }: MarchOptions1d,
  dataSize = 0,
): Float64Array {
  requireFinite("the state", initial);
  requirePositive("the duration", duration);
  requireInteger("the number of steps", steps, 1);
  const step = timeScheme(initial.length, rightHandSide);
  const state = initial.slice();
  const dt = duration / steps;
  // Only the data feed the semi-discrete energy, so growth on this scale comes from the time step.
  const limit = 1e12 * Math.max(largestMagnitude(state), dataSize);
  for (let n = 0; n < steps; n++) {
    step(state, n * dt, dt);
    if (!(largestMagnitude(state) <= limit)) {
      throw new NumericalError(`the solution blew up in step ${n + 1}: Δt = ${dt} is too long`);
    }
  }
  return state;
}
