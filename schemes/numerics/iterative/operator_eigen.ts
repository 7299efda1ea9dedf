import { type Complex, type ComplexVector, modulus } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type EigenProblem, type KrylovEigenOptions, krylovSchur } from "./krylov_schur.ts";
import { type ComplexLinearOperator, type LinearOperator, onEachPart } from "./operator.ts";
import { addScaled, norm, zerosLike } from "./vectors.ts";

/** Some eigenvalues, the most wanted first and repeated if multiple, with their eigenvectors. */
export interface Eigenpairs<Value = Complex, Vector = ComplexVector> {
  readonly values: Value[];
  /** Of unit length; from Lanczos, orthonormal in the inner product of the mass matrix. */
  readonly vectors: Vector[];
  /** ‖A x − λ B x‖ for each pair, computed from the vector and not by the method's recurrence. */
  readonly residuals: number[];
  /** How often the iteration applied its operator. */
  readonly applications: number;
}

/** Options of {@link arnoldi} and {@link complexArnoldi}. */
export interface ArnoldiOptions extends KrylovEigenOptions {
  /** The length of the operator's vectors. */
  readonly size: number;
  /** The eigenvalues of largest modulus (the default), or of largest or smallest real part. */
  readonly which?: "modulus" | "largest" | "smallest";
}

/** Options of {@link lanczos}. */
export interface LanczosOptions extends ArnoldiOptions {
  /** B, when the operator is symmetric in the inner product xᵀ B y, as B⁻¹ A and A⁻¹ B are. */
  readonly innerProduct?: LinearOperator;
}

/**
 * Extreme eigenvalues of a real operator by restarted Arnoldi. Throws `NumericalError` unless they
 * converge and their residuals confirm them.
 */
export function arnoldi(operator: LinearOperator, options: ArnoldiOptions): Eigenpairs {
  return extremePairs({ apply: onEachPart(operator), isReal: true, isSymmetric: false }, options);
}

/** {@link arnoldi} for a complex operator. */
export function complexArnoldi(
  operator: ComplexLinearOperator,
  options: ArnoldiOptions,
): Eigenpairs {
  return extremePairs({ apply: operator, isReal: false, isSymmetric: false }, options);
}

/** {@link arnoldi} for a real symmetric operator, by thick-restart Lanczos. */
export function lanczos(
  operator: LinearOperator,
  options: LanczosOptions,
): Eigenpairs<number, Float64Array> {
  const weight = options.innerProduct && onEachPart(options.innerProduct);
  return realPairs(
    extremePairs({ apply: onEachPart(operator), weight, isReal: true, isSymmetric: true }, options),
  );
}

export function realPairs(pairs: Eigenpairs): Eigenpairs<number, Float64Array> {
  const { values, vectors } = pairs;
  return { ...pairs, values: values.map(({ re }) => re), vectors: vectors.map(({ re }) => re) };
}

const SCORES = new Map<string, (value: Complex) => number>([
  ["modulus", modulus],
  ["largest", ({ re }) => re],
  ["smallest", ({ re }) => -re],
]);

/** The slack for an operator that is itself only approximate, such as a finite difference. */
export const LEAST_CONFIRMED_TOLERANCE = 1e-6;

function extremePairs(
  problem: Omit<EigenProblem, "size" | "score">,
  options: ArnoldiOptions,
): Eigenpairs {
  const { size, which = "modulus" } = options;
  const score = SCORES.get(which);
  if (!score) {
    throw new RangeError(`which must be one of ${[...SCORES.keys()].join(", ")}, but is ${which}`);
  }
  const { values, vectors, applications, scale, tolerance } = krylovSchur({
    ...problem,
    size,
    score,
  }, options);
  const residuals = vectors.map((x, k) => {
    const image = zerosLike(x);
    problem.apply(x, image);
    addScaled(image, -values[k].re, -values[k].im, x);
    const residual = norm(image);
    const allowed = Math.max(100 * tolerance, LEAST_CONFIRMED_TOLERANCE) *
      (modulus(values[k]) + 1e-4 * scale);
    if (residual <= allowed * norm(x)) return residual;
    throw new NumericalError(
      `eigenpair ${k} has a residual of ${
        residual.toExponential(1)
      }: the operator is not linear to the tolerance`,
    );
  });
  return { values, vectors, residuals, applications };
}
