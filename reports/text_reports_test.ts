import assert from "node:assert/strict";
import { XMLParser, XMLValidator } from "npm:fast-xml-parser@5.12.1";
import { compareWithBase } from "../verify/engine/compare_with_base.ts";
import { caseObserving, runOf } from "../verify/engine/test_results.ts";
import { renderConsole } from "./console.ts";
import { renderAnnotations } from "./github.ts";
import { renderJunit } from "./junit.ts";
import { renderSummary } from "./markdown.ts";

const MARKUP = '<b a="1">&]]> | `x` [y](z) @someone\x1b[31m\0\n::error::injected';
const crashed = {
  ...caseObserving("b/crash", 1),
  status: "error",
  checks: [],
  claim: MARKUP,
  message: MARKUP,
  log: MARKUP,
  file: "a,b.case.ts",
};
const mixed = runOf([caseObserving("a/good", 1), caseObserving("a/bad", 2), crashed]);

function parsedJunit(results) {
  const xml = renderJunit(results);
  assert.equal(XMLValidator.validate(xml), true);
  assert.doesNotMatch(xml, /[^\P{Cc}\n]/u);
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", htmlEntities: true })
    .parse(xml).testsuites;
}

Deno.test("renderJunit counts each kind of outcome and keeps users' text as text", () => {
  const { tests, failures, errors, testsuite: [a, b] } = parsedJunit(mixed);
  assert.deepEqual([tests, failures, errors], ["3", "1", "1"]);
  assert.match(a.testcase[0].failure.message, /observed 2, expected 1/);
  assert.ok(b.testcase.error.message.startsWith('<b a="1">&]]> |'));
});

Deno.test("renderJunit shows an error for an incomplete run whose cases passed", () => {
  assert.equal(
    parsedJunit(runOf([caseObserving("a/good", 1)], { incomplete: "missing shard 2/2" })).errors,
    "1",
  );
});

Deno.test("renderSummary gives the verdict first and lets no markup or mention through", () => {
  const summary = renderSummary(mixed, compareWithBase(mixed, runOf([caseObserving("a/bad", 1)])));
  assert.ok(summary.startsWith("## flowproof: FAILED\n\n1 passed, 2 failed"));
  assert.match(summary, /### Newly failing \(2\)/);
  assert.doesNotMatch(summary, /<b|@someone|[^\\]\[y|[^\\]`x|^::/m);
});

Deno.test("renderSummary fits a pull-request comment however much failed", () => {
  const run = (observed) =>
    runOf(
      Array.from(
        { length: 3000 },
        (_, i) => ({
          ...caseObserving(`${i}/${"&".repeat(900)}`, observed),
          claim: "<".repeat(900),
        }),
      ),
    );
  const summary = renderSummary(run(2), compareWithBase(run(2), run(1)));
  assert.ok(summary.length < 65536);
  assert.match(summary, /Failures \(3000\)[^]*more, in the report/);
});

Deno.test("renderAnnotations keeps each failure to one workflow command", () => {
  const lines = renderAnnotations(mixed, undefined, (file) => `sub/${file}`);
  assert.equal(lines.join("\n").split("\n").length, 2);
  assert.ok(lines[1].startsWith("::error file=sub/a%2Cb.case.ts,title=b/crash::"));
});

Deno.test("renderConsole ends with the counts, and a log drives neither terminal nor CI", () => {
  const text = renderConsole(mixed);
  assert.ok(text.endsWith("\n1 passed, 2 failed"));
  assert.ok(!text.includes("\x1b"));
  assert.doesNotMatch(text, /^\s*::/m);
});
