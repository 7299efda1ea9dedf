import type { Citation } from "../engine/results.ts";

export const kou2023: Citation = {
  authors: "Kou, Marino and Ferrer",
  year: 2023,
  title: "Jump penalty stabilisation techniques for under-resolved turbulence in " +
    "discontinuous Galerkin schemes",
  venue: "arXiv:2208.11426",
};

/** The optimal penalties with the upwind flux. */
export const TABLE_1 = {
  degrees: [2, 3, 4],
  gradientPenalty: [-3e-3, -1e-3, -4e-4],
  solutionPenalty: 0.25,
} as const;

/** The same with the central flux. */
export const TABLE_B2 = { gradientPenalty: [1.2e-2, 4e-3, 2e-3], solutionPenalty: 0.75 } as const;

/** The force of section 4.1. */
export const BURGERS_FORCE = { amplitude: 0.04, modes: 80 } as const;
