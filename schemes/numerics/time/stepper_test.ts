import assert from "node:assert/strict";
import { adamsBashforth3 } from "./adams_bashforth.ts";
import { carpenterKennedyRk4, williamsonRk3 } from "./low_storage.ts";
import { classicalRk4 } from "./rk4.ts";
import { sspRk3 } from "./ssp_rk3.ts";
import type { RightHandSide, TimeScheme } from "./stepper.ts";

// Nonlinear, coupled and time-dependent, so every order condition counts. y = (exp sin t, cos t).
const coupled: RightHandSide = (rate, [a, b], time) => {
  rate[0] = a * b;
  rate[1] = -Math.sin(time) + (Math.cos(time) ** 2 - b * b) + Math.log(a) - Math.sin(time);
};

function errorAfter(scheme: TimeScheme, steps: number) {
  const state = Float64Array.of(1, 1);
  const step = scheme(2, coupled);
  for (let i = 0; i < steps; i++) step(state, i / steps, 1 / steps);
  return Math.hypot(state[0] - Math.exp(Math.sin(1)), state[1] - Math.cos(1));
}

const ORDERS: [TimeScheme, number][] = [
  [classicalRk4, 4],
  [adamsBashforth3, 3],
  [sspRk3, 3],
  [williamsonRk3, 3],
  [carpenterKennedyRk4, 4],
];

for (const [scheme, order] of ORDERS) {
  Deno.test(`${scheme.name} has order ${order} on a nonlinear, time-dependent system`, () => {
    const observed = Math.log2(errorAfter(scheme, 100) / errorAfter(scheme, 200));
    assert.ok(Math.abs(observed - order) < 0.05, `observed ${observed}`);
  });

  Deno.test(`${scheme.name} carries nothing over from a step that diverged`, () => {
    const step = scheme(1, (rate, state) => rate[0] = -state[0]);
    step(Float64Array.of(NaN), 0, 0.01);
    const state = Float64Array.of(1);
    step(state, 0, 0.01);
    assert.ok(Math.abs(state[0] - Math.exp(-0.01)) < 1e-9);
  });

  Deno.test(`${scheme.name} refuses a state of another size`, () => {
    assert.throws(() => scheme(2, coupled)(new Float64Array(3), 0, 0.1), /must have 2 entries/);
  });
}

Deno.test("sspRk3 hands each stage and its time to afterStage, and keeps the changes", () => {
  const seen: number[][] = [];
  const step = sspRk3(1, (rate) => rate.fill(1), {
    afterStage(stage, time) {
      seen.push([stage[0], time]);
      stage[0] = 0;
    },
  });
  const state = Float64Array.of(0);
  step(state, 10, 6);
  assert.deepEqual(seen, [[6, 16], [1.5, 13], [4, 16]]);
  assert.equal(state[0], 0);
});
