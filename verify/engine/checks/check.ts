import { type CheckResult, type Citation, EVIDENCE, type Evidence } from "../results.ts";

/** The evidence of a check that is not a golden. */
export type ReferenceEvidence = Exclude<Evidence, "golden">;

/** What every check against a reference states. */
export interface CheckOptions {
  readonly evidence: ReferenceEvidence;
  /** Why the tolerance is what it is. */
  readonly because: string;
  /** Where the expected value is printed, when not in the case's own source. */
  readonly source?: Citation;
  /**
   * Whether the check holds only for the declared parameters, so that `--set` makes it not
   * applicable. By default `exact` checks are not tied and the others are.
   */
  readonly tied?: boolean;
}

/** A check that has been judged. Return it from a case's `run`. */
export interface Check {
  readonly result: CheckResult;
  /** The verdict that counts when `--set` has changed the case's parameters. */
  readonly explored: CheckResult;
}

type Measured = Omit<CheckResult, "status" | "message" | "evidence" | "because" | "source">;

export function notApplicable(result: CheckResult): CheckResult {
  return { ...result, status: "skipped", message: "not applicable to these parameters" };
}

export function requireNameAndReason(name: string, because: string): void {
  if (typeof name !== "string" || name.trim() === "") throw new TypeError("a check needs a name");
  if (typeof because !== "string" || because.trim() === "") {
    throw new TypeError(`check "${name}" needs "because", the reason for its tolerance`);
  }
}

/** An infinite or NaN tolerance would make a check that cannot fail. */
export function requireTolerance(name: string, key: string, tolerance: number, least = 0): void {
  if (!Number.isFinite(tolerance) || tolerance < least) {
    throw new RangeError(
      `check "${name}": "${key}" must be a finite number of at least ${least}, but is ${tolerance}`,
    );
  }
}

/** A mistyped option would silently drop the rule that it states, and cases run unchecked by tsc. */
export function requireKnownOptions(name: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(
      `check "${name}" has no option "${unknown}"; its options are ${known.join(", ")}`,
    );
  }
}

export const COMMON_OPTIONS = ["evidence", "because", "source", "tied"] as const;

/** Completes a check: it passes when there is no `failure`. */
export function judged(measured: Measured, options: CheckOptions, failure?: string): Check {
  const { evidence, because, source, tied = evidence !== "exact" } = options;
  requireNameAndReason(measured.name, because);
  if (!EVIDENCE.includes(evidence) || (evidence as Evidence) === "golden") {
    throw new TypeError(
      `check "${measured.name}": "evidence" must be exact, published or cross-check, but is ${evidence}`,
    );
  }
  const result: CheckResult = {
    ...measured,
    evidence,
    status: failure === undefined ? "pass" : "fail",
    because,
    ...(source && { source }),
    ...(failure !== undefined && { message: failure }),
  };
  return { result, explored: tied ? notApplicable(result) : result };
}
