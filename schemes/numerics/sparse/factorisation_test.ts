import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { NumericalError } from "../errors.ts";
import { randomVector } from "../iterative/vectors.ts";
import { analyseSparse } from "./analysis.ts";
import {
  complexSparseCholesky,
  complexSparseLu,
  sparseCholesky,
  sparseLu,
} from "./factorisation.ts";
import {
  addComplexSparse,
  addSparse,
  adjointSparse,
  forEachSparseEntry,
  multiplyComplexSparse,
  multiplySparse,
  multiplySparseTransposed,
  SparseBuilder,
  sparseDiagonal,
  type SparseMatrix,
  sparseProduct,
  transposeSparse,
} from "./sparse_matrix.ts";
import { convectionDiffusion, shiftedBlockJacobian, stokes } from "./test_matrices.ts";
import { randomSparse, realPart, relativeGap, rescaled, sparseFromRows } from "./testing.ts";

const SEEDED = { seed: 5, numRuns: 60 };
const shapes = fc.record({
  size: fc.integer({ min: 1, max: 160 }),
  perRow: fc.integer({ min: 0, max: 6 }),
  seed: fc.integer({ min: 1, max: 1e6 }),
  shuffled: fc.boolean(),
});
const identity = (size: number) => sparseDiagonal(new Float64Array(size).fill(1));

function assertRecovers(a: SparseMatrix, tolerance: number, factors = sparseLu(a)) {
  const x = randomVector(a.rows, false, 7).re;
  const gap = Math.max(
    relativeGap(factors.solve(multiplySparse(a, x)), x),
    relativeGap(factors.solveTransposed(multiplySparseTransposed(a, x)), x),
  );
  assert.ok(gap < tolerance, `the error is ${gap}`);
}

function neumannLaplacian(side: number) {
  const a = convectionDiffusion(side, 0);
  const rowSums = multiplySparse(a, new Float64Array(a.rows).fill(1));
  return addSparse(a, -1, sparseDiagonal(rowSums));
}

Deno.test("sparseLu solves random systems and their transposes, with or without a diagonal", async () => {
  await fc.assert(
    fc.property(shapes, (shape) => assertRecovers(realPart(randomSparse(shape)), 1e-11)),
    SEEDED,
  );
});

Deno.test("complexSparseLu solves with A, its transpose and its adjoint", async () => {
  await fc.assert(
    fc.property(shapes, (shape) => {
      const a = randomSparse(shape);
      const adjoint = adjointSparse(a);
      const transposed = { ...adjoint, im: adjoint.im.map((value) => -value) };
      const { solve, solveAdjoint, solveTransposed } = complexSparseLu(a);
      const x = randomVector(a.rows, true, 7);
      assert.ok(relativeGap(solve(multiplyComplexSparse(a, x)), x) < 1e-11);
      assert.ok(relativeGap(solveAdjoint(multiplyComplexSparse(adjoint, x)), x) < 1e-11);
      assert.ok(relativeGap(solveTransposed(multiplyComplexSparse(transposed, x)), x) < 1e-11);
    }),
    SEEDED,
  );
});

Deno.test("sparseCholesky and complexSparseCholesky solve random positive definite systems", async () => {
  await fc.assert(
    fc.property(shapes, (shape) => {
      const c = randomSparse(shape);
      const gram = sparseProduct(transposeSparse(realPart(c)), realPart(c));
      assertRecovers(gram, 1e-12, sparseCholesky(gram));
      const sum = addComplexSparse(c, { re: 1, im: 0 }, adjointSparse(c));
      const hermitian = addComplexSparse(sum, { re: 60, im: 0 }, identity(c.rows));
      const x = randomVector(c.rows, true, 7);
      assert.ok(
        relativeGap(
          complexSparseCholesky(hermitian).solve(multiplyComplexSparse(hermitian, x)),
          x,
        ) < 1e-13,
      );
    }),
    SEEDED,
  );
});

