import { requireInteger } from "../errors.ts";

/** The Jacobi polynomial P_n^(α,β)(x), by its three-term recurrence. P_n(1) = C(n + α, n). */
export function jacobi(degree: number, alpha: number, beta: number, x: number): number {
  requireInteger("the degree", degree, 0);
  requireJacobiExponents(alpha, beta);
  if (degree === 0) return 1;
  let previous = 1;
  let current = (alpha - beta + (alpha + beta + 2) * x) / 2;
  for (let n = 2; n <= degree; n++) {
    const s = 2 * n + alpha + beta;
    const slope = (s - 1) * (s * (s - 2) * x + alpha * alpha - beta * beta);
    const lag = 2 * (n + alpha - 1) * (n + beta - 1) * s;
    const next = (slope * current - lag * previous) / (2 * n * (n + alpha + beta) * (s - 2));
    previous = current;
    current = next;
  }
  return current;
}

/** The first derivative of {@link jacobi} in x. */
export function jacobiDerivative(degree: number, alpha: number, beta: number, x: number): number {
  requireInteger("the degree", degree, 0);
  requireJacobiExponents(alpha, beta);
  if (degree === 0) return 0;
  return (degree + alpha + beta + 1) / 2 * jacobi(degree - 1, alpha + 1, beta + 1, x);
}

/** The Legendre polynomial L_n(x), with L_n(1) = 1. */
export function legendre(degree: number, x: number): number {
  return jacobi(degree, 0, 0, x);
}

/** The first derivative of {@link legendre}. */
export function legendreDerivative(degree: number, x: number): number {
  return jacobiDerivative(degree, 0, 0, x);
}

/** √(n + ½) L_n(x): the Legendre polynomial of unit norm on [−1, 1]. */
export function orthonormalLegendre(degree: number, x: number): number {
  return Math.sqrt(degree + 0.5) * legendre(degree, x);
}

/** The first derivative of {@link orthonormalLegendre}. */
export function orthonormalLegendreDerivative(degree: number, x: number): number {
  return Math.sqrt(degree + 0.5) * legendreDerivative(degree, x);
}

/** The weight (1 − x)^α (1 + x)^β is integrable only for exponents above −1. */
function requireJacobiExponents(alpha: number, beta: number): void {
  if (!(alpha > -1 && beta > -1 && alpha + beta < Infinity)) {
    throw new RangeError(`Jacobi exponents must be finite and above -1, but are ${alpha}, ${beta}`);
  }
}
