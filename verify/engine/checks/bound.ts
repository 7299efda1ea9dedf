import { contrastText, numberText } from "../number_text.ts";
import { reading } from "../results.ts";
import {
  type Check,
  type CheckOptions,
  COMMON_OPTIONS,
  judged,
  requireKnownOptions,
} from "./check.ts";
import { describeFailures, entriesOf, type Numbers, readingsOf } from "./numbers.ts";

/** Options of {@link bound}. At least one limit is required. */
export interface BoundOptions extends CheckOptions {
  readonly observed: Numbers;
  readonly atLeast?: number;
  readonly atMost?: number;
  /** A name for each entry. */
  readonly labels?: readonly string[];
}

/** Checks that a number, or each of a row of numbers, lies within limits. */
export function bound(name: string, options: BoundOptions): Check {
  requireKnownOptions(name, options, [
    "observed",
    "atLeast",
    "atMost",
    "labels",
    ...COMMON_OPTIONS,
  ]);
  const { observed, atLeast, atMost, labels } = options;
  const limits = entriesOf([atLeast, atMost].filter((limit) => limit !== undefined));
  if (limits.length === 0) throw new TypeError(`check "${name}" needs "atLeast" or "atMost"`);
  const tolerance = [
    atLeast !== undefined && `at least ${numberText(atLeast, 12)}`,
    atMost !== undefined && `at most ${numberText(atMost, 12)}`,
  ].filter(Boolean).join(" and ");
  const failure = !limits.every(Number.isFinite)
    ? `the limit is not finite: ${tolerance}`
    : describeFailures(entriesOf(observed), labels, (entry) => {
      const above = atMost !== undefined && entry > atMost;
      const below = atLeast !== undefined && entry < atLeast;
      if (!above && !below) return undefined;
      const [seen, limit] = contrastText(entry, above ? atMost : atLeast!);
      return `observed ${seen}, ${above ? "above" : "below"} the limit ${limit}`;
    });
  return judged(
    {
      name,
      kind: "bound",
      observed: readingsOf(observed),
      expected: limits.length === 1 ? reading(limits[0]) : limits.map(reading),
      tolerance,
      ...(labels && { labels }),
    },
    options,
    failure,
  );
}
