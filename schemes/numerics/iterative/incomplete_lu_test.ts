import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { multiplyComplexSparse, multiplySparse } from "../sparse/sparse_matrix.ts";
import { convectionDiffusion, shiftedBlockJacobian, stokes } from "../sparse/test_matrices.ts";
import { randomSparse, realPart, relativeGap, sparseFromRows } from "../sparse/testing.ts";
import { complexGmres, gmres } from "./gmres.ts";
import { complexIlu0, complexIlut, ilu0, ilut } from "./incomplete_lu.ts";
import { randomVector } from "./vectors.ts";

Deno.test("ilu0 inverts the matrix that differs from A only where fill was dropped", () => {
  const a = sparseFromRows([[4, 1, 2], [3, 5, 0], [1, 0, 6]]);
  const product = sparseFromRows([[4, 1, 2], [3, 5, 3 * 2 / 4], [1, 1 * 1 / 4, 6]]);
  const x = Float64Array.of(1, -2, 3);
  assert.ok(relativeGap(ilu0(a)(multiplySparse(product, x)), x) < 1e-15);
});

Deno.test("ilut and complexIlut are exact when they drop nothing", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 1e6 }), (size, seed) => {
      const a = randomSparse({ size, perRow: 3, seed, shuffled: false });
      const x = randomVector(size, true, seed + 2);
      const all = { dropTolerance: 0, fill: size };
      assert.ok(relativeGap(complexIlut(a, all)(multiplyComplexSparse(a, x)), x) < 1e-13);
      assert.ok(
        relativeGap(ilut(realPart(a), all)(multiplySparse(realPart(a), x.re)), x.re) < 1e-13,
      );
    }),
    { seed: 5, numRuns: 30 },
  );
});

Deno.test("ilut halves the GMRES steps of ilu0, which halves those of no preconditioner", () => {
  const a = convectionDiffusion(30, 1);
  const b = randomVector(a.rows, false, 1).re;
  const real = [undefined, ilu0(a), ilut(a)].map((preconditioner) =>
    gmres(a, b, { preconditioner })
  );
  const c = shiftedBlockJacobian(12);
  const d = randomVector(c.rows, true, 1);
  const complex = [undefined, complexIlu0(c), complexIlut(c, { fill: 30 })].map((preconditioner) =>
    complexGmres(c, d, { preconditioner })
  );
  for (const [plain, zero, threshold] of [real, complex]) {
    assert.ok(2 * zero.iterations < plain.iterations && 2 * threshold.iterations < zero.iterations);
  }
});

Deno.test("ilut takes a saddle point with its pressures last, and reports a zero pivot", () => {
  const a = stokes(8);
  assert.ok(
    gmres(a, randomVector(a.rows, false, 1).re, { preconditioner: ilut(a) }).iterations < 50,
  );
  assert.throws(() => ilut(sparseFromRows([[0, 1], [1, 0]])), /pivot in row 0/);
});
