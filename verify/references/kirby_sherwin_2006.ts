import type { Citation } from "../engine/results.ts";

export const kirbySherwin2006: Citation = {
  authors: "Kirby and Sherwin",
  year: 2006,
  title: "Stabilisation of spectral/hp element methods through spectral vanishing viscosity: " +
    "application to fluid mechanics modelling",
  venue: "Computer Methods in Applied Mechanics and Engineering 195, 3128–3144",
};

/** Errors of u in Kovasznay flow. L2 and the full H1 norm are divided by the root of the area. */
export type ErrorTriple = readonly [max: number, l2: number, h1: number];

/** A row of Table 1, beside the errors of an independent implementation. */
export interface KovasznayRow {
  readonly degree: number;
  /** Absent without SVV. */
  readonly cutoff?: number;
  readonly published: ErrorTriple;
  /** At first order, with Δt = 1e-3, exact integration and boundary data projected on each edge. */
  readonly independent: ErrorTriple;
}

function row(
  degree: number,
  cutoff: number | undefined,
  published: ErrorTriple,
  independent: ErrorTriple,
): KovasznayRow {
  return { degree, cutoff, published, independent };
}

/** Table 1 on eight quadrilaterals, which the independent implementation takes as 2 × 4 equal ones. */
export const KOVASZNAY_QUADRILATERALS: readonly KovasznayRow[] = [
  row(6, undefined, [2.415e-4, 7.941e-5, 2.255e-3], [1.892e-4, 5.997e-5, 2.194e-3]),
  row(6, 5, [2.376e-4, 7.937e-5, 2.260e-3], [1.915e-4, 5.928e-5, 2.200e-3]),
  row(8, undefined, [2.960e-6, 7.266e-7, 2.560e-5], [1.893e-6, 5.087e-7, 2.463e-5]),
  row(8, 6, [2.391e-6, 7.732e-7, 2.836e-5], [1.926e-6, 5.928e-7, 2.761e-5]),
  row(10, undefined, [2.498e-8, 4.502e-9, 1.817e-7], [1.241e-8, 2.856e-9, 1.710e-7]),
  row(10, 7, [4.356e-8, 1.189e-8, 5.082e-7], [2.085e-8, 5.957e-9, 3.287e-7]),
];

/** Table 1 on two triangles. */
export const KOVASZNAY_TRIANGLES: readonly KovasznayRow[] = [
  row(9, undefined, [0.2063, 0.0906, 0.8167], [0.0511, 0.01524, 0.2309]),
  row(9, 6, [0.2058, 0.0905, 0.8147], [0.0511, 0.01525, 0.2306]),
  row(15, undefined, [7.99e-3, 1.05e-3, 2.24e-2], [1.48e-5, 2.89e-6, 6.95e-5]),
  row(15, 8, [7.70e-3, 1.01e-3, 2.16e-2], [2.46e-5, 9.50e-6, 1.44e-4]),
  row(17, undefined, [1.75e-3, 1.79e-4, 4.54e-3], [5.36e-7, 9.61e-8, 2.56e-6]),
  row(17, 8, [1.69e-3, 1.72e-4, 4.37e-3], [6.19e-6, 2.33e-6, 3.60e-5]),
];

/** Section 2.3.1 at T = 0.5, which the paper only draws: an independent implementation. */
export const BURGERS_ON_FIVE_ELEMENTS = {
  svv: { energy: 0.418168, l1: 0.0880, far: 0.0196 },
  plain: { energy: 0.5, l1: 0.459, far: 1.11 },
} as const;

/** The L2 norm of the spike of section 2.3.2, exact in time: an independent implementation. */
export const SPIKE_NORMS = {
  initial: 0.05510,
  final: { "no SVV": 0.05482, "cut-off 7": 0.02832, "cut-off 3": 0.02216 },
} as const;

/** ½∫|u|² and ½∫ω² of the shear layer at T = 1.87, from independent implementations. */
export const SHEAR_LAYER = {
  /** Fourier, on 256² and 360² points, which agree to 7e-5. */
  resolved: { energy: 1.869787, enstrophy: 66.50 },
  /** These have the discretisation of the paper: 8 × 8 elements of degree 15. */
  secondOrder: { energy: 1.869649, enstrophy: 66.557 },
  firstOrder: {
    5: { energy: 1.87101, enstrophy: 64.46 },
    10: { energy: 1.87082, enstrophy: 63.86 },
  } as Readonly<Record<number, { energy: number; enstrophy: number }>>,
} as const;

/** Eigenvalues of M⁻¹S on the reference elements at P = 6, cut-off 3: an independent implementation. */
export const SVV_SPECTRUM = {
  quadrilateral: { largest: 516.545140, sum: 5161.244704 },
  triangle: { largest: 243.997009, sum: 1136.084591 },
} as const;
