import { notApplicable } from "../checks/check.ts";
import { type Golden, judgeGolden } from "../checks/golden.ts";
import { readingsOf } from "../checks/numbers.ts";
import { InputError } from "../input_error.ts";
import { type Job, parameterChanges } from "../job.ts";
import type { CheckResult } from "../results.ts";
import { type GoldenFile, goldenPath, readGolden, type StoredValue } from "./store.ts";

/** Why a golden file says nothing about a job, or undefined when it does. */
export function whyForeign(stored: GoldenFile, { info, tier, params }: Job): string | undefined {
  if (stored.case !== info.id || stored.tier !== tier) {
    return `the golden file was made for ${stored.case} (${stored.tier})`;
  }
  const changes = parameterChanges(stored.params, params).map(({ name, before, after }) =>
    `${name} ${before} → ${after}`
  );
  if (changes.length > 0) return `the golden was made with other parameters: ${changes.join(", ")}`;
}

function noLongerMeasured(name: string, stored: StoredValue): CheckResult {
  return {
    name,
    kind: "golden",
    evidence: "golden",
    status: "fail",
    observed: null,
    expected: readingsOf(stored),
    tolerance: "present",
    because: "a quantity that disappears is no longer guarded",
    message: "the golden holds this quantity, but the case no longer measures it",
  };
}

/** Compares a job's quantities with its golden file. `problem` is a file that cannot be read. */
export function judgeGoldens(
  quantities: readonly Golden[],
  job: Job,
  folder: string,
): { checks: CheckResult[]; problem?: string } {
  const allMissing = (missing: string): CheckResult[] =>
    quantities.map((quantity) => judgeGolden(quantity, { missing }));
  if (job.exploring) return { checks: allMissing("").map(notApplicable) };

  let stored: GoldenFile | undefined;
  try {
    stored = readGolden(goldenPath(folder, job.info.id, job.tier));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { checks: allMissing("the golden file cannot be read"), problem: error.message };
  }
  const missing = 'no golden is stored; "golden update" stores one';
  if (!stored) return { checks: allMissing(missing) };

  const { values } = stored;
  const foreign = whyForeign(stored, job);
  const measured = new Set(quantities.map((quantity) => quantity.golden));
  const judged = foreign
    ? allMissing(foreign)
    : quantities.map((quantity) =>
      judgeGolden(quantity, values.get(quantity.golden) ?? { missing })
    );
  const dropped = [...values].filter(([name]) => !measured.has(name));
  return { checks: [...judged, ...dropped.map(([name, value]) => noLongerMeasured(name, value))] };
}
