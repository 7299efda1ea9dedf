import type { Citation } from "../engine/results.ts";

export const ballout2025: Citation = {
  authors: "Ballout, Marino, Ntoukas, Rubio and Ferrer",
  year: 2025,
  title: "Acoustic propagation/refraction through diffuse interface models",
  venue: "arXiv:2504.01727v1",
};

/** The fluids and the interface of Table 1, in SI units. */
export const TABLE_1 = { densities: [1, 2], soundSpeeds: [343, 1481], width: 0.01 };

/** The rest of Table 1, chosen there to have no effect on sound. */
export const TABLE_1_DIFFUSION = { viscosities: [1e-16, 1e-16], tension: 1e-16, mobility: 0.01 };

/** |R| and |T| at 1 kHz on 2000 elements of degree 7, to nine of the fifteen printed decimals. */
export const TABLE_2 = [0.79098846, 1.797929864];

/** The error in T at which refinement stalls for ε = 0.002 and 1 kHz (section 4.1.3). */
export const MODEL_ERROR_PLATEAU = 2.2e-4;
