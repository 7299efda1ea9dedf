// JUnit XML in the subset that GitLab and the GitHub test reporters read: a suite for each family
// and a test for each case.
import { failureLines } from "../verify/engine/judge.ts";
import {
  type CaseResult,
  gatePasses,
  hasFailed,
  type Results,
  tally,
} from "../verify/engine/results.ts";
import { runRemarks } from "./console.ts";

/** Escapes markup, and replaces the characters that XML 1.0 cannot hold at all. */
function escaped(text: string): string {
  return text.toWellFormed()
    .replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values).filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escaped(String(value))}"`).join("");
}

function totals(cases: readonly CaseResult[]): Record<string, string | number> {
  const { fail, error, skipped } = tally(cases);
  const time = cases.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3);
  return { tests: cases.length, failures: fail, errors: error, skipped, time };
}

function testCase(result: CaseResult, classname: string): string {
  const { id, status, seconds, file, log, rerun, claim } = result;
  const open = `    <testcase${
    attributes({ classname, name: id, file, time: seconds.toFixed(3) })
  }`;
  if (status === "pass") return `${open}/>`;
  const lines = failureLines(result);
  const tag = { fail: "failure", error: "error", skipped: "skipped" }[status];
  const details = hasFailed(result) ? [claim, ...lines, log, rerun && `rerun: ${rerun}`] : [];
  const body = details.filter(Boolean).join("\n").split("\n").map(escaped).join("\n");
  return `${open}>\n      <${tag}${
    attributes({ message: lines[0] })
  }>${body}</${tag}>\n    </testcase>`;
}

/** A viewer that shows only tests must not show green for a run that did not pass. */
function withRunFailure(results: Results): readonly CaseResult[] {
  if (gatePasses(results) || (results.cases.some(hasFailed) && !results.incomplete)) {
    return results.cases;
  }
  const run: CaseResult = {
    id: "flowproof/run",
    claim: "The run is complete and verifies something",
    tags: [],
    tier: "quick",
    status: "error",
    seconds: 0,
    params: {},
    checks: [],
    figures: [],
    message: runRemarks(results).at(-1),
  };
  return [...results.cases, run];
}

export function renderJunit(results: Results): string {
  const cases = withRunFailure(results);
  const timestamp = results.started.slice(0, 19);
  const suites = [...Map.groupBy(cases, ({ id }) => id.split("/")[0])].flatMap((
    [name, members],
  ) => [
    `  <testsuite${attributes({ name, ...totals(members), timestamp })}>`,
    ...members.map((result) => testCase(result, name)),
    "  </testsuite>",
  ]);
  const { skipped: _, ...counts } = totals(cases);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: "flowproof", ...counts })}>`,
    ...suites,
    "</testsuites>\n",
  ].join("\n");
}
