import assert from "node:assert/strict";
import { integratingFactorRk4 } from "./integrating_factor.ts";

Deno.test("integratingFactorRk4 has order 4 on a nonlinear, time-dependent equation", () => {
  const exact = (t: number) => 2 + Math.sin(t);
  const errorAfter = (steps: number) => {
    const step = integratingFactorRk4(Float64Array.of(-3), (rate, [y], t) => {
      rate[0] = Math.cos(t) + 3 * exact(t) + exact(t) ** 2 - y * y;
    });
    const state = Float64Array.of(exact(0));
    for (let i = 0; i < steps; i++) step(state, i / steps, 1 / steps);
    return Math.abs(state[0] - exact(1));
  };
  const observed = Math.log2(errorAfter(200) / errorAfter(400));
  assert.ok(Math.abs(observed - 4) < 0.05, `observed ${observed}`);
});

Deno.test("integratingFactorRk4 is exact on a stiff linear term when the step changes", () => {
  const step = integratingFactorRk4(Float64Array.of(-100), (rate) => rate.fill(0));
  const state = Float64Array.of(1);
  step(state, 0, 0.1);
  step(state, 0.1, 0.3);
  assert.ok(Math.abs(state[0] / Math.exp(-40) - 1) < 1e-13);
});
