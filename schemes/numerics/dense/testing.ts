// Awkward matrices and measures of error, for the tests of the dense kernels.
import type { ComplexVector } from "../complex.ts";
import { type ComplexMatrix, complexMatrix, type Matrix, matrix } from "../matrix.ts";
import { randomMatrix } from "./random_matrices.ts";

export function asComplex(a: Matrix | ComplexMatrix): ComplexMatrix {
  if ("re" in a) return a;
  return { rows: a.rows, columns: a.columns, re: a.data, im: new Float64Array(a.data.length) };
}

export function fromRows(rows: readonly (readonly number[])[]): Matrix {
  return matrix(rows.length, rows[0].length, (i, j) => rows[i][j]);
}

/** The product by its definition, so that no residual relies on the kernels under test. */
export function plainProduct(
  left: Matrix | ComplexMatrix,
  right: Matrix | ComplexMatrix,
): ComplexMatrix {
  const [a, b] = [asComplex(left), asComplex(right)];
  const c = complexMatrix(a.rows, b.columns);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.columns; k++) {
      const [re, im] = [a.re[i * a.columns + k], a.im[i * a.columns + k]];
      for (let j = 0; j < b.columns; j++) {
        c.re[i * b.columns + j] += re * b.re[k * b.columns + j] - im * b.im[k * b.columns + j];
        c.im[i * b.columns + j] += re * b.im[k * b.columns + j] + im * b.re[k * b.columns + j];
      }
    }
  }
  return c;
}

/** The largest modulus in A − B, or in A alone. NaN if any entry is. */
export function largestGap(left: Matrix | ComplexMatrix, right?: Matrix | ComplexMatrix): number {
  const a = asComplex(left);
  const b = right ? asComplex(right) : complexMatrix(a.rows, a.columns);
  return a.re.reduce(
    (worst, x, i) => Math.max(worst, Math.hypot(x - b.re[i], a.im[i] - b.im[i])),
    0,
  );
}

/** The residual of A X = B, in units of the rounding error that a stable solver may commit. */
export function solveError(
  a: Matrix | ComplexMatrix,
  x: Matrix | ComplexMatrix,
  b: Matrix | ComplexMatrix,
): number {
  const unit = a.rows * Number.EPSILON * largestGap(a) * largestGap(x);
  return largestGap(plainProduct(a, x), b) / unit;
}

/** Q A Q for a random reflection Q, which hides the structure of A and keeps its eigenvalues. */
export function disguised(a: Matrix, seed: number): Matrix {
  const u = randomMatrix(a.rows, 1, seed).data;
  const squares = u.reduce((sum, x) => sum + x * x, 0);
  const q = matrix(a.rows, a.rows, (i, j) => Number(i === j) - 2 * u[i] * u[j] / squares);
  return { ...a, data: plainProduct(q, plainProduct(a, q)).re };
}

/** Square matrices that are known to trouble eigensolvers. */
export function awkwardMatrices(n: number, seed: number): Record<string, Matrix> {
  const { data } = randomMatrix(n, n, seed);
  const build = (entry: (i: number, j: number, random: number) => number): Matrix =>
    matrix(n, n, (i, j) => entry(i, j, data[i * n + j]));
  const jordan = build((i, j) => Number(i === j + 1) + 2 * Number(i === j));
  const rotations = (i: number, j: number): number => (i ^ 1) === j ? j - i : 0;
  return {
    random: build((_i, _j, x) => x),
    zero: build(() => 0),
    ones: build(() => 1),
    huge: build((_i, _j, x) => 1e290 * x),
    tiny: build((_i, _j, x) => 1e-290 * x),
    jordan,
    "disguised Jordan": disguised(jordan, seed),
    "disguised identity": disguised(build((i, j) => Number(i === j)), seed),
    nilpotent: disguised(build((i, j) => Number(j === i + 1)), seed),
    "repeated pairs": disguised(build(rotations), seed),
    "defective pairs": disguised(build((i, j) => rotations(i, j) + Number(j === i + 2)), seed),
    "weakly coupled swaps": build((i, j) => (i ^ 1) === j ? 1 : 1e-9 * Number(i === (j + 1) % n)),
    cyclic: build((i, j) => Number(i === (j + 1) % n)),
    "nearly triangular": build((i, j, x) => j >= i ? x : i === j + 1 ? 1e-32 : 0),
    "Jordan with a corner": build((i, j) => j === i + 1 ? 1 : i === n - 1 && j === 0 ? 1e-30 : 0),
    skew: build((i, j) => Math.abs(i - j) === 1 ? j - i : 0),
    Frank: build((i, j) => j >= i - 1 ? n - Math.max(i, j) : 0),
    graded: build((i, j, x) => x * 10 ** (-100 * (i + j) / n)),
    "badly scaled": build((i, j, x) => x * 10 ** (40 * (i - j) / n)),
    "sparse integers": build((_i, _j, x) => Math.abs(x) > 1 - 2 / n ? Math.sign(x) : 0),
    "wild exponents": build((_i, _j, x) => Math.sin(1e6 * x) * 10 ** (150 * x)),
  };
}

export function assertBelow(value: number, limit: number, what = "the error"): void {
  if (!(value <= limit)) throw new Error(`${what} is ${value}, above ${limit}`);
}

export function identity(n: number): Matrix {
  return matrix(n, n, (i, j) => Number(i === j));
}

export function column(data: Float64Array): Matrix {
  return { rows: data.length, columns: 1, data };
}

/** The largest entry of A V − V Λ, in units of n ε times the largest entry of A. */
export function eigenError(
  a: Matrix | ComplexMatrix,
  values: ComplexVector,
  vectors: Matrix | ComplexMatrix,
): number {
  const n = a.rows;
  const diagonal = complexMatrix(n, n);
  for (let k = 0; k < n; k++) {
    diagonal.re[k * n + k] = values.re[k];
    diagonal.im[k * n + k] = values.im[k];
  }
  const gap = largestGap(plainProduct(a, vectors), plainProduct(vectors, diagonal));
  return gap === 0 ? 0 : gap / largestGap(a) / (n * Number.EPSILON);
}
