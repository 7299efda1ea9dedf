// The flags of `verify`, and the way back from them to a command line.
import { join } from "node:path";
import { HOME } from "../verify/engine/project.ts";
import type { RunFlags, SelectionFlags } from "./selection_options.ts";

export interface VerifyFlags extends SelectionFlags, RunFlags {
  readonly set?: readonly string[];
  readonly out?: string;
  readonly cache?: boolean;
  readonly changed?: string;
  readonly base?: string;
  readonly shard?: { readonly index: number; readonly count: number };
  readonly recordCosts?: boolean;
  readonly watch?: boolean;
  readonly executor?: "local" | "slurm";
  readonly shards?: number;
  readonly sbatch?: readonly string[];
}

/** The arguments of one run of `verify` with these flags, so without `--watch`. */
export function verifyArguments(patterns: readonly string[], flags: VerifyFlags): string[] {
  const { cache, shard, watch: _, ...plain } = flags;
  const options = Object.entries({ ...plain, shard: shard && `${shard.index}/${shard.count}` })
    .flatMap(([name, given]) => {
      const option = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
      return [given ?? []].flat().flatMap((value) =>
        value === true ? option : [option, String(value)]
      );
    });
  return ["verify", ...patterns, ...options, ...(cache === false ? ["--no-cache"] : [])];
}

/** The command that starts the flowproof at `home` in a new process. */
export function flowproofCommand(home: string = HOME): string[] {
  const permissions = [
    "--no-prompt",
    "--allow-read",
    "--allow-write",
    "--allow-env",
    "--allow-run",
  ];
  const config = ["--config", join(home, "deno.json")];
  return [
    Deno.execPath(),
    "run",
    "--quiet",
    ...config,
    ...permissions,
    join(home, "scripts/cli.ts"),
  ];
}
