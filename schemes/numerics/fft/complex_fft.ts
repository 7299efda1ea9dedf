import type { ComplexVector } from "../complex.ts";
import { NumericalError, requireLength } from "../errors.ts";
import { planAxes, product, requireShape } from "./axes.ts";
import { ComplexBuffer, DOUBLE, Workspace } from "./workspace.ts";

/** Transforms of complex row-major arrays of one shape. The output may be the input. */
export interface FftPlan {
  /** X[k] = Σ x[j] exp(−2πi jk/n) along every axis, unscaled. */
  forward(spectrum: ComplexVector, values: ComplexVector): void;
  /** Undoes `forward`, so it divides by the number of points. */
  inverse(values: ComplexVector, spectrum: ComplexVector): void;
}

export function requireComplexLength(what: string, vector: ComplexVector, length: number): void {
  if (vector.re.length === length && vector.im.length === length) return;
  requireLength(`the real part of ${what}`, vector.re, length);
  requireLength(`the imaginary part of ${what}`, vector.im, length);
}

/** The first entry of a transform sums all of its input, so one test finds any NaN or infinity. */
export function requireFiniteSum(sum: number): void {
  if (!Number.isFinite(sum)) {
    throw new NumericalError(`the input of an FFT must be finite, but its sum is ${sum}`);
  }
}

/** Plans complex Fourier transforms in any number of dimensions, with axes of any length. */
export function planFft(shape: readonly number[]): FftPlan {
  requireShape(shape);
  const size = product(shape);
  const workspace = new Workspace();
  const transform = planAxes(workspace, shape, shape.length);
  const buffer = new ComplexBuffer(workspace, size);

  // The inverse is the conjugate of the forward transform of the conjugate.
  function run(output: ComplexVector, input: ComplexVector, sign: number, scale: number): void {
    requireComplexLength("the input", input, size);
    requireComplexLength("the output", output, size);
    const heap = workspace.open();
    buffer.load(heap, input, sign);
    transform(heap, buffer.address);
    requireFiniteSum(heap[buffer.address / DOUBLE] + heap[buffer.address / DOUBLE + 1]);
    buffer.store(heap, output, scale, sign * scale);
  }

  return {
    forward: (spectrum, values) => run(spectrum, values, 1, 1),
    inverse: (values, spectrum) => run(values, spectrum, -1, 1 / size),
  };
}

/** The signed wavenumber of entry `index` on an axis of n points: 0, 1, …, ⌊n/2⌋, …, −2, −1. */
export function fftWavenumber(index: number, n: number): number {
  return 2 * index <= n ? index : index - n;
}
