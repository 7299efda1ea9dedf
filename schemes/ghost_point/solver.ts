import type { DifferentiableResidual } from "../numerics/differentiation/residual.ts";
import {
  NumericalError,
  requireFinite,
  requireLength,
  requirePositive,
} from "../numerics/errors.ts";
import type { Stepper } from "../numerics/time/stepper.ts";
import type { GhostPointGrid } from "./grid.ts";

/** Options of {@link GhostPointSolver.march}. */
export interface GhostPointMarchOptions {
  /** 0 by default. */
  readonly startTime?: number;
  readonly endTime: number;
  /** The longest step. Steps are equal, and land on `endTime`. */
  readonly timeStep: number;
  /** Called after each step, counted from 1. */
  onStep?(time: number, step: number): void;
}

/** An equation on a grid with ghost points. */
export interface GhostPointSolver {
  readonly grid: GhostPointGrid;
  /** The rate of change of a state, with its exact derivatives. */
  readonly residual: DifferentiableResidual;
  /** Advances `state` in place by classical RK4. One that stops being finite throws. */
  march(state: Float64Array, options: GhostPointMarchOptions): void;
}

/** A value that is not finite stays so, which makes an occasional look enough. */
const STEPS_BETWEEN_CHECKS = 16;

export function solverOf(
  grid: GhostPointGrid,
  residual: DifferentiableResidual,
  advance: Stepper,
): GhostPointSolver {
  function march(state: Float64Array, options: GhostPointMarchOptions): void {
    const { startTime = 0, endTime, timeStep, onStep } = options;
    requireLength("the state", state, residual.size);
    requirePositive("the time step", timeStep);
    requirePositive("the time from start to end", endTime - startTime);
    requireFinite("the state", state);
    // A quotient that is whole but for round-off must not gain a step.
    const steps = Math.ceil((endTime - startTime) / timeStep * (1 - 1e-12));
    const dt = (endTime - startTime) / steps;
    for (let step = 1; step <= steps; step++) {
      advance(state, startTime + (step - 1) * dt, dt);
      const time = step === steps ? endTime : startTime + step * dt;
      if ((step === steps || step % STEPS_BETWEEN_CHECKS === 0) && !state.every(Number.isFinite)) {
        throw new NumericalError(
          `the state is no longer finite at time ${time}; shorten the time step or add damping`,
        );
      }
      onStep?.(time, step);
    }
  }
  return { grid, residual, march };
}
