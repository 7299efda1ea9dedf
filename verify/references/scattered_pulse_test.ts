import assert from "node:assert/strict";
import { scatteredPulse, scatteredPulseNear } from "./scattered_pulse.ts";

Deno.test("scatteredPulseNear agrees with the integral, and refuses a point out of its reach", () => {
  const problem = { radius: 0.7, source: 3, halfWidth: 0.4 },
    sampling = { time: 3, frequencies: 120 };
  const [direct, near] = [
    scatteredPulse(problem, sampling),
    scatteredPulseNear(problem, sampling, 1.5),
  ];
  for (const [x, y] of [[0.7, 0], [0.3, -1.1], [-1.5, 0]]) {
    assert.ok(Math.abs(near(x, y) - direct(x, y)) < 1e-12);
  }
  assert.ok(Math.abs(direct(0.3, -1.1)) > 0.01);
  assert.throws(() => near(0, 1.6), RangeError);
});
