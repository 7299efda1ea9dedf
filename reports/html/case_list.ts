// Every case, failures first, with the filters and the index that lead to one.
import type { BaseComparison } from "../../verify/engine/base_comparison.ts";
import { countText } from "../../verify/engine/number_text.ts";
import { type CaseResult, EVIDENCE, hasFailed } from "../../verify/engine/results.ts";
import { caseSection } from "./case_section.ts";
import { changesByCase } from "./comparison_section.ts";
import { type Markup, markup } from "./markup.ts";
import { anchorOf } from "./parts.ts";

/** In a longer report, only the first failures start unfolded. */
const MOST_OPEN = 60;

type Choice = readonly [value: string, text: string];

function filter(facet: string, label: string, choices: readonly Choice[]): Markup {
  const options = choices.map(([value, text]) =>
    markup`<option value="${facet}:${value}">${text}</option>`
  );
  return markup`<select id="${facet}" aria-label="${label}">
    <option value="">Any ${label.toLowerCase()}</option>${options}</select>`;
}

function toolbar(cases: readonly CaseResult[], compared: boolean): Markup {
  const statuses: Choice[] = [
    ["failing", "Failed or error"],
    ["pass", "Passed"],
    ["skipped", "Skipped"],
  ];
  if (cases.some(({ cached }) => cached)) statuses.push(["cached", "Cached"]);
  if (compared) statuses.push(["changed", "Changed from the base"]);
  const kinds = EVIDENCE.map((evidence): Choice => [evidence, evidence]);
  const tags = [...new Set(cases.flatMap(({ tags }) => tags))].sort();
  return markup`<div class="toolbar scripted" role="search">
    <input type="search" id="search" aria-label="Search cases" aria-keyshortcuts="/"
      placeholder="Search cases, claims, papers  ( / )" autocomplete="off">
    ${filter("status", "Status", statuses)}
    ${filter("evidence", "Evidence", [...kinds, ["deviation", "known deviation"]])}
    ${filter("tag", "Tag", tags.map((tag) => [tag, tag]))}
    <button type="button" id="unfold">Expand all</button>
    <button type="button" id="fold">Collapse all</button>
    <output id="shown">${countText(cases.length, "case")}</output>
  </div>`;
}

function index(cases: readonly CaseResult[]): Markup {
  const links = cases.map(({ id, status }) =>
    markup`<a class="status ${status}" href="#${anchorOf(id)}">${id}</a>`
  );
  return markup`<nav class="index" aria-label="Cases">
    <a class="skip" href="#${anchorOf(cases[0].id)}">Skip the index</a>${links}</nav>`;
}

export function caseList(
  cases: readonly CaseResult[],
  comparison?: BaseComparison,
): Markup | false {
  if (cases.length === 0) return false;
  const ordered = [...cases.filter(hasFailed), ...cases.filter((result) => !hasFailed(result))];
  const bases = new Map(comparison?.baseCases.map((result) => [result.id, result]));
  const changes = comparison && changesByCase(comparison);
  const long = cases.length > MOST_OPEN;
  const sections = ordered.map((result, position) =>
    caseSection(result, {
      open: !long || (hasFailed(result) && position < MOST_OPEN),
      base: bases.get(result.id),
      changes: changes?.get(result.id),
    })
  );
  return markup`<section>
    <h2>Cases</h2>
    ${toolbar(cases, comparison !== undefined)}
    <div class="columns">
      ${index(ordered)}
      <div id="cases"${
    long && markup` class="long"`
  }>${sections}<p id="no-match" hidden>No case matches.</p></div>
    </div>
  </section>`;
}
