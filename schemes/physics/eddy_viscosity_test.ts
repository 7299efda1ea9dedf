import assert from "node:assert/strict";
import { smagorinskyViscosity, strainRateMagnitude, vanDriestDamping } from "./eddy_viscosity.ts";

Deno.test("strainRateMagnitude is the rate of a simple shear, and 0 for a rotation", () => {
  assert.equal(strainRateMagnitude([[0, 0, 0], [0, 0, -3], [0, 0, 0]]), 3);
  assert.equal(strainRateMagnitude([[0, 2], [-2, 0]]), 0);
  assert.equal(strainRateMagnitude([[1, 0], [0, -1]]), 2);
});

Deno.test("smagorinskyViscosity grows as the square of the length", () => {
  assert.equal(smagorinskyViscosity(0.5, [[0, 8], [0, 0]]), 2);
});

Deno.test("vanDriestDamping rises from 0 at the wall to 1 - 1/e at 26 wall units", () => {
  assert.equal(vanDriestDamping(0), 0);
  assert.ok(Math.abs(Number(vanDriestDamping(26)) - (1 - 1 / Math.E)) < 1e-15);
});
