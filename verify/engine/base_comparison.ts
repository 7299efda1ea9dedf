import type { CaseResult, Reading } from "./results.ts";

/** A number that differs between the base and this run. */
export interface Movement {
  readonly id: string;
  readonly check: string;
  readonly before: Reading;
  readonly after: Reading;
  /** What the number is, such as "error at n = 64" or "order of the finest pair". */
  readonly quantity: string;
}

/** Something that the change did to the gate itself, rather than to the results. */
export interface GateEdit {
  readonly id: string;
  /** Absent when the case as a whole was edited. */
  readonly check?: string;
  readonly what: "golden" | "tolerance" | "expected" | "evidence" | "parameters" | "check removed";
  readonly before: string;
  readonly after: string;
}

/** How a run differs from the run of its base branch. Cases are named by id. */
export interface BaseComparison {
  readonly newlyFailing: readonly string[];
  readonly fixed: readonly string[];
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** Cases that the base has but did not run. */
  readonly uncompared?: readonly string[];
  /** Each list is sorted with the largest change first. */
  readonly grew: readonly Movement[];
  readonly shrank: readonly Movement[];
  readonly orders: readonly Movement[];
  readonly edits: readonly GateEdit[];
  /** The base's result for each case whose checks differ, to draw both curves on one plot. */
  readonly baseCases: readonly CaseResult[];
}
