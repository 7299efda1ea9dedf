import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError, requireInteger, requireLength } from "../errors.ts";
import type { ComplexSparseMatrix, SparseMatrix } from "../sparse/sparse_matrix.ts";
import {
  iterate,
  type IterativeOptions,
  type IterativeSolution,
  nonFinite,
  realOptions,
} from "./linear_problem.ts";
import {
  type ComplexLinearOperator,
  type LinearOperator,
  onEachPart,
  toComplexOperator,
  toOperator,
} from "./operator.ts";
import { addScaled, asVector, inner, norm, setScaled, zerosLike } from "./vectors.ts";

/** Options of {@link gmres} and {@link complexGmres}. */
export interface GmresOptions<Vector = Float64Array> extends IterativeOptions<Vector> {
  /** Iterations between restarts, each of which keeps one vector. Default 50. */
  readonly restart?: number;
}

/**
 * Solves A x = b by restarted GMRES (Saad and Schultz 1986), preconditioned on the right so that
 * the tolerance bounds the true residual. Throws `NumericalError` unless it is met.
 */
export function gmres(
  a: SparseMatrix | LinearOperator,
  b: Float64Array,
  options: GmresOptions = {},
): IterativeSolution {
  const apply = onEachPart(toOperator(a));
  const solution = restartedGmres(apply, asVector(b), realOptions(options));
  return { ...solution, x: solution.x.re };
}

/** {@link gmres} for a complex system. */
export function complexGmres(
  a: SparseMatrix | ComplexSparseMatrix | ComplexLinearOperator,
  b: ComplexVector,
  options: GmresOptions<ComplexVector> = {},
): IterativeSolution<ComplexVector> {
  requireLength("the imaginary part of the right-hand side", b.im, b.re.length);
  return restartedGmres(toComplexOperator(a), b, options);
}

function restartedGmres(
  apply: ComplexLinearOperator,
  b: ComplexVector,
  options: GmresOptions<ComplexVector>,
): IterativeSolution<ComplexVector> {
  const { restart = 50, preconditioner } = options;
  requireInteger("restart", restart, 1);
  const basis = [zerosLike(b)];
  const work = zerosLike(b);
  const precondition = (v: ComplexVector): ComplexVector => {
    preconditioner?.(v, work);
    return preconditioner ? work : v;
  };
  return iterate("GMRES", { apply, b }, options, (x, r, { length, target, budget }) => {
    const limit = Math.min(restart, budget, b.re.length);
    const leastSquares = new HessenbergLeastSquares(limit, length);
    setScaled(basis[0], 1 / length, r);
    let steps = 0;
    while (steps < limit) {
      const next = basis[steps + 1] ??= zerosLike(b);
      apply(precondition(basis[steps++]), next);
      const column = complexVector(steps);
      for (let i = 0; i < steps; i++) {
        const { re, im } = inner(basis[i], next);
        addScaled(next, -re, -im, basis[i]);
        column.re[i] = re;
        column.im[i] = im;
      }
      const remainder = norm(next);
      if (!Number.isFinite(remainder)) throw nonFinite("GMRES");
      if (leastSquares.append(column, remainder) <= target) break;
      setScaled(next, 1 / remainder, next);
    }
    const y = leastSquares.solve();
    setScaled(r, 0, r);
    for (let i = 0; i < steps; i++) addScaled(r, y.re[i], y.im[i], basis[i]);
    addScaled(x, 1, 0, precondition(r));
    return steps;
  });
}

/** Minimises ‖β e₁ − H y‖ as columns of H arrive, by Givens rotations with real sines. */
class HessenbergLeastSquares {
  readonly #triangle: ComplexVector[] = [];
  readonly #cosines: ComplexVector;
  readonly #sines: Float64Array;
  readonly #right: ComplexVector;

  constructor(limit: number, beta: number) {
    this.#cosines = complexVector(limit);
    this.#sines = new Float64Array(limit);
    this.#right = complexVector(limit + 1);
    this.#right.re[0] = beta;
  }

  /** Takes over a column, with the real entry below its diagonal; returns the new minimum. */
  append(column: ComplexVector, below: number): number {
    const j = this.#triangle.length;
    for (let i = 0; i < j; i++) this.#rotate(column, i);
    const diagonal = Math.hypot(column.re[j], column.im[j], below);
    if (diagonal === 0) {
      throw new NumericalError("GMRES broke down: the operator or its preconditioner is singular");
    }
    this.#cosines.re[j] = column.re[j] / diagonal;
    this.#cosines.im[j] = column.im[j] / diagonal;
    this.#sines[j] = below / diagonal;
    column.re[j] = diagonal;
    this.#triangle.push(column);
    this.#rotate(this.#right, j);
    return Math.abs(this.#right.re[j + 1]);
  }

  solve(): ComplexVector {
    const { re, im } = this.#right;
    for (let j = this.#triangle.length - 1; j >= 0; j--) {
      const column = this.#triangle[j];
      re[j] /= column.re[j];
      im[j] /= column.re[j];
      for (let i = 0; i < j; i++) {
        re[i] -= column.re[i] * re[j] - column.im[i] * im[j];
        im[i] -= column.re[i] * im[j] + column.im[i] * re[j];
      }
    }
    return this.#right;
  }

  /** Multiplies entries i and i + 1 by [c̄ s; −s c]. */
  #rotate({ re, im }: ComplexVector, i: number): void {
    const cRe = this.#cosines.re[i];
    const cIm = this.#cosines.im[i];
    const s = this.#sines[i];
    const topRe = re[i];
    const topIm = im[i];
    const lowRe = re[i + 1];
    const lowIm = im[i + 1];
    re[i] = cRe * topRe + cIm * topIm + s * lowRe;
    im[i] = cRe * topIm - cIm * topRe + s * lowIm;
    re[i + 1] = cRe * lowRe - cIm * lowIm - s * topRe;
    im[i + 1] = cRe * lowIm + cIm * lowRe - s * topIm;
  }
}
