import assert from "node:assert/strict";
import { dgInterpolate } from "./fields.ts";
import { dgPointSampler } from "./point_sampler.ts";
import { assertClose, periodicLine, wavySquare } from "./testing.ts";

Deno.test("dgPointSampler gives each component inside a curved element", () => {
  const space = wavySquare(4, 8, "gauss");
  const values = dgInterpolate(space, ([x, y]) => [x * y, Math.sin(x - y)]);
  assertClose(dgPointSampler(space, [0.31, 0.62])(values), [0.31 * 0.62, Math.sin(-0.31)], 1e-8);
});

Deno.test("dgPointSampler gives the mean of the two sides of a face", () => {
  assertClose(dgPointSampler(periodicLine(2, 1), [0.5])(Float64Array.of(0, 2, 5, 1)), [3.5], 1e-14);
});

Deno.test("dgPointSampler refuses a position that is outside the mesh or of another dimension", () => {
  const space = periodicLine(2, 1);
  assert.throws(() => dgPointSampler(space, [1.01]), /\(1.01\) is outside the mesh/);
  assert.throws(() => dgPointSampler(space, [0.2, 0.2]), /must have 1 entries/);
  assert.throws(() => dgPointSampler(space, [NaN]), /must be finite/);
});
