// The top of the report: whether the gate passed, and what stands in its way.
import { countText } from "../../verify/engine/number_text.ts";
import {
  type CaseResult,
  EVIDENCE,
  gatePasses,
  hasFailed,
  type Results,
  tally,
} from "../../verify/engine/results.ts";
import { type Markup, markup } from "./markup.ts";
import {
  caseLink,
  definitions,
  DEVIATION_BADGE,
  durationText,
  EVIDENCE_MEANINGS,
  evidenceBadge,
  folded,
  statusMark,
} from "./parts.ts";

/** The list of failures shows this many cases, and this many checks of each, before folding. */
const FIRST_CASES = 10;
const FIRST_CHECKS = 3;

export function verdictText(results: Results): string {
  if (results.incomplete !== undefined) return "Incomplete";
  if (results.cases.some(hasFailed)) return "Failed";
  if (!gatePasses(results)) return "Nothing verified";
  return results.cases.length === 0 ? "Nothing to run" : "Passed";
}

function tallyText({ cases }: Results): string {
  const { pass, fail, error, skipped } = tally(cases);
  return [
    `${pass} passed`,
    `${fail + error} failed${error > 0 ? ` (${countText(error, "error")})` : ""}`,
    skipped > 0 && `${skipped} skipped`,
  ].filter(Boolean).join(", ");
}

function circumstances({ cases, started, seconds, versions, shard, unselected }: Results): string {
  const cached = cases.filter((result) => result.cached).length;
  return [
    ...new Set(cases.map(({ tier }) => `${tier} tier`)),
    shard && `shard ${shard.index} of ${shard.count}`,
    cached > 0 && `${cached} cached`,
    unselected?.length && `${unselected.length} not selected`,
    durationText(seconds),
    started.replace(/T(\d\d:\d\d)[\d:.]*Z$/, " $1 UTC"),
    `flowproof ${versions.flowproof}`,
    `Deno ${versions.deno}`,
  ].filter(Boolean).join(" · ");
}

export function verdictBanner(results: Results): Markup {
  const { incomplete, warnings = [] } = results;
  return markup`<div class="verdict ${gatePasses(results) ? "pass" : "fail"}">
      <h1>${verdictText(results)}</h1>
      <p class="tally">${tallyText(results)}</p>
      <p class="muted">${circumstances(results)}</p>
      ${
    incomplete !== undefined &&
    markup`<p class="message">Some cases never ran, so this run does not pass: ${incomplete}</p>`
  }
    </div>
    ${warnings.map((warning) => markup`<p class="notice"><b>Warning:</b> ${warning}</p>`)}`;
}

/** How many checks rest on each kind of evidence, which is also the key to the badges. */
export function evidenceKey({ cases }: Results): Markup | false {
  const judged = cases.flatMap(({ checks }) => checks).filter(({ status }) => status !== "skipped");
  const entry = (badge: Markup, count: number, meaning: string): [Markup, string] => [
    markup`${badge} ${countText(count, "check")}`,
    meaning,
  ];
  const entries = EVIDENCE.map((kind) => {
    const count = judged.filter(({ evidence }) => evidence === kind).length;
    return entry(evidenceBadge(kind), count, EVIDENCE_MEANINGS[kind]);
  });
  const deviations = judged.filter(({ deviation }) => deviation).length;
  if (deviations > 0) {
    const meaning = "A published number that does not follow from its paper.";
    entries.push(entry(DEVIATION_BADGE, deviations, meaning));
  }
  return judged.length > 0 && definitions("evidence-key", entries);
}

function failureItem({ id, status, message, checks }: CaseResult): Markup {
  const failed = checks.filter((check) => check.status === "fail");
  const lines = [
    message !== undefined && markup`<p>${message}</p>`,
    failed.slice(0, FIRST_CHECKS).map((check) =>
      markup`<p>${evidenceBadge(check.evidence)} <b>${check.name}:</b> ${check.message}</p>`
    ),
    failed.length > FIRST_CHECKS &&
    markup`<p class="muted">and ${countText(failed.length - FIRST_CHECKS, "more check")}</p>`,
  ];
  return markup`<li>${statusMark(status)} ${caseLink(id)}${lines}</li>`;
}

export function failureList({ cases }: Results): Markup | false {
  const items = cases.filter(hasFailed).map(failureItem);
  const list = (shown: readonly Markup[]): Markup => markup`<ul class="failures">${shown}</ul>`;
  const rest = items.slice(FIRST_CASES);
  return items.length > 0 && markup`<section id="failures">
    <h2>Failures</h2>
    <div class="panel">
      ${list(items.slice(0, FIRST_CASES))}
      ${rest.length > 0 && folded(`${rest.length} more`, list(rest))}
    </div>
  </section>`;
}
