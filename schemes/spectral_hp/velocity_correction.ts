import { NumericalError, requireFinite, requireInteger } from "../numerics/errors.ts";
import type { HpFlow, HpFlowProblem } from "./flow_problem.ts";
import { type ExplicitTerm, rmsVelocity, Splitting, type TimeLevel } from "./splitting.ts";
import { adamsBashforthTheta, type SplittingWeights, STIFFLY_STABLE } from "./splitting_weights.ts";

/** Options of {@link HpVelocityCorrection}. */
export interface HpVelocityCorrectionOptions extends HpFlowProblem {
  /** The order in time, 2 by default. */
  readonly order?: 1 | 2 | 3;
  /**
   * `stiffly-stable` by default. With `adams-bashforth` (Karamanos and Karniadakis 2000) `order` is
   * that of advection alone, and viscosity is taken by the θ method.
   */
  readonly scheme?: "stiffly-stable" | "adams-bashforth";
  /** For `adams-bashforth`, the old level's weight: ½ by default; anything less is first order. */
  readonly theta?: number;
  /** @internal */
  readonly explicitTerm?: ExplicitTerm;
  /** 0 by default. */
  readonly startTime?: number;
  /**
   * `ramp`, the default, takes its first steps at lower orders, which leaves an error of second
   * order. `history` evaluates `initial` at earlier times too, where it must then be the solution.
   */
  readonly start?: "ramp" | "history";
}

/** How to march, whatever the problem. */
export type HpMarchOptions = Pick<
  HpVelocityCorrectionOptions,
  "order" | "scheme" | "theta" | "startTime" | "start"
>;

interface MarchSettings extends Required<Pick<HpMarchOptions, "order" | "startTime" | "start">> {
  readonly weights: readonly SplittingWeights[];
}

/** Checks the options and fills in their defaults. */
export function marchSettings(options: HpMarchOptions): MarchSettings {
  const { order = 2, startTime = 0, start = "ramp" } = options;
  if (![1, 2, 3].includes(order)) {
    throw new RangeError(`the order must be 1, 2 or 3, but is ${order}`);
  }
  if (start !== "ramp" && start !== "history") {
    throw new RangeError(`the start must be "ramp" or "history", but is "${start}"`);
  }
  requireFinite("the start time", [startTime]);
  const { scheme = "stiffly-stable", theta } = options;
  if (scheme !== "stiffly-stable" && scheme !== "adams-bashforth") {
    throw new RangeError(
      `the scheme must be "stiffly-stable" or "adams-bashforth", but is "${scheme}"`,
    );
  }
  if (scheme === "stiffly-stable" && theta !== undefined) {
    throw new RangeError('theta needs the scheme "adams-bashforth"');
  }
  const weights = scheme === "stiffly-stable" ? STIFFLY_STABLE : adamsBashforthTheta(theta ?? 0.5);
  return { order, startTime, start, weights };
}

/** A speed whose square is about to overflow: the run is lost. */
export const BLOWN_UP = 1e100;

/**
 * Marches an incompressible flow by the velocity-correction scheme of Karniadakis, Israeli and
 * Orszag (1991): explicit advection, the rotational pressure condition, implicit viscosity and SVV.
 */
export class HpVelocityCorrection {
  readonly #splitting: Splitting;
  readonly #order: number;
  readonly #startTime: number;
  /** The latest level first. */
  readonly #history: TimeLevel[];
  #spare: TimeLevel;
  #steps = 0;
  #residual = NaN;

  constructor(options: HpVelocityCorrectionOptions) {
    const { order, startTime, start, weights } = marchSettings(options);
    const { timeStep, explicitTerm } = options;
    this.#splitting = new Splitting({ ...options }, { weights, explicitTerm });
    this.#order = order;
    this.#startTime = startTime;
    this.#history = Array.from(
      { length: start === "history" ? order : 1 },
      (_, back) => this.#splitting.initialLevel(startTime - back * timeStep),
    );
    this.#spare = this.#splitting.emptyLevel();
  }

  /** The time reached. */
  get time(): number {
    return this.#startTime + this.#steps * this.#splitting.problem.timeStep;
  }

  /** The root mean square of the velocity's rate of change in the last step; NaN before the first. */
  get residual(): number {
    return this.#residual;
  }

  /** A copy of the present flow. The pressure is zero before the first step. */
  flow(): HpFlow {
    return this.#splitting.flowOf(this.#history[0]);
  }

  /** Takes `count` steps. Throws `NumericalError` if the flow blows up. */
  step(count = 1): void {
    requireInteger("the number of steps", count, 0);
    const { space, timeStep } = this.#splitting.problem;
    const history = this.#history;
    for (let taken = 0; taken < count; taken++) {
      const next = this.#spare;
      const time = this.#startTime + (this.#steps + 1) * timeStep;
      this.#splitting.step(history, time, next);
      const change = rmsVelocity(space, next, history[0]);
      if (!(change < BLOWN_UP)) {
        throw new NumericalError(`the flow blew up at time ${time}: try a smaller time step`);
      }
      this.#residual = change / timeStep;
      this.#steps++;
      history.unshift(next);
      this.#spare = history.length > this.#order ? history.pop()! : this.#splitting.emptyLevel();
    }
  }
}
