import type { Citation } from "../engine/results.ts";

export const kou2022: Citation = {
  authors: "Kou, Hurtado-de-Mendoza, Joshi, Le Clainche and Ferrer",
  year: 2022,
  title:
    "Eigensolution analysis of immersed boundary method based on volume penalization: applications to high-order schemes",
  venue: "Journal of Computational Physics 449, 110817",
};

/** Unless stated, there are 40 elements of degree 3, one of them solid. */
export const PUBLISHED = {
  /** Section 4.1: Δt = 6.5e-4 is a tenth of the limit, with h = 0.05. */
  courant: 0.13,
  /** Section 3.4: the bounds on the least stable η/Δt. */
  criticalRatio: { atLeast: 0.4, atMost: 0.5 },
  /** Section 4.2: the best η_v at η = 1e-3. */
  bestDiffusivity: 5e-2,
  /** Section 4.2: the time steps at the best η_v, for η = 1e-4 and 1e-5. */
  viscousSteps: [3.1e-5, 3.1e-6],
  /** Section 4.2: ηη_v/r² at degrees 2, 3 and 4. */
  scaling: [0.09, 0.09, 0.05],
  /** Section 4.3, at Re 40. */
  cylinderDrag: 1.48,
};

/** From an independent implementation. Rows of three are for η = 1e-3, 1e-4 and 1e-5. */
export const INDEPENDENT = {
  /** cΔt/h under RK3, at degrees 1 to 6. */
  courant: [0.4096, 0.2098, 0.1301, 0.0897, 0.0661, 0.0510],
  /** −Re s and |Im s| of the two pairs of solid modes, at η = 1e-4. */
  solidModes: [10064.3, 95.5, 10095.7, 31.3],
  damping: [-0.0201935, -0.0313470, -0.0457504],
  /** At k̂h/4 = 0.5 and 1: Re k*h/4, and Im k*h/4 less its value at 0. */
  penalizedWaves: { phase: [0.499967, 1.001953], damping: [-4.00e-5, -6.63e-3] },
  plainWaves: { phase: [0.500010, 1.003329], damping: [-3.84e-5, -5.94e-3] },
  /** With no solid, at kh/4 = 1. */
  shortTerm: -8.26746e-3,
  /** η/Δt at 0.1, 0.5, 0.7 and 0.9 of the limit on Δt. */
  criticalRatios: [0.4081, 0.4550, 0.4832, 0.5153],
  advectionErrors: [3.02557e-2, 5.29415e-3, 5.50730e-4],
  bestDiffusivities: [0.05117, 0.4943, 4.865],
  /** At η = 1e-3, for η_v = 0 and 0.05. */
  viscousErrors: [3.08101e-2, 3.37889e-4],
  viscousSteps: [3.133e-5, 3.187e-6],
  scaling: [0.101, 0.082, 0.051],
  /** With 2 solid elements of 80, for η_v = 0, 0.01, 0.03 and 0.05. */
  twoElementErrors: [1.48e-3, 3.7e-6, 2.9e-4, 1.71e-3],
};
