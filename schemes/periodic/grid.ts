import { requireInteger } from "../numerics/errors.ts";
import { fftWavenumber } from "../numerics/fft/complex_fft.ts";
import { planRealFft, type RealFftPlan } from "../numerics/fft/real_fft.ts";

/** The width of the periodic border around a padded field: the reach of the widest stencil. */
export const GHOSTS = 4;

/** The x and y components of a vector field. */
export type VectorField = readonly [Float64Array, Float64Array];

/**
 * The periodic unit square in n by n cells. A field holds cell (i, j), centred at ((i + ½)h,
 * (j + ½)h), at index j n + i. A padded field has a border, so that stencils need not wrap.
 */
export class PeriodicGrid {
  readonly h: number;
  readonly cells: number;
  /** The distance between rows of a padded field. */
  readonly stride: number;
  readonly fft: RealFftPlan;

  constructor(readonly n: number) {
    requireInteger("the size of the grid", n, GHOSTS);
    this.h = 1 / n;
    this.cells = n * n;
    this.stride = n + 2 * GHOSTS;
    this.fft = planRealFft([n, n]);
  }

  field(): Float64Array {
    return new Float64Array(this.cells);
  }

  paddedField(): Float64Array {
    return new Float64Array(this.stride * this.stride);
  }

  paddedPair(): VectorField {
    return [this.paddedField(), this.paddedField()];
  }

  /** The index in a padded field of the first cell of row j. */
  rowStart(j: number): number {
    return (j + GHOSTS) * this.stride + GHOSTS;
  }

  /** Fills `padded`, border included, from a field. */
  pad(padded: Float64Array, values: Float64Array): void {
    const { n } = this;
    padded.set(values);
    for (let j = n - 1; j >= 0; j--) padded.copyWithin(this.rowStart(j), j * n, (j + 1) * n);
    this.wrap(padded);
  }

  /** Fills the border of a padded field from its cells. */
  wrap(padded: Float64Array): void {
    const { n, stride } = this;
    for (let j = 0; j < n; j++) {
      for (let k = this.rowStart(j), end = k + GHOSTS; k < end; k++) {
        padded[k + n] = padded[k];
        padded[k - GHOSTS] = padded[k + n - GHOSTS];
      }
    }
    padded.copyWithin(0, n * stride, (n + GHOSTS) * stride);
    padded.copyWithin((n + GHOSTS) * stride, GHOSTS * stride, 2 * GHOSTS * stride);
  }

  /** The two fields that lie end to end in `state`, as views. */
  components(state: Float64Array): VectorField {
    return [state.subarray(0, this.cells), state.subarray(this.cells)];
  }

  /** A function's values at the cell centres. */
  sample(at: (x: number, y: number) => number): Float64Array {
    const { n, h } = this;
    return this.field().map((_, cell) =>
      at((cell % n + 0.5) * h, (Math.floor(cell / n) + 0.5) * h)
    );
  }

  /** A function's values at the integer wavenumbers of each entry of a spectrum. */
  symbol(at: (kx: number, ky: number) => number): Float64Array {
    const kept = this.fft.modes / this.n;
    return Float64Array.from(
      { length: this.fft.modes },
      (_, mode) => at(mode % kept, fftWavenumber(Math.floor(mode / kept), this.n)),
    );
  }

  /** The symbol that solves −Δφ = f for φ of zero mean, given that of −d²/dx² at θ = 2πkh. */
  poissonSymbol(secondDerivative: (theta: number) => number): Float64Array {
    const along = (k: number): number => secondDerivative(2 * Math.PI * k * this.h);
    return this.symbol((kx, ky) =>
      kx === 0 && ky === 0 ? 0 : this.h ** 2 / (along(kx) + along(ky))
    );
  }
}

export function mean(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** One array holding the fields end to end. */
export function joinFields(fields: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(fields.reduce((total, field) => total + field.length, 0));
  let start = 0;
  for (const field of fields) {
    joined.set(field, start);
    start += field.length;
  }
  return joined;
}
