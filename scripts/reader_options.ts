import { type Command, Option } from "npm:commander@15.1.0";
import {
  type Dataset,
  DECIMAL_MARKS,
  DELIMITERS,
  FILE_FORMATS,
  LAST_LINE_RULES,
  type ReadOptions,
} from "../verify/formats/dataset.ts";
import { readDataset } from "../verify/formats/read.ts";

/** Adds the options that settle what a file leaves open. Their parsed values are a `ReadOptions`. */
export function addReaderOptions(command: Command): Command {
  const options = [
    new Option("--format <name>", "the format, if not detected").choices(FILE_FORMATS),
    new Option(
      "--encoding <label>",
      "the encoding of text that is not UTF-8, UTF-16 or Windows-1252",
    ),
    new Option("--delimiter <name>", "what separates a table's columns").choices(DELIMITERS),
    new Option("--decimal <mark>", "a table's decimal mark").choices(DECIMAL_MARKS),
    new Option("--last-line <rule>", "what to do with a last line that has no line end").choices(
      LAST_LINE_RULES,
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading files:"));
  return command;
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error("%s", `warning: ${warning}`);
}

/** Reads a file named on the command line, and prints the reader's warnings on stderr. */
export async function readAndWarn(path: string, options: ReadOptions): Promise<Dataset> {
  const dataset = await readDataset(path, options);
  printWarnings(dataset.warnings);
  return dataset;
}
