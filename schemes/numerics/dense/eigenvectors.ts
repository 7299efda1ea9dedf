// What is done to eigenvectors after the back substitution.
import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import type { ComplexMatrix, Matrix } from "../matrix.ts";
import { largestMagnitude } from "./operands.ts";
import { multiplyComplexVector } from "./product.ts";

/** Gives column k unit length, and makes its largest entry real and positive. */
function normaliseColumn({ rows: n, re, im }: ComplexMatrix, k: number): void {
  let sum = 0;
  for (let at = k; at < re.length; at += n) sum += Math.abs(re[at]) + Math.abs(im[at]);
  if (!(sum > 0 && sum < Infinity)) throw new NumericalError(`eigenvector ${k} is out of range`);
  const unit = 1 / sum;
  let squares = 0;
  let largest = 0;
  let peak = k;
  for (let at = k; at < re.length; at += n) {
    const x = re[at] *= unit;
    const y = im[at] *= unit;
    const square = x * x + y * y;
    squares += square;
    if (square <= largest) continue;
    largest = square;
    peak = at;
  }
  const scale = 1 / Math.sqrt(squares * largest);
  const turnRe = scale * re[peak];
  const turnIm = -scale * im[peak];
  for (let at = k; at < re.length; at += n) {
    const x = re[at];
    re[at] = x * turnRe - im[at] * turnIm;
    im[at] = x * turnIm + im[at] * turnRe;
  }
  im[peak] = 0;
}

export function normaliseColumns(vectors: ComplexMatrix): void {
  for (let k = 0; k < vectors.columns; k++) normaliseColumn(vectors, k);
}

/** Normalises a real matrix's vectors, and makes each exactly real or one of an exact pair. */
export function makeConjugatePairs(values: ComplexVector, vectors: ComplexMatrix): void {
  const { rows: n, re, im } = vectors;
  for (let k = 0; k < n; k++) {
    normaliseColumn(vectors, k);
    if (values.im[k] === 0) {
      for (let at = k; at < im.length; at += n) im[at] = 0;
      normaliseColumn(vectors, k);
      continue;
    }
    const sign = Math.sign(values.im[k]);
    values.im[k] *= sign;
    values.re[k + 1] = values.re[k];
    values.im[k + 1] = -values.im[k];
    for (let at = k; at < im.length; at += n) {
      im[at] *= sign;
      re[at + 1] = re[at];
      im[at + 1] = -im[at];
    }
    k++;
  }
}

/** Whether A V − V Λ is at rounding level, judged in O(n²) by one irregular sum of its columns. */
export function residualIsSmall(
  a: Matrix | ComplexMatrix,
  values: ComplexVector,
  vectors: ComplexMatrix,
): boolean {
  const n = a.rows;
  const whole = "data" in a ? { ...a, re: a.data, im: new Float64Array(n * n) } : a;
  const weights = complexVector(n);
  for (let k = 0; k < n; k++) weights.re[k] = 2 + Math.sin(1 + k * k);
  const left = multiplyComplexVector(whole, multiplyComplexVector(vectors, weights));
  const right = multiplyComplexVector(vectors, {
    re: values.re.map((x, k) => x * weights.re[k]),
    im: values.im.map((y, k) => y * weights.re[k]),
  });
  const size = Math.max(largestMagnitude(whole.re), largestMagnitude(whole.im));
  const allowed = 20 * n * Number.EPSILON * size;
  return left.re.every((x, i) => Math.hypot(x - right.re[i], left.im[i] - right.im[i]) <= allowed);
}
