// How long each case takes. The file is committed, so that every machine makes the same shards.
import { join } from "node:path";
import { compareText } from "../catalogue.ts";
import { ifPresent, writeAtomically } from "../files.ts";
import { InputError } from "../input_error.ts";
import type { Job } from "../job.ts";
import { isRecord, parseVersioned } from "../json_text.ts";
import type { Results } from "../results.ts";

const COSTS_FORMAT = 1;

function costsPath(goldenFolder: string): string {
  return join(goldenFolder, "costs.json");
}

function readCosts(goldenFolder: string): Map<string, number> {
  const file = costsPath(goldenFolder);
  const text = ifPresent(() => Deno.readTextFileSync(file));
  if (text === undefined) return new Map();
  const { seconds } = parseVersioned(text, file, COSTS_FORMAT);
  if (!isRecord(seconds) || !Object.values(seconds).every((s) => typeof s === "number" && s >= 0)) {
    throw new InputError('expected "seconds" to hold a number for each case', { file });
  }
  return new Map(Object.entries(seconds as Record<string, number>));
}

/** The recorded seconds of a job. One with no record counts as the median of its tier. */
export function costEstimator(goldenFolder: string): (job: Job) => number {
  const costs = readCosts(goldenFolder);
  const median = (tier: string): number => {
    const known = [...costs].filter(([key]) => key.endsWith(` ${tier}`)).map(([, cost]) => cost);
    return known.sort((a, b) => a - b)[known.length >> 1] ?? 1;
  };
  const usual = { quick: median("quick"), full: median("full") };
  return ({ info, tier }) => costs.get(`${info.id} ${tier}`) ?? usual[tier];
}

/** Records the times of the cases that passed, and drops those of cases that no longer exist. */
export function recordCosts(goldenFolder: string, { cases, unselected = [] }: Results): void {
  const existing = new Set([...cases.map(({ id }) => id), ...unselected]);
  const costs = new Map(
    [...readCosts(goldenFolder)].filter(([key]) => existing.has(key.split(" ")[0])),
  );
  for (const { id, tier, status, seconds } of cases) {
    if (status === "pass") {
      costs.set(`${id} ${tier}`, Math.max(0.01, Number(seconds.toPrecision(2))));
    }
  }
  const seconds = Object.fromEntries([...costs].sort(([a], [b]) => compareText(a, b)));
  const text = JSON.stringify({ format: COSTS_FORMAT, seconds }, null, 2);
  writeAtomically(costsPath(goldenFolder), `${text}\n`);
}
