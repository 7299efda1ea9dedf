import type { Citation } from "../engine/results.ts";
import type { ErrorTriple } from "./kirby_sherwin_2006.ts";

export const karamanosKarniadakis2000: Citation = {
  authors: "Karamanos and Karniadakis",
  year: 2000,
  title: "A spectral vanishing viscosity method for large-eddy simulations",
  venue: "Journal of Computational Physics 163, 22–50",
};

/** ½∫u², the L1 error, and the largest error in the half of the period away from the shock. */
export interface BurgersMeasures {
  readonly energy: number;
  readonly l1: number;
  readonly far: number;
}

/**
 * Burgers' equation from sin πx at T = 1, which the paper only draws. These are from an independent
 * implementation, with N = 64 and cut-off 16.
 */
export const FOURIER_BURGERS = {
  "ε = 1/N": { energy: 0.185639, l1: 0.02692, far: 1.01e-3 },
  "ε = 1/2N": { energy: 0.185636, l1: 0.02261, far: 2.86e-3 },
  "ε = 1/5N": { energy: 0.185677, l1: 0.03291, far: 1.34e-2 },
  "step kernel": { energy: 0.205235, l1: 0.1822, far: 0.433 },
  "constant": { energy: 0.185605, l1: 0.05313, far: 8.5e-3, peak: 0.971 },
  "adaptive": { energy: 0.181786, l1: 0.01648, far: 1.4e-3, peak: 0.813 },
} as const;

/** The same with N = 32, cut-off 16 and ε = 1/64. */
export const FOURIER_BURGERS_32 = { energy: 0.185708, l1: 0.05356 } as const;

/** The L1 error by N, with ε = 1/N and cut-off 2√N: an independent implementation. */
export const FOURIER_L1_ERRORS: Record<"shocked" | "smooth", Readonly<Record<number, number>>> = {
  shocked: { 32: 0.0612, 64: 0.0269, 128: 0.0129, 256: 0.00633 },
  smooth: { 16: 9.0e-4, 32: 2.5e-5, 64: 1.1e-7, 128: 2.4e-11 },
};

/** A discretisation of the paper, whose P counts modes: the degree is one less. It has ε = 1/P. */
export interface ModalSetting {
  readonly elements: number;
  readonly modes: number;
  readonly cutoff: number;
}

/**
 * The settings of Figs. 4 and 5, with the measures of an independent implementation. Those for
 * cut-off 26 are left out: there round-off breaks the symmetry before T = 1, and decides them.
 */
export const MODAL_BURGERS: readonly (ModalSetting & { independent?: BurgersMeasures })[] = [
  {
    elements: 1,
    modes: 64,
    cutoff: 16,
    independent: { energy: 0.185625, l1: 0.01875, far: 7.2e-4 },
  },
  { elements: 1, modes: 64, cutoff: 26 },
  {
    elements: 2,
    modes: 32,
    cutoff: 11,
    independent: { energy: 0.185664, l1: 0.04614, far: 1.63e-2 },
  },
  {
    elements: 3,
    modes: 21,
    cutoff: 9,
    independent: { energy: 0.186359, l1: 0.08565, far: 7.3e-2 },
  },
];

/** A row of Table I on quadrilaterals, with an independent implementation's errors of u. */
export interface ModalKovasznayRow extends ModalSetting {
  readonly plain: ErrorTriple;
  readonly svv: ErrorTriple;
}

function row(
  [elements, modes, cutoff]: readonly number[],
  plain: ErrorTriple,
  svv: ErrorTriple,
): ModalKovasznayRow {
  return { elements, modes, cutoff, plain, svv };
}

export const MODAL_KOVASZNAY: readonly ModalKovasznayRow[] = [
  row([8, 7, 3], [1.892e-4, 5.997e-5, 2.194e-3], [1.877e-4, 5.992e-5, 2.194e-3]),
  row([4, 7, 4], [4.34e-3, 1.61e-3, 3.57e-2], [4.31e-3, 1.60e-3, 3.56e-2]),
  row([4, 11, 7], [2.52e-6, 6.39e-7, 2.43e-5], [2.51e-6, 6.39e-7, 2.43e-5]),
  row([1, 10, 5], [0.0511, 0.0172, 0.249], [0.0511, 0.0173, 0.248]),
  row([1, 16, 8], [1.48e-5, 4.15e-6, 9.42e-5], [1.48e-5, 4.14e-6, 9.42e-5]),
  row([1, 18, 9], [5.37e-7, 1.41e-7, 3.63e-6], [5.36e-7, 1.41e-7, 3.63e-6]),
];

/** Table I for eight quadrilaterals, where it prints the same errors with and without SVV. */
export const EIGHT_QUADRILATERALS: ErrorTriple = [2.45e-4, 8.57e-5, 2.26e-3];

/** The L∞ error under plain artificial viscosity by modes, as in Fig. 7: an independent implementation. */
export const ARTIFICIAL_VISCOSITY_ERRORS: Readonly<Record<number, number>> = {
  7: 0.738,
  9: 0.688,
  11: 0.643,
};

/** Eq. 9 by k/N, evaluated independently. */
export const CHOLLET_LESIEUR = [[0, 0.144914], [0.5, 0.156574], [1, 0.386239]] as const;
