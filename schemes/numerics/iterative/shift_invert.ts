// A x = λ B x near σ, through the largest eigenvalues θ = 1 / (λ − σ) of (A − σ B)⁻¹ B.
import { add, type Complex, type ComplexVector, divide, modulus } from "../complex.ts";
import { NumericalError, requireFinite } from "../errors.ts";
import { complexSparseLu, sparseLu } from "../sparse/factorisation.ts";
import {
  addComplexSparse,
  addSparse,
  adjointSparse,
  type ComplexSparseMatrix,
  multiplySparse,
  requireSquareSparse,
  sparseDiagonal,
  type SparseMatrix,
  transposeSparse,
} from "../sparse/sparse_matrix.ts";
import { type KrylovEigenOptions, krylovSchur } from "./krylov_schur.ts";
import { type ComplexLinearOperator, onEachPart, toComplexOperator } from "./operator.ts";
import { type Eigenpairs, LEAST_CONFIRMED_TOLERANCE, realPairs } from "./operator_eigen.ts";
import { addScaled, asVector, inner, norm, setScaled, zerosLike } from "./vectors.ts";

type AnyMatrix = SparseMatrix | ComplexSparseMatrix;

/** Options of {@link shiftInvertArnoldi}. */
export interface ShiftInvertArnoldiOptions extends KrylovEigenOptions {
  readonly shift: number | Complex;
  /** B, which may be singular. Default the identity. */
  readonly mass?: SparseMatrix | ComplexSparseMatrix;
  /** "left" gives the adjoint modes y, with yᴴ A = λ yᴴ B. Default "right". */
  readonly side?: "right" | "left";
}

/** Options of {@link shiftInvertLanczos}. */
export interface ShiftInvertLanczosOptions extends KrylovEigenOptions {
  readonly shift: number;
  /** B, symmetric and positive semi-definite. Default the identity. */
  readonly mass?: SparseMatrix;
}

/**
 * The eigenvalues of A x = λ B x nearest to a shift, nearest first. Throws `NumericalError` unless
 * they converge and their residuals confirm them.
 */
export function shiftInvertArnoldi(
  a: SparseMatrix | ComplexSparseMatrix,
  options: ShiftInvertArnoldiOptions,
): Eigenpairs {
  const { mass, side = "right" } = options;
  const shift = typeof options.shift === "number" ? { re: options.shift, im: 0 } : options.shift;
  if (side === "right") return nearestPairs({ a, mass, shift, isSymmetric: false }, options);
  if (side !== "left") throw new RangeError(`side must be right or left, but is ${side}`);
  const adjoint = (m: AnyMatrix) => "values" in m ? transposeSparse(m) : adjointSparse(m);
  const conjugate = ({ re, im }: Complex) => ({ re, im: -im });
  const pencil = { a: adjoint(a), mass: mass && adjoint(mass), shift: conjugate(shift) };
  const pairs = nearestPairs({ ...pencil, isSymmetric: false }, options);
  return { ...pairs, values: pairs.values.map(conjugate) };
}

/** {@link shiftInvertArnoldi} for a real symmetric A, which may be indefinite, by Lanczos. */
export function shiftInvertLanczos(
  a: SparseMatrix,
  options: ShiftInvertLanczosOptions,
): Eigenpairs<number, Float64Array> {
  const shift = { re: options.shift, im: 0 };
  return realPairs(nearestPairs({ a, mass: options.mass, shift, isSymmetric: true }, options));
}

interface Pencil {
  readonly a: AnyMatrix;
  readonly mass?: AnyMatrix;
  readonly shift: Complex;
  readonly isSymmetric: boolean;
}

function nearestPairs(
  { a, mass, shift, isSymmetric }: Pencil,
  options: KrylovEigenOptions,
): Eigenpairs {
  requireFinite("the shift", [shift.re, shift.im]);
  const b = mass ?? sparseDiagonal(new Float64Array(a.rows).fill(1));
  for (const m of [a, b]) requireSquareSparse(m, ...partsOf(m));
  const { solve, isReal } = invertShifted(a, shift, b);
  const [applyA, applyB] = [a, b].map((m) =>
    "values" in m ? onEachPart((x, y) => multiplySparse(m, x, y)) : toComplexOperator(m)
  );
  const apply = (x: ComplexVector, y: ComplexVector): void => {
    applyB(x, y);
    solve(y, y);
  };
  const weight = isSymmetric && mass ? applyB : undefined;
  const ritz = krylovSchur(
    { size: a.rows, apply, weight, isReal, isSymmetric, score: modulus },
    options,
  );

  // Round-off turns a defective infinite eigenvalue, as of a Stokes pencil, into θ ≈ √ε.
  const leastTheta = (mass && !isSymmetric ? 1e-7 : 1e-13) * modulus(ritz.values[0]);
  const tolerance = Math.max(100 * ritz.tolerance, LEAST_CONFIRMED_TOLERANCE);
  const pairs = ritz.values.map((theta, k) => {
    // One more step removes whatever the vector has in the null space of B.
    const x = zerosLike(ritz.vectors[k]);
    const bx = zerosLike(x);
    const difference = zerosLike(x);
    apply(ritz.vectors[k], x);
    setScaled(x, 1 / norm(x), x);
    if (weight) {
      weight(x, bx);
      setScaled(x, 1 / Math.sqrt(inner(x, bx).re), x);
    }
    const value = add(shift, divide({ re: 1, im: 0 }, theta));
    applyA(x, difference);
    applyB(x, bx);
    addScaled(difference, -value.re, -value.im, bx);
    const residual = norm(difference);
    const roundOff = 1e-12 * (magnitudeOfProduct(a, x) + modulus(shift) * norm(bx));
    if (
      modulus(theta) > leastTheta && residual <= tolerance * norm(bx) / modulus(theta) + roundOff
    ) {
      return { value, x, residual };
    }
    throw new NumericalError(
      `eigenvalue ${k} cannot be resolved: it is infinite, or the shift is too close to another`,
    );
  });
  return {
    values: pairs.map(({ value }) => value),
    vectors: pairs.map(({ x }) => x),
    residuals: pairs.map(({ residual }) => residual),
    applications: ritz.applications,
  };
}

function partsOf(m: AnyMatrix): Float64Array[] {
  return "values" in m ? [m.values] : [m.re, m.im];
}

/** About ‖ |A| |x| ‖, which sets the round-off in A x. */
function magnitudeOfProduct(a: AnyMatrix, x: ComplexVector): number {
  const magnitudes = x.re.map((re, i) => Math.hypot(re, x.im[i] ?? 0));
  return partsOf(a).reduce(
    (sum, part) =>
      sum + norm(asVector(multiplySparse({ ...a, values: part.map(Math.abs) }, magnitudes))),
    0,
  );
}

function invertShifted(
  a: AnyMatrix,
  shift: Complex,
  b: AnyMatrix,
): { solve: ComplexLinearOperator; isReal: boolean } {
  const options = { allowIllConditioned: true };
  try {
    if ("values" in a && "values" in b && shift.im === 0) {
      return {
        solve: onEachPart(sparseLu(addSparse(a, -shift.re, b), options).solve),
        isReal: true,
      };
    }
    const shifted = addComplexSparse(a, { re: -shift.re, im: -shift.im }, b);
    return { solve: complexSparseLu(shifted, options).solve, isReal: false };
  } catch (cause) {
    if (!(cause instanceof NumericalError)) throw cause;
    throw new NumericalError(
      `the shift may be an eigenvalue, for after shifting ${cause.message}`,
      { cause },
    );
  }
}