Deno.test("sparseLu is indifferent to units that span twenty-four orders of magnitude", async () => {
  await fc.assert(
    fc.property(shapes, (shape) => {
      const a = realPart(randomSparse(shape));
      const [rows, columns] = [2, 3].map((k) =>
        randomVector(a.rows, false, shape.seed + k).re.map((u) => 1e12 ** u)
      );
      const x = randomVector(a.rows, false, 7).re;
      const found = sparseLu(rescaled(a, rows, columns)).solve(
        multiplySparse(a, x).map((b, i) => b * rows[i]),
      );
      const gap = relativeGap(found.map((value, i) => value * columns[i]), x);
      assert.ok(gap < 1e-10, `the error is ${gap}`);
    }),
    SEEDED,
  );
});

Deno.test("sparseLu solves saddle-point, indefinite and convection-dominated systems", () => {
  assertRecovers(stokes(24), 1e-11);
  assertRecovers(addSparse(convectionDiffusion(40, 0), -3.7, identity(1600)), 1e-10);
  assertRecovers(convectionDiffusion(40, 1e4), 1e-10);
});

Deno.test("sparseLu leaves a residual of round-off on an ill-conditioned matrix with no diagonal", () => {
  const a = addSparse(convectionDiffusion(30, 1), -4, identity(900));
  const b = multiplySparse(a, randomVector(900, false, 7).re);
  assert.ok(relativeGap(multiplySparse(a, sparseLu(a).solve(b)), b) < 1e-13);
});

Deno.test("sparseLu takes a Stokes matrix at any viscosity with little extra fill", () => {
  for (const viscosity of [1e-9, 1e9]) {
    const a = stokes(24, { viscosity });
    const units = Float64Array.from({ length: a.rows }, (_, i) => i < 2 * 24 * 23 ? 1 : viscosity);
    const x = randomVector(a.rows, false, 7).re;
    const factors = sparseLu(a);
    const found = factors.solve(multiplySparse(a, x.map((value, i) => value * units[i])));
    assert.ok(relativeGap(found.map((value, i) => value / units[i]), x) < 1e-10);
    assert.ok(factors.entries < 3 * analyseSparse(a).fill);
  }
});

Deno.test("sparseLu solves a Jordan block, and reports the growth of Wilkinson's matrix", () => {
  const build = (entry: (i: number, j: number) => number) =>
    sparseFromRows(
      Array.from({ length: 70 }, (_, i) => Array.from({ length: 70 }, (_, j) => entry(i, j))),
    );
  assertRecovers(build((i, j) => j === i || j === i + 1 ? 1 : 0), 1e-13);
  assert.throws(
    () => sparseLu(build((i, j) => j === i || j === 69 ? 1 : j < i ? -1 : 0)),
    /unstable/,
  );
});

Deno.test("sparseLu and complexSparseLu are right on fronts larger than the kernel's blocks", () => {
  const dense = randomSparse({ size: 301, perRow: 150, seed: 3, shuffled: true });
  assertRecovers(realPart(dense), 1e-11);
  const a = shiftedBlockJacobian(36);
  const x = randomVector(a.rows, true, 7);
  assert.ok(relativeGap(complexSparseLu(a).solve(multiplyComplexSparse(a, x)), x) < 1e-12);
});

Deno.test("sparseLu orders a dense constraint last", () => {
  const a = neumannLaplacian(40);
  const builder = new SparseBuilder(a.rows + 1);
  forEachSparseEntry(a, (i, j, k) => builder.add(i, j, a.values[k]));
  for (let i = 0; i < a.rows; i++) builder.addBlock([i, a.rows], [i, a.rows], [0, 1, 1, 0]);
  const bordered = builder.build();
  assertRecovers(bordered, 1e-10);
  assert.ok(sparseLu(bordered).entries < 2.5 * analyseSparse(a).fill);
});

Deno.test("analyseSparse fills less than George's 31/4 k² log₂ k on a k by k grid", () => {
  assert.ok(analyseSparse(convectionDiffusion(64, 0)).fill < 0.5 * (31 / 4) * 64 ** 2 * 6);
});

