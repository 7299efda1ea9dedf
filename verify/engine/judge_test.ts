import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { temporaryFolder } from "../../scripts/testing.ts";
import { defineCase, golden, value } from "./authoring.ts";
import { orphanGoldens, readGolden } from "./goldens/store.ts";
import { planUpdate } from "./goldens/update.ts";
import { jobOf } from "./job.ts";
import { failureLines, judgeCase } from "./judge.ts";
import { measure } from "./outcome.ts";
import { registerCases } from "./register.ts";
import { gatePasses } from "./results.ts";
import { caseObserving, runOf } from "./test_results.ts";

const caseOf = (run, params = { n: 4 }) =>
  defineCase({ id: "a/b", claim: "It holds", params, run });
const one = (observed, evidence = "exact") =>
  value(`${evidence} one`, { observed, expected: 1, relative: 0.1, evidence, because: "a test" });
const kept = (observed, name = "error") =>
  golden(name, { observed, relative: 1e-6, reference: 0, because: "a test" });

async function judged(theCase, folder = "no-such-folder", overrides = {}) {
  const job = jobOf(theCase, "quick", overrides);
  return judgeCase(job, JSON.parse(JSON.stringify(await measure(theCase, job.params))), folder);
}

async function updated(theCase, folder, reason = "a test") {
  const job = jobOf(theCase, "quick");
  const { update, apply } = planUpdate(job, await measure(theCase, job.params), folder);
  apply(reason);
  return update;
}

Deno.test("judgeCase fails a case with no check, and makes an error of one that throws or returns junk", async () => {
  assert.deepEqual(failureLines(await judged(caseOf(() => []))), ["the case has no check"]);
  const broken = [
    () => undefined,
    () => [one(1), Promise.resolve(one(2))],
    () => [one(1), undefined],
    () => [one(1), one(1)],
    () => Promise.reject(new Error("diverged")),
  ];
  for (const run of broken) assert.equal((await judged(caseOf(run))).status, "error");
});

Deno.test("judgeCase fails a missing golden, a dropped quantity and other parameters", async () => {
  using folder = temporaryFolder();
  const both = caseOf(() => [kept(1), kept([1, 2], "row")]);
  const reasons = async (theCase) => failureLines(await judged(theCase, folder.path)).join("\n");
  assert.match(await reasons(both), /no golden is stored/);
  await updated(both, folder.path);
  assert.equal((await judged(both, folder.path)).status, "pass");
  assert.match(await reasons(caseOf(() => [kept(1)])), /row.*no longer measures/);
  assert.match(await reasons(caseOf(() => [one(1)])), /no longer measures/);
  assert.match(
    await reasons(caseOf(() => [kept(1), kept([1], "row")])),
    /observed 1 values, golden 2/,
  );
  assert.match(await reasons(caseOf(() => [kept(NaN), kept([1, 2], "row")])), /observed NaN/);
  assert.match(await reasons(caseOf(both.run, { n: 8 })), /other parameters: n 4 → 8/);
});

Deno.test("judgeCase leaves out tied checks and goldens under other parameters, and only then", async () => {
  const theCase = caseOf(() => [one(1), one(2, "published"), kept(1)]);
  const statuses = async (n) =>
    (await judged(theCase, undefined, { n })).checks.map(({ status }) => status);
  assert.deepEqual(await statuses(5), ["pass", "skipped", "skipped"]);
  assert.deepEqual(await statuses(4), ["pass", "fail", "fail"]);
  const untested = await judged(caseOf(() => [kept(1)]), undefined, { n: 5 });
  assert.equal(untested.status, "skipped");
  assert.equal(gatePasses(runOf([untested])), false);
});

Deno.test("gatePasses refuses an empty run and an incomplete one", () => {
  assert.equal(gatePasses(runOf([caseObserving("a", 1)])), true);
  assert.equal(gatePasses(runOf([caseObserving("a", 1)], { incomplete: "interrupted" })), false);
  assert.equal(gatePasses(runOf([])), false);
});

