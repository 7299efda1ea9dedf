// What a run is to do, settled before anything runs.
import { Cache } from "./cache/cache.ts";
import { Dependencies } from "./cache/dependencies.ts";
import { digestOf } from "./cache/digests.ts";
import { type Catalogue, loadCatalogue } from "./catalogue.ts";
import type { Job, SourcedJob } from "./job.ts";
import type { Project } from "./project.ts";
import type { Shard } from "./results.ts";
import type { Pool } from "./runner/pool.ts";
import { changedJobs } from "./selection/changed.ts";
import { costEstimator } from "./selection/costs.ts";
import { type Selection, selectJobs } from "./selection/select.ts";
import { splitIntoShards } from "./selection/shards.ts";

export interface PlanOptions extends Selection {
  readonly useCache?: boolean;
  /** Keep only the cases that differ from this git commit. */
  readonly changed?: string;
  readonly shard?: Pick<Shard, "index" | "count">;
  /** Seconds for every case, in place of their own limits. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
}

export interface Plan {
  readonly project: Project;
  readonly catalogue: Catalogue;
  readonly jobs: readonly SourcedJob[];
  readonly dependencies: Dependencies;
  readonly cache?: Cache;
  readonly shard?: Shard;
  costOf(job: Job): number;
  timeLimitOf(job: Job): number;
}

const DEFAULT_TIME_LIMITS = { quick: 120, full: 1200 };

/** A digest of a plan's cases and all that they depend on. Its dependencies must be traced. */
export function fingerprintOf({ jobs, dependencies }: Plan): string {
  return digestOf(jobs.map((job) => dependencies.jobKey(job)));
}

export async function planRun(project: Project, pool: Pool, options: PlanOptions): Promise<Plan> {
  const { useCache, changed, shard, timeLimit, signal } = options;
  const cache = useCache ? new Cache(project.stateFolder) : undefined;
  const dependencies = new Dependencies(project);
  if (cache || shard || changed !== undefined) await dependencies.trace(cache);
  const catalogue = await loadCatalogue(project, pool, { cache, dependencies, timeLimit });
  const selected = signal?.aborted ? [] : selectJobs(catalogue, options);
  const jobs = changed === undefined
    ? selected
    : changedJobs(selected, changed, { project, dependencies });
  const costOf = costEstimator(project.goldenFolder);
  const timeLimitOf = ({ info, tier, exploring }: Job): number =>
    timeLimit ?? info.timeLimit ?? DEFAULT_TIME_LIMITS[exploring ? "full" : tier];
  const plan = { project, catalogue, jobs, dependencies, cache, costOf, timeLimitOf };
  if (!shard) return plan;
  return {
    ...plan,
    jobs: splitIntoShards(jobs, shard.count, costOf)[shard.index - 1],
    shard: {
      ...shard,
      selection: jobs.map(({ info }) => info.id),
      fingerprint: fingerprintOf(plan),
    },
  };
}
