import { join } from "node:path";
import type { BaseComparison } from "../verify/engine/base_comparison.ts";
import { removeIfPresent, writeAtomically } from "../verify/engine/files.ts";
import type { Results } from "../verify/engine/results.ts";
import { renderReport } from "./html/report.ts";
import { renderJunit } from "./junit.ts";
import { renderSummary } from "./markdown.ts";

const RENDERERS: Record<string, (results: Results, comparison?: BaseComparison) => string> = {
  "results.json": (results) => `${JSON.stringify(results)}\n`,
  "junit.xml": renderJunit,
  "summary.md": renderSummary,
  "index.html": renderReport,
};

export function writeReports(folder: string, results: Results, comparison?: BaseComparison): void {
  for (const [name, render] of Object.entries(RENDERERS)) {
    writeAtomically(join(folder, name), render(results, comparison));
  }
}

/** Removes an earlier run's reports, which must not stand in for a run that dies. */
export function clearReports(folder: string): void {
  Deno.mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(RENDERERS)) removeIfPresent(join(folder, name));
}
