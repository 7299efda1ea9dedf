import { centredVorticityScheme } from "../../../schemes/periodic/centred_vorticity.ts";
import { enoScheme } from "../../../schemes/periodic/eno.ts";
import { godunovProjectionScheme } from "../../../schemes/periodic/godunov_projection.ts";
import { pressurePoissonScheme } from "../../../schemes/periodic/pressure_poisson.ts";
import { pseudospectralScheme } from "../../../schemes/periodic/pseudospectral.ts";
import { type PeriodicSolver, startPeriodicFlow } from "../../../schemes/periodic/solver.ts";
import { upwindVorticityScheme } from "../../../schemes/periodic/upwind_vorticity.ts";
import { type Finding, picture } from "../../engine/authoring.ts";
import type { Method } from "../../references/minion_brown_1997.ts";
import { travellingWave } from "../../references/travelling_wave.ts";

export const TAGS = ["headline", "underresolved-shear-layer"];

/** The six methods of Minion and Brown (1997) and their variants, by the name of their cases. */
export const SCHEMES = {
  "godunov-projection": godunovProjectionScheme(),
  "upwind-vorticity": upwindVorticityScheme(),
  "pressure-poisson": pressurePoissonScheme(),
  "eno": enoScheme(),
  "centred-vorticity": centredVorticityScheme(),
  "pseudospectral": pseudospectralScheme(),
  "pressure-poisson-hyperviscous": pressurePoissonScheme({ hyperviscous: true }),
  "pressure-poisson-second-order": pressurePoissonScheme({ order: 2 }),
  "eno-centred": enoScheme({ centred: true }),
  "pseudospectral-convective": pseudospectralScheme({ form: "convective" }),
};

export type Variant = keyof typeof SCHEMES;

/** The travelling wave of the paper's figure 1. */
export const WAVE = { viscosity: 0.01, endTime: 0.7 };

export const WAVE_TIERS = { quick: { sizes: [16, 32, 64] }, full: { sizes: [16, 32, 64, 128] } };

/** Equal steps with Δt ∝ h: 5N to the paper's end time, and half as many for the Godunov method. */
export function waveSteps(method: Method, size: number, endTime: number): number {
  const steps = (method === "godunov-projection" ? 2.5 : 5) * size * (endTime / WAVE.endTime);
  return Math.max(1, Math.round(steps));
}

export function solveWave(method: Method, size: number, wave: typeof WAVE): PeriodicSolver {
  const { viscosity, endTime } = wave;
  const flow = { size, viscosity, ...travellingWave(viscosity, 0) };
  const solver = startPeriodicFlow(SCHEMES[method], flow);
  solver.advanceTo(endTime, { steps: waveSteps(method, size, endTime) });
  return solver;
}

/** A function's values at the cell centres, in the order of a solver's fields. */
export function atCentres<T>(size: number, at: (x: number, y: number) => T): T[] {
  return Array.from(
    { length: size * size },
    (_, cell) => at((cell % size + 0.5) / size, (Math.floor(cell / size) + 0.5) / size),
  );
}

export function meanMagnitude(values: Float64Array): number {
  return values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
}

/** The computed u less that of the travelling wave, in each cell. */
export function waveError(method: Method, size: number, wave: typeof WAVE): Float64Array {
  const exact = atCentres(size, travellingWave(wave.viscosity, wave.endTime).velocity);
  return solveWave(method, size, wave).velocity().u.map((u, cell) => u - exact[cell][0]);
}

export function gridLabel(size: number): string {
  return `${size}²`;
}

export function fieldPicture(title: string, label: string, values: ArrayLike<number>): Finding {
  const size = Math.sqrt(values.length);
  const extent = [0, 1, 0, 1] as const;
  return picture(`${title}, ${gridLabel(size)} cells`, {
    label,
    nx: size,
    ny: size,
    values,
    extent,
  });
}
