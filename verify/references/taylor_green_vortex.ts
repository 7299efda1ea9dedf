import type { Citation } from "../engine/results.ts";

export const wang2013: Citation = {
  authors: "Wang et al.",
  year: 2013,
  title: "High-order CFD methods: current status and perspective (case C3.5, 512³ spectral DNS)",
  venue: "International Journal for Numerical Methods in Fluids 72, 811",
};

/** The vortex at t = 0 on [−π, π]³, with unit density and a peak speed of 1. */
export function taylorGreenStart(
  [x, y, z]: readonly number[],
  { gamma, mach }: { readonly gamma: number; readonly mach: number },
): { density: number; velocity: number[]; pressure: number } {
  const { sin, cos } = Math;
  return {
    density: 1,
    velocity: [sin(x) * cos(y) * cos(z), -cos(x) * sin(y) * cos(z), 0],
    pressure: 1 / (gamma * mach ** 2) + (cos(2 * x) + cos(2 * y)) * (cos(2 * z) + 2) / 16,
  };
}

/** Box means at t = 0. The dissipation is 2μ times the enstrophy. */
export const TAYLOR_GREEN_START = { kineticEnergy: 1 / 8, enstrophy: 3 / 8 } as const;

/** The DNS at the peak of its dissipation. */
export const TAYLOR_GREEN_DNS_PEAK = {
  time: 8.97,
  kineticEnergy: 0.08678956,
  dissipation: 1.285753e-2,
  enstrophy: 10.28612713,
} as const;

/** Single values of the incompressible DNS at Re = 1600. */
export const TAYLOR_GREEN_DNS = [
  { time: 1, kineticEnergy: 0.124515267, dissipation: 5.188209e-4, enstrophy: 0.41505496 },
  { time: 2, kineticEnergy: 0.123916766, dissipation: 7.075635e-4, enstrophy: 0.56604779 },
  { time: 3, kineticEnergy: 0.123023879, dissipation: 1.126517e-3, enstrophy: 0.90120812 },
  { time: 4, kineticEnergy: 0.121508194, dissipation: 2.066236e-3, enstrophy: 1.652964 },
  { time: 6, kineticEnergy: 0.113581113, dissipation: 5.530986e-3, enstrophy: 4.42476078 },
  TAYLOR_GREEN_DNS_PEAK,
  { time: 12, kineticEnergy: 0.054441658, dissipation: 8.360886e-3, enstrophy: 6.68873321 },
] as const;
