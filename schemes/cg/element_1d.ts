import { requireInteger } from "../numerics/errors.ts";
import { type Matrix, matrix } from "../numerics/matrix.ts";
import { orthonormalLegendre } from "../numerics/polynomials/jacobi.ts";
import {
  bubbleDegree,
  modalBasisMatrix,
  modalDerivativeMatrix,
} from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";
import {
  kernelWeight,
  requireSvvBasis,
  type SvvBasis,
  type SvvKernel,
} from "../physics/svv_kernels.ts";

/** Integrals over [−1, 1] of the C0 modal basis φ, whose vertex modes are the first and the last. */
export interface ElementMatrices {
  /** ∫ φi φj. */
  readonly mass: Matrix;
  /** ∫ φi φj′. */
  readonly advection: Matrix;
  /** ∫ φi′ Q⋆φj′, where the kernel Q scales each Legendre mode. */
  readonly diffusion: Matrix;
}

/** Σ_q w_q left(q, i) right(q, j). */
function weightedProducts(left: Matrix, weights: ArrayLike<number>, right: Matrix): Matrix {
  return matrix(left.columns, right.columns, (i, j) => {
    let sum = 0;
    for (let q = 0; q < weights.length; q++) {
      sum += weights[q] * left.data[q * left.columns + i] * right.data[q * right.columns + j];
    }
    return sum;
  });
}

/**
 * What SVV does to each Legendre mode of a slope. The slope of the bubble of degree k + 1 is mode k,
 * so on the modal basis, where the kernel enters twice, that mode takes Q(k + 1)².
 */
export function slopeFilter(
  degree: number,
  kernel: SvvKernel,
  basis: SvvBasis = "orthogonal",
): number[] {
  requireSvvBasis(basis);
  return Array.from(
    { length: degree },
    (_, k) =>
      basis === "modal"
        ? kernelWeight(kernel, bubbleDegree(degree, k), degree) ** 2
        : kernelWeight(kernel, k, degree),
  );
}

/**
 * The exactly integrated matrices of Moura, Sherwin and Peiró (2016), eqs. 10 and 44. With no
 * kernel, the diffusion is plain viscosity.
 */
export function elementMatrices(degree: number, kernel: SvvKernel = () => 1): ElementMatrices {
  requireInteger("the degree", degree, 1);
  const { points, weights } = gaussRule(degree + 1);
  const values = modalBasisMatrix(degree, points);
  const slopes = modalDerivativeMatrix(degree, points);
  // A derivative has degree P − 1. Leaving mode P out keeps its round-off from being amplified.
  const legendre = matrix(points.length, degree, (q, k) => orthonormalLegendre(k, points[q]));
  const slopeModes = weightedProducts(legendre, weights, slopes);
  const filter = Array.from({ length: degree }, (_, k) => kernel(k, degree));
  return {
    mass: weightedProducts(values, weights, values),
    advection: weightedProducts(values, weights, slopes),
    diffusion: weightedProducts(slopeModes, filter, slopeModes),
  };
}
