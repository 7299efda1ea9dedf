import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "npm:commander@15.1.0";
import { writeAtomically } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { printOutcome } from "../output.ts";
import { CONFIG_NAME } from "../selection_options.ts";

function init(folder: string, { json }: { json?: boolean }): void {
  const file = join(folder, CONFIG_NAME);
  if (existsSync(file)) throw new InputError("exists already, and is left as it is", { file });
  writeAtomically(file, Deno.readFileSync(new URL("../starter.toml", import.meta.url)));
  printOutcome(
    json,
    { file },
    `Wrote ${file}. Put your solver's command in it, then run "flowproof verify".`,
  );
}

export function configure(command: Command): void {
  command.description(`Write a commented ${CONFIG_NAME} to start from.`)
    .argument("[folder]", "where to write it", ".")
    .option("--json", "print one JSON document")
    .action(init);
}
