import assert from "node:assert/strict";
import { exponentialKernel, powerKernel, stepKernel, type SvvKernel } from "./svv_kernels.ts";

const weights = (kernel: SvvKernel, highest: number) =>
  Array.from({ length: highest + 1 }, (_, mode) => kernel(mode, highest));

Deno.test("exponentialKernel is 0 up to the cut-off and rises to 1 at the highest mode", () => {
  assert.deepEqual(weights(exponentialKernel(1), 4), [0, 0, Math.exp(-4), Math.exp(-0.25), 1]);
});

Deno.test("powerKernel takes an exponent that depends on the degree", () => {
  assert.deepEqual(weights(powerKernel((p) => p / 2), 4), [0, 1 / 16, 1 / 4, 9 / 16, 1]);
});

Deno.test("powerKernel with exponent 0 is plain viscosity, even for a single mode", () => {
  assert.deepEqual(weights(powerKernel(0), 2), [1, 1, 1]);
  assert.deepEqual(weights(powerKernel(0), 0), [1]);
  assert.deepEqual(weights(powerKernel(1), 0), [0]);
});

Deno.test("stepKernel leaves the mode at the cut-off alone", () => {
  assert.deepEqual(weights(stepKernel(2), 4), [0, 0, 0, 1, 1]);
});

Deno.test("the kernels reject a negative or undefined parameter", () => {
  assert.throws(() => powerKernel(-1), /exponent must be finite and at least 0, but is -1/);
  assert.throws(() => exponentialKernel(NaN), RangeError);
  assert.throws(() => stepKernel((p) => p - 5)(1, 2), /but is -3/);
});
