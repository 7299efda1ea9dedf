// What the long runs measure, and how far round-off may move it.
import type { GasMeans } from "../../../schemes/dg/equations/gas_diagnostics.ts";
import { NonPhysicalStateError } from "../../../schemes/dg/physical_state.ts";
import { leastSquaresSlope } from "../../engine/study.ts";
import { createVortex, type VortexOptions, type VortexSchedule } from "./vortex.ts";

/** The tolerance of a golden at t = 8. */
export const TRANSITIONAL = {
  relative: 1e-8,
  because: "a change of 1e-14 in the start has grown to about 1e-12 at most by t = 8",
} as const;

/** A run through transition (t = 8) into decay (t = 14). */
export interface LongRun {
  readonly history: readonly GasMeans[];
  /** The energy spectrum at each stop. */
  readonly spectra: Readonly<Record<number, Float64Array>>;
}

export function longRun(
  options: VortexOptions & { readonly timeStep: number },
  stops: readonly number[] = [8, 14],
): LongRun {
  const vortex = createVortex(options);
  const history = [vortex.sample()];
  const spectra: Record<number, Float64Array> = {};
  for (const endTime of stops) {
    history.push(...vortex.advance({ endTime, timeStep: options.timeStep }).slice(1));
    spectra[endTime] = vortex.spectrum();
  }
  return { history, spectra };
}

export function meansAt(history: readonly GasMeans[], time: number): GasMeans {
  const found = history.find((means) => Math.abs(means.time - time) < 1e-9);
  if (!found) throw new RangeError(`the run has no sample at t = ${time}`);
  return found;
}

export function dissipationPeak(history: readonly GasMeans[]): GasMeans {
  return history.reduce((peak, means) => means.dissipation > peak.dissipation ? means : peak);
}

/** The exponent of the power law that best fits shells 4 to 12. */
export function spectralSlope(shells: Float64Array): number {
  const band = [...shells.keys()].slice(4, 13);
  return leastSquaresSlope(band.map(Math.log), band.map((k) => Math.log(shells[k])));
}

/** The energy in shells `first` to `last`. */
export function bandEnergy(shells: Float64Array, first: number, last = Infinity): number {
  return shells.subarray(first, last + 1).reduce((a, b) => a + b, 0);
}

/** The fraction of the energy that lies above shell 12. */
export function smallScaleShare(shells: Float64Array): number {
  return bandEnergy(shells, 13) / bandEnergy(shells, 0);
}

/** When the state stops being physical, or `endTime` if it never does. */
export function survivalTime(options: VortexOptions & VortexSchedule): number {
  try {
    createVortex(options).advance(options);
    return options.endTime;
  } catch (error) {
    if (error instanceof NonPhysicalStateError) return error.found.time;
    throw error;
  }
}
