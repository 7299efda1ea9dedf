import assert from "node:assert/strict";
import { matrix, transpose } from "../matrix.ts";
import { leastSquares, singularValueDecomposition } from "./svd.ts";
import { randomMatrix } from "./random_matrices.ts";
import {
  assertBelow,
  awkwardMatrices,
  column,
  fromRows,
  identity,
  largestGap,
  plainProduct,
} from "./testing.ts";

Deno.test("singularValueDecomposition rebuilds tall, wide and awkward matrices", () => {
  const shapes = [randomMatrix(9, 4, 1), randomMatrix(4, 9, 2), randomMatrix(1, 3, 3)];
  for (const a of [...shapes, ...Object.values(awkwardMatrices(8, 1))]) {
    const { left, values, right } = singularValueDecomposition(a);
    const count = Math.min(a.rows, a.columns);
    const weighted = matrix(a.rows, count, (i, k) => left.data[i * count + k] * values[k]);
    assertBelow(largestGap(plainProduct(weighted, transpose(right)), a), 2e-14 * largestGap(a));
    for (const vectors of [left, right]) {
      assertBelow(largestGap(plainProduct(transpose(vectors), vectors), identity(count)), 1e-14);
    }
    assert(values.every((value, k) => value >= (values[k + 1] ?? 0)));
  }
});

Deno.test("leastSquares leaves a residual that is orthogonal to the columns", () => {
  const [a, b] = [randomMatrix(20, 5, 1), randomMatrix(20, 1, 2).data];
  const residual = plainProduct(a, column(leastSquares(a, b))).re.map((x, i) => x - b[i]);
  assertBelow(largestGap(plainProduct(transpose(a), column(residual))), 1e-13);
});

Deno.test("leastSquares fits a polynomial on a tiny interval", () => {
  const a = matrix(8, 4, (i, power) => (1e-9 * i) ** power);
  const x = leastSquares(a, Array.from({ length: 8 }, (_, i) => 1 + i + i ** 2 + i ** 3));
  x.forEach((value, power) => assertBelow(Math.abs(value / 1e9 ** power - 1), 1e-11));
});

Deno.test("leastSquares takes deficient rank only with a cutoff, and gives the shortest answer", () => {
  const a = fromRows([[1, 2], [2, 4], [3, 6]]);
  assert.throws(() => leastSquares(a, [5, 10, 15]), /full rank, but has rank 1/);
  const shortest = column(Float64Array.of(1, 2));
  assertBelow(largestGap(column(leastSquares(a, [5, 10, 15], { cutoff: 1e-12 })), shortest), 1e-14);
  assertBelow(largestGap(column(leastSquares(fromRows([[1, 2]]), [5])), shortest), 1e-14);
});

Deno.test("singularValueDecomposition refuses the input on which ml-matrix would never return", () => {
  assert.throws(() => singularValueDecomposition(fromRows([[1, NaN], [2, 3]])), /must be finite/);
  assert.throws(() => singularValueDecomposition(matrix(0, 3)), RangeError);
  assert.throws(() => leastSquares(identity(2), [1, Infinity]), /must be finite/);
  assert.throws(() => leastSquares(identity(2), [1, 1], { cutoff: NaN }), /cutoff/);
});
