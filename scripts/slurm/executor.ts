// Runs a plan as a Slurm job array: each task is `verify --shard i/n` on a shared file system.
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { ConsoleProgress } from "../../reports/progress.ts";
import { ifPresent, removeIfPresent, writeAtomically } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import type { SourcedJob } from "../../verify/engine/job.ts";
import { caseResult } from "../../verify/engine/judge.ts";
import { fingerprintOf, type Plan } from "../../verify/engine/plan.ts";
import { type CaseResult, hasFailed, type Results } from "../../verify/engine/results.ts";
import { readResults } from "../../verify/engine/results_file.ts";
import { logTail } from "../../verify/engine/runner/log_tail.ts";
import { splitIntoShards } from "../../verify/engine/selection/shards.ts";
import { shellText } from "../shell.ts";
import { flowproofCommand, verifyArguments, type VerifyFlags } from "../verify_flags.ts";
import { JobArray } from "./client.ts";

export interface SlurmRun {
  readonly patterns: readonly string[];
  readonly flags: VerifyFlags;
  readonly outFolder: string;
  readonly progress: ConsoleProgress;
  readonly signal: AbortSignal;
}

const DEFAULT_SHARDS = 4;
/** Seconds. A network file system may show a task's results some time after it ends. */
const FILE_DELAY = 10;
/** Seconds without an answer from Slurm before its jobs count as lost. */
const LONGEST_SILENCE = 600;

function batchScript({ patterns, flags }: SlurmRun, folder: string, count: number): string {
  const { tier, tag, config, set, cache, changed, jobs, timeLimit, memoryLimit } = flags;
  const kept = { tier, tag, config, set, cache, changed, jobs, timeLimit, memoryLimit };
  const command = shellText([...flowproofCommand(), ...verifyArguments(patterns, kept)]);
  const cores = jobs ? "" : ' --jobs "${SLURM_CPUS_PER_TASK:-1}"';
  const task = '"$SLURM_ARRAY_TASK_ID"';
  return `#!/bin/sh
cd ${shellText([Deno.cwd()])} || exit 1
exec ${command}${cores} --shard ${task}/${count} --out ${shellText([folder])}/${task}
`;
}

/** A task's results, or what is wrong with them. */
function taskResults(folder: string, fingerprint: string): Results | string {
  if (!ifPresent(() => Deno.statSync(join(folder, "results.json")))) {
    return "was killed or lost before it wrote its results";
  }
  try {
    const results = readResults(folder);
    const same = results.shard?.fingerprint === fingerprint;
    return same ? results : "ran other sources or goldens than were submitted";
  } catch (error) {
    if (error instanceof InputError) return `wrote unreadable results: ${error.message}`;
    throw error;
  }
}

/** A result for every job of a task. One that the task did not finish is an error. */
function casesOfTask(
  jobs: readonly SourcedJob[],
  results: Results | string,
  { name, logFile }: { name: string; logFile: string },
): CaseResult[] {
  const reported = new Map(typeof results === "string" ? [] : results.cases.map((c) => [c.id, c]));
  const problem = typeof results === "string" ? results : "was killed before this case finished";
  return jobs.map((job) => {
    const result = reported.get(job.info.id);
    if (result && (result.status !== "skipped" || result.checks.length > 0)) return result;
    const log = logTail(ifPresent(() => Deno.readTextFileSync(logFile)) ?? "");
    return caseResult(job, { status: "error", message: `${name} ${problem}`, ...(log && { log }) });
  });
}

export async function executeOnSlurm(plan: Plan, run: SlurmRun): Promise<Map<string, CaseResult>> {
  const { flags, progress, signal } = run;
  const finished = new Map<string, CaseResult>();
  const count = Math.min(flags.shards ?? DEFAULT_SHARDS, plan.jobs.length);
  if (count === 0) return finished;
  await plan.dependencies.trace(plan.cache);
  const fingerprint = fingerprintOf(plan);
  const pending = new Map(
    splitIntoShards(plan.jobs, count, plan.costOf).map((jobs, i) => [i + 1, jobs]),
  );

  // A new folder, so that no earlier run's results can be taken for this one's.
  const folder = resolve(Deno.makeTempDirSync({ dir: run.outFolder, prefix: "slurm-" }));
  const script = join(folder, "task.sh");
  writeAtomically(script, batchScript(run, folder, count));
  const array = await JobArray.submit(script, [
    "--job-name=flowproof",
    `--output=${folder.replaceAll("%", "%%")}/%a.log`,
    ...flags.sbatch ?? [],
    `--array=1-${count}`,
  ]);
  const started = Date.now();
  const secondsSince = (time: number): number => (Date.now() - time) / 1000;
  const lastActive = new Map<number, number>();
  let [lastAnswer, lastStatus] = [started, ""];
  try {
    while (pending.size > 0 && !signal.aborted) {
      const active = await array.activeTasks();
      if (active) lastAnswer = Date.now();
      for (const [task, jobs] of pending) {
        const alive = active ? active.has(task) : secondsSince(lastAnswer) < LONGEST_SILENCE;
        if (alive) lastActive.set(task, Date.now());
        if (alive) continue;
        const results = taskResults(join(folder, String(task)), fingerprint);
        if (
          typeof results === "string" && secondsSince(lastActive.get(task) ?? started) < FILE_DELAY
        ) continue;
        const names = {
          name: `Slurm job ${array.id}_${task}`,
          logFile: join(folder, `${task}.log`),
        };
        for (const result of casesOfTask(jobs, results, names)) {
          finished.set(result.id, result);
          progress.finished(result);
        }
        pending.delete(task);
      }
      const states = [...Map.groupBy(active?.values() ?? [], (state) => state.toLowerCase())]
        .map(([state, tasks]) => `, ${tasks.length} ${state}`).sort().join("");
      const status = `Slurm job ${array.id}: ${
        count - pending.size
      } of ${count} shards done${states}`;
      if (status !== lastStatus) progress.note(lastStatus = status);
      // Slurm's controller serves a whole cluster, so a long run asks it less often.
      const pause = Math.min(15, 0.5 + secondsSince(started) / 20);
      if (pending.size > 0) await sleep(1000 * pause, undefined, { signal }).catch(() => {});
    }
  } finally {
    const abandoned = pending.size > 0 || secondsSince(lastAnswer) >= LONGEST_SILENCE;
    if (abandoned) {
      const done = await array.cancel();
      progress.note(
        done ? `Cancelled Slurm job ${array.id}.` : `Could not cancel: run "scancel ${array.id}".`,
      );
    }
  }
  if (pending.size === 0 && ![...finished.values()].some(hasFailed)) removeIfPresent(folder);
  return finished;
}
