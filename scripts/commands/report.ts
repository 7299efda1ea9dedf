import type { Command } from "npm:commander@15.1.0";
import { mergeResults } from "../../verify/engine/merge.ts";
import { DEFAULT_OUT } from "../../verify/engine/project.ts";
import { readResults } from "../../verify/engine/results_file.ts";
import { publish } from "../publish.ts";

function report(files: string[], flags: { base?: string; out: string; json?: boolean }): void {
  const results = mergeResults(files.map((name) => ({ name, results: readResults(name) })));
  const base = flags.base === undefined ? undefined : readResults(flags.base);
  publish(results, { outFolder: flags.out, root: Deno.cwd(), base, json: flags.json });
}

export function configure(command: Command): void {
  command.description("Merge the results of shards and write the reports.")
    .argument("<results...>", "results.json files, or folders that hold one")
    .option("--base <results>", "compare with the results.json of the base branch")
    .option("--out <dir>", "where the reports go", DEFAULT_OUT)
    .option("--json", "print one JSON document")
    .action(report);
}
