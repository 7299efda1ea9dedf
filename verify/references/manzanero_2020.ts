import type { Citation } from "../engine/results.ts";

export const manzanero2020: Citation = {
  authors: "Manzanero, Ferrer, Rubio and Valero",
  year: 2020,
  title: "Design of a Smagorinsky spectral vanishing viscosity turbulence model for " +
    "discontinuous Galerkin methods",
  venue: "Computers & Fluids 200, 104440",
};
