import { complexVector } from "../numerics/complex.ts";
import { requireFinite, requireLength } from "../numerics/errors.ts";
import { planRealFft } from "../numerics/fft/real_fft.ts";
import { sampleDgField } from "./sampling.ts";
import type { DgSpace } from "./space.ts";

/** Options of {@link dgEnergySpectrum}. */
export interface DgSpectrumOptions {
  /** The cube to sample runs between these two coordinates along every axis. */
  readonly from: number;
  readonly to: number;
  /** Whether its sides are planes of symmetry, so that the period is twice its edge. */
  readonly mirrored?: boolean;
  /** Samples along its edge. By default twice the number of nodes. */
  readonly samples?: number;
}

/** One component over a whole period, of which the samples cover the first `cells` of `n`. */
function unfolded(
  samples: Float64Array,
  component: number,
  { dimension, cells, n }: Readonly<Record<"dimension" | "cells" | "n", number>>,
): Float64Array {
  const field = new Float64Array(n ** dimension);
  for (let entry = 0; entry < field.length; entry++) {
    let source = component;
    let sign = 1;
    for (let axis = 0, rest = entry, stride = dimension; axis < dimension; axis++) {
      const i = rest % n;
      source += stride * (i < cells ? i : n - 1 - i);
      // Each component is odd about its own mirror, and even about the others.
      if (i >= cells && axis === component) sign = -1;
      rest = (rest - i) / n;
      stride *= cells;
    }
    field[entry] = sign * samples[source];
  }
  return field;
}

/**
 * The energy spectrum of a nodal velocity. Entry k is Σ |v̂|²/2 over the modes whose wavenumber, in
 * waves per period, rounds to k. The entries sum to the mean of |v|²/2 over the samples.
 */
export function dgEnergySpectrum(
  space: DgSpace,
  velocity: Float64Array,
  { from, to, mirrored = false, ...options }: DgSpectrumOptions,
): Float64Array {
  const { dimension, nodeCount } = space;
  requireLength("the velocity", velocity, nodeCount * dimension);
  requireFinite("the velocity", velocity);
  const cells = options.samples ?? 2 * Math.round(nodeCount ** (1 / dimension));
  const samples = sampleDgField(space, velocity, new Array(dimension).fill({ from, to, cells }));
  if (samples.some(Number.isNaN)) {
    throw new RangeError(`the mesh does not fill the cube from ${from} to ${to}`);
  }
  const n = mirrored ? 2 * cells : cells;
  const plan = planRealFft(new Array<number>(dimension).fill(n));
  const modes = complexVector(plan.modes);
  const kept = Math.floor(n / 2) + 1;
  const scale = 1 / (2 * n ** (2 * dimension));
  const shells = new Float64Array(Math.round(Math.sqrt(dimension) * (kept - 1)) + 1);
  for (let component = 0; component < dimension; component++) {
    plan.forward(modes, unfolded(samples, component, { dimension, cells, n }));
    for (let m = 0; m < plan.modes; m++) {
      const first = m % kept;
      let squared = first ** 2;
      for (let rest = (m - first) / kept; rest > 0; rest = Math.floor(rest / n)) {
        squared += Math.min(rest % n, n - rest % n) ** 2;
      }
      const copies = first === 0 || 2 * first === n ? 1 : 2;
      const energy = scale * (modes.re[m] ** 2 + modes.im[m] ** 2);
      shells[Math.round(Math.sqrt(squared))] += copies * energy;
    }
  }
  return shells;
}
