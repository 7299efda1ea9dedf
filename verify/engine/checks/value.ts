import { numberText, percentText } from "../number_text.ts";
import type { Deviation } from "../results.ts";
import {
  type Check,
  type CheckOptions,
  COMMON_OPTIONS,
  judged,
  requireKnownOptions,
  requireTolerance,
} from "./check.ts";
import {
  type Closeness,
  describeMismatch,
  entriesOf,
  isRow,
  type Numbers,
  readingsOf,
} from "./numbers.ts";

/** Options of {@link value}. At least one of `relative`, `absolute` and `factor` is required. */
export interface ValueOptions extends CheckOptions, Closeness {
  readonly observed: Numbers;
  /** One value for every entry, or one for each. */
  readonly expected: Numbers;
  /** A name for each entry. */
  readonly labels?: readonly string[];
  /** What the paper prints instead, and why `expected` is the value that follows from it. */
  readonly deviation?: Deviation;
}

const OPTIONS = ["observed", "expected", "relative", "absolute", "factor", "labels", "deviation"];

export function closenessText({ relative, absolute, factor }: Closeness): string {
  const parts: string[] = [];
  if (relative !== undefined) {
    parts.push(
      relative >= 1e-4 ? percentText(relative, 12) : `${numberText(relative, 12)} relative`,
    );
  }
  if (factor !== undefined) parts.push(`a factor of ${numberText(factor, 12)}`);
  if (absolute !== undefined) parts.push(`±${numberText(absolute, 12)}`);
  return `within ${parts.join(" or ")}`;
}

/** Checks that a number, or each of a row of numbers, is near its expected value. */
export function value(name: string, options: ValueOptions): Check {
  requireKnownOptions(name, options, [...OPTIONS, ...COMMON_OPTIONS]);
  const { relative, absolute, factor, labels, deviation } = options;
  if (relative === undefined && absolute === undefined && factor === undefined) {
    throw new TypeError(`check "${name}" needs a tolerance: "relative", "absolute" or "factor"`);
  }
  requireTolerance(name, "relative", relative ?? 0);
  requireTolerance(name, "absolute", absolute ?? 0);
  requireTolerance(name, "factor", factor ?? 1, 1);
  if (deviation && !deviation.reason?.trim()) {
    throw new TypeError(`check "${name}": a known deviation needs a "reason"`);
  }
  if (deviation && options.evidence === "published") {
    throw new TypeError(
      `check "${name}" deviates from the publication, so its evidence cannot be "published"`,
    );
  }
  const observed = entriesOf(options.observed);
  const given = entriesOf(options.expected);
  const expected = isRow(options.expected) ? given : observed.map(() => given[0]);
  return judged(
    {
      name,
      kind: "value",
      observed: readingsOf(options.observed),
      expected: readingsOf(options.expected),
      tolerance: closenessText(options),
      ...(labels && { labels }),
      ...(deviation && { deviation }),
    },
    options,
    describeMismatch({ observed, expected, labels }, options, "expected"),
  );
}
