// What `results.json` holds: the only thing that renderers see of a run.
import type { Figure } from "./figures.ts";

export const RESULTS_FORMAT = 1;

export const TIERS = ["quick", "full"] as const;
/** `quick` gates pull requests; `full` runs nightly. */
export type Tier = typeof TIERS[number];

export const EVIDENCE = ["exact", "published", "cross-check", "golden"] as const;
/**
 * Where an expected value comes from: a closed form or invariant, a publication, an independent
 * implementation, or this program's own earlier output.
 */
export type Evidence = typeof EVIDENCE[number];

/** A parameter of a case: anything that JSON can hold. */
export type Param =
  | number
  | string
  | boolean
  | null
  | readonly Param[]
  | { readonly [key: string]: Param };
/** The parameters of a case, by name. */
export type Params = { readonly [name: string]: Param };

/** A number that survives JSON, which would turn NaN and the infinities into null. */
export type Reading = number | "NaN" | "Infinity" | "-Infinity";

export function reading(value: number): Reading {
  return Number.isFinite(value) ? value : String(value) as Reading;
}

/** A publication, cited by author and year. */
export interface Citation {
  /** Surnames, such as "Minion and Brown". */
  readonly authors: string;
  readonly year: number;
  readonly title: string;
  readonly venue?: string;
  readonly doi?: string;
}

/** What a refinement study shows. Only `converging` can pass. */
export type Diagnosis =
  | "converging"
  | "wrong-order"
  | "pre-asymptotic"
  | "divergent"
  | "oscillatory"
  | "plateau"
  | "round-off"
  | "non-finite"
  | "too-few-levels";

/** Errors under refinement, coarsest level first. */
export interface Study {
  /** Error against `n` cells, spacing `h` or step `dt` is algebraic; against degree `p`, exponential. */
  readonly variable: "n" | "h" | "dt" | "p";
  readonly levels: readonly Reading[];
  readonly errors: readonly Reading[];
  /** The order of each pair of levels. For `p`, the rate σ of error ∝ exp(−σp). */
  readonly orders: readonly Reading[];
  /** The same, by least squares over all levels. */
  readonly fit: Reading;
  readonly diagnosis: Diagnosis;
  /** The bound on the finest level's error. */
  readonly maxError?: number;
}

/** A published value that does not follow from its own paper. It is shown, never gated on. */
export interface Deviation {
  readonly published: number | readonly number[];
  readonly reason: string;
}

/** One comparison and its verdict. */
export interface CheckResult {
  /** Unique within its case. */
  readonly name: string;
  readonly kind: "value" | "bound" | "order" | "exponential" | "golden";
  readonly evidence: Evidence;
  /** `skipped` is "not applicable": the check is tied to parameters that `--set` changed. */
  readonly status: "pass" | "fail" | "skipped";
  /** For a study, the order or rate of its finest pair. Null when nothing was measured. */
  readonly observed: Reading | readonly Reading[] | null;
  /** For a bound, its limit, or [least, most]. Null when the golden is missing. */
  readonly expected: Reading | readonly Reading[] | null;
  /** The rule in words, such as "within 0.1%". It changes only when the rule does. */
  readonly tolerance: string;
  /** Why the tolerance is what it is. */
  readonly because: string;
  /** Why the check failed or does not apply. */
  readonly message?: string;
  /** A name for each entry of `observed`. */
  readonly labels?: readonly string[];
  /** Where the expected value is printed, when not in the case's own source. */
  readonly source?: Citation;
  readonly deviation?: Deviation;
  readonly study?: Study;
}

/** The outcome of one case in one tier. */
export interface CaseResult {
  readonly id: string;
  readonly claim: string;
  readonly source?: Citation;
  readonly tags: readonly string[];
  readonly tier: Tier;
  /** `error` is a crash, a time-out or a lost job; `skipped` means that no check applied or ran. */
  readonly status: "pass" | "fail" | "error" | "skipped";
  readonly seconds: number;
  readonly params: Params;
  readonly checks: readonly CheckResult[];
  readonly figures: readonly Figure[];
  /** Why the case is an error, was skipped, or failed although no check did. */
  readonly message?: string;
  /** The run's warnings repeat these. */
  readonly warnings?: readonly string[];
  /** The end of what the case printed, or its stack. */
  readonly log?: string;
  /** The declaring file, relative to the project, with forward slashes. */
  readonly file?: string;
  /** The shell command that runs this case again. */
  readonly rerun?: string;
  /** The result was reused from an earlier run on identical inputs. */
  readonly cached?: boolean;
}

/** The part of a selection that one machine ran. */
export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** The ids of the whole selection, over all shards. */
  readonly selection: readonly string[];
  /** A digest of the sources, goldens and options. Shards merge only when theirs agree. */
  readonly fingerprint: string;
}

/** A whole run. */
export interface Results {
  readonly format: typeof RESULTS_FORMAT;
  /** When the run started, in ISO 8601. */
  readonly started: string;
  readonly seconds: number;
  readonly versions: { readonly flowproof: string; readonly deno: string };
  readonly cases: readonly CaseResult[];
  /** Why some cases never ran. An incomplete run does not pass. */
  readonly incomplete?: string;
  /** Remarks that do not decide the gate, such as goldens that no case owns. */
  readonly warnings?: readonly string[];
  /** Cases that exist but were outside the selection, so that a base's are not called removed. */
  readonly unselected?: readonly string[];
  readonly shard?: Shard;
}

export type Tally = Record<CaseResult["status"], number>;

export function tally(cases: readonly CaseResult[]): Tally {
  const counts: Tally = { pass: 0, fail: 0, error: 0, skipped: 0 };
  for (const { status } of cases) counts[status]++;
  return counts;
}

export function hasFailed({ status }: CaseResult): boolean {
  return status === "fail" || status === "error";
}

/**
 * The gate's verdict. A run in which every case was skipped verified nothing and does not pass.
 * A run may be empty only because its cases are another shard's or untouched by a change.
 */
export function gatePasses({ cases, incomplete, unselected }: Results): boolean {
  if (incomplete !== undefined || cases.some(hasFailed)) return false;
  return cases.length === 0 ? Boolean(unselected?.length) : tally(cases).pass > 0;
}
