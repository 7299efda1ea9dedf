import type { Citation } from "../engine/results.ts";

export const ferrer2014: Citation = {
  authors: "Ferrer, Moxey, Willden and Sherwin",
  year: 2014,
  title: "Stability of projection methods for incompressible flows using high order " +
    "pressure-velocity pairs of same degree: continuous and discontinuous Galerkin formulations",
};

/** The constants a and λ of the Stokes flows in section 3, which have ν = 1, 0.1 and 0.1. */
export const STOKES_MODES = [
  { wavenumber: 2.883356, rate: 9.313739 },
  { wavenumber: 9.598822, rate: 9.313739 },
  { wavenumber: 2.883356, rate: 0.931374 },
] as const;

/** The slopes of the error against the time step, printed in section 3. */
export const PUBLISHED_SLOPES = {
  cg: { velocity: 2.17, pressure: 1.98 },
  dg: { velocity: 2.21, pressure: 1.82 },
} as const;

/** The exponents of h and k in the largest Poisson eigenvalue (section 4.2) and in eq. 4.17. */
export const PUBLISHED_EXPONENTS = {
  eigenvalue: { size: -2, degree: 3 },
  limit: { size: 2, degree: -3 },
} as const;

// The paper has no tables. All below is from an independent implementation, on [−1, 1]² cut into
// n × n squares and each of those from lower left to upper right. Errors are relative, at t = 0.1.

/** n = 6, k = 8, at Δt = 1e-2, 5e-3, 2.5e-3 and 1.25e-3. */
export const ORDER_ERRORS = {
  cg: {
    velocity: [1.896e-3, 3.791e-4, 7.555e-5, 1.551e-5],
    pressure: [3.054e-3, 8.505e-4, 2.235e-4, 5.603e-5],
  },
  dg: {
    velocity: [9.202e-4, 1.802e-4, 3.545e-5, 7.190e-6],
    pressure: [1.846e-3, 5.166e-4, 1.384e-4, 3.583e-5],
  },
} as const;

/** The errors of one scheme at n = 6 and Δt = 1e-2, 1e-3, 1e-4 and 2e-5, until it diverges. */
export interface SmallStepErrors {
  readonly velocity: readonly number[];
  readonly pressure: readonly number[];
}

/** By scheme, then by degree. */
export const SMALL_STEP_ERRORS: Record<string, Record<number, SmallStepErrors | undefined>> = {
  "CG": {
    2: { velocity: [8.46e-3, 0.107, 0.596, 1.91], pressure: [6.54e-3, 8.46e-2, 0.826, 1.84] },
    4: {
      velocity: [1.90e-3, 1.42e-4, 9.03e-4, 2.12e-3],
      pressure: [3.06e-3, 1.26e-4, 1.41e-3, 3.14e-3],
    },
  },
  "DG": {
    2: { velocity: [3.57e-3, 6.67e-3, 0.107], pressure: [3.76e-3, 2.71e-2, 0.375] },
    4: {
      velocity: [9.20e-4, 1.69e-5, 3.61e-5, 3.51e-4],
      pressure: [1.84e-3, 4.95e-5, 2.53e-4, 1.44e-3],
    },
  },
  "stabilised DG": {
    2: {
      velocity: [3.71e-3, 4.64e-3, 9.15e-3, 1.09e-2],
      pressure: [3.67e-3, 1.42e-2, 2.78e-2, 3.22e-2],
    },
    4: {
      velocity: [9.20e-4, 1.62e-5, 1.95e-5, 2.65e-5],
      pressure: [1.85e-3, 4.71e-5, 1.35e-4, 2.15e-4],
    },
  },
};

/** DG with a central flux: the errors at n = 6, k = 2, Δt = 2e-5, and κ_lim at n = 3, k = 2. */
export const CENTRAL_FLUX = { velocity: 1.04e-2, pressure: 6.81e-2, limit: 2.8e-6 } as const;

/** The pressure errors of the three Stokes flows at n = 8, k = 4 and Δt = 1e-4. */
export const VISCOSITY_ERRORS = {
  cg: [3.01e-4, 1.48e-1, 5.03e-3],
  dg: [5.33e-5, 2.27e-2, 2.82e-3],
} as const;

/** DG at n = 8, k = 4 and νΔt = 1e-3. */
export const KAPPA_INVARIANT_ERRORS = { velocity: 5.75574e-6, pressure: 2.44024e-5 } as const;

/** The largest Poisson eigenvalue: by degree at n = 3, and by n at k = 2. */
export const LARGEST_EIGENVALUES: Record<
  "cg" | "dg",
  Record<"degree" | "cells", Record<number, number>>
> = {
  cg: { degree: { 2: 315.3425, 4: 1797.141, 10: 32461.56 }, cells: { 3: 315.3425, 6: 1224.214 } },
  dg: { degree: { 2: 1440.987, 4: 11150.12, 10: 259017.7 }, cells: { 3: 1440.987, 6: 5995.965 } },
};

/** CG with strong no-slip at n = 3: the zeros of the Schur complement, and what follows at k = 2, 4. */
export const SPURIOUS_MODES = { count: 8, next: [4.291235e-3, 8.913250e-3] } as const;

/** The least eigenvalue of the Schur complement at n = 3, k = 2 and κ = 1e-3. */
export const LEAST_SCHUR_EIGENVALUES = { cg: 0.0987722, dg: 0.1365528 } as const;

/** DG at n = 3 and k = 2: at κ = 1e-3, at 1e-4, and stabilised at 1e-4. */
export const GROWTH_FACTORS = {
  stable: 0.989593,
  unstable: 1.008854,
  stabilised: 0.998704,
} as const;

/** κ_lim of DG at k = 2 and n = 3, 4, 5; of DG at n = 3 and k = 2, 3, 4; and of others at n = 3. */
export const STEP_LIMITS = {
  cells: [4.007e-4, 2.632e-4, 1.798e-4],
  degree: [4.007e-4, 1.440e-4, 5.90e-5],
  cgQuadratic: 4.8e-5,
  cgCubic: 2.7e-6,
  stabilisedCubic: 1.8e-5,
} as const;
