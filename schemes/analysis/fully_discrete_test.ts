import assert from "node:assert/strict";
import { complex } from "../numerics/complex.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import { fullyDiscreteRate, largestStableStep } from "./fully_discrete.ts";

const mode = (re: number, im: number) => ({ re: Float64Array.of(re), im: Float64Array.of(im) });

Deno.test("largestStableStep finds where RK3 and RK4 leave the imaginary axis", () => {
  assert.ok(Math.abs(largestStableStep(mode(0, 2)) - Math.sqrt(3) / 2) < 1e-8);
  assert.ok(
    Math.abs(largestStableStep(mode(0, 1), { scheme: classicalRk4 }) - Math.sqrt(8)) < 1e-8,
  );
});

Deno.test("largestStableStep is 0 for a growing mode, and refuses NaN", () => {
  assert.equal(largestStableStep(mode(1e-3, 1)), 0);
  assert.throws(() => largestStableStep(mode(NaN, 1)), /finite/);
});

Deno.test("fullyDiscreteRate is the logarithm of RK3's polynomial", () => {
  // At sΔt = i the factor is 1/2 + 5i/6.
  const { re, im } = fullyDiscreteRate(complex(0, 2), { timeStep: 0.5 });
  assert.ok(Math.abs(re - Math.log(34 / 36)) + Math.abs(im - 2 * Math.atan(5 / 3)) < 1e-13);
});
