import { add, type Complex, complex, scale, sqrt } from "../../schemes/numerics/complex.ts";
import type { Citation } from "../engine/results.ts";

export const moura2016: Citation = {
  authors: "Moura, Sherwin and Peiró",
  year: 2016,
  title: "Eigensolution analysis of spectral/hp continuous Galerkin approximations to " +
    "advection–diffusion problems: insights into spectral vanishing viscosity",
  venue: "Journal of Computational Physics 307, 401–422",
};

/** Table 1: the power kernel's r = P_SVV/P and amplitude μ0 that match upwind DG's damping. */
export const TABLE_1 = {
  degrees: [2, 3, 4, 5, 6, 7, 8],
  ratios: [1.00, 2.87, 2.45, 2.07, 1.31, 1.02, 0.87],
  amplitudes: [1.58, 13.46, 7.36, 4.87, 2.12, 1.58, 1.39],
} as const;

/** Table 2, for the degrees of Table 1. */
export const TABLE_2 = {
  dg: {
    onePercent: [2.616, 4.330, 6.164, 8.071, 10.027, 12.018, 14.035],
    pointsPerWavelength: [7.205, 5.804, 5.097, 4.671, 4.386, 4.183, 4.029],
  },
  cg: {
    onePercent: [1.518, 3.142, 4.377, 5.599, 6.841, 7.989, 9.181],
    pointsPerWavelength: [12.421, 8.000, 7.177, 6.733, 6.429, 6.292, 6.159],
  },
  /** −Im k*h of the shortest wave, and the factor by which it decays per degree of freedom. */
  damping: [11.85, 19.16, 27.85, 37.92, 49.07, 60.80, 75.06],
  dampingFactor: [1.93e-2, 8.31e-3, 3.81e-3, 1.80e-3, 9.03e-4, 5.00e-4, 2.39e-4],
} as const;

/** k*h of the advection–diffusion equation itself (eq. 32). `peclet` is Pe* = ah/(μP). */
export function exactModifiedWavenumber(kh: number, degree: number, peclet: number): Complex {
  return complex(kh, -(kh ** 2) / (degree * peclet));
}

/** Every k*h of linear or quadratic CG, in closed form (eqs. 33 and 34; eq. 30 for Pe* = ∞). */
export function classicalCgModes(kh: number, degree: 1 | 2, peclet: number): Complex[] {
  const [s, c] = [Math.sin(kh), Math.cos(kh)];
  // cos kh − 1, without the cancellation that the square root would magnify near kh = 0.
  const cLessOne = -2 * Math.sin(kh / 2) ** 2;
  if (degree === 1) return [scale(complex(3 * s, 6 * cLessOne / peclet), 1 / (2 + c))];
  const root = sqrt(complex(
    cLessOne * (c - 19) + (11 * c ** 2 - 112 * c - 124) / peclet ** 2,
    -s * (7 * c - 97) / peclet,
  ));
  const centre = complex(-4 * s, -2 * (2 * c + 13) / peclet);
  return [2, -2].map((factor) => scale(add(centre, scale(root, factor)), 1 / (3 - c)));
}

/**
 * −Im k*h of quadratic CG's shortest wave, which is L₂ in every element. Its derivative is all in
 * Legendre mode 1, so a kernel scales the damping of eq. 33 at kh = 2π by its `weight` there.
 */
export function quadraticBubbleDamping(weight: number, peclet: number): number {
  return 30 * weight / peclet;
}