Deno.test("planUpdate says what moved and which way, and keeps values that did not", async () => {
  using folder = temporaryFolder();
  await updated(caseOf(() => [kept([1, 2]), kept(3, "same")]), folder.path, "first");
  assert.equal(
    (await updated(caseOf(() => [kept([1, 2 + 1e-9]), kept(3, "same")]), folder.path)).action,
    "unchanged",
  );
  const { moved } = await updated(
    caseOf(() => [kept([1, 3]), kept(3 + 1e-9, "same")]),
    folder.path,
    "second",
  );
  assert.deepEqual(moved, [{
    name: "error",
    entry: "entry 1",
    before: 2,
    after: 3,
    relativeChange: 0.5,
    direction: "away",
  }]);
  const { reason, values } = readGolden(join(folder.path, "a/b.quick.json"));
  assert.deepEqual([reason, ...values], ["second", ["error", [1, 3]], ["same", 3]]);
});

Deno.test("planUpdate refuses while another check fails or a value is not finite", async () => {
  using folder = temporaryFolder();
  for (const run of [() => [one(2), kept(1)], () => [kept(NaN)], () => [], () => null]) {
    assert.equal((await updated(caseOf(run), folder.path)).action, "refuse");
  }
  assert.deepEqual([...Deno.readDirSync(folder.path)], []);
});

const FORMAT_1 = `{
  "format": 1,
  "case": "a/b",
  "tier": "quick",
  "params": {
    "n": 4
  },
  "reason": "a test",
  "values": {
    "error": 1e-7,
    "row": [
      1, 2, 3, 4,
      5
    ]
  }
}
`;
const format1Case = caseOf(() => [kept(1e-7), kept([1, 2, 3, 4, 5], "row")]);

Deno.test("golden format 1 is read, and written, as released", async () => {
  using old = temporaryFolder({ "a/b.quick.json": `\uFEFF${FORMAT_1.replaceAll("\n", "\r\n")}` });
  assert.equal((await judged(format1Case, old.path)).status, "pass");
  using fresh = temporaryFolder();
  await updated(format1Case, fresh.path);
  assert.equal(Deno.readTextFileSync(join(fresh.path, "a/b.quick.json")), FORMAT_1);
});

Deno.test("a damaged golden fails clearly and can be replaced; a newer one is left alone", async () => {
  for (
    const [text, message, action] of [
      [
        FORMAT_1.replace('    "error"', '<<<<<<< HEAD\n    "error"'),
        /b.quick.json:10: has unresolved merge-conflict markers/,
        "update",
      ],
      [FORMAT_1.slice(0, 80), /expected JSON/, "update"],
      [FORMAT_1.replace("1e-7", "null"), /"error" to be a finite number/, "update"],
      [FORMAT_1.replace('"format": 1', '"format": 2'), /format 2 is newer.*upgrade/, "refuse"],
    ]
  ) {
    using folder = temporaryFolder({ "a/b.quick.json": text });
    const result = await judged(format1Case, folder.path);
    assert.equal(result.status, "fail");
    assert.match(result.message, message);
    assert.equal((await updated(format1Case, folder.path)).action, action);
    assert.equal(
      Deno.readTextFileSync(join(folder.path, "a/b.quick.json")),
      action === "refuse" ? text : FORMAT_1,
    );
  }
});

Deno.test("orphanGoldens finds the files of cases and tiers that do not exist", () => {
  using folder = temporaryFolder({
    "a/b.quick.json": "",
    "a/b.full.json": "",
    "a/c.quick.json": "",
    "costs.json": "",
  });
  assert.deepEqual(
    orphanGoldens(folder.path, [format1Case]),
    ["a/b.full.json", "a/c.quick.json"].map((name) => join(folder.path, name)),
  );
});

Deno.test("defineCase rejects what would be lost or misread", () => {
  const define = (more) => () => defineCase({ id: "a/b", claim: "c", run: () => [], ...more });
  assert.throws(define({ id: "../b" }), /an id is/);
  assert.throws(define({ tier: {} }), /did you mean "tiers"/);
  assert.throws(define({ tiers: { quik: {} } }), /did you mean "quick"/);
  assert.throws(define({ params: { peclet: Infinity } }), /finite numbers/);
});

Deno.test("registerCases makes a test that fails when its case does", async () => {
  const tests = [];
  const framework = { describe: (_, body) => body(), it: (_, body) => tests.push(body) };
  registerCases([caseOf(() => [one(2)]), caseOf(() => [kept(1)])], framework);
  await assert.rejects(tests[0], /observed 2, expected 1/);
  await assert.rejects(tests[1], /no golden/);
  assert.throws(() => registerCases([], framework), /none of the cases/);
});

registerCases(caseOf(() => [one(1)]), { describe, it });
