// Seeded random matrices and error measures for the tests of the sparse and iterative solvers.
import type { ComplexVector } from "../complex.ts";
import { randomVector } from "../iterative/vectors.ts";
import {
  type ComplexSparseMatrix,
  forEachSparseEntry,
  SparseBuilder,
  type SparseMatrix,
} from "./sparse_matrix.ts";

export function sparseFromRows(rows: number[][]): SparseMatrix {
  const builder = new SparseBuilder(rows.length, rows[0].length);
  rows.forEach((row, i) => row.forEach((value, j) => value !== 0 && builder.add(i, j, value)));
  return builder.build();
}

/** A non-singular matrix: a dominant entry in each row and column, off the diagonal if shuffled. */
export function randomSparse(
  { size, perRow, seed, shuffled }: {
    size: number;
    perRow: number;
    seed: number;
    shuffled: boolean;
  },
): ComplexSparseMatrix {
  const draws = randomVector(size * (perRow + 1), true, seed);
  const places = randomVector(size * (perRow + 1), false, seed + 1).re;
  const order = Array.from({ length: size }, (_, i) => i);
  if (shuffled) order.sort((i, j) => places[i] - places[j]);
  const builder = new SparseBuilder(size);
  for (let i = 0, k = size; i < size; i++) {
    builder.add(i, order[i], Math.sign(draws.re[i]) * (1.5 * perRow + 1), draws.im[i]);
    for (let entry = 0; entry < perRow; entry++, k++) {
      builder.add(i, Math.floor(Math.abs(places[k]) * size) % size, draws.re[k], draws.im[k]);
    }
  }
  return builder.buildComplex();
}

export function realPart({ re, im: _im, ...pattern }: ComplexSparseMatrix): SparseMatrix {
  return { ...pattern, values: re };
}

/** diag(rows) A diag(columns). */
export function rescaled(a: SparseMatrix, rows: Float64Array, columns: Float64Array): SparseMatrix {
  const values = a.values.slice();
  forEachSparseEntry(a, (i, j, k) => values[k] *= rows[i] * columns[j]);
  return { ...a, values };
}

/** The largest difference over the largest expected entry; NaN if either holds one. */
export function relativeGap(
  actual: ArrayLike<number> | ComplexVector,
  expected: ArrayLike<number> | ComplexVector,
): number {
  const [x, y] = [actual, expected].map((v) => "re" in v ? [...v.re, ...v.im] : Array.from(v));
  if (x.length !== y.length) return NaN;
  const largest = (values: number[]) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  return largest(x.map((value, i) => value - y[i])) / largest(y);
}
