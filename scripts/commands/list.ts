import type { Command } from "npm:commander@15.1.0";
import { portablePath } from "../../verify/engine/files.ts";
import { planRun } from "../../verify/engine/plan.ts";
import { Pool } from "../../verify/engine/runner/pool.ts";
import { alignedRows, printOutcome } from "../output.ts";
import {
  addSelectionOptions,
  openProject,
  type SelectionFlags,
  shardOption,
} from "../selection_options.ts";

interface ListFlags extends SelectionFlags {
  readonly shard?: { readonly index: number; readonly count: number };
}

async function list(patterns: string[], flags: ListFlags): Promise<void> {
  const project = await openProject(flags.config);
  await using pool = new Pool(project);
  // A full run holds every case.
  const { tier = "full", tag: tags, shard } = flags;
  const { jobs, catalogue } = await planRun(project, pool, { patterns, tags, tier, shard });
  const cases = jobs.map(({ info, params, source }) => ({
    id: info.id,
    claim: info.claim,
    tags: info.tags,
    tiers: Object.keys(info.tiers),
    params: flags.tier ? params : info.tiers.quick ?? params,
    tierParams: info.tiers,
    file: portablePath(project.root, source),
  }));
  const rows = cases.map(({ id, tiers, claim }) => [id, tiers.join(", "), claim]);
  printOutcome(flags.json, { cases }, alignedRows(rows));
  for (const { source, error } of catalogue.broken) {
    console.error("%s", `error: ${portablePath(project.root, source)}: ${error}`);
    Deno.exitCode = 2;
  }
}

export function configure(command: Command): void {
  addSelectionOptions(
    command.description("List cases without running them."),
    "only the cases of a run of this tier",
  )
    .option("--shard <i/n>", "only the i-th of n parts of the selection", shardOption)
    .action(list);
}
