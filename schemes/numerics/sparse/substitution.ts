/**
 * A unit lower triangular factor, L or Uᵀ, front by front. Within a front, real columns come in
 * strips of four and then singly; a strip is stored by rows, the six entries of its triangle first,
 * so that one index serves four products. Complex columns come singly, with parts side by side.
 */
export interface Triangle {
  /** Where each row of the matrix (for L) or column (for Uᵀ) is in the order of elimination. */
  readonly position: Int32Array;
  /** The number of columns in each front. */
  readonly pivots: Int32Array;
  /** Front f has the rows `indices[indexStart[f]]` up to `indexStart[f + 1]`, its pivots first. */
  readonly indexStart: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** P A Q = L D U. */
export interface Factors {
  readonly size: number;
  /** Doubles per entry: 1 if real, 2 if complex. */
  readonly width: number;
  readonly lower: Triangle;
  readonly upper: Triangle;
  /** The diagonal of D⁻¹. */
  readonly reciprocals: Float64Array;
}

/** x ← D⁻¹ T⁻¹ x. */
export function forward(triangle: Triangle, reciprocals: Float64Array, x: Float64Array): void {
  const { pivots, indexStart, indices, values } = triangle;
  let j = 0;
  let at = 0;
  for (let f = 0; f < pivots.length; f++) {
    const end = indexStart[f + 1];
    const last = j + pivots[f];
    let first = indexStart[f];
    for (; j + 4 <= last; j += 4) {
      const x0 = x[j];
      const x1 = x[j + 1] - values[at] * x0;
      const x2 = x[j + 2] - values[at + 1] * x0 - values[at + 2] * x1;
      const x3 = x[j + 3] - values[at + 3] * x0 - values[at + 4] * x1 - values[at + 5] * x2;
      x[j] = x0 * reciprocals[j];
      x[j + 1] = x1 * reciprocals[j + 1];
      x[j + 2] = x2 * reciprocals[j + 2];
      x[j + 3] = x3 * reciprocals[j + 3];
      at += 6;
      for (let k = first += 4; k < end; k++, at += 4) {
        x[indices[k]] -= (values[at] * x0 + values[at + 1] * x1) +
          (values[at + 2] * x2 + values[at + 3] * x3);
      }
    }
    for (; j < last; j++) {
      const x0 = x[j];
      x[j] = x0 * reciprocals[j];
      for (let k = ++first; k < end; k++) x[indices[k]] -= values[at++] * x0;
    }
  }
}

/** x ← T⁻ᵀ x. */
export function backward({ pivots, indexStart, indices, values }: Triangle, x: Float64Array): void {
  let j = x.length;
  let at = values.length;
  for (let f = pivots.length - 1; f >= 0; f--) {
    const end = indexStart[f + 1];
    const start = indexStart[f];
    let first = start + pivots[f];
    for (; (first - start) & 3; first--) {
      let sum = x[--j];
      for (let k = end - 1; k >= first; k--) sum -= values[--at] * x[indices[k]];
      x[j] = sum;
    }
    for (; first > start; first -= 4) {
      j -= 4;
      let x0 = x[j];
      let x1 = x[j + 1];
      let x2 = x[j + 2];
      let x3 = x[j + 3];
      for (let k = end - 1; k >= first; k--) {
        const known = x[indices[k]];
        at -= 4;
        x0 -= values[at] * known;
        x1 -= values[at + 1] * known;
        x2 -= values[at + 2] * known;
        x3 -= values[at + 3] * known;
      }
      at -= 6;
      x[j + 3] = x3;
      x[j + 2] = x2 -= values[at + 5] * x3;
      x[j + 1] = x1 -= values[at + 4] * x3 + values[at + 2] * x2;
      x[j] = x0 - (values[at + 3] * x3 + values[at + 1] * x2 + values[at] * x1);
    }
  }
}

/** {@link forward} for complex factors, with the parts of each entry of x side by side. */
export function complexForward(
  triangle: Triangle,
  reciprocals: Float64Array,
  x: Float64Array,
): void {
  const { pivots, indexStart, indices, values } = triangle;
  let j = 0;
  let at = 0;
  for (let f = 0; f < pivots.length; f++) {
    const end = indexStart[f + 1];
    for (let column = 0; column < pivots[f]; column++, j += 2) {
      const re = x[j];
      const im = x[j + 1];
      x[j] = re * reciprocals[j] - im * reciprocals[j + 1];
      x[j + 1] = re * reciprocals[j + 1] + im * reciprocals[j];
      for (let k = indexStart[f] + column + 1; k < end; k++, at += 2) {
        const i = 2 * indices[k];
        const entryRe = values[at];
        const entryIm = values[at + 1];
        x[i] -= entryRe * re - entryIm * im;
        x[i + 1] -= entryRe * im + entryIm * re;
      }
    }
  }
}

/** {@link backward} for complex factors; the transpose is not conjugated. */
export function complexBackward(triangle: Triangle, x: Float64Array): void {
  const { pivots, indexStart, indices, values } = triangle;
  let j = x.length;
  let at = values.length;
  for (let f = pivots.length - 1; f >= 0; f--) {
    const start = indexStart[f];
    for (let first = start + pivots[f]; first > start; first--) {
      j -= 2;
      let re = x[j];
      let im = x[j + 1];
      for (let k = indexStart[f + 1] - 1; k >= first; k--) {
        const i = 2 * indices[k];
        at -= 2;
        re -= values[at] * x[i] - values[at + 1] * x[i + 1];
        im -= values[at] * x[i + 1] + values[at + 1] * x[i];
      }
      x[j] = re;
      x[j + 1] = im;
    }
  }
}
