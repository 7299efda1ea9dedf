import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type ComplexMatrix, complexMatrix } from "../matrix.ts";
import type { ComplexLinearOperator } from "./operator.ts";
import {
  addScaled,
  combination,
  inner,
  norm,
  randomVector,
  setScaled,
  zerosLike,
} from "./vectors.ts";

export interface KrylovOperator {
  readonly size: number;
  /** If the operator is real, this is given vectors both with and without an imaginary part. */
  readonly apply: ComplexLinearOperator;
  readonly isReal: boolean;
  /** B, for the inner product xᴴ B y. */
  readonly weight?: ComplexLinearOperator;
}

/** A V = V H + v bᵀ, with the columns of V and v orthonormal (Stewart 2001). */
export class KrylovDecomposition {
  applications = 0;
  readonly #operator: KrylovOperator;
  readonly #capacity: number;
  /** V, and then v unless the space is invariant. */
  #basis: ComplexVector[] = [];
  /** The columns of H, each followed by its entry of b and by zeros. */
  #columns: ComplexVector[] = [];
  #isReal: boolean;
  #seed = 0;

  constructor(operator: KrylovOperator, capacity: number) {
    this.#operator = operator;
    this.#capacity = capacity;
    this.#isReal = operator.isReal;
  }

  get isReal(): boolean {
    return this.#isReal;
  }

  /** Takes Arnoldi steps up to the capacity. Returns false if the whole space is spanned. */
  expand(): boolean {
    for (let j = this.#columns.length; j < this.#capacity; j++) {
      if (this.#basis.length === j && !this.#addRandomDirection()) return false;
      const next = zerosLike(this.#basis[j]);
      this.#operator.apply(this.#basis[j], next);
      this.applications++;
      const column = complexVector(this.#capacity + 1);
      column.re[j + 1] = this.#addDirection(next, column);
      this.#columns.push(column);
    }
    return this.#capacity < this.#operator.size;
  }

  /** H. */
  projection(): ComplexMatrix {
    const size = this.#columns.length;
    const h = complexMatrix(size, size);
    this.#columns.forEach(({ re, im }, j) => {
      for (let i = 0; i < size; i++) {
        h.re[i * size + j] = re[i];
        h.im[i * size + j] = im[i];
      }
    });
    return h;
  }

  /** |bᵀ y|: how far A V y leaves the space. After `expand`, only the last entry of b is not zero. */
  leakage(y: ComplexVector): number {
    const last = this.#columns.length - 1;
    return this.#columns[last].re[last + 1] * Math.hypot(y.re[last], y.im[last]);
  }

  /** V y, with an imaginary part unless V is real and y has none. */
  vector(y: ComplexVector): ComplexVector {
    if (!this.#isReal || y.im.length === 0) return combination(this.#basis, y);
    const part = (re: Float64Array) => combination(this.#basis, { re, im: new Float64Array(0) }).re;
    return { re: part(y.re), im: part(y.im) };
  }

  /**
   * Keeps only the span of V W, for orthonormal columns W that span an invariant subspace of H.
   * With `lock`, b counts as zero and the next step starts afresh from a random vector.
   */
  truncate(w: ComplexVector[], lock: boolean): void {
    const size = this.#columns.length;
    const leaving = lock ? [] : this.#basis.slice(size);
    const basis = w.map((y) => this.vector(y));
    if (this.#isReal && w[0].im.length > 0) {
      this.#isReal = false;
      leaving.forEach(({ re }, i) => leaving[i] = { re, im: new Float64Array(re.length) });
    }
    const padded = w.map(({ re, im }) => ({ re, im: im.length > 0 ? im : new Float64Array(size) }));
    this.#columns = padded.map((y) => {
      const image = combination(this.#columns, y);
      const column = complexVector(this.#capacity + 1);
      const entries = padded.map((x) => inner(x, image));
      if (!lock) entries.push({ re: image.re[size], im: image.im[size] });
      column.re.set(entries.map(({ re }) => re));
      column.im.set(entries.map(({ im }) => im));
      return column;
    });
    this.#basis = [...basis, ...leaving];
  }

  #addRandomDirection(): boolean {
    const v = randomVector(this.#operator.size, !this.#isReal, ++this.#seed);
    return this.#addDirection(v, complexVector(this.#capacity)) > 0;
  }

  /**
   * Orthogonalises v, repeating on cancellation (Daniel, Gragg, Kaufman and Stewart 1976), and
   * adds it to the basis. Returns the length that was left of it, or zero if it was in the span.
   */
  #addDirection(v: ComplexVector, coefficients: ComplexVector): number {
    const { weight } = this.#operator;
    const weighted = weight ? zerosLike(v) : v;
    const measure = (): number => {
      weight?.(v, weighted);
      const length = weight ? weightedNorm(v, weighted) : norm(v);
      if (Number.isFinite(length)) return length;
      throw new NumericalError("the eigensolver got NaN or infinity from its operator");
    };
    let length = measure();
    const negligible = Number.EPSILON * length;
    for (let pass = 0; pass < 4; pass++) {
      this.#basis.map((u) => inner(u, weighted)).forEach(({ re, im }, i) => {
        addScaled(v, -re, -im, this.#basis[i]);
        coefficients.re[i] += re;
        coefficients.im[i] += im;
      });
      const before = length;
      length = measure();
      if (length <= negligible) break;
      if (length < Math.SQRT1_2 * before) continue;
      setScaled(v, 1 / length, v);
      this.#basis.push(v);
      return length;
    }
    return 0;
  }
}

function weightedNorm(v: ComplexVector, weighted: ComplexVector): number {
  const square = inner(v, weighted).re;
  if (square < 0 && square < -1e-10 * norm(v) * norm(weighted)) {
    throw new NumericalError("Lanczos needs a mass matrix that is positive semi-definite");
  }
  return Math.sqrt(Math.max(square, 0));
}
