import { NumericalError, requireInteger, requirePositive } from "../numerics/errors.ts";
import type { CondensedSystem } from "./condensation.ts";
import { AXES, type HpFlow, type HpFlowProblem } from "./flow_problem.ts";
import { rmsVelocity, Splitting, type TimeLevel } from "./splitting.ts";
import { FIELDS, steadyJacobian } from "./steady_jacobian.ts";

/** Options of {@link solveHpSteadyFlow}. Functions of time are evaluated at time 0. */
export interface HpSteadyFlowOptions extends HpFlowProblem {
  /** The residual to reach, 1e-10 by default. Round-off keeps it above about 1e-15 |u|/Δt. */
  readonly tolerance?: number;
  /** 100 by default. */
  readonly maxIterations?: number;
}

/** A steady flow, and how it was reached. */
export interface HpSteadyFlow extends HpFlow {
  /** At each iterate, the root mean square of the velocity's rate of change over one time step. */
  readonly residuals: readonly number[];
}

/** A Jacobian is kept for as long as each iteration multiplies the residual by less than this. */
const SLOW_CONTRACTION = 0.5;

/**
 * Finds the state that a first-order velocity-correction step leaves unchanged, whether it is
 * stable or not. A step of order 2 or 3 has the same fixed point if its Δt is 3/2 or 11/6 as large.
 *
 * The residual is that of the real time step. Newton's method only proposes the next iterate, so an
 * error in the Jacobian could slow the search but not change the answer.
 */
export function solveHpSteadyFlow(options: HpSteadyFlowOptions): HpSteadyFlow {
  const { space, timeStep, tolerance = 1e-10, maxIterations = 100 } = options;
  requirePositive("the tolerance", tolerance);
  requireInteger("the largest number of iterations", maxIterations, 1);
  const splitting = new Splitting(options);
  const [state, stepped] = [splitting.emptyLevel(), splitting.initialLevel(0)];
  // This step imposes the boundary data and removes most of the guess's divergence.
  splitting.step([stepped], 0, state);

  const residuals: number[] = [];
  let jacobian: CondensedSystem | undefined;
  while (true) {
    splitting.step([state], 0, stepped);
    const residual = rmsVelocity(space, stepped, state) / timeStep;
    const contraction = residual / (residuals.at(-1) ?? Infinity);
    residuals.push(residual);
    if (residual <= tolerance) return { ...splitting.flowOf(stepped), residuals };
    if (residuals.length > maxIterations || !Number.isFinite(residual)) {
      throw new NumericalError(
        `no steady flow within ${tolerance} after ${residuals.length - 1} iterations: the ` +
          `residual went from ${residuals[0]} to ${residual}; try a closer initial velocity`,
      );
    }
    if (!jacobian || contraction > SLOW_CONTRACTION) {
      // Pseudo-transient continuation: an implicit step as long as the flow takes to change.
      jacobian = steadyJacobian(splitting, state, residual / rmsVelocity(space, stepped));
    }
    correct(splitting, jacobian, state, stepped);
  }
}

/** Takes `state` one Newton step on. The time step has already solved the pressure's equation. */
function correct(
  splitting: Splitting,
  jacobian: CondensedSystem,
  state: TimeLevel,
  stepped: TimeLevel,
): void {
  const { size } = splitting.problem.space;
  const [load, correction] = [0, 1].map(() => new Float64Array(FIELDS * size));
  for (const axis of AXES) {
    const change = stepped.coefficients[axis].map((next, i) => next - state.coefficients[axis][i]);
    const imbalance = splitting.viscousOperator(1).apply(change);
    for (let i = 0; i < size; i++) load[FIELDS * i + axis] = imbalance[i];
  }
  jacobian.solve(load, correction);
  for (const axis of AXES) {
    for (let i = 0; i < size; i++) state.coefficients[axis][i] += correction[FIELDS * i + axis];
  }
  splitting.complete(state);
}
