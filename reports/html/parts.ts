// Small pieces of markup that several sections share.
import type { CaseResult, Citation, Evidence } from "../../verify/engine/results.ts";
import { type Content, type Markup, markup } from "./markup.ts";

export const EVIDENCE_MEANINGS: Record<Evidence, string> = {
  "exact": "A closed form, a manufactured solution or an invariant.",
  "published": "A number printed in the cited publication.",
  "cross-check": "A number from an independent implementation.",
  "golden": "This program's own earlier output. It shows no change, not correctness.",
};

export function evidenceBadge(evidence: Evidence): Markup {
  return markup`<span class="badge ${evidence}">${evidence}</span>`;
}

export const DEVIATION_BADGE = markup`<span class="badge deviation">known deviation</span>`;

/** A status is always a word and a symbol, never a colour alone. */
export function statusMark(status: CaseResult["status"], word: string = status): Markup {
  return markup`<span class="status ${status}">${word}</span>`;
}

/** The id of a case's element, which needs no more escaping to be the fragment of a link. */
export function anchorOf(id: string): string {
  return `case/${encodeURIComponent(id.toWellFormed()).replaceAll("%2F", "/")}`;
}

export function caseLink(id: string): Markup {
  return markup`<a class="id" href="#${anchorOf(id)}">${id}</a>`;
}

export function citation({ authors, year, title, venue, doi }: Citation): Markup {
  const path = doi && encodeURIComponent(doi.toWellFormed()).replaceAll("%2F", "/");
  return markup`${authors} (${year}), <cite>${title}</cite>${venue && `, ${venue}`}${
    doi && markup`, <a href="https://doi.org/${path}" rel="noreferrer">doi:${doi}</a>`
  }`;
}

/** A table whose first column names its rows. */
export function table(
  className: string,
  headings: readonly string[],
  rows: readonly (readonly Content[])[],
): Markup {
  const head = headings.map((heading) => markup`<th>${heading}</th>`);
  const body = rows.map(([name, ...cells]) =>
    markup`<tr><th>${name}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`
  );
  return markup`<table class="${className}"><thead><tr>${head}</tr></thead>
    <tbody>${body}</tbody></table>`;
}

/** The width in pixels that a case has for a table on a wide screen, and that its parts take. */
const SIDEWAYS = { room: 740, character: 7.3, gap: 24 };

/** A table of numbers. One that would fit is marked to lie on its side, a column for each row. */
export function numberTable(headings: readonly string[], rows: readonly string[][]): Markup {
  const longest = (cells: string[]): number => Math.max(...cells.map(({ length }) => length));
  const width = rows.reduce(
    (sum, row) => sum + SIDEWAYS.character * longest(row) + SIDEWAYS.gap,
    0,
  );
  return table(width <= SIDEWAYS.room ? "numbers sideways" : "numbers", headings, rows);
}

export function folded(summary: Content, content: Content, open = false): Markup {
  return markup`<details class="fold"${open && " open"}><summary>${summary}</summary>
    ${content}</details>`;
}

export function definitions(
  className: string,
  rows: readonly (readonly [Content, Content])[],
): Markup {
  const entries = rows.map(([term, text]) => markup`<div><dt>${term}</dt><dd>${text}</dd></div>`);
  return markup`<dl class="${className}">${entries}</dl>`;
}

export function durationText(seconds: number): string {
  if (seconds < 0.9995) return `${Math.round(1000 * seconds)} ms`;
  if (seconds < 60) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
