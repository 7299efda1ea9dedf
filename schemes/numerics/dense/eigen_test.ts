import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { EigenvalueDecomposition, Matrix as LibraryMatrix } from "npm:ml-matrix@6.15.1";
import { type ComplexVector, complexVector } from "../complex.ts";
import { type ComplexMatrix, type Matrix, matrix } from "../matrix.ts";
import { eigensystem, eigenvalues } from "./eigen.ts";
import { complexSchur, memory, realSchur } from "./eigen.wasm";
import { requireConverged } from "./operands.ts";
import { randomComplexMatrix, randomMatrix } from "./random_matrices.ts";
import { asComplex, assertBelow, awkwardMatrices, eigenError, fromRows } from "./testing.ts";

/** The largest distance when each expected value takes the nearest of those still free. */
function mismatch(found: ComplexVector, re: ArrayLike<number>, im: ArrayLike<number>): number {
  const free = Array.from(found.re, (x, k) => [x, found.im[k]]);
  assert.equal(free.length, re.length);
  return Math.max(...Array.from(re, (x, k) => {
    const distances = free.map(([a, b]) => Math.hypot(a - x, b - im[k]));
    const least = Math.min(...distances);
    free.splice(distances.indexOf(least), 1);
    return least;
  }));
}

/** Both drivers, on the real and the complex path. */
function spectra(a: Matrix): ComplexVector[] {
  return [a, asComplex(a)].flatMap((each) => [eigenvalues(each), eigensystem(each).values]);
}

function checkSystem(a: Matrix | ComplexMatrix, name: string): void {
  const n = a.rows;
  const { values, vectors } = eigensystem(a);
  assertBelow(eigenError(a, values, vectors), 200, `the residual of ${name}`);
  for (let k = 0; k < n; k++) {
    const moduli = Array.from(
      { length: n },
      (_, i) => Math.hypot(vectors.re[i * n + k], vectors.im[i * n + k]),
    );
    assertBelow(Math.abs(Math.hypot(...moduli) - 1), 1e-14, `the length error of ${name}`);
  }
}

Deno.test("eigensystem leaves small residuals on defective, graded and badly scaled matrices", async () => {
  const property = fc.property(fc.integer({ min: 1, max: 22 }), fc.nat(), (n, seed) => {
    for (const [name, a] of Object.entries(awkwardMatrices(n, seed))) {
      checkSystem(a, name);
      const [re, im] = [Math.cos, Math.sin].map((part) => a.data.map((x, at) => x * part(at)));
      checkSystem({ rows: n, columns: n, re, im }, `complex ${name}`);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

Deno.test("eigensystem leaves small residuals at an order that fills several bands", () => {
  checkSystem(randomMatrix(101, 101, 1), "a real matrix");
  checkSystem(randomComplexMatrix(70, 70, 1), "a complex matrix");
});

Deno.test("eigenvalues agrees with ml-matrix", () => {
  for (const n of [1, 2, 3, 4, 9, 10, 17, 64]) {
    const a = randomMatrix(n, n, n);
    const peer = new EigenvalueDecomposition(LibraryMatrix.from1DArray(n, n, a.data));
    for (const found of spectra(a)) {
      assertBelow(mismatch(found, peer.realEigenvalues, peer.imaginaryEigenvalues), 1e-12);
    }
  }
});

Deno.test("eigenvalues of a cyclic shift, on which plain shifts stall, are the roots of unity", () => {
  for (const n of [2, 3, 4, 16, 33]) {
    const angles = Array.from({ length: n }, (_, k) => 2 * Math.PI * k / n);
    for (const found of spectra(awkwardMatrices(n, 1).cyclic)) {
      assertBelow(mismatch(found, angles.map(Math.cos), angles.map(Math.sin)), 1e-14);
    }
  }
});

Deno.test("eigenvalues is unchanged by a wild diagonal similarity or an extreme factor", () => {
  const n = 12;
  const a = randomMatrix(n, n, 1);
  const { re, im } = eigenvalues(a);
  for (const found of spectra(matrix(n, n, (i, j) => a.data[i * n + j] * 1e8 ** (i - j)))) {
    assertBelow(mismatch(found, re, im), 1e-13);
  }
  for (const factor of [1e-300, 1e300]) {
    const [scaledRe, scaledIm, data] = [re, im, a.data].map((part) => part.map((x) => x * factor));
    for (const found of spectra({ ...a, data })) {
      assertBelow(mismatch(found, scaledRe, scaledIm) / factor, 1e-13);
    }
  }
});

Deno.test("eigenvalues of a permuted Jordan block are exact", () => {
  const n = 11;
  const { data } = awkwardMatrices(n, 1).jordan;
  for (const found of spectra(matrix(n, n, (i, j) => data[(4 * i % n) * n + 4 * j % n]))) {
    assert.equal(mismatch(found, Array(n).fill(2), Array(n).fill(0)), 0);
  }
});

Deno.test("eigensystem gives a real matrix real vectors and exact conjugate pairs", () => {
  const n = 15;
  const { values, vectors } = eigensystem(randomMatrix(n, n, 3));
  assert(values.im.includes(0) && values.im.some((y) => y > 0));
  values.im.forEach((y, k) => {
    const partner = k + Math.sign(y);
    assert(values.re[partner] === values.re[k] && values.im[partner] === -y);
    for (let row = 0; row < n * n; row += n) {
      assert(vectors.re[row + partner] === vectors.re[row + k]);
      assert(vectors.im[row + partner] === -vectors.im[row + k]);
    }
  });
});

Deno.test("eigenvalues fills the storage that it is given, and leaves the matrix alone", () => {
  const [a, out] = [randomComplexMatrix(5, 5, 1), complexVector(5)];
  assert.equal(eigenvalues(a, out), out);
  assert.deepEqual(a, randomComplexMatrix(5, 5, 1));
  assert.deepEqual(out, eigenvalues(a));
  assert.deepEqual(eigenvalues(matrix(0, 0)), complexVector(0));
});

Deno.test("eigenvalues refuses bad shapes, non-finite entries and overflow", () => {
  assert.throws(() => eigenvalues(matrix(2, 3)), /must be 2×2/);
  assert.throws(() => eigenvalues(matrix(2, 2), complexVector(3)), /must have 2 entries/);
  assert.throws(() => eigenvalues(fromRows([[1, 2], [NaN, 4]])), /entry 2 is NaN/);
  assert.throws(() => eigenvalues(matrix(3, 3, () => 1e308)), /eigenvalues must be finite/);
});

Deno.test("realSchur and complexSchur stop at their limit when nothing converges", () => {
  eigenvalues(matrix(20, 20)); // Makes sure that there is memory.
  new Float64Array(memory.buffer).fill(NaN);
  assert.equal(realSchur(4, 1024, 64, 0, 1, 50, 0), 4);
  assert.equal(complexSchur(4, 2048, 64, 0, 1, 50, 0), 4);
  assert.throws(() => requireConverged(4, 4), /did not converge: 4 of 4/);
  // What a failure leaves in scratch memory must not reach the next problem.
  checkSystem(randomMatrix(7, 7, 1), "a real matrix");
  checkSystem(randomComplexMatrix(7, 7, 1), "a complex matrix");
});
