// DG for u_t + u_x = 0 in orthonormal Legendre modes, written out by hand.
import { type Matrix, matrix } from "../../schemes/numerics/matrix.ts";
import {
  orthonormalLegendre,
  orthonormalLegendreDerivative,
} from "../../schemes/numerics/polynomials/jacobi.ts";

/**
 * The blocks that multiply the left neighbour, the element and the right neighbour, with h = 1:
 * eqs. A.14–A.22 of Kou, Marino and Ferrer (2023), with the 8τ_g that follows from their eq. 7.
 */
export function modalDgBlocks(
  degree: number,
  { upwinding = 1, solutionPenalty = 0, gradientPenalty = 0 },
): { offset: number; block: Matrix }[] {
  const size = degree + 1;
  const [l, r, dl, dr] = [orthonormalLegendre, orthonormalLegendreDerivative]
    .flatMap((of) => [-1, 1].map((x) => Array.from({ length: size }, (_, k) => of(k, x))));
  const [lambda, g] = [upwinding + 2 * solutionPenalty, 8 * gradientPenalty];
  const stiffness = (i: number, j: number): number => i > j ? r[i] * r[j] - l[i] * l[j] : 0;
  const entries: ((i: number, j: number) => number)[] = [
    (i, j) => (1 + lambda) * l[i] * r[j] + g * dl[i] * dr[j],
    (i, j) =>
      2 * stiffness(i, j) + (1 - lambda) * l[i] * l[j] - (1 + lambda) * r[i] * r[j] -
      g * (dl[i] * dl[j] + dr[i] * dr[j]),
    (i, j) => (lambda - 1) * r[i] * l[j] + g * dr[i] * dl[j],
  ];
  return entries.map((entry, k) => ({ offset: k - 1, block: matrix(size, size, entry) }));
}
