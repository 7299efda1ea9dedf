import type { BlochScheme } from "../analysis/stencil.ts";
import { requireInteger } from "../numerics/errors.ts";
import { matrix } from "../numerics/matrix.ts";
import { orthonormalLegendre } from "../numerics/polynomials/jacobi.ts";

/**
 * Fully upwind discontinuous Galerkin for u_t + a u_x = 0, in the weak form with orthonormal
 * Legendre modes ψ, ready for Bloch analysis. Degree 0 is the first-order upwind scheme.
 */
export function upwindDgBlochScheme({ degree }: { readonly degree: number }): BlochScheme {
  requireInteger("the degree", degree, 0);
  const size = degree + 1;
  const left = Array.from({ length: size }, (_, k) => orthonormalLegendre(k, -1));
  const right = Array.from({ length: size }, (_, k) => orthonormalLegendre(k, 1));
  // ∫ ψi′ψj vanishes for i ≤ j. Otherwise ∫ ψi ψj′ does, and integration by parts leaves the ends.
  const volume = (i: number, j: number): number =>
    i > j ? right[i] * right[j] - left[i] * left[j] : 0;
  return {
    operator: [
      { offset: 0, block: matrix(size, size, (i, j) => 2 * (volume(i, j) - right[i] * right[j])) },
      { offset: -1, block: matrix(size, size, (i, j) => 2 * left[i] * right[j]) },
    ],
  };
}
