import { requireFinite, requireLength, requirePositive } from "../numerics/errors.ts";
import { williamsonRk3 } from "../numerics/time/low_storage.ts";
import type { TimeScheme } from "../numerics/time/stepper.ts";
import type { DgOperator } from "./operator.ts";

/** Options of {@link marchDg}. */
export interface DgMarchOptions {
  /** 0 by default. */
  readonly startTime?: number;
  readonly endTime: number;
  /** The longest step. Steps are equal, and land on `endTime`. */
  readonly timeStep: number;
  /** Williamson's third-order method by default. */
  readonly scheme?: TimeScheme;
  /** Called after each step, counted from 1. It may change the state or the scheme's inputs. */
  onStep?(time: number, step: number): void;
}

/** Advances `state` in place. A non-physical state throws a `NonPhysicalStateError`. */
export function marchDg(operator: DgOperator, state: Float64Array, options: DgMarchOptions): void {
  const { startTime = 0, endTime, timeStep, scheme = williamsonRk3, onStep } = options;
  const { residual: { size, evaluate }, requirePhysical } = operator;
  requireLength("the state", state, size);
  requirePositive("the time step", timeStep);
  requireFinite("the start and end times", [startTime, endTime]);
  if (endTime < startTime) {
    throw new RangeError(`the end time ${endTime} is before the start time ${startTime}`);
  }
  // A quotient that is whole but for round-off must not gain a step.
  const steps = Math.ceil((endTime - startTime) / timeStep * (1 - 1e-12));
  const dt = (endTime - startTime) / steps;
  const advance = scheme(size, evaluate);
  const before = new Float64Array(size);

  requirePhysical(state, startTime);
  for (let step = 1; step <= steps; step++) {
    const from = startTime + (step - 1) * dt;
    const to = step === steps ? endTime : startTime + step * dt;
    before.set(state);
    advance(state, from, dt);
    try {
      requirePhysical(state, to);
    } catch (error) {
      // NaN spreads with each stage, so the step is taken again to find where the trouble began.
      scheme(size, (rate, stage, time) => {
        requirePhysical(stage, time);
        evaluate(rate, stage, time);
      })(before, from, dt);
      throw error;
    }
    onStep?.(to, step);
  }
}
