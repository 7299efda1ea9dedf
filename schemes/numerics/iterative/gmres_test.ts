import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { multiplyComplexSparse, multiplySparse, sparseDiagonal } from "../sparse/sparse_matrix.ts";
import { convectionDiffusion } from "../sparse/test_matrices.ts";
import { randomSparse, realPart, relativeGap } from "../sparse/testing.ts";
import { complexGmres, gmres } from "./gmres.ts";
import { randomVector } from "./vectors.ts";

Deno.test("gmres and complexGmres solve indefinite systems in no more steps than unknowns", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 1e6 }), (size, seed) => {
      const a = randomSparse({ size, perRow: 3, seed, shuffled: true });
      const x = randomVector(size, true, seed + 2);
      const complex = complexGmres(a, multiplyComplexSparse(a, x));
      const real = gmres(realPart(a), multiplySparse(realPart(a), x.re));
      assert.ok(relativeGap(complex.x, x) < 1e-8 && relativeGap(real.x, x.re) < 1e-8);
      assert.ok(complex.iterations <= size && real.iterations <= size);
    }),
    { seed: 5, numRuns: 40 },
  );
});

Deno.test("gmres takes as many steps as the degree of a defective minimal polynomial", () => {
  const jordan = (x: Float64Array, y: Float64Array) =>
    y.set(x.map((value, i) => 2 * value + (i % 3 < 2 ? x[i + 1] : 0)));
  assert.equal(gmres(jordan, randomVector(30, false, 1).re).iterations, 3);
});

Deno.test("gmres restarts, reports the true residual and starts from a guess that it leaves alone", () => {
  const a = convectionDiffusion(15, 1);
  for (const scale of [1e-200, 1, 1e200]) {
    const b = new Float64Array(a.rows).fill(scale);
    const { x, iterations, residual } = gmres(a, b, { restart: 7, tolerance: 1e-6 });
    const actual = Math.hypot(...multiplySparse(a, x).map((value) => value / scale - 1)) / 15;
    assert.ok(iterations > 7 && actual <= 1e-6 && Math.abs(residual / actual - 1) < 1e-6);
    const initialGuess = x.slice();
    assert.equal(gmres(a, b, { initialGuess, tolerance: 1e-6 }).iterations, 0);
    assert.ok(gmres(a, b, { initialGuess, tolerance: 1e-8 }).iterations < iterations);
    assert.deepEqual(initialGuess, x);
  }
});

Deno.test("gmres throws rather than return an unconverged answer", () => {
  const b = Float64Array.of(1, 0, 0, 0);
  const cyclic = (x: Float64Array, y: Float64Array) => y.set([x[3], x[0], x[1], x[2]]);
  assert.throws(() => gmres(cyclic, b, { restart: 2 }), /stagnated/);
  assert.throws(() => gmres(cyclic, b, { maxIterations: 3 }), /did not converge/);
  assert.throws(() => gmres(sparseDiagonal([0, 1, 1, 1]), b), /singular/);
  assert.throws(() => gmres(sparseDiagonal([0, 1, 2, 3]), Float64Array.of(1, 1, 1, 1)), /GMRES/);
  assert.throws(() => gmres((_, y) => y.fill(NaN), b), /NaN/);
  assert.throws(() => gmres(cyclic, Float64Array.of(1, NaN, 0, 0)), /finite/);
  assert.throws(() => gmres(cyclic, b, { tolerance: NaN }), RangeError);
});
