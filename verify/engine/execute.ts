// Running a plan on this machine, and gathering case results into a run's.
import { Cache } from "./cache/cache.ts";
import { compareText } from "./catalogue.ts";
import { portablePath } from "./files.ts";
import { orphanGoldens } from "./goldens/store.ts";
import type { SourcedJob } from "./job.ts";
import { caseResult, judgeCase } from "./judge.ts";
import { countText } from "./number_text.ts";
import type { Breakdown, Measured } from "./outcome.ts";
import type { Plan } from "./plan.ts";
import { type CaseResult, type Results, RESULTS_FORMAT } from "./results.ts";
import type { Pool } from "./runner/pool.ts";
import type { RunRequest } from "./runner/protocol.ts";
import { costliestFirst } from "./selection/shards.ts";
import { VERSION } from "./version.ts";

export interface Progress {
  started(id: string): void;
  finished(result: CaseResult): void;
}

interface JobListener {
  started?(job: SourcedJob): void;
  finished(job: SourcedJob, outcome: Measured | Breakdown, seconds: number): void;
}

/** Runs jobs of a plan in the pool, the costliest first so that none is left to run alone. */
export function measureJobs(plan: Plan, pool: Pool, listener: JobListener): Promise<void> {
  return pool.run<RunRequest>(
    costliestFirst(plan.jobs, plan.costOf).map((job) => ({
      request: { source: job.source, id: job.info.id, params: job.params },
      timeLimit: plan.timeLimitOf(job),
      started: () => listener.started?.(job),
      finished: (outcome, seconds) => listener.finished(job, outcome, seconds),
    })),
  );
}

/** The results of the jobs that finish, by id. Only passes are cached: a failure always reruns. */
export async function executePlan(
  plan: Plan,
  pool: Pool,
  progress: Progress,
): Promise<Map<string, CaseResult>> {
  const { project, cache, dependencies } = plan;
  const slotOf = ({ info, tier, exploring }: SourcedJob): string =>
    `result ${project.root} ${info.id} ${tier} ${exploring}`;
  const results = new Map<string, CaseResult>();
  const finish = (result: CaseResult): void => {
    results.set(result.id, result);
    progress.finished(result);
  };

  const keys = new Map<SourcedJob, string>();
  const uncached = plan.jobs.filter((job) => {
    if (!cache || !dependencies.of(job).complete) return true;
    keys.set(job, dependencies.jobKey(job));
    const earlier = cache.get<CaseResult>(slotOf(job), keys.get(job)!);
    if (earlier) finish({ ...earlier, cached: true });
    return !earlier;
  });
  await measureJobs({ ...plan, jobs: uncached }, pool, {
    started: (job) => progress.started(job.info.id),
    finished(job, outcome, seconds): void {
      const result = judgeCase(job, outcome, project.goldenFolder);
      if (result.status !== "pass") new Cache(project.stateFolder).forget(slotOf(job));
      finish({ ...result, seconds: Number(seconds.toFixed(3)) });
    },
  });

  // A file saved during the run leaves it unknown which version ran.
  const now = dependencies.reread();
  for (const job of uncached) {
    const [result, key] = [results.get(job.info.id), keys.get(job)];
    if (result?.status === "pass" && key && key === now.jobKey(job)) {
      cache?.set(slotOf(job), key, result);
    }
  }
  return results;
}

export function runResults(cases: readonly CaseResult[], started: Date): Results {
  return {
    format: RESULTS_FORMAT,
    started: started.toISOString(),
    seconds: (Date.now() - started.getTime()) / 1000,
    versions: { flowproof: VERSION, deno: Deno.version.deno },
    cases: cases.toSorted((a, b) => compareText(a.id, b.id)),
  };
}

function brokenFileResults({ catalogue, project }: Plan): CaseResult[] {
  return catalogue.broken.map(({ source, error, log }) => {
    const file = portablePath(project.root, source);
    const info = { id: file, claim: "The file loads and declares its cases", tags: [], tiers: {} };
    const job = { info, tier: "quick", params: {}, exploring: false } as const;
    return caseResult(job, { status: "error", message: error, ...(log && { log }), file });
  });
}

/** A run's results: one for every job of the plan, whether or not it finished. */
export function gatherResults(
  plan: Plan,
  finished: ReadonlyMap<string, CaseResult>,
  run: { started: Date; interrupted: boolean; rerunOf(job: SourcedJob): string },
): Results {
  const { project, catalogue, jobs, shard } = plan;
  const cases = jobs.map((job) => ({
    ...finished.get(job.info.id) ?? caseResult(job, { status: "skipped", message: "not run" }),
    file: portablePath(project.root, job.source),
    rerun: run.rerunOf(job),
  }));
  const selected = new Set(jobs.map(({ info }) => info.id));
  const unfinished = jobs.filter(({ info }) => !finished.has(info.id)).length;
  const infos = catalogue.entries.map(({ info }) => info);
  // Without every case known, every golden might seem an orphan.
  const known = catalogue.broken.length === 0 && !run.interrupted;
  const warnings = [
    ...cases.flatMap(({ id, warnings = [] }) => warnings.map((warning) => `${id}: ${warning}`)),
    ...(known ? orphanGoldens(project.goldenFolder, infos) : [])
      .map((path) => `no case owns the golden ${portablePath(project.root, path)}`),
  ];
  return {
    ...runResults([...cases, ...brokenFileResults(plan)], run.started),
    ...((run.interrupted || unfinished > 0) &&
      { incomplete: `interrupted with ${countText(unfinished, "case")} not run` }),
    ...(warnings.length > 0 && { warnings }),
    unselected: infos.map(({ id }) => id).filter((id) => !selected.has(id)),
    ...(shard && { shard }),
  };
}
