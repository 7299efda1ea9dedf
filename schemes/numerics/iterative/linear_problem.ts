import type { ComplexVector } from "../complex.ts";
import {
  NumericalError,
  requireFinite,
  requireInteger,
  requireLength,
  requirePositive,
} from "../errors.ts";
import { type ComplexLinearOperator, onEachPart } from "./operator.ts";
import { addScaled, asVector, norm, setScaled, zerosLike } from "./vectors.ts";

/** When an iterative solver stops, where it starts and what speeds it up. */
export interface IterativeOptions<Vector = Float64Array> {
  /** Stops at ‖b − A x‖ ≤ tolerance ‖b‖. Default 1e-10. */
  readonly tolerance?: number;
  /** Also stops at ‖b − A x‖ ≤ absoluteTolerance. Default 0. */
  readonly absoluteTolerance?: number;
  /** Throws `NumericalError` beyond this many iterations. Default: twice the size, at least 1000. */
  readonly maxIterations?: number;
  /** Left unchanged. Default zero. */
  readonly initialGuess?: Vector;
  /** Overwrites `z` with an approximation of A⁻¹ r; the `solve` of any factorisation fits. */
  readonly preconditioner?: (r: Vector, z: Vector) => unknown;
}

/** The answer of an iterative solver, which has met its tolerance. */
export interface IterativeSolution<Vector = Float64Array> {
  readonly x: Vector;
  readonly iterations: number;
  /** ‖b − A x‖ / ‖b‖, computed from `x` and not by the method's recurrence. */
  readonly residual: number;
}

/**
 * Improves `x` from its residual `r`, whose norm is `length`, until the estimated
 * residual norm is `target` or `budget` iterations are spent. Returns their number, at least one.
 */
export type Cycle = (
  x: ComplexVector,
  r: ComplexVector,
  limits: { length: number; target: number; budget: number },
) => number;

const MAX_STALLED_CYCLES = 5;

/** Repeats a method's cycle until the true residual, not its estimate, meets the tolerance. */
export function iterate(
  method: string,
  system: { apply: ComplexLinearOperator; b: ComplexVector },
  options: IterativeOptions<ComplexVector>,
  cycle: Cycle,
): IterativeSolution<ComplexVector> {
  const { apply, b } = system;
  const { tolerance = 1e-10, absoluteTolerance = 0, initialGuess } = options;
  const { maxIterations = Math.max(1000, 2 * b.re.length) } = options;
  if (absoluteTolerance !== 0) requirePositive("absoluteTolerance", absoluteTolerance);
  if (tolerance !== 0 || absoluteTolerance === 0) requirePositive("tolerance", tolerance);
  requireInteger("maxIterations", maxIterations, 1);
  const x = zerosLike(b);
  for (const part of ["re", "im"] as const) {
    requireFinite("the right-hand side", b[part]);
    if (!initialGuess) continue;
    requireLength("the initial guess", initialGuess[part], b[part].length);
    requireFinite("the initial guess", initialGuess[part]);
    x[part].set(initialGuess[part]);
  }
  const scale = norm(b);
  if (scale === 0) return { x: zerosLike(b), iterations: 0, residual: 0 };
  if (scale === Infinity) throw new NumericalError("the norm of the right-hand side overflows");

  const target = Math.max(tolerance * scale, absoluteTolerance);
  const r = zerosLike(b);
  let best = Infinity;
  let stalled = 0;
  for (let iterations = 0;;) {
    if (iterations > 0 || initialGuess) apply(x, r);
    setScaled(r, -1, r);
    addScaled(r, 1, 0, b);
    const length = norm(r);
    if (!Number.isFinite(length)) throw nonFinite(method);
    if (length <= target) return { x, iterations, residual: length / scale };
    stalled = length < best * (1 - 1e-8) ? 0 : stalled + 1;
    best = Math.min(best, length);
    if (iterations >= maxIterations || stalled === MAX_STALLED_CYCLES) {
      throw new NumericalError(
        `${method} ${iterations >= maxIterations ? "did not converge" : "stagnated"}: after ` +
          `${iterations} iterations the relative residual is ${
            (length / scale).toExponential(2)
          }, ` +
          `and ${(target / scale).toExponential(2)} is required`,
      );
    }
    iterations += cycle(x, r, { length, target, budget: maxIterations - iterations });
  }
}

export function nonFinite(method: string): NumericalError {
  return new NumericalError(`${method} got NaN or infinity from its operator or preconditioner`);
}

export function realOptions(options: IterativeOptions): IterativeOptions<ComplexVector> {
  const { initialGuess, preconditioner } = options;
  return {
    ...options,
    initialGuess: initialGuess && asVector(initialGuess),
    preconditioner: preconditioner && onEachPart(preconditioner),
  };
}
