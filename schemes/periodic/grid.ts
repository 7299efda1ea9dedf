import { requireInteger } from "../numerics/errors.ts";
import { fftWavenumber } from "../numerics/fft/complex_fft.ts";
import { planRealFft, type RealFftPlan } from "../numerics/fft/real_fft.ts";

/** The x and y components of a vector field. */
export type VectorField = readonly [Float64Array, Float64Array];

/**
 * The periodic unit square in n by n cells. A field holds cell (i, j), centred at ((i + ½)h,
 * (j + ½)h), at index j n + i.
 */
export class PeriodicGrid {
  readonly h: number;
  readonly cells: number;
  readonly fft: RealFftPlan;

  constructor(readonly n: number) {
    requireInteger("the size of the grid", n, 4);
    this.h = 1 / n;
    this.cells = n * n;
    this.fft = planRealFft([n, n]);
  }

  field(): Float64Array {
    return new Float64Array(this.cells);
  }

  /** The two fields that lie end to end in `state`, as views. */
  components(state: Float64Array): VectorField {
    return [state.subarray(0, this.cells), state.subarray(this.cells)];
  }

  /** Visits each cell with the coordinates of its centre. */
  forEachCentre(visit: (cell: number, x: number, y: number) => void): void {
    const { n } = this;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) visit(j * n + i, (i + 0.5) / n, (j + 0.5) / n);
    }
  }

  /** A function's values at the integer wavenumbers of each entry of a spectrum. */
  symbol(at: (kx: number, ky: number) => number): Float64Array {
    const { n } = this, values = new Float64Array(this.fft.modes);
    for (let j = 0, mode = 0; j < n; j++) {
      for (let kx = 0; 2 * kx <= n; kx++) values[mode++] = at(kx, fftWavenumber(j, n));
    }
    return values;
  }

  /** The symbol that solves −Δφ = f for φ of zero mean, given that of −d²/dx² at θ = 2πkh. */
  poissonSymbol(secondDerivative: (theta: number) => number): Float64Array {
    const along = Array.from(
      { length: this.n },
      (_, k) => secondDerivative(2 * Math.PI * k * this.h),
    );
    return this.symbol((kx, ky) =>
      kx === 0 && ky === 0 ? 0 : 1 / (this.cells * (along[kx] + along[Math.abs(ky)]))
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
