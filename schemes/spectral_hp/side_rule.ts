import { factorCholesky } from "../numerics/dense/cholesky.ts";
import { multiplyMatrices, multiplyVector } from "../numerics/dense/product.ts";
import { type Matrix, matrix, transpose } from "../numerics/matrix.ts";
import { modalBasisMatrix } from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";

/** Quadrature along an element's side, with the 1D modal basis that the element reduces to there. */
export class SideRule {
  readonly points: Float64Array;
  readonly weights: Float64Array;
  /** Modal coefficients to values at the points. */
  readonly basis: Matrix;
  /** Values at the points to integrals against each mode, over [−1, 1]. */
  readonly test: Matrix;
  readonly #toBubbles: Matrix;
  readonly #remainder: Float64Array;

  constructor(readonly degree: number, count: number) {
    const { points, weights } = gaussRule(count);
    this.points = points;
    this.weights = weights;
    this.basis = modalBasisMatrix(degree, points);
    const mode = (p: number, k: number): number => this.basis.data[k * (degree + 1) + p];
    this.test = matrix(degree + 1, count, (p, k) => weights[k] * mode(p, k));
    const bubbles = matrix(degree - 1, count, (p, k) => mode(p + 1, k));
    const tested = matrix(degree - 1, count, (p, k) => weights[k] * mode(p + 1, k));
    this.#toBubbles = degree === 1
      ? tested
      : factorCholesky(multiplyMatrices(tested, transpose(bubbles))).solveMatrix(tested);
    this.#remainder = new Float64Array(count);
  }

  /** Writes the modal coefficients that match both ends and fit `values` best in L2 between. */
  fit(start: number, end: number, values: Float64Array, out: Float64Array): Float64Array {
    const { points, degree } = this;
    for (let k = 0; k < points.length; k++) {
      this.#remainder[k] = values[k] - (start * (1 - points[k]) + end * (1 + points[k])) / 2;
    }
    multiplyVector(this.#toBubbles, this.#remainder, out.subarray(1, degree));
    out[0] = start;
    out[degree] = end;
    return out;
  }
}
