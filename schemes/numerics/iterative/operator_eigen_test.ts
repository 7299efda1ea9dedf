import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { modulus } from "../complex.ts";
import { eigenvalues } from "../dense/eigen.ts";
import { multiplySparse, type SparseMatrix, sparseToDense } from "../sparse/sparse_matrix.ts";
import { convectionDiffusion } from "../sparse/test_matrices.ts";
import { randomSparse, realPart, relativeGap } from "../sparse/testing.ts";
import { arnoldi, complexArnoldi, lanczos } from "./operator_eigen.ts";

const times = (a: SparseMatrix) => (x: Float64Array, y: Float64Array) => multiplySparse(a, x, y);
const diagonal = (entry: (i: number) => number) => (x: Float64Array, y: Float64Array) =>
  y.set(x.map((value, i) => entry(i) * value));

Deno.test("arnoldi finds the same rightmost eigenvalues as the dense QR iteration", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 4, max: 70 }), fc.integer({ min: 1, max: 1e6 }), (size, seed) => {
      const a = realPart(randomSparse({ size, perRow: 4, seed, shuffled: true }));
      const { values } = arnoldi(times(a), { size, count: 4, which: "largest" });
      const expected = eigenvalues(sparseToDense(a)).re.sort().reverse().slice(0, 4);
      assert.ok(relativeGap(values.map(({ re }) => re), expected) < 1e-9);
    }),
    { seed: 5, numRuns: 12 },
  );
});

Deno.test("complexArnoldi finds the outer end of a spiral", () => {
  const size = 150;
  const { values, vectors } = complexArnoldi((x, y) => {
    for (let i = 0; i < size; i++) {
      y.re[i] = i * (Math.cos(i) * x.re[i] - Math.sin(i) * x.im[i]);
      y.im[i] = i * (Math.cos(i) * x.im[i] + Math.sin(i) * x.re[i]);
    }
  }, { size, count: 3 });
  [149, 148, 147].forEach((i, k) => {
    assert.ok(
      relativeGap([values[k].re, values[k].im], [i * Math.cos(i), i * Math.sin(i)]) < 1e-11,
    );
    assert.ok(Math.abs(Math.hypot(vectors[k].re[i], vectors[k].im[i]) - 1) < 1e-11);
  });
});

Deno.test("lanczos and arnoldi return every copy of a multiple eigenvalue", () => {
  const operator = diagonal((i) => i < 4 ? 10 : i < 6 ? 9 : 8 / (i - 5));
  const expected = [10, 10, 10, 10, 9, 9, 8];
  assert.ok(relativeGap(lanczos(operator, { size: 200, count: 7 }).values, expected) < 1e-12);
  assert.ok(
    relativeGap(arnoldi(operator, { size: 200, count: 7 }).values.map(modulus), expected) < 1e-12,
  );
  assert.ok(
    relativeGap(lanczos(diagonal(() => 2), { size: 50, count: 3 }).values, [2, 2, 2]) < 1e-14,
  );
  assert.deepEqual(lanczos(diagonal(() => 0), { size: 50, count: 2 }).values, [0, 0]);
});

Deno.test("lanczos finds copies that round-off has no time to reveal", () => {
  const operator = diagonal((i) => i < 3 ? 10 : i < 5 ? 10 - 0.1 * i : 8 * i / 300);
  const { values } = lanczos(operator, { size: 300, count: 3, tolerance: 1e-7 });
  assert.ok(relativeGap(values, [10, 10, 10]) < 1e-7);
});

Deno.test("lanczos restarts its way to the smallest eigenvalue of a Laplacian at any scale", () => {
  const a = convectionDiffusion(20, 0);
  for (const scale of [1e-150, 1, 1e150]) {
    const scaled = { ...a, values: a.values.map((value) => scale * value) };
    const { values, applications } = lanczos(times(scaled), { size: 400, which: "smallest" });
    assert.ok(
      applications > 22 && relativeGap(values, [scale * (4 - 4 * Math.cos(Math.PI / 21))]) < 1e-11,
    );
  }
});

Deno.test("arnoldi gets a defective eigenvalue to the cube root of round-off", () => {
  const { values, residuals } = arnoldi((x, y) => {
    y.set(
      x.map((value, i) => i < 3 ? 2 * value + (i < 2 ? x[i + 1] : 0) : 1.9 * Math.cos(i) * value),
    );
  }, { size: 100, count: 3 });
  assert.ok(values.every(({ re, im }) => Math.hypot(re - 2, im) < 1e-3));
  assert.ok(residuals.every((residual) => residual < 1e-10));
});

Deno.test("arnoldi and lanczos throw on what they cannot answer", () => {
  const a = convectionDiffusion(20, 1);
  assert.throws(() => lanczos(times(a), { size: 400 }), /symmetric/);
  assert.throws(() => arnoldi(times(a), { size: 400, maxRestarts: 1 }), /did not converge/);
  assert.throws(() => arnoldi(diagonal(() => NaN), { size: 9 }), /NaN/);
  assert.throws(
    () => arnoldi((x, y) => y.set(x.map((value) => value ** 2)), { size: 9 }),
    /not linear/,
  );
  assert.throws(() => arnoldi(times(a), { size: 400, count: 401 }), RangeError);
});
