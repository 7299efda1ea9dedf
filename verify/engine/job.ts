import type { CaseInfo } from "./case.ts";
import { canonicalJson } from "./json_text.ts";
import type { Params, Tier } from "./results.ts";

/** One case with the parameters that it is to run with. */
export interface Job {
  readonly info: CaseInfo;
  readonly tier: Tier;
  readonly params: Params;
  /** `--set` changed a parameter, so tied checks and goldens do not apply. */
  readonly exploring: boolean;
}

/** A job and the file that declares its case. */
export interface SourcedJob extends Job {
  readonly source: string;
}

/** The job of a case in a run of `tier`, or undefined when the case has no part in that run. */
export function jobOf(info: CaseInfo, tier: Tier, overrides: Params = {}): Job | undefined {
  const own = info.tiers[tier] ? tier : "quick";
  const declared = info.tiers[own];
  if (!declared) return undefined;
  const known = Object.entries(overrides).filter(([name]) => Object.hasOwn(declared, name));
  const params = { ...declared, ...Object.fromEntries(known) };
  return { info, tier: own, params, exploring: parameterChanges(declared, params).length > 0 };
}

/** The parameters that differ between two sets, with their values as JSON. */
export function parameterChanges(
  before: Params,
  after: Params,
): { name: string; before: string; after: string }[] {
  const text = (params: Params, name: string): string =>
    Object.hasOwn(params, name) ? canonicalJson(params[name]) : "unset";
  return Object.keys({ ...before, ...after })
    .map((name) => ({ name, before: text(before, name), after: text(after, name) }))
    .filter((change) => change.before !== change.after);
}
