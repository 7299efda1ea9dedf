import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Case } from "./case.ts";
import { goldenPath } from "./goldens/store.ts";
import { type Job, jobOf } from "./job.ts";
import { failureLines, judgeCase } from "./judge.ts";
import { measure } from "./outcome.ts";
import { HOME } from "./project.ts";
import type { Tier } from "./results.ts";

/** The two functions of a test framework, such as `node:test` or `@std/testing/bdd`. */
export interface TestFramework {
  describe(name: string, body: () => void): unknown;
  it(name: string, body: () => Promise<void>): unknown;
}

/** Options of {@link registerCases}. */
export interface RegisterOptions {
  /** `quick` by default. */
  readonly tier?: Tier;
  /** By default `golden` in the working folder, and then the goldens of the built-in suite. */
  readonly goldenFolder?: string | URL;
}

function goldenFolderOf({ info, tier }: Job, given: string | URL | undefined): string {
  if (given !== undefined) return given instanceof URL ? fileURLToPath(given) : given;
  const own = resolve("golden");
  return existsSync(goldenPath(own, info.id, tier)) ? own : join(HOME, "golden");
}

/**
 * Registers each case as a test that fails when the case does. The cases run in the test's own
 * process, without a time limit.
 */
export function registerCases(
  cases: Case | readonly Case[],
  { describe, it }: TestFramework,
  { tier = "quick", goldenFolder }: RegisterOptions = {},
): void {
  const runs = [cases].flat().flatMap((theCase) => {
    const job = jobOf(theCase, tier);
    return job ? [{ theCase, job }] : [];
  });
  if (runs.length === 0) throw new RangeError(`none of the cases has a ${tier} tier`);
  for (const { theCase, job } of runs) {
    describe(theCase.id, () => {
      it(theCase.claim, async () => {
        const outcome = await measure(theCase, job.params);
        const result = judgeCase(job, outcome, goldenFolderOf(job, goldenFolder));
        if (result.status !== "pass") {
          throw new Error([...failureLines(result), result.log ?? ""].join("\n").trim());
        }
      });
    });
  }
}
