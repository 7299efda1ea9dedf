import type { Citation } from "../engine/results.ts";

export const manzanero2020: Citation = {
  authors: "Manzanero, Ferrer, Rubio and Valero",
  year: 2020,
  title: "Design of a Smagorinsky spectral vanishing viscosity turbulence model for " +
    "discontinuous Galerkin methods",
  venue: "Computers & Fluids 200, 104440",
};

/** The caption of Fig. 5: the peak of −Im(ω)h/2 at N = 7, for λ = 0.1, 1 and 10. */
export const FIGURE_5_PEAKS = { weak: 0.7038, upwind: 17.27, hyperUpwind: 0.4065 } as const;
