import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { type ComplexMatrix, complexMatrix } from "../matrix.ts";
import { orderOf } from "./operands.ts";

/** A factored complex matrix. Each `out` may be the right-hand side itself. */
export class ComplexLu {
  #a: ComplexMatrix;
  constructor(a: ComplexMatrix) {
    this.#a = a;
    this.refactor(a);
  }
  /** Factors another matrix of the same order, allocating nothing. */
  refactor(a: ComplexMatrix): this {
    orderOf("the matrix", a);
    this.#a = { ...a, re: a.re.slice(), im: a.im.slice() };
    return this;
  }
  solve(b: ComplexVector, out: ComplexVector = complexVector(b.re.length)): ComplexVector {
    return this.#eliminate(b, out, 1, false, 1);
  }
  solveTransposed(
    b: ComplexVector,
    out: ComplexVector = complexVector(b.re.length),
  ): ComplexVector {
    return this.#eliminate(b, out, 1, true, 1);
  }
  solveAdjoint(b: ComplexVector, out: ComplexVector = complexVector(b.re.length)): ComplexVector {
    return this.#eliminate(b, out, 1, true, -1);
  }
  solveMatrix(
    b: ComplexMatrix,
    out: ComplexMatrix = complexMatrix(b.rows, b.columns),
  ): ComplexMatrix {
    this.#eliminate(b, out, b.columns, false, 1);
    return out;
  }
  #eliminate(
    b: ComplexVector,
    out: ComplexVector,
    m: number,
    flip: boolean,
    sign: number,
  ): ComplexVector {
    const n = this.#a.rows, w = n + m;
    const { re, im } = complexMatrix(n, w);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < w; j++) {
        const at = flip ? j * n + i : i * n + j;
        re[i * w + j] = j < n ? this.#a.re[at] : b.re[i * m + j - n];
        im[i * w + j] = j < n ? sign * this.#a.im[at] : b.im[i * m + j - n];
      }
    }
    const size = (at: number): number => re[at] ** 2 + im[at] ** 2;
    for (let k = 0; k < n; k++) {
      let p = k;
      for (let i = k; i < n; i++) if (size(i * w + k) > size(p * w + k)) p = i;
      const d = size(p * w + k), pr = re[p * w + k] / d, pi = -im[p * w + k] / d;
      if (d === 0) throw new NumericalError("the matrix is singular");
      for (let j = k; j < w; j++) {
        const x = re[p * w + j], y = im[p * w + j];
        re[p * w + j] = re[k * w + j];
        im[p * w + j] = im[k * w + j];
        re[k * w + j] = x * pr - y * pi;
        im[k * w + j] = x * pi + y * pr;
      }
      for (let i = 0; i < n; i++) {
        const x = re[i * w + k], y = im[i * w + k];
        for (let j = k; j < w && i !== k; j++) {
          re[i * w + j] -= x * re[k * w + j] - y * im[k * w + j];
          im[i * w + j] -= x * im[k * w + j] + y * re[k * w + j];
        }
      }
    }
    for (let i = 0; i < n; i++) {
      out.re.set(re.subarray(i * w + n, i * w + w), i * m);
      out.im.set(im.subarray(i * w + n, i * w + w), i * m);
    }
    return out;
  }
}

/** Factors a square complex matrix. */
export function factorComplexLu(a: ComplexMatrix): ComplexLu {
  return new ComplexLu(a);
}
