import type { Citation } from "../engine/results.ts";

export const ma2003: Citation = {
  authors: "Ma, Symeonidis and Karniadakis",
  year: 2003,
  title: "A spectral vanishing viscosity method for stabilizing viscoelastic flows",
  venue: "Journal of Non-Newtonian Fluid Mechanics 115, 125–155",
};

/** A row of Table 3: the drag on the cylinder over 4πηU, at each of {@link TABLE_3_DEGREES}. */
export interface DragRow {
  readonly weissenberg: number;
  readonly svv: boolean;
  readonly published: readonly number[];
  /** By an independent implementation, with a coupled Stokes solver at degree 5. */
  readonly independent?: number;
}

export const TABLE_3_DEGREES: readonly number[] = [5, 6, 7, 8, 9];

export const TABLE_3: readonly DragRow[] = [
  { weissenberg: 0.505, svv: false, published: [8.992, 8.998, 8.999, 9.002, 9.006] },
  {
    weissenberg: 0.505,
    svv: true,
    published: [8.998, 9.001, 9.002, 9.003, 9.007],
    independent: 8.991,
  },
  {
    weissenberg: 0.608,
    svv: true,
    published: [8.844, 8.848, 8.85, 8.852, 8.856],
    independent: 8.8388,
  },
  {
    weissenberg: 0.712,
    svv: true,
    published: [8.728, 8.733, 8.738, 8.739, 8.74],
    independent: 8.7245,
  },
  {
    weissenberg: 0.818,
    svv: true,
    published: [8.639, 8.635, 8.652, 8.653, 8.652],
    independent: 8.6368,
  },
];

// The rest comes from an independent implementation: the paper has figures only.

/** The drag over 4πηU in a Newtonian fluid, and in an Oldroyd-B fluid at We = 0.5 and β = 0.59. */
export const LIMITING_DRAG = { newtonian: 10.53267, oldroydB: 9.4563 };

/** The channel at We = 25 and L = 10: f and (c_xx, c_xy, c_yy) at y = 1, and U at y = 0. */
export const CHANNEL_VALUES = {
  peterlin: 2.84146379,
  conformation: [65.1588029, -3.37694874, 0.35193128],
  centreSpeed: 0.329054,
};

/** (c_xx, c_xy, c_yy) at time 3 after a shear of 1 starts from rest, in 2D at We = 2 and L = 5. */
export const START_UP = [4.1513309, 1.4222057, 0.9349581];

/** The eigenvalues of eq. 23 on [−1, 1] that are not zero, at degree 7 with cut-off 4. */
export const SVV_RATES = [2.6191364, 151.8661527];

/** The SVV parameters of Fig. 3. */
export const CHANNEL_SETTINGS = [
  { degree: 5, amplitude: 0.05, cutoff: 2 },
  { degree: 7, amplitude: 0.02, cutoff: 4 },
  { degree: 11, amplitude: 0.01, cutoff: 6 },
] as const;

/**
 * Steady L2 errors over −1 < y < 1 on four elements, for each of {@link CHANNEL_SETTINGS}, with 3D
 * dumbbells, L = 10 and exact integration. That of c counts xx, xy, yy and zz once each.
 */
export const CHANNEL_ERRORS = [
  {
    beta: 0.9,
    svv: true,
    velocity: [1.48e-6, 7.46e-9, 2.9e-12],
    conformation: [2.23e-2, 1.02e-4, 5.45e-7],
  },
  {
    beta: 0.5,
    svv: true,
    velocity: [5.36e-6, 5.33e-8, 2.5e-11],
    conformation: [2.11e-2, 8.01e-5, 5.36e-7],
  },
  { beta: 0.9, svv: false, velocity: undefined, conformation: [1.98e-3, 8.07e-6, 1.05e-9] },
] as const;

/** The error of c at degree 7, ε = 0.02 and β = 0.9, for the cut-offs 0 to 6. */
export const CUTOFF_ERRORS = [5.7e-2, 1.8e-2, 4.0e-3, 1.8e-4, 1.0e-4, 5.3e-5, 8.1e-6];
