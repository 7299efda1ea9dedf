// Results for tests, made by the real checks and judge.
import type { Finding } from "./case.ts";
import { value } from "./checks/value.ts";
import { runResults } from "./execute.ts";
import { judgeReferenceChecks } from "./judge.ts";
import { sortFindings } from "./outcome.ts";
import type { CaseResult, Params, Results } from "./results.ts";

export function caseWith(
  id: string,
  findings: readonly Finding[],
  params: Params = {},
): CaseResult {
  const info = { id, claim: `Claim of ${id}`, tags: [], tiers: {} };
  return judgeReferenceChecks(
    { info, tier: "quick", params, exploring: false },
    sortFindings(findings),
  );
}

/** A case that passes when `observed` is within 1% of 1. */
export function caseObserving(id: string, observed: number): CaseResult {
  const rule = { expected: 1, relative: 0.01, evidence: "exact", because: "a test" } as const;
  return caseWith(id, [value("v", { observed, ...rule })]);
}

export function runOf(cases: readonly CaseResult[], more: Partial<Results> = {}): Results {
  return { ...runResults(cases, new Date()), ...more };
}
