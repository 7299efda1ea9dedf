// The end of `verify` and `report`: files, console, CI and exit status.
import { join, resolve } from "node:path";
import { renderConsole } from "../reports/console.ts";
import { renderAnnotations } from "../reports/github.ts";
import { renderSummary } from "../reports/markdown.ts";
import { writeReports } from "../reports/write.ts";
import type { BaseComparison } from "../verify/engine/base_comparison.ts";
import { compareWithBase } from "../verify/engine/compare_with_base.ts";
import { isWithin, portablePath } from "../verify/engine/files.ts";
import { countText } from "../verify/engine/number_text.ts";
import { gatePasses, type Results } from "../verify/engine/results.ts";
import { printOutcome } from "./output.ts";

export interface Publication {
  readonly outFolder: string;
  /** The folder that the cases' files are relative to. */
  readonly root: string;
  readonly base?: Results;
  readonly json?: boolean;
}

function comparisonLine(comparison: BaseComparison): string {
  const { newlyFailing, fixed, added, removed, grew, shrank, orders, edits } = comparison;
  return `Against the base: ${newlyFailing.length} newly failing, ${fixed.length} fixed, ` +
    `${added.length} added, ${removed.length} removed; ${countText(grew.length, "error")} grew, ` +
    `${shrank.length} shrank, ${countText(orders.length, "order")} moved; ` +
    `${countText(edits.length, "edit")} to the gate.`;
}

function tellGitHub(results: Results, comparison: BaseComparison | undefined, root: string): void {
  // The merged run speaks for its shards.
  if (Deno.env.get("GITHUB_ACTIONS") !== "true" || results.shard) return;
  const top = Deno.env.get("GITHUB_WORKSPACE") ?? Deno.cwd();
  const inRepository = (file: string): string => portablePath(top, resolve(root, file));
  // The runner reads commands from both streams, and stdout may be kept for JSON.
  for (const line of renderAnnotations(results, comparison, inRepository)) {
    console.error("%s", line);
  }
  const summary = Deno.env.get("GITHUB_STEP_SUMMARY");
  if (summary) {
    Deno.writeTextFileSync(summary, renderSummary(results, comparison), { append: true });
  }
}

export function publish(results: Results, { outFolder, root, base, json }: Publication): void {
  const comparison = base && compareWithBase(results, base);
  writeReports(outFolder, results, comparison);
  tellGitHub(results, comparison, root);
  const page = resolve(join(outFolder, "index.html"));
  const text = renderConsole(results, [
    ...(comparison ? [comparisonLine(comparison)] : []),
    `Report: ${isWithin(Deno.cwd(), page) ? portablePath(Deno.cwd(), page) : page}`,
  ]);
  if (json) console.error("%s", text);
  const { baseCases: _, ...changes } = comparison ?? {};
  printOutcome(json, { ...results, ...(comparison && { comparison: changes }) }, text);
  Deno.exitCode = gatePasses(results) ? 0 : 1;
}
