import type { Command } from "npm:commander@15.1.0";
import { compareFiles } from "../../verify/compare/compare.ts";
import type {
  CompareOptions,
  Comparison,
  FieldComparison,
  FieldRule,
} from "../../verify/compare/comparison.ts";
import { comparisonFindings, fieldLabel } from "../../verify/compare/findings.ts";
import { DEFAULT_RTOL, TERMS } from "../../verify/compare/rules.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import type { ReadOptions } from "../../verify/formats/dataset.ts";
import { printable } from "../../verify/formats/text.ts";
import { nonNegativeNumber, repeated } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";
import { addReaderOptions, printWarnings } from "../reader_options.ts";

interface Setting {
  readonly field?: string;
  readonly size: number;
}

interface Options extends ReadOptions, Partial<Record<typeof TERMS[number], Setting[]>> {
  readonly ignore?: string[];
  readonly ignoreFile?: string[];
  readonly expectNan?: string[];
  readonly expectInf?: string[];
  readonly out?: string;
  readonly json?: boolean;
}

/** Splits at the last "=", since a field's name may hold one. */
function setting(text: string, earlier: readonly Setting[] = []): Setting[] {
  const at = text.lastIndexOf("=");
  return [...earlier, {
    field: at < 0 ? undefined : text.slice(0, at),
    size: nonNegativeNumber(text.slice(at + 1)),
  }];
}

function compareOptions(options: Options): CompareOptions {
  const general = TERMS.map((
    term,
  ) => [term, options[term]?.findLast(({ field }) => field === undefined)?.size]);
  const fields: FieldRule[] = [
    ...TERMS.flatMap((term) =>
      (options[term] ?? []).flatMap(({ field, size }) =>
        field === undefined ? [] : [{ field, [term]: size }]
      )
    ),
    ...(options.ignore ?? []).map((field) => ({ field, ignore: true })),
    ...(options.expectNan ?? []).map((field) => ({ field, expectNan: true })),
    ...(options.expectInf ?? []).map((field) => ({ field, expectInfinity: true })),
  ];
  return {
    ...Object.fromEntries(general),
    fields,
    ignoreFiles: options.ignoreFile,
    profiles: options.out !== undefined,
  };
}

function outcomeText({ message, worst, maxDifference }: FieldComparison): string {
  if (message !== undefined) return message;
  if (!worst || maxDifference === 0) return "equal";
  return `${worst.where}: off by ${numberText(worst.difference, 3)}, allowed ${
    numberText(worst.allowed, 3)
  }`;
}

function describe({ fields }: Comparison): string {
  const [passed, failed] = ["pass", "fail"].map((status) =>
    fields.filter((field) => field.status === status)
  );
  const rows = [...passed, ...failed].map((field) =>
    [field.status === "pass" ? "pass" : "FAIL", fieldLabel(field), outcomeText(field)].map(
      printable,
    )
  );
  return `${alignedRows(rows)}\n${passed.length} passed, ${failed.length} failed`;
}

export function configure(command: Command): void {
  addReaderOptions(command)
    .description("Compare two files or folders, field by field, within tolerances.")
    .argument("<actual>", "what the solver wrote")
    .argument("<expected>", "what it should have written")
    .option(
      "--rtol <[field=]size>",
      `allow this fraction of each value (${DEFAULT_RTOL} when no tolerance is given)`,
      setting,
    )
    .option("--atol <[field=]size>", "allow this much", setting)
    .option(
      "--scaled <[field=]size>",
      "allow this fraction of the field's largest magnitude",
      setting,
    )
    .option(
      "--digits <[field=]units>",
      "allow so many units in the last digit that the expected file prints",
      setting,
    )
    .option("--expect-nan <field>", "let NaN pass where both sides have it", repeated)
    .option("--expect-inf <field>", "let an infinity pass where both sides have it", repeated)
    .option("--ignore <field>", "leave a field out", repeated)
    .option("--ignore-file <pattern>", "leave out files within the folders", repeated)
    .option("--out <dir>", "write the report there")
    .option("--json", "print one JSON document")
    .addHelpText(
      "after",
      "\nTolerances add up. Options that name a field may be repeated, and * in a name stands for any text.",
    )
    .action(async (actual: string, expected: string, options: Options) => {
      const { format, encoding, delimiter, decimal, lastLine } = options;
      const comparison = await compareFiles(actual, expected, {
        format,
        encoding,
        delimiter,
        decimal,
        lastLine,
        ...compareOptions(options),
      });
      printWarnings(comparison.warnings);
      if (options.out !== undefined) {
        const { writeCheckReport } = await import("../check_report.ts");
        const claim = `${actual} agrees with ${expected}`;
        const page = writeCheckReport(options.out, {
          id: "compare",
          claim,
          findings: comparisonFindings(comparison),
        });
        console.error("%s", `Report: ${page}`);
      }
      const fields = comparison.fields.map((field) => ({ ...field, profile: undefined }));
      printOutcome(options.json, { ...comparison, fields }, describe(comparison));
      Deno.exitCode = comparison.status === "pass" ? 0 : 1;
    });
}
