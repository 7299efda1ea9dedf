// One case: its claim, its failures, its figures, its other checks and how to run it again.
import { countText } from "../../verify/engine/number_text.ts";
import { type CaseResult, hasFailed } from "../../verify/engine/results.ts";
import { checkTable } from "./check_table.ts";
import { figureGrid } from "./figure.ts";
import { type Markup, markup } from "./markup.ts";
import { anchorOf, citation, definitions, durationText, folded, statusMark } from "./parts.ts";
import { studyPlots } from "./study_plots.ts";
import { differencePlots } from "./value_rows.ts";

export interface CaseContext {
  readonly open: boolean;
  /** The case's result on the base branch, where that differs. */
  readonly base?: CaseResult;
  /** How it differs, such as "newly failing". */
  readonly changes?: readonly string[];
}

function provenance({ id, params, file, tier, tags, rerun }: CaseResult): Markup {
  const settings = Object.entries(params).map(([name, value]) =>
    markup`<code>${name}=${JSON.stringify(value)}</code> `
  );
  const rows: [string, Markup | string | false][] = [
    ["Parameters", settings.length > 0 && markup`${settings}`],
    ["Tags", tags.length > 0 && markup`<span class="tags">${tags.join(", ")}</span>`],
    ["Tier", tier],
    ["File", file !== undefined && markup`<code>${file}</code>`],
    ["Link", markup`<a href="#${anchorOf(id)}">#${anchorOf(id)}</a>`],
    [
      "Rerun",
      rerun !== undefined && markup`<code class="command">${rerun}</code>
        <button type="button" class="scripted" data-copy>Copy</button>`,
    ],
  ];
  return definitions("provenance", rows.filter(([, value]) => value !== false));
}

export function caseSection(result: CaseResult, context: CaseContext): Markup {
  const { id, claim, source, tags, status, seconds, checks, message, log, cached } = result;
  const { open, base, changes = [] } = context;
  const facets = new Set([
    `status:${status}`,
    ...(hasFailed(result) ? ["status:failing"] : []),
    ...(cached ? ["status:cached"] : []),
    ...(changes.length > 0 ? ["status:changed"] : []),
    ...checks.map(({ evidence }) => `evidence:${evidence}`),
    ...(checks.some(({ deviation }) => deviation) ? ["evidence:deviation"] : []),
    ...tags.map((tag) => `tag:${tag}`),
  ]);
  const badges = [
    changes.map((change) => markup`<span class="badge change">${change}</span> `),
    cached === true && markup`<span class="badge">cached</span> `,
  ];
  const figures = [
    ...studyPlots(checks, base?.checks),
    ...differencePlots(checks),
    ...result.figures,
  ];
  return markup`<details class="case ${status}" id="${anchorOf(id)}"
    data-facets="${JSON.stringify([...facets])}"${open && " open"}>
    <summary>
      ${statusMark(status)}
      <h3 class="id">${id}</h3>
      <span class="meta">${badges}${countText(checks.length, "check")} · ${
    durationText(seconds)
  }</span>
      <span class="claim">${claim}</span>
    </summary>
    ${source && markup`<p class="source">${citation(source)}</p>`}
    ${message !== undefined && markup`<p class="message">${message}</p>`}
    ${log && folded("Log", markup`<pre>${log}</pre>`, status === "error")}
    ${checkTable(checks.filter((check) => check.status === "fail"), base?.checks)}
    ${figureGrid(figures)}
    ${checkTable(checks.filter((check) => check.status !== "fail"), base?.checks)}
    ${provenance(result)}
  </details>`;
}
