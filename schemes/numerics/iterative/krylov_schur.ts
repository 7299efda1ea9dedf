// The Krylov–Schur method (Stewart 2001): restarted Arnoldi, and for a symmetric operator
// thick-restart Lanczos with full reorthogonalisation.
import { type Complex, type ComplexVector, modulus } from "../complex.ts";
import { NumericalError, requireInteger, requirePositive } from "../errors.ts";
import type { ComplexMatrix } from "../matrix.ts";
import { KrylovDecomposition, type KrylovOperator } from "./krylov_decomposition.ts";
import { OrderedSchur } from "./ordered_schur.ts";
import { addScaled, asVector, combination, inner, norm, setScaled } from "./vectors.ts";

/** How many eigenpairs to find, and how hard to try. */
export interface KrylovEigenOptions {
  /** Default 1. */
  readonly count?: number;
  /** The residual of a unit vector over the modulus of the operator's eigenvalue. Default 1e-12. */
  readonly tolerance?: number;
  /** The number of basis vectors; raise it for clustered eigenvalues. Default 2 count + 20. */
  readonly subspace?: number;
  /** Throws `NumericalError` beyond this many restarts. Default 300. */
  readonly maxRestarts?: number;
}

export interface EigenProblem extends KrylovOperator {
  /** The eigenvalues with the highest scores are wanted. It changes no faster than its argument. */
  readonly score: (value: Complex) => number;
  /** Real, and symmetric in the inner product. */
  readonly isSymmetric: boolean;
}

export interface RitzPairs {
  readonly values: Complex[];
  /** Of unit length, and without an imaginary part if the problem is symmetric. */
  readonly vectors: ComplexVector[];
  readonly applications: number;
  /** The norm of the projected operator, which sets the level of round-off. */
  readonly scale: number;
  readonly tolerance: number;
}

export function krylovSchur(problem: EigenProblem, options: KrylovEigenOptions): RitzPairs {
  const { size, score, isSymmetric } = problem;
  const { count = 1, tolerance = 1e-12, subspace = 2 * count + 20, maxRestarts = 300 } = options;
  requireInteger("count", count, 1);
  requireInteger("the size of the problem", size, count);
  requireInteger("subspace", subspace, Math.min(size, count + 6));
  requireInteger("maxRestarts", maxRestarts, 0);
  requirePositive("tolerance", tolerance);
  const krylov = new KrylovDecomposition(problem, Math.min(size, subspace));
  let lockedTotal = -Infinity;
  let locks = 0;
  for (let restarts = 0;; restarts++) {
    const isWholeSpace = !krylov.expand();
    const h = krylov.projection();
    if (h.rows < count) {
      throw new NumericalError(
        `${count} eigenvalues were asked for, but only ${h.rows} are finite`,
      );
    }
    if (isSymmetric) symmetrise(h);
    const schur = new OrderedSchur(h, score);
    const q = Array.from({ length: h.rows }, (_, i) => schur.schurVector(i));
    const scores = q.map((_, i) => score(schur.value(i)));
    const allowed = (i: number) =>
      Math.max(tolerance * modulus(schur.value(i)), 4 * Number.EPSILON * schur.norm);
    const wanted = krylov.isReal ? withConjugates(schur, count) : count;
    const converged = q.slice(0, wanted).filter((y, i) => krylov.leakage(y) <= allowed(i)).length;

    // One starting vector sees only one copy of a multiple eigenvalue. So converged vectors are
    // locked, and the search is repeated from a new vector until it finds nothing better.
    const total = scores.slice(0, count).reduce((sum, value) => sum + value);
    const hasImproved = locks < count && total > lockedTotal + 10 * count * allowed(0);
    const lock = converged === wanted && count > 1 && hasImproved;
    const isRunnerUpWorse = () =>
      krylov.leakage(q[wanted]) <=
        Math.max(allowed(wanted), 0.01 * (scores[count - 1] - scores[wanted]));
    if (isWholeSpace || (converged === wanted && !lock && (count === 1 || isRunnerUpWorse()))) {
      const values = q.slice(0, count).map((_, i) => schur.value(i));
      const vectors = values.map((_, i) =>
        krylov.vector(
          isSymmetric
            ? asVector(q[i].re)
            : combination(q, schur.eigenvectorCoefficients(i, 10 * tolerance)),
        )
      );
      return { values, vectors, applications: krylov.applications, scale: schur.norm, tolerance };
    }
    if (lock) {
      lockedTotal = total;
      locks++;
    } else if (restarts - locks >= maxRestarts) {
      throw new NumericalError(
        `the eigensolver did not converge: after ${maxRestarts} restarts it has ${
          Math.min(converged, count)
        } of ` +
          `${count} eigenvalues${
            converged === wanted ? ", but cannot rule out a better one" : ""
          }; ` +
          "raise subspace or maxRestarts, or use a nearer shift",
      );
    }
    const half = Math.floor((wanted + h.rows) / 2);
    const kept = q.slice(0, lock ? wanted : krylov.isReal ? withConjugates(schur, half) : half);
    krylov.truncate((krylov.isReal && realBasis(kept, h)) || kept, lock);
  }
}

function symmetrise({ rows, re }: ComplexMatrix): void {
  const allowed = 1e-5 * norm(asVector(re));
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) {
      if (Math.abs(re[i * rows + j] - re[j * rows + i]) > allowed) {
        throw new NumericalError(
          "Lanczos needs a symmetric problem, and a shift that is not an eigenvalue",
        );
      }
      re[j * rows + i] = re[i * rows + j];
    }
  }
}

/** A number of leading eigenvalues, `least` or slightly more, that splits no conjugate pair. */
function withConjugates(schur: OrderedSchur, least: number): number {
  let imbalance = 0;
  for (let k = 1; k <= Math.min(least + 2, schur.size - 2); k++) {
    imbalance += schur.value(k - 1).im;
    if (k >= least && Math.abs(imbalance) <= 1e-10 * schur.norm) return k;
  }
  return least;
}

/**
 * A real orthonormal basis of the same invariant subspace of the real H, which keeps the iteration
 * real. There is none to working precision if the subspace is very sensitive.
 */
function realBasis(q: ComplexVector[], h: ComplexMatrix): ComplexVector[] | undefined {
  const candidates = q.flatMap(({ re, im }) => [asVector(re.slice()), asVector(im.slice())]);
  const basis = q.map(() => {
    const lengths = candidates.map(norm);
    const longest = Math.max(...lengths);
    const [w] = candidates.splice(lengths.indexOf(longest), 1);
    setScaled(w, 1 / longest, w);
    for (const other of candidates) addScaled(other, -inner(w, other).re, 0, w);
    return w;
  });
  const rows = Array.from(
    { length: h.rows },
    (_, i) => asVector(h.re.subarray(i * h.rows, (i + 1) * h.rows)),
  );
  const isInvariant = basis.every((w) => {
    const image = asVector(Float64Array.from(rows, (row) => inner(row, w).re));
    for (const other of basis) addScaled(image, -inner(other, image).re, 0, other);
    return norm(image) <= 100 * Number.EPSILON * norm(h);
  });
  return isInvariant ? basis : undefined;
}
