import assert from "node:assert/strict";
import { CholeskyDecomposition, Matrix as LibraryMatrix } from "npm:ml-matrix@6.15.1";
import { type Matrix, matrix, transpose } from "../matrix.ts";
import { factorCholesky } from "./cholesky.ts";
import { randomMatrix } from "./random_matrices.ts";
import {
  assertBelow,
  column,
  disguised,
  fromRows,
  largestGap,
  plainProduct,
  solveError,
} from "./testing.ts";

function gram(n: number, rank: number, seed: number): Matrix {
  const a = randomMatrix(n, rank, seed);
  return { rows: n, columns: n, data: plainProduct(a, transpose(a)).re };
}

Deno.test("factorCholesky solves to rounding, and its factor is that of ml-matrix", () => {
  for (const n of [1, 2, 5, 12, 13, 41, 150]) {
    const [a, b, many] = [gram(n, 2 * n, n), randomMatrix(n, 1, 1), randomMatrix(n, 5, 2)];
    const factors = factorCholesky(a);
    assertBelow(solveError(a, column(factors.solve(b.data)), b), 4);
    assertBelow(solveError(a, factors.solveMatrix(many), many), 4);
    const expected = new CholeskyDecomposition(LibraryMatrix.from1DArray(n, n, a.data));
    assertBelow(
      largestGap(factors.lower, fromRows(expected.lowerTriangularMatrix.to2DArray())),
      1e-13,
    );
  }
});

Deno.test("factorCholesky is not misled by the units of the unknowns", () => {
  const n = 20;
  const [a, b] = [gram(n, 2 * n, 1), randomMatrix(n, 1, 2)];
  const units = randomMatrix(n, 1, 3).data.map((exponent) => 1e100 ** exponent);
  const factors = factorCholesky(matrix(n, n, (i, j) => units[i] * units[j] * a.data[i * n + j]));
  const x = factors.solve(b.data.map((v, i) => v * units[i])).map((v, i) => v * units[i]);
  assertBelow(solveError(a, column(x), b), 4);
});

Deno.test("factorCholesky refuses indefinite, semi-definite and asymmetric matrices", () => {
  for (let n = 2; n <= 40; n++) {
    const indefinite = disguised(matrix(n, n, (i, j) => i !== j ? 0 : i === 1 ? -1e-6 : 1), n);
    assert.throws(() => factorCholesky(indefinite), /not positive definite/);
    assert.throws(() => factorCholesky(gram(n, n - 1, n)), /not positive definite|singular/);
  }
  assert.throws(() => factorCholesky(fromRows([[2, 1], [0, 2]])), /must be symmetric/);
  assert.throws(
    () => factorCholesky(fromRows([[1e12, 0, 0], [0, 2, 1], [0, 0, 2]])),
    /must be symmetric/,
  );
  assert.throws(() => factorCholesky(fromRows([[NaN]])), /must be finite/);
});
