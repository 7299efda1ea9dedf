import { NumericalError, requireInteger } from "../errors.ts";
import { jacobi, jacobiDerivative, legendre } from "./jacobi.ts";

/** A quadrature rule on [−1, 1], with its points in ascending order. */
export interface QuadratureRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
}

/** The Gauss–Legendre rule of `count` points, exact up to degree 2·count − 1. */
export function gaussRule(count: number): QuadratureRule {
  return gaussJacobiRule(count, 0, 0);
}

/** The Gauss–Lobatto–Legendre rule of `count` points, ±1 among them, exact to 2·count − 3. */
export function gaussLobattoRule(count: number): QuadratureRule {
  requireInteger("the number of Gauss-Lobatto points", count, 2);
  const points = Float64Array.of(-1, ...jacobiRoots(count - 2, 1, 1), 1);
  const weights = points.map((x) => 2 / (count * (count - 1) * legendre(count - 1, x) ** 2));
  return { points, weights };
}

/**
 * The Gauss rule for ∫ (1 − x)^α (1 + x)^β f(x) dx, exact for f up to degree 2·count − 1.
 * The exponents are whole numbers, as they are in collapsed coordinates.
 */
export function gaussJacobiRule(count: number, alpha: number, beta: number): QuadratureRule {
  requireInteger("the number of Gauss points", count, 1);
  requireInteger("the exponent alpha", alpha, 0);
  requireInteger("the exponent beta", beta, 0);
  // 2^(α+β+1) (n+α)! (n+β)! / (n! (n+α+β)!), as a product that cannot overflow.
  let scale = 2 ** (alpha + beta + 1);
  for (let k = 1; k <= alpha; k++) scale *= (count + k) / (count + beta + k);
  const points = jacobiRoots(count, alpha, beta);
  const weights = points.map((x) =>
    scale / ((1 - x) * (1 + x) * jacobiDerivative(count, alpha, beta, x) ** 2)
  );
  return { points, weights };
}

/** The roots of P_n^(α,β), ascending: Newton's method, deflated by the roots already found. */
function jacobiRoots(degree: number, alpha: number, beta: number): Float64Array {
  const roots = new Float64Array(degree);
  for (let k = 0; k < degree; k++) {
    const chebyshev = -Math.cos((2 * k + 1) * Math.PI / (2 * degree));
    let x = k === 0 ? chebyshev : (chebyshev + roots[k - 1]) / 2;
    let step = Infinity;
    for (let iteration = 0; !(Math.abs(step) < 1e-14); iteration++) {
      if (iteration === 200) {
        throw new NumericalError(`root ${k} of the Jacobi polynomial of degree ${degree} is lost`);
      }
      let deflation = 0;
      for (let j = 0; j < k; j++) deflation += 1 / (x - roots[j]);
      const value = jacobi(degree, alpha, beta, x);
      step = value / (jacobiDerivative(degree, alpha, beta, x) - deflation * value);
      x -= step;
    }
    roots[k] = x;
  }
  roots.sort();
  // Exact symmetry lets neighbouring elements match points whichever way their edge runs.
  return alpha === beta ? roots.map((x, k) => (x - roots[degree - 1 - k]) / 2) : roots;
}
