import { requireInteger } from "../errors.ts";
import { type Matrix, matrix } from "../matrix.ts";
import { jacobi, legendre } from "./jacobi.ts";

/**
 * Mode p of the C0 modal basis of degree P on [−1, 1]. Modes 0 and P are the vertex modes
 * (1 ∓ x)/2; those between are the bubbles ¼(1 − x²) P_(p−1)^(1,1)(x), of degree p + 1.
 */
export function modalBasis(degree: number, mode: number, x: number): number {
  requireMode(degree, mode);
  if (mode === 0) return (1 - x) / 2;
  if (mode === degree) return (1 + x) / 2;
  return (1 - x) * (1 + x) / 4 * jacobi(mode - 1, 1, 1, x);
}

/** The first derivative of {@link modalBasis}. That of bubble p is −(p/2) L_p. */
export function modalBasisDerivative(degree: number, mode: number, x: number): number {
  requireMode(degree, mode);
  if (mode === 0) return -0.5;
  if (mode === degree) return 0.5;
  return -mode / 2 * legendre(mode, x);
}

/** The polynomial degree of a bubble of {@link modalBasis}, and 0 for a vertex mode. */
export function bubbleDegree(degree: number, mode: number): number {
  return mode === 0 || mode === degree ? 0 : mode + 1;
}

/** Entry (i, p) is mode p at point i: modal coefficients to values. */
export function modalBasisMatrix(degree: number, points: ArrayLike<number>): Matrix {
  requireInteger("the degree", degree, 1);
  return matrix(points.length, degree + 1, (i, p) => modalBasis(degree, p, points[i]));
}

/** Entry (i, p) is the derivative of mode p at point i. */
export function modalDerivativeMatrix(degree: number, points: ArrayLike<number>): Matrix {
  requireInteger("the degree", degree, 1);
  return matrix(points.length, degree + 1, (i, p) => modalBasisDerivative(degree, p, points[i]));
}

function requireMode(degree: number, mode: number): void {
  requireInteger("the degree", degree, 1);
  if (!Number.isInteger(mode) || mode < 0 || mode > degree) {
    throw new RangeError(`the mode must be an integer from 0 to ${degree}, but is ${mode}`);
  }
}
