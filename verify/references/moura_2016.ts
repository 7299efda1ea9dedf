import type { Citation } from "../engine/results.ts";

export const moura2016: Citation = {
  authors: "Moura, Sherwin and Peiró",
  year: 2016,
  title: "Eigensolution analysis of spectral/hp continuous Galerkin approximations to " +
    "advection–diffusion problems: insights into spectral vanishing viscosity",
  venue: "Journal of Computational Physics 307, 401–422",
};
