import { NumericalError, requireFinite, requireLength } from "../errors.ts";
import type { ComplexMatrix, Matrix } from "../matrix.ts";

/** `requireFinite` for one type of array, which is several times faster than the general loop. */
export function requireFiniteDoubles(what: string, values: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    if (values[i] * 0 !== 0) requireFinite(what, values);
  }
}

export function asDoubles(values: ArrayLike<number>): Float64Array {
  return values instanceof Float64Array ? values : Float64Array.from(values);
}

/** Throws unless the matrix has the given shape, and storage to match. */
export function requireShape(
  what: string,
  a: Matrix | ComplexMatrix,
  rows: number,
  columns: number,
): void {
  if (a.rows !== rows || a.columns !== columns) {
    throw new RangeError(`${what} must be ${rows}×${columns}, but is ${a.rows}×${a.columns}`);
  }
  if ("data" in a) return requireLength(what, a.data, rows * columns);
  requireLength(what, a.re, rows * columns);
  requireLength(what, a.im, rows * columns);
}

/** The order of a matrix, which must be square and finite. */
export function orderOf(what: string, a: Matrix | ComplexMatrix): number {
  requireShape(what, a, a.rows, a.rows);
  if ("data" in a) {
    requireFiniteDoubles(what, a.data);
  } else {
    requireFiniteDoubles(what, a.re);
    requireFiniteDoubles(what, a.im);
  }
  return a.rows;
}

/** The order of a matrix, which must be finite and symmetric but for errors of assembly. */
export function symmetricOrderOf(what: string, a: Matrix): number {
  const n = orderOf(what, a);
  const { data } = a;
  const sizes = new Float64Array(n)
    .map((_, i) => Math.sqrt(largestMagnitude(data.subarray(i * n, (i + 1) * n))));
  const noise = 1e-13 * largestMagnitude(data);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      // Judged by its own row and column, unless it is mere rounding of the largest entry.
      const allowed = 1e-9 * sizes[i] * sizes[j];
      if (Math.abs(data[i * n + j] - data[j * n + i]) <= Math.max(allowed, noise)) continue;
      throw new RangeError(
        `${what} must be symmetric, but entry (${i}, ${j}) is ${data[i * n + j]} ` +
          `and entry (${j}, ${i}) is ${data[j * n + i]}`,
      );
    }
  }
  return n;
}

/** The power of two that brings a positive size near 1; multiplying by it is exact. */
export function unitScale(size: number): number {
  return size === 0 ? 1 : 2 ** Math.min(1023, -Math.round(Math.log2(size)));
}

export function largestMagnitude(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** How many QR sweeps an eigenproblem may take. Two or three for each eigenvalue are usual. */
export function sweepLimit(n: number): number {
  return 300 + 30 * n;
}

export function requireConverged(missing: number, n: number): void {
  if (missing === 0) return;
  throw new NumericalError(
    `the QR iteration did not converge: ${missing} of ${n} eigenvalues were not found ` +
      `in ${sweepLimit(n)} sweeps`,
  );
}
