import { contrastText, numberText } from "../number_text.ts";
import type { Study } from "../results.ts";
import { analyseStudy, explainStudy, type Window } from "../study.ts";
import {
  type Check,
  type CheckOptions,
  COMMON_OPTIONS,
  judged,
  requireKnownOptions,
  requireTolerance,
} from "./check.ts";
import { entriesOf } from "./numbers.ts";

/** What both kinds of refinement study state. Their evidence is `exact` by default. */
export interface StudyOptions extends Partial<CheckOptions> {
  /** A norm of the error at each level. */
  readonly errors: ArrayLike<number>;
  readonly because: string;
  /** The bound on the finest level's error, 1 by default. It does not apply under `--set`. */
  readonly maxError?: number;
  /** Below this an error is round-off, 1e-13 by default. It affects the diagnosis only. */
  readonly floor?: number;
}

/** Options of {@link convergence}. Give one of `sizes`, `spacings` and `timeSteps`. */
export interface ConvergenceOptions extends StudyOptions {
  /** Cells or elements along one direction. */
  readonly sizes?: ArrayLike<number>;
  readonly spacings?: ArrayLike<number>;
  readonly timeSteps?: ArrayLike<number>;
  readonly order: number;
  /** How far the finest pair's order and the fit may each be from `order`. */
  readonly within: number;
  /** Accept any higher order, for a scheme that superconverges. */
  readonly orHigher?: boolean;
}

/** Options of {@link exponentialConvergence}. */
export interface ExponentialOptions extends StudyOptions {
  readonly degrees: ArrayLike<number>;
  /** The least σ in error ∝ exp(−σp), for the finest pair and for the fit. */
  readonly rate: number;
}

interface Gate {
  readonly kind: "order" | "exponential";
  readonly variable: Study["variable"];
  readonly levels: ArrayLike<number>;
  readonly expected: number;
  readonly window: Window;
  readonly rule: string;
}

const STUDY_OPTIONS = ["errors", "maxError", "floor", ...COMMON_OPTIONS];

function gateStudy(name: string, gate: Gate, options: StudyOptions): Check {
  const { kind, variable, expected, window, rule } = gate;
  const { maxError = 1, floor, evidence = "exact" } = options;
  requireTolerance(name, "maxError", maxError);
  if (!(window.least > 0)) {
    throw new RangeError(`check "${name}" would accept an error that does not fall: ${rule}`);
  }
  const [levels, errors] = [entriesOf(gate.levels), entriesOf(options.errors)];
  const study = { ...analyseStudy({ variable, levels, errors, window, floor }), maxError };
  const wrongRate = study.diagnosis === "converging"
    ? undefined
    : `expected ${rule}; ${explainStudy(study)}`;
  const finest = Number(study.errors.at(-1));
  const [seen, limit] = contrastText(finest, maxError);
  const tooLarge = finest <= maxError
    ? undefined
    : `the finest error ${seen} is above its bound ${limit}`;
  const measured = {
    name,
    kind,
    observed: study.orders.at(-1) ?? null,
    expected,
    tolerance: `${rule}, finest error at most ${numberText(maxError, 12)}`,
    study,
  };
  const stated = { ...options, evidence };
  return {
    result: judged(measured, stated, wrongRate ?? tooLarge).result,
    explored: judged({ ...measured, tolerance: rule }, stated, wrongRate).explored,
  };
}

/**
 * Checks an algebraic order of convergence in space or time. The error must fall at each of at
 * least three levels, the finest pair and the fit must both show the order, and the finest error
 * must be within its bound.
 */
export function convergence(name: string, options: ConvergenceOptions): Check {
  const own = ["sizes", "spacings", "timeSteps", "order", "within", "orHigher"];
  requireKnownOptions(name, options, [...own, ...STUDY_OPTIONS]);
  const { sizes, spacings, timeSteps, order, within, orHigher } = options;
  const given = [sizes, spacings, timeSteps].filter((levels) => levels !== undefined);
  if (given.length !== 1) {
    throw new TypeError(`check "${name}" needs exactly one of "sizes", "spacings" and "timeSteps"`);
  }
  requireTolerance(name, "order", order);
  requireTolerance(name, "within", within);
  return gateStudy(name, {
    kind: "order",
    variable: sizes ? "n" : spacings ? "h" : "dt",
    levels: given[0],
    expected: order,
    window: { least: order - within, most: orHigher ? Infinity : order + within },
    rule: `order ${order} ± ${within}${orHigher ? " or higher" : ""}`,
  }, options);
}

/** Checks that an error falls exponentially with the polynomial degree, by the same rules. */
export function exponentialConvergence(name: string, options: ExponentialOptions): Check {
  requireKnownOptions(name, options, ["degrees", "rate", ...STUDY_OPTIONS]);
  const { degrees, rate } = options;
  requireTolerance(name, "rate", rate);
  return gateStudy(name, {
    kind: "exponential",
    variable: "p",
    levels: degrees,
    expected: rate,
    window: { least: rate, most: Infinity },
    rule: `decay at least as fast as exp(−${rate} p)`,
  }, options);
}

/** A study with no expected order. It passes when the error falls at every level, by any order. */
export function observedOrder(
  name: string,
  spacings: readonly number[],
  errors: readonly number[],
): Check {
  const study = analyseStudy({ variable: "h", levels: spacings, errors });
  const falls = ["converging", "pre-asymptotic"].includes(study.diagnosis) &&
    study.orders.every((order) => Number(order) > 0);
  const observed = study.orders.at(-1) ?? null;
  return judged(
    {
      name,
      kind: "order",
      observed,
      expected: null,
      tolerance: "the error falls at every level",
      study,
    },
    { evidence: "exact", because: "no order was expected, so any convergence passes" },
    falls ? undefined : explainStudy(study),
  );
}
