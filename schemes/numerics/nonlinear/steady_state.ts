import {
  NumericalError,
  requireFinite,
  requireInteger,
  requireLength,
  requirePositive,
} from "../errors.ts";
import type { SparseMatrix } from "../sparse/sparse_matrix.ts";
import { implicitEulerSolver } from "./implicit_euler.ts";

/** dq/dt = R(q), of which a state with R(q) = 0 is wanted. */
export interface SteadyProblem {
  /** Overwrites `rate` with R(state). A `NumericalError` says that the state is not physical. */
  readonly residual: (rate: Float64Array, state: Float64Array) => void;
  /** ∂R/∂q, with the same pattern at every state. */
  readonly jacobian: (state: Float64Array) => SparseMatrix;
  /**
   * A factor on the time step of each unknown, such as Δx/(|v| + c), which makes `timeStep` a CFL
   * number. Infinity marks an equation with no time derivative.
   */
  readonly timeScales?: (state: Float64Array) => ArrayLike<number>;
}

/** Options of {@link solveSteadyState}. Residuals are measured by their largest entry. */
export interface SteadyStateOptions {
  /** The first pseudo-time step. The default, Infinity, gives Newton's method itself. */
  readonly timeStep?: number;
  /** A limit on the step, which keeps the matrix regular when a conserved sum makes ∂R/∂q singular. */
  readonly maxTimeStep?: number;
  /** The fraction of the first residual that counts as converged; 1e-10 by default. */
  readonly tolerance?: number;
  /** A residual that counts as converged whatever the first one was; 0 by default. */
  readonly absoluteTolerance?: number;
  /** 50 by default. */
  readonly maxSteps?: number;
  /** Called after each step. */
  readonly onStep?: (progress: SteadyState) => void;
}

/** A state, and the way to it. */
export interface SteadyState {
  readonly state: Float64Array;
  readonly steps: number;
  /** The residual at the start and after each step. */
  readonly residuals: readonly number[];
}

interface Iterate {
  readonly state: Float64Array;
  readonly rate: Float64Array;
  readonly largest: number;
  readonly norm: number;
}

/** A step that fails is tried again at this fraction of its length, up to `MAX_CUTS` times. */
const CUT = 0.25;
const MAX_CUTS = 20;

/**
 * Pseudo-transient Newton: (I/Δt − A) δq = R, with Δt growing as the residual falls (Poulain et al.
 * 2023, equations 17 to 19, whose sign of A is corrected here). `initial` is left alone.
 *
 * @throws NumericalError unless it converges: it never returns an unconverged state.
 */
export function solveSteadyState(
  problem: SteadyProblem,
  initial: ArrayLike<number>,
  options: SteadyStateOptions = {},
): SteadyState {
  const { timeStep = Infinity, maxTimeStep = Infinity, maxSteps = 50 } = options;
  const { tolerance = 1e-10, absoluteTolerance = 0 } = options;
  if (timeStep !== Infinity) requirePositive("timeStep", timeStep);
  if (maxTimeStep !== Infinity) requirePositive("maxTimeStep", maxTimeStep);
  if (absoluteTolerance !== 0) requirePositive("absoluteTolerance", absoluteTolerance);
  if (!(tolerance >= 0 && tolerance < 1)) {
    throw new RangeError(`tolerance must be at least 0 and below 1, but is ${tolerance}`);
  }
  requireInteger("maxSteps", maxSteps, 1);

  const first = during(
    "at the initial state",
    () => iterateAt(problem, Float64Array.from(initial)),
  );
  const target = Math.max(absoluteTolerance, tolerance * first.largest);
  const solve = implicitEulerSolver();
  const residuals = [first.largest];
  let current = first;
  // The share of the nominal step that is taken: cut by a failure, and regained gradually.
  let trust = 1;

  function advance({ state, rate, largest, norm }: Iterate): Iterate {
    const jacobian = problem.jacobian(state);
    const scales = timeScalesAt(problem, state);
    const fall = Math.max(largest / first.largest, norm / first.norm);
    const nominal = Math.min(maxTimeStep, timeStep / fall);
    const newtonStep = nominal === Infinity ? solve(jacobian, scales, Infinity, rate) : undefined;
    for (let cuts = 0;; cuts++) {
      try {
        const change = newtonStep?.map((entry) => entry * CUT ** cuts) ??
          solve(jacobian, scales, trust * nominal, rate);
        const next = iterateAt(problem, state.map((q, i) => q + change[i]));
        if (cuts === 0) trust = Math.min(1, 2 * trust);
        return next;
      } catch (error) {
        if (!(error instanceof NumericalError)) throw error;
        if (cuts === MAX_CUTS) {
          const message = `${error.message}, though the step was shortened ${MAX_CUTS} times`;
          throw new NumericalError(message, { cause: error });
        }
        trust *= CUT;
      }
    }
  }

  for (let steps = 1; current.largest > target; steps++) {
    if (steps > maxSteps) throw notConverged(residuals, target, current);
    current = during(`in step ${steps}`, () => advance(current));
    residuals.push(current.largest);
    options.onStep?.({ state: current.state.slice(), steps, residuals: [...residuals] });
  }
  return { state: current.state, steps: residuals.length - 1, residuals };
}

function iterateAt(problem: SteadyProblem, state: Float64Array): Iterate {
  requireFinite("the state", state);
  // An entry that the residual forgets to set must not look converged.
  const rate = new Float64Array(state.length).fill(NaN);
  problem.residual(rate, state);
  requireFinite("the residual", rate);
  const largest = rate.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const norm = largest * Math.sqrt(rate.reduce((sum, value) => sum + (value / largest) ** 2, 0));
  return { state, rate, largest, norm };
}

function timeScalesAt(problem: SteadyProblem, state: Float64Array): Float64Array {
  const scales = Float64Array.from(problem.timeScales?.(state) ?? state.map(() => 1));
  requireLength("the time scales", scales, state.length);
  const bad = scales.findIndex((scale) => !(scale > 0));
  if (bad < 0) return scales;
  throw new NumericalError(`time scales must be positive, but entry ${bad} is ${scales[bad]}`);
}

function during<T>(when: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof NumericalError)) throw cause;
    throw new NumericalError(`Newton's method failed ${when}: ${cause.message}`, { cause });
  }
}

function notConverged(residuals: readonly number[], target: number, last: Iterate): NumericalError {
  const [from, to, least, wanted] = [
    residuals[0],
    last.largest,
    residuals.reduce((a, b) => Math.min(a, b)),
    target,
  ].map((value) => value.toExponential(2));
  const worst = last.rate.findIndex((value) => Math.abs(value) === last.largest);
  return new NumericalError(
    `Newton's method did not converge in ${residuals.length - 1} steps: the residual went from ` +
      `${from} to ${to} (in equation ${worst}) and must reach ${wanted}. If its least value, ` +
      `${least}, is round-off, set absoluteTolerance; otherwise change timeStep or maxSteps`,
  );
}
