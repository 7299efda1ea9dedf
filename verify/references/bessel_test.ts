import assert from "node:assert/strict";
import { besselJ, besselJY } from "./bessel.ts";

Deno.test("besselJ equals Bessel's integral", () => {
  // The midpoint rule is exact to round-off for this periodic integrand.
  const angles = Array.from({ length: 400 }, (_, k) => Math.PI * (k + 0.5) / 400);
  for (const x of [0, 1e-4, 0.7, 12, 250]) {
    for (const m of [0, 1, 7, 50]) {
      const integral = angles.reduce((sum, t) => sum + Math.cos(m * t - x * Math.sin(t)), 0) / 400;
      assert.ok(Math.abs(besselJ(x, m)[m] - integral) < 1e-13, `J_${m}(${x})`);
    }
  }
});

Deno.test("besselJY has the Wronskian 2/(πx), and the first zero of Y_0", () => {
  for (const x of [0.01, 0.7, 12, 250]) {
    const { j, y } = besselJY(x, 50);
    for (const m of [0, 1, 20, 49]) {
      assert.ok(Math.abs((j[m + 1] * y[m] - j[m] * y[m + 1]) * Math.PI * x / 2 - 1) < 1e-12);
    }
  }
  assert.ok(Math.abs(besselJY(0.8935769662791675, 0).y[0]) < 1e-14);
});
