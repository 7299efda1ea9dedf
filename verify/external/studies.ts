// The studies of a configuration, as ordinary cases.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Case, defineCase } from "../engine/case.ts";
import { isWithin, portablePath } from "../engine/files.ts";
import type { Params } from "../engine/results.ts";
import { readConfig } from "./config.ts";
import type { StudyConfig } from "./config_schema.ts";
import { levelsOf, refinedVariable } from "./levels.ts";
import { filled } from "./placeholders.ts";
import { readResult } from "./read_result.ts";
import { runStudy } from "./run_study.ts";
import { findingsOf } from "./study_checks.ts";
import { checkName } from "./study_rules.ts";

/** Each step has its own limit. The case's allows for this many, so that `--set` may add levels. */
const STEPS_ALLOWED = 32;

/** The declared inputs, and the project's files that the study names and might not have declared. */
function inputsOf(
  study: StudyConfig,
  root: string,
  tiers: readonly Params[],
): string[] | undefined {
  if (!study.inputs) return undefined;
  const texts = [...study.build ?? [], ...study.command, ...study.copy, study.stdin ?? ""];
  const named = tiers.flatMap((params) => levelsOf(study, { ...study.params, ...params }))
    .flatMap(({ variables }) =>
      texts.map((text) => resolve(root, filled(text, { ...variables, root })))
    )
    .filter((path) => path !== root && isWithin(root, path) && existsSync(path))
    .map((path) => portablePath(root, path));
  return [...new Set([...study.inputs, ...Object.values(study.templates), ...named])];
}

function studyCase(study: StudyConfig, root: string): Case {
  const { id, tags, params, levels: quick, full_levels: full, check: checks } = study;
  const tiers = quick || full ? { ...(quick && { quick }), ...(full && { full }) } : { quick: {} };
  return defineCase<Params, Params>({
    id,
    claim: study.claim ?? `Passes its checks: ${checks.map(checkName).join("; ")}`,
    tags,
    params,
    tiers,
    timeLimit: STEPS_ALLOWED * study.time_limit + 60,
    inputs: inputsOf(study, root, Object.values(tiers)),
    async run(given) {
      const levels = levelsOf(study, given);
      const { readings, warnings } = await runStudy(study, { root, levels }, async (output) => {
        const values: Float64Array[] = [];
        for (const check of checks) values.push(await readResult(check, output));
        return values;
      });
      const findings = checks.map((check, c) =>
        findingsOf(
          check,
          levels.map((level, i) => ({ level, values: readings[i][c] })),
          refinedVariable(study),
        )
      );
      return [findings, warnings.map((warning) => ({ warning }))];
    },
  });
}

export function loadStudies(configPath: string): Case[] {
  const { study, root } = readConfig(configPath);
  return study.map((entry) => studyCase(entry, root));
}
