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
/** The pseudo-time step, in units of the time that the velocity takes to change by its own size. */
const PSEUDO_STEP = 10;
/** An iterate whose residual grows by more than this is dropped, and the pseudo-time step cut. */
const LARGEST_GROWTH = 1.5;

/** A velocity, and what one time step makes of it. */
interface Iterate {
  readonly state: TimeLevel;
  readonly stepped: TimeLevel;
}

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
  let [current, trial] = [0, 1].map((): Iterate => (
    { state: splitting.emptyLevel(), stepped: splitting.emptyLevel() }
  ));
  const residualOf = ({ state, stepped }: Iterate): number => {
    splitting.step([state], 0, stepped);
    return rmsVelocity(space, stepped, state) / timeStep;
  };
  // This step imposes the boundary data and removes most of the guess's divergence.
  splitting.step([splitting.initialLevel(0)], 0, current.state);

  let residual = residualOf(current);
  const residuals = [residual];
  let pseudoStep = PSEUDO_STEP;
  let jacobian: CondensedSystem | undefined;
  for (let iteration = 0; !(residual <= tolerance); iteration++) {
    if (iteration === maxIterations || !Number.isFinite(residual)) {
      throw new NumericalError(
        `no steady flow within ${tolerance} after ${iteration} iterations: the residual went ` +
          `from ${residuals[0]} to ${residual}; try a closer initial velocity`,
      );
    }
    const isFresh = !jacobian;
    // Pseudo-transient continuation: an implicit step that lengthens as the flow settles.
    const speed = Math.max(rmsVelocity(space, current.state), rmsVelocity(space, current.stepped));
    jacobian ??= steadyJacobian(splitting, current.state, residual / (pseudoStep * speed));
    correct(splitting, jacobian, current, trial.state);
    const next = residualOf(trial);
    if (!(next <= SLOW_CONTRACTION * residual)) jacobian = undefined;
    if (next <= (isFresh ? LARGEST_GROWTH : 1) * residual) {
      [current, trial] = [trial, current];
      residuals.push(residual = next);
      pseudoStep = Math.min(PSEUDO_STEP, 1.5 * pseudoStep);
    } else if (isFresh) {
      pseudoStep /= 4;
    }
  }
  return { ...splitting.flowOf(current.stepped), residuals };
}

/** Writes the Newton iterate to `next`. The time step has already solved the pressure's equation. */
function correct(
  splitting: Splitting,
  jacobian: CondensedSystem,
  { state, stepped }: Iterate,
  next: TimeLevel,
): void {
  const { size } = splitting.problem.space;
  const [load, correction] = [0, 1].map(() => new Float64Array(FIELDS * size));
  for (const axis of AXES) {
    const change = stepped.coefficients[axis].map((entry, i) =>
      entry - state.coefficients[axis][i]
    );
    const imbalance = splitting.viscousOperator(1).apply(change);
    for (let i = 0; i < size; i++) load[FIELDS * i + axis] = imbalance[i];
  }
  jacobian.solve(load, correction);
  for (const axis of AXES) {
    next.coefficients[axis].set(
      state.coefficients[axis].map((entry, i) => entry + correction[FIELDS * i + axis]),
    );
  }
  splitting.complete(next);
}
