import type { Citation } from "../engine/results.ts";

export const minionBrown1997: Citation = {
  authors: "Minion and Brown",
  year: 1997,
  title: "Performance of under-resolved two-dimensional incompressible flow simulations, II",
  venue: "Journal of Computational Physics",
};

/** Figure 1: the rates from 64² to 128² on the travelling wave, from the largest error down. */
export const WAVE_RATES = {
  "godunov-projection": 2.04,
  "upwind-vorticity": 2.08,
  "pressure-poisson": 3.99,
  "eno": 4.07,
  "centred-vorticity": 4.01,
  "pseudospectral": 4.00,
} as const;

/** One of the paper's six methods. */
export type Method = keyof typeof WAVE_RATES;

/**
 * The mean |Δu| on the travelling wave, by grid size. The paper only plots these; the numbers are
 * from an independent implementation, with 5N equal steps (2.5N for the Godunov method).
 */
export const WAVE_ERRORS: Readonly<Record<Method, Readonly<Record<number, number>>>> = {
  "godunov-projection": { 16: 3.03e-2, 32: 7.15e-3, 64: 1.77e-3, 128: 4.42e-4 },
  "upwind-vorticity": { 16: 2.90e-2, 32: 5.98e-3, 64: 1.38e-3, 128: 3.34e-4 },
  "pressure-poisson": { 16: 3.6793e-2, 32: 2.6823e-3, 64: 1.7143e-4, 128: 1.0757e-5 },
  "eno": { 16: 2.37e-2, 32: 1.54e-3, 64: 9.63e-5, 128: 6.14e-6 },
  "centred-vorticity": { 16: 2.5207e-3, 32: 1.6014e-4, 64: 1.0045e-5, 128: 6.2833e-7 },
  "pseudospectral": { 16: 3.9161e-6, 32: 2.4568e-7, 64: 1.5337e-8, 128: 9.5812e-10 },
};

/** Section 3.7: the constant C of the step rule, equation 17 for the Godunov method, else 16. */
export const COURANT_NUMBERS: Readonly<Record<Method, number>> = {
  "godunov-projection": 0.9,
  "upwind-vorticity": 0.9,
  "pressure-poisson": 1.8,
  "eno": 0.9,
  "centred-vorticity": 1.8,
  "pseudospectral": 1.8 / Math.PI,
};
