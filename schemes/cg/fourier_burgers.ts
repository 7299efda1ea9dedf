import { type ComplexVector, complexVector } from "../numerics/complex.ts";
import { largestMagnitude } from "../numerics/dense/operands.ts";
import {
  requireFinite,
  requireInteger,
  requireLength,
  requireNonNegative,
  requirePositive,
} from "../numerics/errors.ts";
import { planRealFft, type RealFftPlan } from "../numerics/fft/real_fft.ts";
import { kernelWeight, type SvvKernel } from "../physics/svv_kernels.ts";
import { march, type MarchOptions1d } from "./march.ts";

/** Options of {@link FourierBurgersSolver}. */
export interface FourierBurgersOptions {
  /** N: the modes from −N to N are kept. */
  readonly highest: number;
  readonly period: number;
  /** The physical viscosity ν, 0 by default. */
  readonly viscosity?: number;
  readonly svv?: {
    /** ε. */
    readonly viscosity: number;
    readonly kernel: SvvKernel;
    /** Multiplies ε by |u_x|/max|u_x| (Karamanos and Karniadakis 2000, eq. 12). */
    readonly adaptive?: boolean;
  };
}

/**
 * Fourier–Galerkin for u_t + (u²/2)_x = ν u_xx + (ε Q⋆u_x)_x (Karamanos and Karniadakis 2000,
 * eq. 4). The flux is formed on 4N points, where u² has no alias. A state holds the real parts of
 * the coefficients of exp(2πinx/period) for n from 0 to N, and then their imaginary parts.
 */
export class FourierBurgersSolver {
  /** The length of a state. */
  readonly size: number;
  readonly #period: number;
  readonly #fft: RealFftPlan;
  readonly #wavenumbers: Float64Array;
  /** The decay rate of each mode under the linear terms. */
  readonly #decay: Float64Array;
  /** For an adaptive amplitude, εQk: what takes a mode to that of εQ⋆u_x. */
  readonly #adaptiveSlopes?: Float64Array;
  readonly #spectrum: ComplexVector;
  readonly #flux: Float64Array;
  readonly #slope: Float64Array;
  readonly #filtered: Float64Array;

  constructor({ highest, period, viscosity = 0, svv }: FourierBurgersOptions) {
    requireInteger("the highest mode", highest, 1);
    requirePositive("the period", period);
    requireNonNegative("the viscosity", viscosity);
    if (svv) requireNonNegative("the SVV viscosity", svv.viscosity);
    this.size = 2 * (highest + 1);
    this.#period = period;
    this.#wavenumbers = new Float64Array(highest + 1).map((_, n) => 2 * Math.PI * n / period);
    const spectral = this.#wavenumbers
      .map((_, n) => svv ? svv.viscosity * kernelWeight(svv.kernel, n, highest) : 0);
    this.#decay = this.#wavenumbers
      .map((k, n) => k * k * (viscosity + (svv?.adaptive ? 0 : spectral[n])));
    if (svv?.adaptive) this.#adaptiveSlopes = this.#wavenumbers.map((k, n) => k * spectral[n]);
    this.#fft = planRealFft([4 * highest]);
    this.#spectrum = complexVector(this.#fft.modes);
    [this.#flux, this.#slope, this.#filtered] = [0, 1, 2].map(() => new Float64Array(4 * highest));
  }

  /** The modes of `u`, from its values at 4N points of [0, period). */
  project(u: (x: number) => number): Float64Array {
    const count = this.#flux.length, modes = this.size / 2;
    const values = this.#flux.map((_, j) => u(this.#period * j / count));
    requireFinite("the projected function", values);
    this.#fft.forward(this.#spectrum, values);
    const state = new Float64Array(this.size);
    state.set(this.#spectrum.re.subarray(0, modes));
    state.set(this.#spectrum.im.subarray(0, modes), modes);
    return state.map((sum) => sum / count);
  }

  /** The solution at any x. */
  evaluate(state: Float64Array, x: number): number {
    requireLength("the state", state, this.size);
    requireFinite("the position", [x]);
    const modes = this.size / 2;
    let sum = state[0];
    for (let n = 1; n < modes; n++) {
      const phase = this.#wavenumbers[n] * x;
      sum += 2 * (state[n] * Math.cos(phase) - state[modes + n] * Math.sin(phase));
    }
    return sum;
  }

  /** ½ ∫ u² over a period. */
  energy(state: Float64Array): number {
    requireLength("the state", state, this.size);
    return this.#period * (state.reduce((sum, part) => sum + part * part, 0) - state[0] ** 2 / 2);
  }

  /** The state after `duration`. Throws `NumericalError` if it blows up. */
  advance(initial: Float64Array, options: MarchOptions1d): Float64Array {
    requireLength("the state", initial, this.size);
    return march(initial, (rate, state) => this.#rate(rate, state), options);
  }

  #rate(rate: Float64Array, state: Float64Array): void {
    const flux = this.#flux, { re, im } = this.#spectrum, modes = this.size / 2;
    this.#toGrid(flux, state);
    for (let j = 0; j < flux.length; j++) flux[j] *= flux[j] / 2;
    if (this.#adaptiveSlopes) {
      const slope = this.#slope, filtered = this.#filtered;
      this.#toGrid(slope, state, this.#wavenumbers);
      this.#toGrid(filtered, state, this.#adaptiveSlopes);
      const steepest = largestMagnitude(slope) || 1;
      for (let j = 0; j < flux.length; j++) flux[j] -= Math.abs(slope[j]) / steepest * filtered[j];
    }
    this.#fft.forward(this.#spectrum, flux);
    for (let n = 0; n < modes; n++) {
      const k = this.#wavenumbers[n] / flux.length;
      rate[n] = k * im[n] - this.#decay[n] * state[n];
      rate[modes + n] = -k * re[n] - this.#decay[n] * state[modes + n];
    }
  }

  /** Writes a state at the grid's points, with mode n multiplied by i slopes[n] if they are given. */
  #toGrid(values: Float64Array, state: Float64Array, slopes?: Float64Array): void {
    const { re, im } = this.#spectrum, modes = this.size / 2;
    for (let n = 0; n < modes; n++) {
      const a = values.length * state[n], b = values.length * state[modes + n];
      re[n] = slopes ? -slopes[n] * b : a;
      im[n] = slopes ? slopes[n] * a : b;
    }
    re.fill(0, modes);
    im.fill(0, modes);
    this.#fft.inverse(values, this.#spectrum);
  }
}
