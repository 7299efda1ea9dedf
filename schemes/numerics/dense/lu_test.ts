import assert from "node:assert/strict";
import { Matrix as LibraryMatrix, solve } from "npm:ml-matrix@6.15.1";
import { NumericalError } from "../errors.ts";
import { matrix, transpose } from "../matrix.ts";
import { factorLu, invertMatrix } from "./lu.ts";
import { randomMatrix } from "./random_matrices.ts";
import {
  assertBelow,
  column,
  fromRows,
  identity,
  largestGap,
  plainProduct,
  solveError,
} from "./testing.ts";

Deno.test("factorLu solves plain, transposed and multiple systems to rounding", () => {
  for (const n of [1, 2, 3, 7, 12, 13, 26, 61, 130]) {
    const [a, b, many] = [randomMatrix(n, n, n), randomMatrix(n, 1, 1), randomMatrix(n, n + 3, 2)];
    const lu = factorLu(a);
    assertBelow(solveError(a, column(lu.solve(b.data)), b), 4);
    assertBelow(solveError(transpose(a), column(lu.solveTransposed(b.data)), b), 4);
    assertBelow(solveError(a, lu.solveMatrix(many), many), 4);
    assertBelow(solveError(a, invertMatrix(a), identity(n)), 4);
  }
});

Deno.test("factorLu agrees with ml-matrix", () => {
  const [a, b] = [randomMatrix(40, 40, 1), randomMatrix(40, 1, 2).data];
  const expected = solve(LibraryMatrix.from1DArray(40, 40, a.data), LibraryMatrix.columnVector(b));
  assertBelow(largestGap(column(factorLu(a).solve(b)), fromRows(expected.to2DArray())), 1e-11);
});

Deno.test("factorLu is not misled by the units of equations or unknowns", () => {
  // Pivoting on the unscaled first row would give x = 0.
  const [x, y] = factorLu(fromRows([[2, 2e20], [1, 1]])).solve([2e20, 2]);
  assertBelow(Math.hypot(x - 1, y - 1), 1e-15);

  const n = 20;
  const [a, b] = [randomMatrix(n, n, 1), randomMatrix(n, 1, 2)];
  const [rows, columns] = [3, 4].map((seed) =>
    randomMatrix(n, 1, seed).data.map((e) => 1e100 ** e)
  );
  const lu = factorLu(matrix(n, n, (i, j) => rows[i] * a.data[i * n + j] * columns[j]));
  const plain = lu.solve(b.data.map((v, i) => v * rows[i])).map((v, j) => v * columns[j]);
  assertBelow(solveError(a, column(plain), b), 20);
  const flipped = lu.solveTransposed(b.data.map((v, j) => v * columns[j])).map((v, i) =>
    v * rows[i]
  );
  assertBelow(solveError(transpose(a), column(flipped), b), 20);
});

Deno.test("Lu keeps its factors while others are made, and solves in place", () => {
  const [a, other, b] = [randomMatrix(15, 15, 1), randomMatrix(15, 15, 2), randomMatrix(15, 1, 3)];
  const lu = factorLu(a);
  factorLu(other);
  const x = b.data.slice();
  assertBelow(solveError(a, column(lu.solve(x, x)), b), 4);
  assertBelow(solveError(other, column(lu.refactor(other).solve(b.data)), b), 4);
});

Deno.test("factorLu refuses singular matrices, also when rounding leaves no zero pivot", () => {
  assert.throws(() => factorLu(fromRows([[1, 0], [2, 0]])), /2×2 matrix is singular/);
  for (let seed = 1; seed <= 200; seed++) {
    const n = 2 + seed % 30;
    const { re } = plainProduct(randomMatrix(n, n - 1, seed), randomMatrix(n - 1, n, seed + 500));
    assert.throws(() => factorLu({ rows: n, columns: n, data: re }), /singular/);
  }
});

Deno.test("factorLu accepts an ill-conditioned matrix only on request", () => {
  // Every pivot is 1, and the inverse has an entry of 2⁷⁸.
  const a = matrix(80, 80, (i, j) => i === j ? 1 : -Number(j > i));
  assert.throws(() => factorLu(a), /singular to working precision/);
  const last = Array.from({ length: 80 }, (_, i) => Number(i === 79));
  assertBelow(
    Math.abs(factorLu(a, { allowIllConditioned: true }).solve(last)[0] / 2 ** 78 - 1),
    1e-14,
  );
});

Deno.test("Lu refuses bad operands, overflow, and use after a failed factorisation", () => {
  assert.throws(() => factorLu(matrix(2, 3)), /must be 2×2, but is 2×3/);
  assert.throws(() => factorLu(fromRows([[1, NaN], [0, 1]])), /entry 1 is NaN/);
  assert.throws(() => factorLu(fromRows([[1e-200]])).solve([1e200]), /solution must be finite/);
  const lu = factorLu(identity(2));
  assert.throws(() => lu.solve([1]), RangeError);
  assert.throws(() => lu.solve([1, Infinity]), NumericalError);
  assert.throws(() => lu.refactor(identity(3)), RangeError);
  assert.throws(() => lu.refactor(matrix(2, 2)), /singular/);
  assert.throws(() => lu.solve([1, 1]), /last factorisation failed/);
});
