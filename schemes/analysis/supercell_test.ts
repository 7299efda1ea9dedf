import assert from "node:assert/strict";
import { matrix } from "../numerics/matrix.ts";
import { shortTermGrowthRate, supercellPrimaryRate } from "./supercell.ts";

// First-order upwinding on 12 points a unit apart, for which s = exp(−ik) − 1.
const size = 12;
const cell = {
  stencil: [
    { offset: 0, block: matrix(size, size, (i, j) => i === j ? -1 : i === j + 1 ? 1 : 0) },
    { offset: -1, block: matrix(size, size, (i, j) => i === 0 && j === size - 1 ? 1 : 0) },
  ],
  length: size,
  positions: Array.from({ length: size }, (_, i) => i),
  weights: new Array(size).fill(1),
};

Deno.test("supercellPrimaryRate follows the wave through several turns of the phase", () => {
  const rateAt = supercellPrimaryRate(cell);
  for (const k of [0, 0.2, 1.3, 2.9, -2]) {
    const { re, im } = rateAt(k);
    assert.ok(Math.hypot(re - Math.cos(k) + 1, im + Math.sin(k)) < 1e-12);
  }
});

Deno.test("shortTermGrowthRate is the mode's own rate when the wave is a mode", () => {
  assert.ok(Math.abs(shortTermGrowthRate(cell, 1.3) - Math.cos(1.3) + 1) < 1e-14);
});
