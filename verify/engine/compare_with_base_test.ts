import assert from "node:assert/strict";
import { bound, convergence, golden, value } from "./authoring.ts";
import { judgeGolden } from "./checks/golden.ts";
import { compareWithBase } from "./compare_with_base.ts";
import { caseObserving, caseWith, runOf } from "./test_results.ts";

const study = (errors) =>
  caseWith("s", [
    convergence("u", { sizes: [8, 16, 32], errors, order: 2, within: 0.5, because: "a test" }),
  ]);

Deno.test("compareWithBase sorts cases by what became of them", () => {
  const base = runOf([
    caseObserving("breaks", 1),
    caseObserving("mended", 2),
    caseObserving("gone", 1),
    caseObserving("idle", 1),
  ], { unselected: ["unrun"] });
  const now = runOf([
    caseObserving("breaks", 2),
    caseObserving("mended", 1),
    caseObserving("new", 1),
    caseObserving("unrun", 1),
  ], { unselected: ["idle"] });
  const { newlyFailing, fixed, added, removed, uncompared } = compareWithBase(now, base);
  assert.deepEqual([newlyFailing, fixed, added, removed, uncompared], [
    ["breaks"],
    ["mended"],
    ["new"],
    ["gone"],
    ["unrun"],
  ]);
});

Deno.test("compareWithBase lists errors and orders that moved, and not round-off", () => {
  const base = runOf([study([0.16, 0.04, 0.01])]);
  const { grew, shrank, orders, baseCases } = compareWithBase(
    runOf([study([0.15, 0.04, 0.012])]),
    base,
  );
  assert.deepEqual(grew, [{
    id: "s",
    check: "u",
    quantity: "error at n = 32",
    before: 0.01,
    after: 0.012,
  }]);
  assert.deepEqual(shrank.map(({ quantity }) => quantity), ["error at n = 8"]);
  assert.equal(orders[0].after.toFixed(3), Math.log2(0.04 / 0.012).toFixed(3));
  assert.deepEqual(baseCases, base.cases);
  assert.deepEqual(compareWithBase(runOf([study([0.16, 0.04, 0.01 + 1e-12])]), base).baseCases, []);
  assert.equal(compareWithBase(runOf([study([0.16, 0.04, NaN])]), base).grew[0].after, "NaN");
});

Deno.test("compareWithBase lists every edit to the gate, although all cases pass", () => {
  const run = (
    {
      relative = 0.01,
      expected = 1,
      evidence = "exact",
      stored = 1,
      atMost = 1,
      n = 4,
      extra = true,
    },
  ) => {
    const result = caseWith("c", [
      value("v", { observed: 1, expected, relative, evidence, because: "a test" }),
      extra ? bound("b", { observed: 0, atMost, evidence: "exact", because: "a test" }) : [],
    ], { n });
    const quantity = golden("g", { observed: stored, relative: 1e-6, because: "a test" });
    return runOf([{ ...result, checks: [...result.checks, judgeGolden(quantity, stored)] }]);
  };
  const edits = (change) =>
    compareWithBase(run(change), run({})).edits.map(({ what, before, after }) =>
      `${what}: ${before} → ${after}`
    );
  assert.deepEqual(edits({}), []);
  assert.deepEqual(edits({ relative: 0.5 }), ["tolerance: within 1% → within 50%"]);
  assert.deepEqual(edits({ atMost: 2 }), ["tolerance: at most 1 → at most 2"]);
  assert.deepEqual(edits({ expected: 1.001 }), ["expected: 1 → 1.001"]);
  assert.deepEqual(edits({ evidence: "published" }), ["evidence: exact → published"]);
  assert.deepEqual(edits({ stored: 1 + 1e-9 }), ["golden: 1 → 1.000000001"]);
  assert.deepEqual(edits({ n: 2 }), ["parameters: n = 4 → n = 2"]);
  assert.deepEqual(edits({ extra: false }), ["check removed: at most 1 → none"]);
});
