// Seeded matrices for tests and benchmarks.
import { type ComplexMatrix, type Matrix, matrix } from "../matrix.ts";

/** Entries uniform on (-1, 1). */
export function randomMatrix(rows: number, columns: number, seed: number): Matrix {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return matrix(rows, columns, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state / 2 ** 31;
  });
}

export function randomComplexMatrix(rows: number, columns: number, seed: number): ComplexMatrix {
  const { data } = randomMatrix(2 * rows, columns, seed);
  return { rows, columns, re: data.slice(0, rows * columns), im: data.slice(rows * columns) };
}
