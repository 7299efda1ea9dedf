import { basename } from "node:path";
import type { Command } from "npm:commander@15.1.0";
import { type Check, judged } from "../../verify/engine/checks/check.ts";
import { type Figure, plot } from "../../verify/engine/figures.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { numberText, percentText } from "../../verify/engine/number_text.ts";
import {
  GCI_MEANINGS,
  type GciOptions,
  type GridConvergence,
  gridConvergence,
} from "../../verify/engine/richardson.ts";
import { numberOption, positiveNumber } from "../option_parsers.ts";
import { alignedRows, printOutcome } from "../output.ts";
import {
  addRefinementOptions,
  readRefinementTable,
  type RefinementFlags,
  type RefinementTable,
} from "../refinement_table.ts";

interface GciFlags extends RefinementFlags, GciOptions {
  readonly value: string;
  readonly maxGci?: number;
}

function failureOf(
  { diagnosis, gci }: GridConvergence,
  maxGci: number | undefined,
): string | undefined {
  if (diagnosis !== "monotonic") return GCI_MEANINGS[diagnosis];
  if (gci === null) return "the finest value is zero, so a relative uncertainty has no meaning";
  if (gci > (maxGci ?? Infinity)) {
    return `the GCI ${percentText(gci)} is above ${percentText(maxGci!)}`;
  }
}

function summaryRows(result: GridConvergence): [string, string][] {
  const text = (value: number | null, format: (value: number) => string): string =>
    value === null ? "none" : format(value);
  const percent = (fraction: number | null): string => text(fraction, (x) => percentText(x, 4));
  return [
    ["behaviour", GCI_MEANINGS[result.diagnosis]],
    ["refinement ratios", result.ratios.map((ratio) => numberText(ratio)).join(", ")],
    ["apparent order", text(result.order, numberText)],
    ["extrapolated value", text(result.extrapolated, (x) => numberText(x, 8))],
    ["approximate error", percent(result.approximateError)],
    ["extrapolated error", percent(result.extrapolatedError)],
    [
      "GCI, finest grid",
      percent(result.gci) + (result.limiter ? ` (${result.limiter} limiter)` : ""),
    ],
    ["GCI, middle grid", percent(result.coarseGci)],
  ];
}

function extrapolationPlot({ name, grids }: RefinementTable, result: GridConvergence): Figure {
  const { order, extrapolated, diagnosis } = result;
  const computed = {
    label: name,
    x: grids.map(({ h }) => h),
    y: grids.map(({ value }) => value),
    style: "line-points",
  } as const;
  const axes = { x: { label: "h", min: 0 }, y: { label: name } };
  if (diagnosis !== "monotonic") return plot(name, { ...axes, series: [computed] });
  const finest = grids.at(-1)!;
  const x = Array.from({ length: 41 }, (_, i) => grids.at(-3)!.h * i / 40);
  const y = x.map((h) => extrapolated! + (finest.value - extrapolated!) * (h / finest.h) ** order!);
  const label = `order ${numberText(order!, 3)}, extrapolating to ${numberText(extrapolated!, 7)}`;
  return plot(name, {
    ...axes,
    series: [{ ...computed, style: "points" }, { label, x, y, style: "reference" }],
  });
}

function gciCheck(result: GridConvergence, maxGci: number | undefined): Check {
  const limit = maxGci === undefined ? "" : `, at most ${percentText(maxGci)}`;
  return judged(
    {
      name: "GCI, as a fraction",
      kind: "bound",
      observed: result.gci,
      expected: maxGci ?? null,
      tolerance: `monotonic convergence${limit}`,
    },
    {
      evidence: "exact",
      because: "Richardson extrapolation assumes that one error term dominates",
    },
    failureOf(result, maxGci),
  );
}

async function gci(file: string, flags: GciFlags): Promise<void> {
  const table = await readRefinementTable(file, flags.value, flags);
  const { name, grids } = table;
  if (grids.length < 3) {
    throw new InputError(`a GCI needs three grids, but there are ${grids.length}`, { file });
  }
  const result = gridConvergence(grids, flags);
  const check = gciCheck(result, flags.maxGci);
  const { status, message } = check.result;
  const used = grids.slice(-3);
  const lines = [
    alignedRows([
      ["h", name],
      ...used.map(({ h, value }) => [numberText(h), numberText(value, 10)]),
    ]),
    "",
    alignedRows(summaryRows(result)),
    ...(message ? [`FAILED: ${message}${table.hint}`] : []),
  ];
  if (flags.out !== undefined) {
    const { writeCheckReport } = await import("../check_report.ts");
    const claim = `${name} in ${basename(file)} converges monotonically on the three finest grids`;
    const findings = [check, extrapolationPlot(table, result)];
    lines.push(`Report: ${writeCheckReport(flags.out, { id: "gci", claim, findings })}`);
  }
  printOutcome(flags.json, { ...result, status, message, grids: used }, lines.join("\n"));
  Deno.exitCode = status === "pass" ? 0 : 1;
}

export function configure(command: Command): void {
  const factor = numberOption("a number, 1 or more", (x) => x >= 1 && x < Infinity);
  command.description("Estimate a quantity's grid uncertainty from its three finest grids.")
    .requiredOption("--value <column>", "the quantity, by name or position from 1")
    .option("--max-gci <fraction>", "fail above this uncertainty", positiveNumber)
    .option("--safety-factor <f>", "the factor on the error estimate (default: 1.25)", factor)
    .option("--no-limiters", "use Celik's formula whatever the order");
  addRefinementOptions(command).action(gci);
}
