import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { NumericalError } from "./errors.ts";
import { findRoot } from "./roots.ts";

Deno.test("findRoot reaches round-off on a smooth function in a dozen evaluations", () => {
  let calls = 0;
  const root = findRoot((x) => (calls++, x * x - 2), { lower: 0, upper: 2 });
  assert.ok(Math.abs(root - Math.SQRT2) < 1e-15);
  assert.ok(calls <= 12, `${calls} evaluations`);
});

Deno.test("findRoot locates simple roots, flat roots and jumps anywhere in the bracket", async () => {
  const shapes = [Math.expm1, (x: number) => -(x ** 9), Math.cbrt, (x: number) => x < 0 ? -1 : 3];
  const anywhere = fc.double({ min: -4.9, max: 6.9, noNaN: true });
  await fc.assert(
    fc.property(anywhere, fc.constantFrom(...shapes), (root, shape) => {
      const found = findRoot((x) => shape(x - root), { lower: -5, upper: 7 });
      assert.ok(Math.abs(found - root) < 1e-14);
    }),
    { seed: 1 },
  );
});

Deno.test("findRoot stops at the tolerance, and at once on an end that is a root", () => {
  const root = findRoot((x) => Math.sign(x - 0.3), { lower: 0, upper: 1, tolerance: 1e-3 });
  assert.ok(Math.abs(root - 0.3) <= 1e-3 && Math.abs(root - 0.3) > 1e-6);
  assert.equal(findRoot((x) => x - 1, { lower: 1, upper: 2 }), 1);
});

Deno.test("findRoot rejects a bad bracket and a value that is not finite", () => {
  assert.throws(() => findRoot((x) => x * x + 1, { lower: -1, upper: 1 }), /must change sign/);
  assert.throws(() => findRoot((x) => x, { lower: 1, upper: -1 }), RangeError);
  assert.throws(() => findRoot((x) => 1 / x, { lower: -1, upper: 1 }), NumericalError);
});
