import type { ComplexVector } from "../complex.ts";
import { requireLength } from "../errors.ts";
import { planAxes, product, requireShape } from "./axes.ts";
import { requireComplexLength, requireFiniteSum } from "./complex_fft.ts";
import {
  deinterleave,
  interleave,
  joinPair,
  separatePair,
  weighConjugates,
} from "./fft_kernels.wasm";
import { planLines } from "./line_transform.ts";
import { CHUNK, COMPLEX, ComplexBuffer, copyIn, copyOut, DOUBLE, Workspace } from "./workspace.ts";

/**
 * Transforms of real row-major arrays of one shape. A spectrum holds only the first ⌊n/2⌋ + 1
 * modes of the last axis; the others are their conjugates.
 */
export interface RealFftPlan {
  /** The number of entries in a spectrum. */
  readonly modes: number;
  /** X[k] = Σ x[j] exp(−2πi jk/n) along every axis, unscaled. */
  forward(spectrum: ComplexVector, values: Float64Array): void;
  /** Undoes `forward`, so it divides by the number of points. */
  inverse(values: Float64Array, spectrum: ComplexVector): void;
  /**
   * Multiplies each mode of `values` by its entry of `symbol`: a filter, or a Poisson or Helmholtz
   * solve. It is quicker than `forward` and `inverse`, and `result` may be `values`.
   */
  applySymbol(result: Float64Array, values: Float64Array, symbol: Float64Array): void;
}

/** Plans real Fourier transforms in any number of dimensions, with axes of any length. */
export function planRealFft(shape: readonly number[]): RealFftPlan {
  requireShape(shape);
  const size = product(shape);
  const n = shape[shape.length - 1];
  const rows = size / n;
  const rowModes = Math.floor(n / 2) + 1;
  const modes = rows * rowModes;
  const [rowBytes, modeRowBytes] = [DOUBLE * n, COMPLEX * rowModes];

  // Rows are transformed in pairs, as the real and imaginary parts of one complex line. A last row
  // without a partner gets one of zeros, whose modes are kept in `absentRow`.
  const workspace = new Workspace();
  const transformLine = planLines(workspace, n, 1);
  const transformOthers = planAxes(workspace, [...shape.slice(0, -1), rowModes], shape.length - 1);
  const stagedRows = 2 * Math.ceil(Math.min(rows, CHUNK / n) / 2);
  const staged = workspace.reserve(stagedRows * rowBytes);
  const line = workspace.reserve(COMPLEX * n);
  const absentRow = workspace.reserve(modeRowBytes);
  const buffer = new ComplexBuffer(workspace, modes);

  function modeRow(row: number): number {
    return row < rows ? buffer.address + row * modeRowBytes : absentRow;
  }

  function toModes(heap: Float64Array, values: Float64Array): void {
    requireLength("the values", values, size);
    for (let first = 0; first < rows; first += stagedRows) {
      const count = Math.min(stagedRows, rows - first);
      copyIn(heap, staged, values, first * n, count * n);
      heap.fill(0, staged / DOUBLE + count * n, staged / DOUBLE + (count + count % 2) * n);
      for (let row = 0; row < count; row += 2) {
        interleave(line, staged + row * rowBytes, staged + (row + 1) * rowBytes, n, 1);
        transformLine(heap, line, 1);
        separatePair(modeRow(first + row), modeRow(first + row + 1), line, n);
      }
    }
    transformOthers(heap, buffer.address);
    requireFiniteSum(heap[buffer.address / DOUBLE]);
  }

  /** The inverse is the conjugate of the forward transform of the conjugate. */
  function fromConjugateModes(heap: Float64Array, values: Float64Array): void {
    requireLength("the result", values, size);
    transformOthers(heap, buffer.address);
    heap.fill(0, absentRow / DOUBLE, (absentRow + modeRowBytes) / DOUBLE);
    for (let first = 0; first < rows; first += stagedRows) {
      const count = Math.min(stagedRows, rows - first);
      for (let row = 0; row < count; row += 2) {
        joinPair(line, modeRow(first + row), modeRow(first + row + 1), n);
        transformLine(heap, line, 1);
        requireFiniteSum(heap[line / DOUBLE] + heap[line / DOUBLE + 1]);
        const at = staged + row * rowBytes;
        deinterleave(at, at + rowBytes, line, n, 1 / size, -1 / size);
      }
      copyOut(heap, staged, values, first * n, count * n);
    }
  }

  return {
    modes,
    forward(spectrum, values): void {
      requireComplexLength("the spectrum", spectrum, modes);
      const heap = workspace.open();
      toModes(heap, values);
      buffer.store(heap, spectrum, 1, 1);
    },
    inverse(values, spectrum): void {
      requireComplexLength("the spectrum", spectrum, modes);
      const heap = workspace.open();
      buffer.load(heap, spectrum, -1);
      fromConjugateModes(heap, values);
    },
    applySymbol(result, values, symbol): void {
      requireLength("the symbol", symbol, modes);
      const heap = workspace.open();
      toModes(heap, values);
      for (let start = 0; start < modes; start += stagedRows * n) {
        const count = Math.min(stagedRows * n, modes - start);
        copyIn(heap, staged, symbol, start, count);
        weighConjugates(buffer.address + COMPLEX * start, staged, count);
      }
      fromConjugateModes(heap, result);
    },
  };
}
