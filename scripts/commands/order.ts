import { basename } from "node:path";
import type { Command } from "npm:commander@15.1.0";
import type { Check } from "../../verify/engine/checks/check.ts";
import { convergence, observedOrder } from "../../verify/engine/checks/convergence.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import { explainStudy } from "../../verify/engine/study.ts";
import { nonNegativeNumber, positiveNumber } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";
import {
  addRefinementOptions,
  readRefinementTable,
  type RefinementFlags,
  type RefinementTable,
} from "../refinement_table.ts";

interface OrderFlags extends RefinementFlags {
  readonly error: string;
  readonly expect?: number;
  readonly within?: number;
  readonly orHigher?: boolean;
  readonly maxError?: number;
}

const DEFAULT_WITHIN = 0.2;

function checkOf({ name, grids }: RefinementTable, flags: OrderFlags): Check {
  const { expect: order, within = DEFAULT_WITHIN, orHigher, maxError } = flags;
  const [spacings, errors] = [grids.map(({ h }) => h), grids.map(({ value }) => value)];
  if (order === undefined) {
    if ((flags.within ?? orHigher ?? maxError) === undefined) {
      return observedOrder(name, spacings, errors);
    }
    throw new InputError("--within, --or-higher and --max-error need --expect");
  }
  if (within >= order) throw new InputError("--within must be less than the expected order");
  const because = "given on the command line";
  return convergence(name, { spacings, errors, order, within, orHigher, maxError, because });
}

async function order(file: string, flags: OrderFlags): Promise<void> {
  const table = await readRefinementTable(file, flags.error, flags);
  const check = checkOf(table, flags);
  const { status, message, tolerance } = check.result;
  const study = check.result.study!;
  const rows = study.levels.map((h, i) => [
    numberText(h),
    numberText(study.errors[i]),
    i > 0 ? numberText(study.orders[i - 1], 4) : "",
  ]);
  const lines = [
    alignedRows([["h", table.name, "order"], ...rows]),
    status === "pass"
      ? `${explainStudy(study)}\nPassed: ${tolerance}.`
      : `FAILED: ${message}${table.hint}`,
  ];
  if (flags.out !== undefined) {
    const { writeCheckReport } = await import("../check_report.ts");
    const claim = `${table.name} in ${basename(file)} converges`;
    lines.push(`Report: ${writeCheckReport(flags.out, { id: "order", claim, findings: [check] })}`);
  }
  const { orders, fit, diagnosis, levels: h, errors } = study;
  printOutcome(
    flags.json,
    { orders, fit, diagnosis, status, message, h, errors },
    lines.join("\n"),
  );
  Deno.exitCode = status === "pass" ? 0 : 1;
}

export function configure(command: Command): void {
  command.description("Measure the order of convergence in a table of errors.")
    .requiredOption("--error <column>", "the error, by name or position from 1")
    .option(
      "--expect <order>",
      "fail unless the finest pair and the fit show this order",
      positiveNumber,
    )
    .option(
      "--within <d>",
      `how far they may be from it (default: ${DEFAULT_WITHIN})`,
      nonNegativeNumber,
    )
    .option("--or-higher", "accept any higher order")
    .option("--max-error <e>", "the bound on the finest error (default: 1)", nonNegativeNumber);
  addRefinementOptions(command).action(order);
}
