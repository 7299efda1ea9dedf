import { join } from "node:path";
import { writeReports } from "../reports/write.ts";
import type { Finding } from "../verify/engine/case.ts";
import { runResults } from "../verify/engine/execute.ts";
import { judgeReferenceChecks } from "../verify/engine/judge.ts";
import { sortFindings } from "../verify/engine/outcome.ts";

/** Writes the usual reports for the checks of a command on files. Returns the page's path. */
export function writeCheckReport(
  outFolder: string,
  { id, claim, findings }: { id: string; claim: string; findings: readonly Finding[] },
): string {
  const info = { id, claim, tags: [], tiers: {} };
  const job = { info, tier: "quick", params: {}, exploring: false } as const;
  const result = judgeReferenceChecks(job, sortFindings(findings));
  writeReports(outFolder, runResults([result], new Date(performance.timeOrigin)));
  return join(outFolder, "index.html");
}
