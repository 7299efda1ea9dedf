import assert from "node:assert/strict";
import { normalDeviates } from "./normal_deviates.ts";

function drawn(seed: number, count: number) {
  const values = new Float64Array(count);
  normalDeviates(seed)(values);
  return values;
}

Deno.test("normalDeviates has the first four moments of the normal law", () => {
  const values = drawn(1, 200001);
  [[0, 0.01], [1, 0.015], [0, 0.04], [3, 0.1]].forEach(([expected, within], i) => {
    const moment = values.reduce((sum, x) => sum + x ** (i + 1), 0) / values.length;
    assert.ok(Math.abs(moment - expected) < within, `moment ${i + 1} is ${moment}`);
  });
});

Deno.test("normalDeviates repeats for one seed only", () => {
  assert.deepEqual(drawn(3, 5), drawn(3, 5));
  assert.notDeepEqual(drawn(3, 5), drawn(4, 5));
  assert.throws(() => normalDeviates(0.5), RangeError);
});
