import {
  add,
  type Complex,
  type ComplexVector,
  complexVector,
  divide,
  modulus,
  multiply,
  scale,
  sqrt,
  subtract,
} from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type ComplexMatrix, complexMatrix } from "../matrix.ts";
import { norm } from "./vectors.ts";

/**
 * H = Q T Qᴴ for the small matrix of a Krylov method, with T triangular and its diagonal in order
 * of decreasing score. Plane rotations do it all, so a real symmetric H gives a real Q.
 */
export class OrderedSchur {
  readonly size: number;
  /** The Frobenius norm of H. */
  readonly norm: number;
  readonly #t: ComplexMatrix;
  readonly #q: ComplexMatrix;

  constructor(h: ComplexMatrix, score: (value: Complex) => number) {
    const size = this.size = h.rows;
    this.norm = norm(h);
    const unit = (part: Float64Array) => part.map((value) => value / (this.norm || 1));
    this.#t = { ...h, re: unit(h.re), im: unit(h.im) };
    this.#q = complexMatrix(size, size);
    for (let i = 0; i < size; i++) this.#q.re[i * size + i] = 1;
    for (let j = 0; j < size; j++) {
      for (let i = size - 2; i > j; i--) this.#annihilate(i, j);
    }
    this.#triangularise();
    for (let next = 1; next < size; next++) {
      for (let i = next - 1; i >= 0 && score(this.value(i + 1)) > score(this.value(i)); i--) {
        this.#exchange(i);
      }
    }
  }

  value(i: number): Complex {
    return scale(this.#at(i, i), this.norm);
  }

  /** Column k of Q. */
  schurVector(k: number): ComplexVector {
    const column = (part: Float64Array) =>
      Float64Array.from({ length: this.size }, (_, i) => part[i * this.size + k]);
    return { re: column(this.#q.re), im: column(this.#q.im) };
  }

  /**
   * Eigenvector k in terms of the Schur vectors. A coupling of relative size `noise` between equal
   * eigenvalues is ignored, so that a multiple eigenvalue gets independent vectors.
   */
  eigenvectorCoefficients(k: number, noise: number): ComplexVector {
    const y = complexVector(k + 1);
    const negligible = Math.max(noise * modulus(this.#at(k, k)), 10 * Number.EPSILON);
    y.re[k] = 1;
    for (let i = k - 1; i >= 0; i--) {
      let sum = { re: 0, im: 0 };
      for (let j = i + 1; j <= k; j++) {
        sum = add(sum, multiply(this.#at(i, j), { re: y.re[j], im: y.im[j] }));
      }
      const gap = subtract(this.#at(k, k), this.#at(i, i));
      if (modulus(gap) <= negligible && modulus(sum) <= negligible) continue;
      const entry = divide(
        sum,
        modulus(gap) < Number.EPSILON ? { re: Number.EPSILON, im: 0 } : gap,
      );
      y.re[i] = entry.re;
      y.im[i] = entry.im;
      const length = norm(y);
      for (let j = i; j <= k; j++) {
        y.re[j] /= length;
        y.im[j] /= length;
      }
    }
    return y;
  }

  #at(i: number, j: number): Complex {
    return { re: this.#t.re[i * this.size + j], im: this.#t.im[i * this.size + j] };
  }

  #clear(i: number, j: number): void {
    this.#t.re[i * this.size + j] = this.#t.im[i * this.size + j] = 0;
  }

  /** The QR iteration with Wilkinson's shift (Golub and Van Loan 2013, section 7.5). */
  #triangularise(): void {
    for (let last = this.size - 1, sweeps = 0; last > 0;) {
      let first = last;
      while (first > 0 && modulus(this.#at(first, first - 1)) > Number.EPSILON / 2) first--;
      if (first > 0) this.#clear(first, first - 1);
      if (first === last) {
        last--;
        sweeps = 0;
        continue;
      }
      if (++sweeps > 300) {
        throw new NumericalError("the QR iteration on the Ritz values did not converge");
      }
      const cycleBreaker = { re: 0.75 * modulus(this.#at(last, last - 1)), im: 0 };
      const shift = sweeps % 10 === 0 ? add(this.#at(last, last), cycleBreaker) : this.#shift(last);
      this.#rotate(first, subtract(this.#at(first, first), shift), this.#at(first + 1, first));
      for (let i = first + 1; i < last; i++) this.#annihilate(i, i - 1);
    }
  }

  #shift(last: number): Complex {
    const corner = this.#at(last, last);
    const half = scale(subtract(this.#at(last - 1, last - 1), corner), 0.5);
    const coupling = multiply(this.#at(last - 1, last), this.#at(last, last - 1));
    const root = sqrt(add(multiply(half, half), coupling));
    const isAligned = half.re * root.re + half.im * root.im >= 0;
    return add(corner, isAligned ? subtract(half, root) : add(half, root));
  }

  #exchange(i: number): void {
    this.#rotate(i, this.#at(i, i + 1), subtract(this.#at(i + 1, i + 1), this.#at(i, i)));
    this.#clear(i + 1, i);
  }

  /** Zeroes entry (i + 1, j) against the one above it. */
  #annihilate(i: number, j: number): void {
    this.#rotate(i, this.#at(i, j), this.#at(i + 1, j));
    this.#clear(i + 1, j);
  }

  /** The similarity in the plane (i, i + 1) whose first basis vector is along (a, b). */
  #rotate(i: number, a: Complex, b: Complex): void {
    if (modulus(b) < 1e-150) return;
    const { size } = this;
    const inverse = 1 / Math.hypot(a.re, a.im, b.re, b.im);
    const c = scale(a, inverse);
    const s = scale(b, inverse);
    mix(this.#t, i * size, size, 1, { re: c.re, im: -c.im }, { re: s.re, im: -s.im });
    mix(this.#t, i, 1, size, c, s);
    mix(this.#q, i, 1, size, c, s);
  }
}

/** (x, y) ← (c x + s y, c̄ y − s̄ x) for the row or column x at `first` and y at `offset` from it. */
function mix(
  { rows, re, im }: ComplexMatrix,
  first: number,
  offset: number,
  step: number,
  c: Complex,
  s: Complex,
): void {
  for (let k = 0, x = first; k < rows; k++, x += step) {
    const y = x + offset;
    const xRe = re[x];
    const xIm = im[x];
    const yRe = re[y];
    const yIm = im[y];
    re[x] = c.re * xRe - c.im * xIm + s.re * yRe - s.im * yIm;
    im[x] = c.re * xIm + c.im * xRe + s.re * yIm + s.im * yRe;
    re[y] = c.re * yRe + c.im * yIm - s.re * xRe - s.im * xIm;
    im[y] = c.re * yIm - c.im * yRe - s.re * xIm + s.im * xRe;
  }
}
