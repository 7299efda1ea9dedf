import type { BaseComparison } from "../../verify/engine/base_comparison.ts";
import type { Figure } from "../../verify/engine/figures.ts";
import { gatePasses, type Results } from "../../verify/engine/results.ts";
import { type Content, markup } from "./markup.ts";

function page(title: string, body: Content): string {
  return markup`<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
    <main><h1>${title}</h1>${body}</main></html>`.source;
}

/** A run as one self-contained HTML page. */
export function renderReport(results: Results, comparison?: BaseComparison): string {
  return page(gatePasses(results) ? "Passed" : "Failed", [
    comparison && markup`<p>Newly failing: ${comparison.newlyFailing.join(", ") || "none"}</p>`,
    results.cases.map(({ id, status, claim }) => markup`<h2>${id}: ${status}</h2><p>${claim}</p>`),
  ]);
}

/** Label-value rows and figures as one self-contained HTML page. */
export function renderFiguresPage(content: {
  title: string;
  summary: readonly (readonly [string, string])[];
  figures: readonly Figure[];
}): string {
  return page(content.title, [
    content.summary.map(([label, value]) => markup`<p>${label}: ${value}</p>`),
    content.figures.map(({ title }) => markup`<h2>${title}</h2>`),
  ]);
}
