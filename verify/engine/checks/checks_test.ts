import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { bound } from "./bound.ts";
import { convergence, exponentialConvergence } from "./convergence.ts";
import { golden, judgeGolden } from "./golden.ts";
import { selfConvergence } from "./self_convergence.ts";
import { value } from "./value.ts";

const stated = { evidence: "exact", because: "a test" };
const near = (observed, expected, rule = { relative: 0.01 }) =>
  value("v", { observed, expected, ...rule, ...stated }).result;
const sizes = [8, 16, 32, 64];
const order = (errors, more = {}) =>
  convergence("e", {
    sizes: sizes.slice(0, errors.length),
    errors,
    order: 2,
    within: 0.2,
    because: "a test",
    ...more,
  });
const stored = (observed, old) =>
  judgeGolden(golden("g", { observed, relative: 1e-6, because: "a test" }), old);

Deno.test("value passes within each kind of tolerance and fails just outside it", () => {
  for (
    const [rule, inside, outside] of [
      [{ relative: 0.01 }, 2.019, 2.021],
      [{ absolute: 0.5 }, 1.51, 1.49],
      [{ factor: 2 }, 1.01, 0.99],
      [{ factor: 2 }, 3.99, 4.01],
    ]
  ) {
    assert.equal(near(inside, 2, rule).status, "pass");
    assert.equal(near(outside, 2, rule).status, "fail");
  }
});

Deno.test("value, bound and golden fail on NaN, infinity or no number, on either side", () => {
  for (const bad of [NaN, Infinity, -Infinity, undefined, null, "0", []]) {
    assert.equal(near(bad, 0, { absolute: 1e300 }).status, "fail");
    assert.equal(near(0, bad, { absolute: 1e300 }).status, "fail");
    assert.equal(near(bad, bad).status, "fail");
    assert.equal(bound("b", { observed: bad, atMost: 1, ...stated }).result.status, "fail");
    assert.equal(bound("b", { observed: bad, atLeast: -1, ...stated }).result.status, "fail");
    assert.equal(stored(bad, 0).status, "fail");
  }
  for (const atMost of [NaN, Infinity, null]) {
    assert.equal(bound("b", { observed: 0, atMost, ...stated }).result.status, "fail");
  }
});

Deno.test("value fails a flipped sign however wide its relative tolerance", () => {
  assert.match(near(-1, 1, { relative: 5, factor: 10 }).message, /sign flipped/);
  assert.match(stored(-1e-9, 1e-9).message, /sign flipped/);
  assert.equal(near(-1e-17, 1e-17, { absolute: 1e-15 }).status, "pass");
});

Deno.test("value names the entry that moved, and fails rows of unequal length", () => {
  const { message } = value("v", {
    observed: [1, 2.1],
    expected: [1, 2],
    labels: ["P = 1", "P = 2"],
    relative: 0.01,
    ...stated,
  }).result;
  assert.equal(message, "P = 2: observed 2.1, expected 2 (+5%)");
  assert.equal(near([1], [1, 1]).status, "fail");
});

Deno.test("bound holds at its limits and fails beyond either", () => {
  const status = (observed) =>
    bound("b", { observed, atLeast: 0, atMost: 1, ...stated }).result.status;
  assert.deepEqual([[0, 1], [0.5, 1.001], -1e-300].map(status), ["pass", "fail", "fail"]);
});

Deno.test("a check that could not fail, or that states no reason, cannot be made", () => {
  assert.throws(() => near(1, 1, {}), /needs a tolerance/);
  assert.throws(() => near(1, 1, { relative: Infinity }), /finite/);
  assert.throws(() => near(1, 1, { relative: 0.1, absolut: 1 }), /no option "absolut"/);
  assert.throws(() => bound("b", { observed: 1, ...stated }), /atLeast/);
  assert.throws(() => order([1, 1, 1], { within: 2 }), /does not fall/);
  assert.throws(() => order([1, 1, 1], { because: " " }), /because/);
  assert.throws(() => order([1, 1, 1], { evidence: "golden" }), /evidence/);
});

Deno.test("value gates a known deviation on the value that follows, not the printed one", () => {
  const deviation = { published: 3.142, reason: "a misprint" };
  const check = (observed, evidence = "cross-check") =>
    value("v", { observed, expected: 3.97, absolute: 0.01, deviation, evidence, because: "a test" })
      .result;
  assert.deepEqual([check(3.97).status, check(3.142).status], ["pass", "fail"]);
  assert.deepEqual(check(3.97).deviation, deviation);
  assert.throws(() => check(3.97, "published"), /cannot be "published"/);
});

