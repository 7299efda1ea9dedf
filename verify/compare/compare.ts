import { join, relative, sep } from "node:path";
import { filesBelow, ifPresent } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";
import type { Dataset, ReadOptions } from "../formats/dataset.ts";
import { readDataset } from "../formats/read.ts";
import {
  type CompareOptions,
  type Comparison,
  type FieldComparison,
  mismatch,
} from "./comparison.ts";
import { DatasetComparer } from "./datasets.ts";
import { fitsPattern, Rules } from "./rules.ts";

const WHOLE_FILE = "(file)";

function conclude(
  rules: Rules,
  found: readonly FieldComparison[],
  warnings: readonly string[],
): Comparison {
  const passed = found.every(({ status }) => status === "pass");
  // A rule may be meant for a file that is missing or unreadable, which has failed already.
  if (!found.some(({ name }) => name === WHOLE_FILE)) rules.requireAllUsed();
  if (passed && found.every(({ compared }) => compared === 0)) {
    return {
      status: "fail",
      fields: [...found, mismatch("all fields", "no number was compared")],
      warnings,
    };
  }
  return { status: passed ? "pass" : "fail", fields: found, warnings };
}

/** Compares two datasets field by field. Anything missing, extra or not finite fails. */
export function compareDatasets(
  actual: Dataset,
  expected: Dataset,
  options: CompareOptions = {},
): Comparison {
  const rules = new Rules(options);
  const { fields, warnings } = new DatasetComparer(actual, expected, rules).run();
  return conclude(rules, fields, warnings);
}

async function compareFolders(
  actual: string,
  expected: string,
  options: CompareOptions & ReadOptions,
): Promise<Comparison> {
  const rules = new Rules(options);
  const [has, wanted] = [actual, expected].map((folder) =>
    new Set(filesBelow(folder).map((path) => relative(folder, path).replaceAll(sep, "/")))
  );
  const fields: FieldComparison[][] = [], warnings: string[][] = [];
  for (const file of [...wanted.union(has)].sort()) {
    if (options.ignoreFiles?.some((pattern) => fitsPattern(file, pattern))) continue;
    const fail = (message: string): number =>
      fields.push([{ file, ...mismatch(WHOLE_FILE, message) }]);
    if (!has.has(file) || !wanted.has(file)) {
      fail(has.has(file) ? "is not in the expected folder" : "is missing");
      continue;
    }
    try {
      const sides = [
        await readDataset(join(actual, file), options),
        await readDataset(join(expected, file), options),
      ];
      const found = new DatasetComparer(sides[0], sides[1], rules, file).run();
      fields.push(found.fields.map((field) => ({ file, ...field })));
      warnings.push(found.warnings);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(`cannot be read: ${error.message}`);
    }
  }
  return conclude(rules, fields.flat(), warnings.flat());
}

/**
 * Compares two files, or every file below two folders. A path that does not exist, or a lone file
 * that cannot be read, throws `InputError`; within a folder those are failures.
 */
export async function compareFiles(
  actual: string,
  expected: string,
  options: CompareOptions & ReadOptions = {},
): Promise<Comparison> {
  const [actualIsFolder, expectedIsFolder] = [actual, expected].map((file) => {
    const info = ifPresent(() => Deno.statSync(file));
    if (info === undefined) throw new InputError("no such file or folder", { file });
    return info.isDirectory;
  });
  if (actualIsFolder !== expectedIsFolder) {
    throw new InputError(
      `expected two files or two folders, but only ${
        actualIsFolder ? actual : expected
      } is a folder`,
    );
  }
  const comparison = actualIsFolder
    ? await compareFolders(actual, expected, options)
    : compareDatasets(
      await readDataset(actual, options),
      await readDataset(expected, options),
      options,
    );
  const [one, other] = [actual, expected].map((path) =>
    ifPresent(() => Deno.realPathSync(path)) ?? path
  );
  return one === other
    ? { ...comparison, warnings: [`${actual}: compared with itself`, ...comparison.warnings] }
    : comparison;
}
