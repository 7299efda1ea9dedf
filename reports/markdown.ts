// `summary.md`: what a reviewer needs, short enough for a pull-request comment.
import type { BaseComparison, Movement } from "../verify/engine/base_comparison.ts";
import { failureLines } from "../verify/engine/judge.ts";
import { changeText, contrastText, countText } from "../verify/engine/number_text.ts";
import { type CaseResult, gatePasses, hasFailed, type Results } from "../verify/engine/results.ts";
import { countsLine, runRemarks, secondsText } from "./console.ts";

/** GitHub refuses a comment of more than 65,536 characters. */
const MOST_BYTES = 60_000;
const LONGEST_TEXT = 300;

/** Users' text as text: no markup, no link, and no mention of a person or an issue. */
function plain(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ");
  const short = line.length > LONGEST_TEXT
    ? `${line.slice(0, LONGEST_TEXT).toWellFormed()}…`
    : line;
  return short.replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[character]!)
    .replace(/[@#](?=\w)|:(?=\/\/)|www(?=\.)/g, "$&&#8203;");
}

function capped<T>(items: readonly T[], most: number, render: (item: T) => string): string[] {
  const more = items.length > most ? ["", `…and ${items.length - most} more, in the report.`] : [];
  return [...items.slice(0, most).map(render), ...more];
}

function section(title: string, count: number, lines: readonly string[]): string[] {
  return count === 0 ? [] : [`### ${title} (${count})`, "", ...lines, ""];
}

function table(title: string, heads: string[], rows: readonly string[][], most: number): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.map(plain).join(" | ")} |`;
  const head = [line(heads), line(heads.map(() => "---"))];
  return section(title, rows.length, [...head, ...capped(rows, most, line)]);
}

function failureItem(result: CaseResult): string {
  const lines = failureLines(result);
  const more = lines.length > 3 ? [`and ${lines.length - 3} more`] : [];
  const reasons = [...lines.slice(0, 3), ...more].map((line) => `\n  - ${plain(line)}`);
  return `- **${plain(result.id)}**: ${plain(result.claim)}${reasons.join("")}`;
}

function movementRow({ id, check, quantity, before, after }: Movement): string[] {
  const change = changeText(Number(after), Number(before));
  return [id, `${check}: ${quantity}`, ...contrastText(before, after), change];
}

function comparisonSections(comparison: BaseComparison, most: number): string[] {
  const ids = (title: string, list: readonly string[] = []): string[] =>
    section(title, list.length, capped(list, most, (id) => `- ${plain(id)}`));
  const moved = (title: string, list: readonly Movement[]): string[] =>
    table(title, ["case", "quantity", "base", "now", "change"], list.map(movementRow), most);
  const edits = comparison.edits.map((e) => [e.id, e.check ?? "", e.what, e.before, e.after]);
  const lines = [
    ...table(
      "Edits to the gate itself",
      ["case", "check", "edited", "base", "now"],
      edits,
      2 * most,
    ),
    ...ids("Removed", comparison.removed),
    ...ids("Newly failing", comparison.newlyFailing),
    ...ids("Fixed", comparison.fixed),
    ...ids("Added", comparison.added),
    ...moved("Errors that grew", comparison.grew),
    ...moved("Errors that shrank", comparison.shrank),
    ...moved("Orders that moved", comparison.orders),
    ...ids("Not run by the base, so not compared", comparison.uncompared),
  ];
  return lines.length > 0 ? lines : ["No verdict, error, order or gate differs from the base.", ""];
}

function summary(results: Results, comparison: BaseComparison | undefined, most: number): string {
  const { cases, shard, seconds, incomplete } = results;
  const failed = cases.filter(hasFailed);
  const verdict = gatePasses(results)
    ? "passed"
    : incomplete === undefined
    ? "FAILED"
    : "INCOMPLETE";
  const cached = cases.filter((result) => result.cached).length;
  const deviations =
    cases.flatMap(({ checks }) => checks.filter((check) => check.deviation)).length;
  const facts = [
    `${countsLine(results)} in ${secondsText(seconds)}`,
    shard && `shard ${shard.index}/${shard.count}`,
    cached > 0 && `${cached} from the cache`,
    deviations > 0 && `${countText(deviations, "known deviation")} from published values`,
  ];
  // The reason that a run is incomplete comes last in the remarks and must not be cut.
  const remarks = runRemarks(results).reverse();
  return [
    `## flowproof: ${verdict}`,
    "",
    `${facts.filter(Boolean).join("; ")}.`,
    "",
    ...(remarks.length > 0 ? [...capped(remarks, most, (remark) => `- ${plain(remark)}`), ""] : []),
    ...section("Failures", failed.length, capped(failed, most, failureItem)),
    ...(comparison ? comparisonSections(comparison, most) : []),
  ].join("\n");
}

export function renderSummary(results: Results, comparison?: BaseComparison): string {
  for (let most = 20;; most >>= 1) {
    const text = summary(results, comparison, most);
    if (most === 1 || new TextEncoder().encode(text).length <= MOST_BYTES) return text;
  }
}
