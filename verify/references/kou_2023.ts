import type { Citation } from "../engine/results.ts";

export const kou2023: Citation = {
  authors: "Kou, Marino and Ferrer",
  year: 2023,
  title: "Jump penalty stabilisation techniques for under-resolved turbulence in " +
    "discontinuous Galerkin schemes",
  venue: "arXiv:2208.11426",
};
