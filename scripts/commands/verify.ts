import { type Command, Option } from "npm:commander@15.1.0";
import { ConsoleProgress } from "../../reports/progress.ts";
import { clearReports } from "../../reports/write.ts";
import { executePlan, gatherResults } from "../../verify/engine/execute.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import type { Job } from "../../verify/engine/job.ts";
import { planRun } from "../../verify/engine/plan.ts";
import { DEFAULT_OUT } from "../../verify/engine/project.ts";
import { Pool } from "../../verify/engine/runner/pool.ts";
import { recordCosts } from "../../verify/engine/selection/costs.ts";
import { Interrupts } from "../interrupts.ts";
import { positiveInteger, repeated } from "../option_parsers.ts";
import { publish } from "../publish.ts";
import {
  addRunOptions,
  addSelectionOptions,
  openProject,
  requireWritable,
  shardOption,
} from "../selection_options.ts";
import { shellText } from "../shell.ts";
import { verifyArguments, type VerifyFlags } from "../verify_flags.ts";

function rerunCommand({ info, tier, params }: Job, flags: VerifyFlags): string {
  const set = flags.set?.filter((setting) => Object.hasOwn(params, setting.split("=")[0]));
  const program = Deno.env.get("FLOWPROOF_INSTALLED") ? ["flowproof"] : ["deno", "task"];
  const only = { config: flags.config, set, tier: tier === "full" ? tier : undefined };
  return shellText([...program, ...verifyArguments([info.id], only)]);
}

async function verify(patterns: string[], flags: VerifyFlags): Promise<void> {
  const started = new Date();
  const onSlurm = flags.executor === "slurm";
  if (onSlurm && flags.shard) {
    throw new InputError("--executor slurm makes its own shards: use --shards N");
  }
  if (!onSlurm && (flags.shards || flags.sbatch)) {
    throw new InputError("--shards and --sbatch need --executor slurm");
  }
  const project = await openProject(flags.config);
  if (flags.recordCosts) requireWritable(project);
  const outFolder = flags.out ?? project.outFolder;
  using interrupts = new Interrupts();
  const { signal } = interrupts;
  if (flags.watch) {
    const { watch } = await import("../watch.ts");
    return await watch({ project, outFolder, signal }, verifyArguments(patterns, flags));
  }
  const base = flags.base === undefined
    ? undefined
    : (await import("../../verify/engine/results_file.ts")).readResults(flags.base);

  await using pool = new Pool(project, { ...flags, signal });
  const plan = await planRun(project, pool, {
    ...flags,
    patterns,
    tier: flags.tier ?? "quick",
    tags: flags.tag,
    settings: flags.set,
    useCache: flags.cache,
    signal,
  });
  clearReports(outFolder);
  const finished = await (async () => {
    using progress = new ConsoleProgress(plan.jobs.length);
    if (!onSlurm) return await executePlan(plan, pool, progress);
    const { executeOnSlurm } = await import("../slurm/executor.ts");
    return await executeOnSlurm(plan, { patterns, flags, outFolder, progress, signal });
  })();
  const rerunOf = (job: Job): string => rerunCommand(job, flags);
  const results = gatherResults(plan, finished, { started, interrupted: signal.aborted, rerunOf });
  if (flags.recordCosts && !results.incomplete) recordCosts(project.goldenFolder, results);
  publish(results, { outFolder, root: project.root, base, json: flags.json });
}

export function configure(command: Command): void {
  command.description("Run cases, write the reports, and fail if any case does.");
  addRunOptions(addSelectionOptions(command, "quick (default) or full"))
    .option("--set <key=value>", "explore another value of a parameter; may be repeated", repeated)
    .option("--out <dir>", `where the reports go (default: ${DEFAULT_OUT})`)
    .option("--no-cache", "run every case, even one that passed on the same inputs")
    .option("--changed <ref>", "only cases that a change since this git commit can affect")
    .option("--base <results>", "compare with the results.json of the base branch")
    .option("--shard <i/n>", "run the i-th of n parts of the selection", shardOption)
    .addOption(
      new Option("--record-costs", "store each case's time, by which shards are balanced")
        .conflicts(["set", "shard", "watch"]),
    )
    .option("--watch", "run again whenever a file is saved")
    .addOption(new Option("--executor <name>", "where cases run").choices(["local", "slurm"]))
    .option("--shards <n>", "tasks in the Slurm job array (default: 4)", positiveInteger)
    .option(
      "--sbatch <option>",
      "pass an option to sbatch, as --sbatch=--time=30; may be repeated",
      repeated,
    )
    .action(verify);
}
