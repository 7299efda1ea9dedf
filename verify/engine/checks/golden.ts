import { type CheckResult, type Reading, reading } from "../results.ts";
import { ROUND_OFF } from "../study.ts";
import { requireKnownOptions, requireNameAndReason, requireTolerance } from "./check.ts";
import { describeMismatch, entriesOf, isRow, type Numbers, readingsOf } from "./numbers.ts";
import { closenessText } from "./value.ts";

/** Options of {@link golden}. */
export interface GoldenOptions {
  readonly observed: Numbers;
  /** The largest change, as a fraction of the stored value. */
  readonly relative: number;
  /** Changes up to this size are round-off, 1e-13 by default. */
  readonly floor?: number;
  /** Why the tolerance is what it is. */
  readonly because: string;
  /** The true value, such as 0 for an error, so that an update can tell better from worse. */
  readonly reference?: Numbers;
  /** A name for each entry. */
  readonly labels?: readonly string[];
}

/** A quantity to compare with its stored value. Return it from a case's `run`. */
export interface Golden {
  readonly golden: string;
  readonly values: readonly Reading[];
  readonly row: boolean;
  readonly reference?: readonly number[];
  readonly options: Required<Pick<GoldenOptions, "relative" | "floor" | "because">> & {
    readonly labels?: readonly string[];
  };
}

/** Checks that a quantity has not moved since `golden update` stored it. */
export function golden(name: string, options: GoldenOptions): Golden {
  const known = ["observed", "relative", "floor", "because", "reference", "labels"];
  requireKnownOptions(name, options, known);
  const { observed, relative, floor = ROUND_OFF, because, reference, labels } = options;
  requireNameAndReason(name, because);
  requireTolerance(name, "relative", relative);
  requireTolerance(name, "floor", floor);
  const values = entriesOf(observed);
  return {
    golden: name,
    values: values.map(reading),
    row: isRow(observed),
    reference: typeof reference === "number"
      ? values.map(() => reference)
      : reference && entriesOf(reference),
    options: { relative, floor, because, labels },
  };
}

/** Compares a quantity with its stored value, or fails it for the reason that there is none. */
export function judgeGolden(quantity: Golden, stored: Numbers | { missing: string }): CheckResult {
  const { golden: name, values, row, options: { relative, floor, because, labels } } = quantity;
  const closeness = { relative, absolute: floor };
  const isMissing = typeof stored === "object" && "missing" in stored;
  const message = isMissing ? stored.missing : describeMismatch(
    { observed: values.map(Number), expected: entriesOf(stored), labels },
    closeness,
    "golden",
  );
  return {
    name,
    kind: "golden",
    evidence: "golden",
    status: message === undefined ? "pass" : "fail",
    observed: row ? values : values[0],
    expected: isMissing ? null : readingsOf(stored),
    tolerance: closenessText(closeness),
    because,
    ...(labels && { labels }),
    ...(message !== undefined && { message }),
  };
}