Deno.test("golden fails 1e-12 → 1e-9 and lets 2e-16 → 5e-16 pass", () => {
  assert.equal(stored(1e-9, 1e-12).status, "fail");
  assert.equal(stored(5e-16, 2e-16).status, "pass");
});

Deno.test("convergence recovers any order from any spacings, in any sequence", async () => {
  const spacings = fc.uniqueArray(fc.integer({ min: 2, max: 500 }), { minLength: 3, maxLength: 6 });
  await fc.assert(
    fc.property(spacings, fc.double({ min: 0.5, max: 6, noNaN: true }), (counts, p) => {
      const timeSteps = counts.map((n) => 1 / n);
      const gate = (order) =>
        convergence("e", {
          timeSteps,
          errors: timeSteps.map((dt) => dt ** p),
          order,
          within: 1e-6,
          because: "a test",
        }).result.status;
      return gate(p) === "pass" && gate(p + 0.01) === "fail";
    }),
    { seed: 1 },
  );
});

Deno.test("convergence fails and diagnoses each kind of bad study", () => {
  const studies = {
    "too-few-levels": [[1e-2, 2.5e-3], [1e-2], []],
    "non-finite": [[1e-2, NaN, 6e-4], [Infinity, 2.5e-3, 6.25e-4]],
    "divergent": [[1e-3, 4e-3, 1.6e-2]],
    "oscillatory": [[1e-2, 1e-3, 5e-3, 1e-4], [1e-2, -2.5e-3, 6.25e-4], [1e-2, 1e-3, 5e-3]],
    "plateau": [[1e-2, 2.6e-3, 1.1e-3, 1.05e-3], [1e-3, 1e-3, 1e-3]],
    "round-off": [[1e-14, 3e-16, 4e-16], [0, 0, 0]],
    "pre-asymptotic": [[1e-1, 5e-2, 2e-2, 6.5e-3]],
    "wrong-order": [[8e-2, 4e-2, 2e-2, 1e-2], [64e-3, 8e-3, 1e-3]],
  };
  for (const [diagnosis, examples] of Object.entries(studies)) {
    for (const errors of examples) {
      const { status, study } = order(errors).result;
      assert.deepEqual([status, study.diagnosis], ["fail", diagnosis], String(errors));
    }
  }
});

Deno.test("convergence needs the finest pair, the fit and the finest error all to hold", () => {
  const fromOrders = (orders) =>
    orders.reduce((errors, p) => [...errors, errors.at(-1) / 2 ** p], [0.1]);
  assert.equal(order(fromOrders([2, 2, 2])).result.status, "pass");
  const goodFit = order(fromOrders([2.3, 2.2, 1.5])).result;
  assert.ok(Math.abs(goodFit.study.fit - 2) < 0.2);
  assert.equal(goodFit.status, "fail");
  assert.equal(order(fromOrders([0.5, 1, 2])).result.status, "fail");
  const large = order(fromOrders([2, 2]), { maxError: 1e-3 });
  assert.match(large.result.message, /finest error 0.00625 is above its bound 0.001/);
  assert.equal(large.explored.status, "pass");
  assert.equal(order([1600, 400, 100]).result.status, "fail");
  assert.equal(order(fromOrders([3, 3]), { orHigher: true }).result.status, "pass");
});

Deno.test("exponentialConvergence tells exponential from algebraic decay", () => {
  const degrees = [3, 5, 7, 9];
  const status = (error) =>
    exponentialConvergence("e", { degrees, errors: degrees.map(error), rate: 1, because: "a test" })
      .result.status;
  assert.equal(status((p) => Math.exp(-1.1 * p)), "pass");
  assert.equal(status((p) => p ** -6), "fail");
});

Deno.test("selfConvergence finds the order with unequal ratios, and names what is not convergence", () => {
  const check = (values, order = 2) =>
    selfConvergence("drag", { sizes: [10, 15, 40], values, order, within: 1e-6, because: "a test" })
      .result;
  const drag = [10, 15, 40].map((n) => 3 - 5 / n ** 2);
  assert.equal(check(drag).status, "pass");
  assert.equal(check(drag, 1).status, "fail");
  assert.match(check([1, 1, 1]).message, /identical/);
  assert.match(check([1.1, 0.95, 1.01]).message, /oscillatory/);
  assert.match(check([1, 1.01, 1.5]).message, /divergent/);
  assert.match(check([1, NaN, 1.5]).message, /NaN/);
});
