// Results, or a command's figures, as one HTML page that opens from disk with no network.
import type { BaseComparison } from "../../verify/engine/base_comparison.ts";
import type { Figure } from "../../verify/engine/figures.ts";
import type { Results } from "../../verify/engine/results.ts";
import { caseList } from "./case_list.ts";
import { comparisonSection } from "./comparison_section.ts";
import { figureGrid } from "./figure.ts";
import { markup } from "./markup.ts";
import { page } from "./page.ts";
import { definitions } from "./parts.ts";
import { evidenceKey, failureList, verdictBanner, verdictText } from "./verdict.ts";

/** A run as a self-contained page: the verdict, the failures, what changed, then every case. */
export function renderReport(results: Results, comparison?: BaseComparison): string {
  return page(verdictText(results), [
    verdictBanner(results),
    failureList(results),
    comparison && comparisonSection(comparison),
    evidenceKey(results),
    caseList(results.cases, comparison),
  ]);
}

/** The content of {@link renderFiguresPage}. */
export interface FiguresPage {
  readonly title: string;
  /** Rows of a label and its value. */
  readonly summary: readonly (readonly [string, string])[];
  readonly figures: readonly Figure[];
}

/** A few facts and figures as a self-contained page, in the look of the report. */
export function renderFiguresPage({ title, summary, figures }: FiguresPage): string {
  const grid = figureGrid(figures);
  return page(title, [
    markup`<h1>${title}</h1>`,
    summary.length > 0 && definitions("panel summary", summary),
    grid && markup`<div class="panel">${grid}</div>`,
  ]);
}
