import assert from "node:assert/strict";
import {
  addComplexSparse,
  addSparse,
  adjointSparse,
  multiplyComplexSparse,
  multiplySparse,
  multiplySparseTransposed,
  SparseBuilder,
  sparseDiagonal,
  sparseProduct,
  sparseToDense,
  transposeSparse,
} from "./sparse_matrix.ts";
import { sparseFromRows } from "./testing.ts";

const a = sparseFromRows([[1, 0, 2], [0, 0, 0], [0, 3, 4], [5, 0, 0]]);

Deno.test("SparseBuilder sorts, sums repeats, keeps zeros and skips constrained unknowns", () => {
  const builder = new SparseBuilder(3);
  builder.add(2, 1, 5);
  builder.add(0, 2, 0);
  builder.addBlock([2, -1], [1, 0, -1], [1, 2, 9, 9, 9, 9]);
  const { rowStart, columnIndex, values } = builder.build();
  assert.deepEqual([[...rowStart], [...columnIndex], [...values]], [[0, 1, 1, 3], [2, 0, 1], [
    0,
    2,
    6,
  ]]);
});

Deno.test("SparseBuilder rejects a bad index and does not drop an imaginary part", () => {
  const builder = new SparseBuilder(2);
  for (const index of [-1, 2, 0.5, NaN]) {
    assert.throws(() => builder.add(index, 0, 1), /outside/);
    assert.throws(() => builder.add(0, index, 1), /outside/);
  }
  builder.add(0, 0, 1, 1);
  assert.throws(() => builder.build(), /buildComplex/);
});

Deno.test("multiplySparse and its transpose handle a rectangular matrix with an empty row", () => {
  assert.deepEqual([...multiplySparse(a, Float64Array.of(1, 2, 3))], [7, 0, 18, 5]);
  assert.deepEqual([...multiplySparseTransposed(a, Float64Array.of(1, 2, 3, 4))], [21, 9, 14]);
  assert.throws(() => multiplySparse(a, new Float64Array(4)), RangeError);
  const x = new Float64Array(2);
  assert.throws(() => multiplySparse(sparseDiagonal([1, 2]), x, x), /overwrite/);
});

Deno.test("sparseProduct and addSparse give AᵀA − 2D", () => {
  const sum = addSparse(sparseProduct(transposeSparse(a), a), -2, sparseDiagonal([1, 2, 3]));
  assert.deepEqual([...sparseToDense(sum).data], [24, 0, 2, 0, 5, 12, 2, 12, 14]);
});

Deno.test("addComplexSparse shifts, and adjointSparse conjugates", () => {
  const shifted = addComplexSparse(
    sparseFromRows([[0, 1], [0, 0]]),
    { re: 2, im: 3 },
    sparseDiagonal([1, 2]),
  );
  const x = { re: Float64Array.of(1, 0), im: Float64Array.of(0, 1) };
  const { re, im } = multiplyComplexSparse(adjointSparse(shifted), x);
  assert.deepEqual([[...re], [...im]], [[2, 7], [-3, 4]]);
});