Deno.test("analyseSparse serves any values on its pattern, and no other pattern", () => {
  const analysis = analyseSparse(convectionDiffusion(12, 0));
  const matrices = [0, 3, 500].map((peclet) => convectionDiffusion(12, peclet));
  const factors = matrices.map((a) => sparseLu(a, { analysis }));
  matrices.forEach((a, k) => assertRecovers(a, 1e-11, factors[k]));
  assert.throws(() => sparseLu(identity(144), { analysis }), /not the one that was analysed/);
  assert.throws(() => sparseLu(identity(2), { analysis: { fill: 0 } }), /analyseSparse/);
});

Deno.test("sparseLu keeps factorisations apart when together they overflow the solver's cache", () => {
  const matrices = [1, 2, 3, 4, 5, 6].map((peclet) => convectionDiffusion(100, peclet));
  matrices.push(convectionDiffusion(170, 1), convectionDiffusion(3, 1));
  const factors = matrices.map((a) => sparseLu(a));
  for (const k of [7, 0, 1, 6, 0, 2, 3, 4, 5, 0, 7, 6]) {
    assertRecovers(matrices[k], 1e-11, factors[k]);
  }
});

Deno.test("sparseLu solves in place, and takes an empty matrix", () => {
  const b = Float64Array.of(2, 6);
  assert.equal(sparseLu(sparseFromRows([[0, 2], [2, 0]])).solve(b, b), b);
  assert.deepEqual([...b], [3, 1]);
  assert.equal(sparseLu(identity(0)).solve(new Float64Array(0)).length, 0);
});

Deno.test("sparseLu reports a singular matrix, even when round-off hides the zero pivot", () => {
  const singular = [
    sparseFromRows([[1, 2], [0, 0]]),
    sparseFromRows([[1, 0], [2, 0]]),
    sparseFromRows([[1, 1, 1], [1, 0, 0], [1, 0, 0]]),
    sparseFromRows([[1, 2, 3], [4, 5, 6], [7, 8, 9]]),
    ...[3, 10, 37, 80].map(neumannLaplacian),
    ...[4, 9, 20].map((side) => stokes(side, { pinPressure: false })),
  ];
  for (const a of singular) assert.throws(() => sparseLu(a), /singular/);
  for (const side of [3, 10, 37, 80]) {
    assert.throws(() => sparseCholesky(neumannLaplacian(side)), NumericalError);
  }
});

Deno.test("sparseLu accepts a condition number of 1e13, and any on request", () => {
  const nearly = (shift: number) => addSparse(neumannLaplacian(10), shift, identity(100));
  assertRecovers(nearly(1e-12), 1e-2);
  assert.throws(() => sparseLu(nearly(1e-15)), /working precision/);
  const x = sparseLu(nearly(1e-15), { allowIllConditioned: true }).solve(
    randomVector(100, false, 7).re,
  );
  assert.ok(relativeGap(x, new Float64Array(100).fill(x[0])) < 1e-10);
});

Deno.test("sparseCholesky rejects an indefinite, unsymmetric or half-stored matrix", () => {
  assert.throws(() => sparseCholesky(sparseFromRows([[1, 2], [2, 1]])), /not positive definite/);
  assert.throws(() => sparseCholesky(stokes(3)), /not positive definite/);
  assert.throws(() => sparseCholesky(convectionDiffusion(3, 1e-6)), /disagree/);
  assert.throws(() => sparseCholesky(sparseFromRows([[2, 0], [1, 2]])), /both triangles/);
});

Deno.test("sparseLu rejects non-finite and malformed input", () => {
  const a = sparseFromRows([[1, 2], [3, 4]]);
  assert.throws(() => sparseLu({ ...a, values: Float64Array.of(1, NaN, 3, 4) }), /finite/);
  assert.throws(() => sparseLu({ ...a, columnIndex: Int32Array.of(1, 0, 0, 1) }), /must increase/);
  assert.throws(() => sparseLu(sparseFromRows([[1, 2]])), /square/);
  assert.throws(() => sparseLu(a).solve(Float64Array.of(1, Infinity)), /not finite/);
  assert.throws(() => sparseLu(a).solve(new Float64Array(3)), RangeError);
});
