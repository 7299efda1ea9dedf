// From what a case measured to its verdict.
import { judgeGoldens } from "./goldens/judge.ts";
import type { Job } from "./job.ts";
import type { Breakdown, Measured } from "./outcome.ts";
import type { CaseResult, CheckResult } from "./results.ts";

type Verdict = Pick<CaseResult, "status"> & Partial<CaseResult>;

export function caseResult({ info, tier, params }: Job, verdict: Verdict): CaseResult {
  const { id, claim, source, tags } = info;
  const { status, seconds = 0, checks = [], figures = [], ...rest } = verdict;
  const heading = { id, claim, ...(source && { source }), tags, tier };
  return { ...heading, status, seconds, params, checks, figures, ...rest };
}

function verdictOf(checks: readonly CheckResult[]): Verdict {
  if (checks.length === 0) return { status: "fail", message: "the case has no check" };
  if (checks.some(({ status }) => status !== "pass" && status !== "skipped")) {
    return { status: "fail" };
  }
  if (checks.some(({ status }) => status === "pass")) return { status: "pass" };
  return { status: "skipped", message: "no check applies to these parameters" };
}

/** The verdict of a case's own checks, together with any that were judged elsewhere. */
export function judgeReferenceChecks(
  job: Job,
  measured: Measured,
  others: readonly CheckResult[] = [],
): CaseResult {
  const own = measured.checks.map((check) => job.exploring ? check.explored : check.result);
  const checks = [...own, ...others];
  const { figures, warnings } = measured;
  return caseResult(job, {
    ...verdictOf(checks),
    checks,
    figures,
    ...(warnings.length > 0 && { warnings }),
  });
}

export function judgeCase(
  job: Job,
  outcome: Measured | Breakdown,
  goldenFolder: string,
): CaseResult {
  if ("error" in outcome) {
    const { error, log } = outcome;
    return caseResult(job, { status: "error", message: error, ...(log && { log }) });
  }
  const { checks, problem } = judgeGoldens(outcome.goldens, job, goldenFolder);
  const result = judgeReferenceChecks(job, outcome, checks);
  return problem ? { ...result, status: "fail", message: problem } : result;
}

/** One line for each reason that a case did not pass. */
export function failureLines({ message, checks }: CaseResult): string[] {
  const failed = checks.filter(({ status }) => status === "fail");
  return [
    ...(message === undefined ? [] : [message]),
    ...failed.map((check) => `${check.name} [${check.evidence}]: ${check.message}`),
  ];
}
