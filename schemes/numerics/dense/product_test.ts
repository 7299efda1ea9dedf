import assert from "node:assert/strict";
import { matrix } from "../matrix.ts";
import {
  multiplyComplexMatrices,
  multiplyComplexVector,
  multiplyMatrices,
  multiplyVector,
} from "./product.ts";
import { randomComplexMatrix, randomMatrix } from "./random_matrices.ts";
import { assertBelow, column, largestGap, plainProduct } from "./testing.ts";

// Every remainder of the 4×4 tile, and more than one packed block in depth and in width.
const SHAPES = [[1, 1, 1], [3, 0, 2], [3, 4, 5], [8, 8, 8], [9, 7, 10], [10, 11, 9], [7, 390, 263]];

Deno.test("multiplyMatrices and multiplyComplexMatrices agree with the definition", () => {
  for (const [m, k, n] of SHAPES) {
    const [a, b] = [randomMatrix(m, k, 1), randomMatrix(k, n, 2)];
    assertBelow(largestGap(multiplyMatrices(a, b), plainProduct(a, b)), 1e-15 * k);
    const [y, z] = [randomComplexMatrix(m, k, 3), randomComplexMatrix(k, n, 4)];
    assertBelow(largestGap(multiplyComplexMatrices(y, z), plainProduct(y, z)), 1e-15 * k);
  }
});

Deno.test("multiplyMatrices keeps a NaN out of later products", () => {
  const [a, poisoned] = [randomMatrix(9, 9, 1), matrix(11, 11, () => NaN)];
  assert(multiplyMatrices(poisoned, poisoned).data.every(Number.isNaN));
  assertBelow(largestGap(multiplyMatrices(a, a), plainProduct(a, a)), 1e-14);
});

Deno.test("multiplyVector and multiplyComplexVector agree with the definition", () => {
  const [a, x] = [randomMatrix(4, 7, 1), randomMatrix(7, 1, 2)];
  assertBelow(largestGap(column(multiplyVector(a, x.data)), plainProduct(a, x)), 1e-15);
  const [b, z] = [randomComplexMatrix(4, 7, 3), randomComplexMatrix(7, 1, 4)];
  const product = { rows: 4, columns: 1, ...multiplyComplexVector(b, z) };
  assertBelow(largestGap(product, plainProduct(b, z)), 1e-15);
});

Deno.test("multiplyMatrices and multiplyVector refuse operands that do not fit", () => {
  assert.throws(() => multiplyMatrices(matrix(2, 3), matrix(2, 3)), /must be 3×3, but is 2×3/);
  assert.throws(() => multiplyVector(matrix(2, 3), [1, 2]), /must have 3 entries/);
  const x = new Float64Array(2);
  assert.throws(() => multiplyVector(matrix(2, 2), x, x), /must not overwrite/);
});
