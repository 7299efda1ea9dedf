// The options by which `verify`, `list` and `golden update` choose a project and its cases.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "npm:commander@15.1.0";
import { isWithin } from "../verify/engine/files.ts";
import { InputError } from "../verify/engine/input_error.ts";
import { builtInProject, HOME, type Project } from "../verify/engine/project.ts";
import { type Tier, TIERS } from "../verify/engine/results.ts";
import { DEFAULT_MEMORY_LIMIT } from "../verify/engine/runner/pool.ts";
import { positiveInteger, positiveNumber, repeated } from "./option_parsers.ts";

export const CONFIG_NAME = "flowproof.toml";
const MOST_SHARDS = 10_000;

export interface SelectionFlags {
  readonly tier?: Tier;
  readonly tag?: readonly string[];
  readonly config?: string;
  readonly json?: boolean;
}

export interface RunFlags {
  readonly jobs?: number;
  readonly timeLimit?: number;
  readonly memoryLimit?: number;
}

export function addSelectionOptions(command: Command, tierHelp: string): Command {
  return command
    .argument("[patterns...]", "case ids, parts of ids, or globs such as 'wave/*'")
    .addOption(new Option("--tier <tier>", tierHelp).choices(TIERS))
    .option("--tag <tag>", "only cases with this tag; repeat for any of several", repeated)
    .option("--config <file>", `a project's configuration (default: the nearest ${CONFIG_NAME})`)
    .option("--json", "print one JSON document");
}

export function addRunOptions(command: Command): Command {
  return command
    .option("--jobs <n>", "cases to run at once (default: one per core)", positiveInteger)
    .option(
      "--time-limit <seconds>",
      "the limit for every case, in place of its own",
      positiveNumber,
    )
    .option(
      "--memory-limit <MB>",
      `the limit for a case (default: ${DEFAULT_MEMORY_LIMIT})`,
      positiveInteger,
    );
}

export function shardOption(text: string): { index: number; count: number } {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= count && count <= MOST_SHARDS)) {
    throw new InvalidArgumentError(`Expected i/n with 1 ≤ i ≤ n ≤ ${MOST_SHARDS}, such as 2/4.`);
  }
  return { index, count };
}

function nearestConfig(folder: string): string | undefined {
  if (existsSync(join(folder, CONFIG_NAME))) return join(folder, CONFIG_NAME);
  // A checkout inside a user's project still runs its own suite.
  return folder === HOME || dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}

/** The project that a configuration describes or, without one, the built-in suite. */
export async function openProject(config: string | undefined): Promise<Project> {
  const file = config ?? nearestConfig(Deno.cwd());
  if (file !== undefined) {
    const { userProject } = await import("../verify/external/user_project.ts");
    return userProject(file);
  }
  if (Deno.cwd() !== HOME) console.error(`No ${CONFIG_NAME} found: using the built-in suite.`);
  return builtInProject(Deno.cwd());
}

/** Goldens and costs of the built-in suite change in a checkout, never in an installed copy. */
export function requireWritable(project: Project): void {
  if (project.builtIn && !isWithin(HOME, Deno.cwd())) {
    throw new InputError(
      `no ${CONFIG_NAME} found, and the built-in suite changes only in its checkout`,
    );
  }
}
