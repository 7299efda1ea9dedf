import { compareText } from "../catalogue.ts";
import type { Job } from "../job.ts";

export function costliestFirst<J extends Job>(
  jobs: readonly J[],
  costOf: (job: Job) => number,
): J[] {
  return jobs.toSorted((a, b) => costOf(b) - costOf(a) || compareText(a.info.id, b.info.id));
}

/** Deals each job, costliest first, to the shard with the least work so far (Graham 1969). */
export function splitIntoShards<J extends Job>(
  jobs: readonly J[],
  count: number,
  costOf: (job: Job) => number,
): J[][] {
  const shards = Array.from({ length: count }, () => ({ jobs: [] as J[], cost: 0 }));
  for (const job of costliestFirst(jobs, costOf)) {
    const lightest = shards.reduce((least, shard) => shard.cost < least.cost ? shard : least);
    lightest.jobs.push(job);
    lightest.cost += costOf(job);
  }
  return shards.map((shard) => shard.jobs.sort((a, b) => compareText(a.info.id, b.info.id)));
}
