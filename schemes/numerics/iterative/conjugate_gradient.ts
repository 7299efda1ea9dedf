import type { ComplexVector } from "../complex.ts";
import { NumericalError, requireLength } from "../errors.ts";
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

/**
 * Solves A x = b by conjugate gradients (Hestenes and Stiefel 1952). A and the preconditioner must
 * be symmetric positive definite. Throws `NumericalError` unless the tolerance is met.
 */
export function conjugateGradient(
  a: SparseMatrix | LinearOperator,
  b: Float64Array,
  options: IterativeOptions = {},
): IterativeSolution {
  const apply = onEachPart(toOperator(a));
  const solution = descend(apply, asVector(b), realOptions(options));
  return { ...solution, x: solution.x.re };
}

/** {@link conjugateGradient} for a Hermitian positive definite system. */
export function complexConjugateGradient(
  a: SparseMatrix | ComplexSparseMatrix | ComplexLinearOperator,
  b: ComplexVector,
  options: IterativeOptions<ComplexVector> = {},
): IterativeSolution<ComplexVector> {
  requireLength("the imaginary part of the right-hand side", b.im, b.re.length);
  return descend(toComplexOperator(a), b, options);
}

function positiveForm(what: string, x: ComplexVector, image: ComplexVector): number {
  const value = inner(x, image).re;
  if (!Number.isFinite(value)) throw nonFinite("CG");
  if (value <= 0) throw new NumericalError(`CG needs a positive definite ${what}; use GMRES`);
  return value;
}

function descend(
  apply: ComplexLinearOperator,
  b: ComplexVector,
  options: IterativeOptions<ComplexVector>,
): IterativeSolution<ComplexVector> {
  const { preconditioner } = options;
  const direction = zerosLike(b);
  const image = zerosLike(b);
  return iterate("CG", { apply, b }, options, (x, r, { length, target, budget }) => {
    // A unit residual keeps the quadratic forms clear of overflow and underflow.
    setScaled(r, 1 / length, r);
    const z = preconditioner ? image : r;
    let previous = Infinity;
    for (let steps = 1;; steps++) {
      preconditioner?.(r, z);
      const rho = positiveForm("preconditioner", r, z);
      setScaled(direction, rho / previous, direction);
      addScaled(direction, 1, 0, z);
      previous = rho;
      apply(direction, image);
      const alpha = rho / positiveForm("matrix", direction, image);
      addScaled(x, alpha * length, 0, direction);
      addScaled(r, -alpha, 0, image);
      if (steps === budget || norm(r) <= Math.max(target / length, Number.EPSILON)) return steps;
    }
  });
}
