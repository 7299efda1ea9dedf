import { fileURLToPath } from "node:url";
import type { Command } from "npm:commander@15.1.0";
import { InputError } from "../../verify/engine/input_error.ts";
import { compareSides } from "../bench/compare_sides.ts";
import { findRows, type FoundRow, selectRows } from "../bench/discover.ts";
import { Launcher, type LaunchOptions } from "../bench/launch.ts";
import { comparisonTable } from "../bench/table.ts";
import { positiveInteger } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";

interface Options extends LaunchOptions {
  readonly from?: string;
  readonly scale?: boolean;
  readonly list?: boolean;
  readonly json?: boolean;
}

function list(selected: readonly FoundRow[], { json }: Options): void {
  const rows = selected.map(({ row: { name, work, peers } }) => ({ name, work, peers }));
  printOutcome(json, { rows }, alignedRows(rows.map(({ name, work }) => [name, work])));
}

function measure(selected: readonly FoundRow[], options: Options): void {
  const { repetitions, scale = false } = options;
  const launcher = new Launcher(options);
  const rows = selected.flatMap((found) => {
    const { name, size, tenfoldSize } = found.row;
    return (scale && tenfoldSize ? [size, tenfoldSize] : [size]).flatMap((each) => {
      console.error("%s", `timing ${name} at size ${each}`);
      return compareSides(found, each, launcher);
    });
  });
  const pinned = launcher.core !== undefined;
  const method = `Deno ${Deno.version.deno}; CPU time, best of ${repetitions}, ` +
    (pinned ? "on one core" : "on one thread, not pinned to a core");
  const document = { deno: Deno.version.deno, repetitions, pinned, rows };
  printOutcome(options.json, document, `${comparisonTable(rows, scale)}\n${method}`);
  if (rows.some(({ status }) => status === "fail" || status === "error")) Deno.exitCode = 1;
}

export function configure(command: Command): void {
  command
    .description("Time kernels beside their peers, and fail if the answers differ.")
    .argument("[patterns...]", "run the rows whose names contain one of these; * is any text")
    .option("--list", "name the rows without running them")
    .option("--scale", "add ten times the size, and peak memory, for the rows that declare it")
    .option("--repetitions <count>", "how many timings to take the best of", positiveInteger, 5)
    .option("--python <program>", "the Python for peers (default: the first python3 with SciPy)")
    .option("--from <folder>", "a folder with rows/ and peers/ of your own")
    .option("--json", "print one JSON document")
    .action(async (patterns: string[], options: Options) => {
      const folder = options.from ?? fileURLToPath(new URL("../bench", import.meta.url));
      const selected = selectRows(await findRows(folder), patterns)
        .filter(({ row }) => !options.scale || row.tenfoldSize !== undefined);
      if (selected.length === 0) {
        throw new InputError("--scale needs a row that declares a tenfold size; none is selected");
      }
      (options.list ? list : measure)(selected, options);
    });
}
