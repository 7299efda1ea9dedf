import { assembledStencil, type BlochScheme } from "../analysis/stencil.ts";
import { type ComplexVector, complexVector } from "../numerics/complex.ts";
import { requireFinite, requireInteger } from "../numerics/errors.ts";
import { matrix } from "../numerics/matrix.ts";
import { modalBasis } from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";
import type { SvvKernel } from "../physics/svv_kernels.ts";
import { elementMatrices } from "./element_1d.ts";

/** Options of {@link cgBlochScheme}. */
export interface CgBlochOptions {
  readonly degree: number;
  /** Pe* = ah/(μP), the Péclet number per degree of freedom. By default infinite: no viscosity. */
  readonly peclet?: number;
  /** Makes the viscosity a spectral vanishing one. */
  readonly kernel?: SvvKernel;
}

/**
 * Continuous Galerkin for u_t + a u_x = μ (Q⋆u_x)_x, ready for Bloch analysis (Moura, Sherwin and
 * Peiró 2016, eqs. 11–17). An element's P unknowns are its left vertex and its bubbles.
 */
export function cgBlochScheme({ degree, peclet = Infinity, kernel }: CgBlochOptions): BlochScheme {
  if (!(peclet > 0)) throw new RangeError(`the Péclet number must be positive, but is ${peclet}`);
  const { mass, advection, diffusion } = elementMatrices(degree, kernel);
  const size = degree + 1;
  const viscosity = 2 / (peclet * degree);
  const operator = matrix(
    size,
    size,
    (i, j) => -2 * (advection.data[i * size + j] + viscosity * diffusion.data[i * size + j]),
  );
  return { mass: assembledStencil(mass), operator: assembledStencil(operator) };
}

/**
 * The integrals of exp(ikx) against the basis functions of the element that starts at x = 0: the
 * load from which `blochComponents` projects that wave (Moura, Sherwin and Peiró 2016, eq. 21).
 */
export function cgWaveLoad(degree: number, kh: number): ComplexVector {
  requireInteger("the degree", degree, 1);
  requireFinite("the wavenumber", [kh]);
  // The wave is a polynomial of degree about |kh| + 20 to round-off.
  const { points, weights } = gaussRule(degree + Math.ceil(Math.abs(kh)) + 10);
  const load = complexVector(degree);
  for (let mode = 0; mode <= degree; mode++) {
    // The rising half of the vertex function lies in the element to the left.
    const leftEdge = mode === degree ? -1 : 0;
    points.forEach((xi, q) => {
      const phase = kh * (leftEdge + (1 + xi) / 2);
      const weight = weights[q] * modalBasis(degree, mode, xi);
      load.re[mode % degree] += weight * Math.cos(phase);
      load.im[mode % degree] += weight * Math.sin(phase);
    });
  }
  return load;
}
