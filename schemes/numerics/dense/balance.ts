// Balancing before the QR iteration (Parlett and Reinsch 1969): a permutation that exposes the
// eigenvalues of triangular parts, then a diagonal similarity that evens out rows and columns.
import { largestMagnitude, unitScale } from "./operands.ts";

/**
 * A similarity for matrices of one order. Entry (i, j) of the balanced matrix is
 * A[order[i], order[j]] scales[j] / scales[i] × gain; all factors are powers of two.
 */
export class Balance {
  readonly order: Int32Array;
  readonly scales: Float64Array;
  gain = 1;
  /** The largest magnitude in the balanced matrix. */
  norm = 0;
  readonly #n: number;
  readonly #sizes: Float64Array;
  /** For each row and column, its nonzero entries off the diagonal among those not yet placed. */
  readonly #inRow: Int32Array;
  readonly #inColumn: Int32Array;

  constructor(n: number) {
    this.#n = n;
    this.order = new Int32Array(n);
    this.scales = new Float64Array(n);
    this.#sizes = new Float64Array(n * n);
    this.#inRow = new Int32Array(n);
    this.#inColumn = new Int32Array(n);
  }

  /** Chooses the similarity for a matrix; without `scaling`, only the permutation and the gain. */
  fit(re: Float64Array, im: Float64Array | undefined, scaling: boolean): void {
    const n = this.#n;
    const sizes = this.#sizes;
    for (let i = 0; i < n; i++) {
      this.order[i] = i;
      this.scales[i] = 1;
      this.#inRow[i] = this.#inColumn[i] = n - 1;
    }
    for (let i = 0; i < n; i++) {
      for (let j = 0, at = i * n; j < n; j++, at++) {
        sizes[at] = Math.abs(re[at]) / 2 + (im ? Math.abs(im[at]) / 2 : 0);
        if (sizes[at] !== 0 || i === j) continue;
        this.#inRow[i]--;
        this.#inColumn[j]--;
      }
    }
    let low = 0;
    let end = n;
    for (let k = 0; k < end; k++) {
      const index = this.order[k];
      if (this.#inRow[index] > 0 && this.#inColumn[index] > 0) continue;
      this.#place(k, this.#inRow[index] === 0 ? --end : low++);
      k = low - 1;
    }
    for (let pass = 0; scaling && pass < 100; pass++) scaling = this.#evenOut(low, end);

    // The iteration squares and multiplies entries, and has absolute thresholds far below 1.
    const largest = largestMagnitude(sizes);
    this.gain = largest > 1e-6 && largest < 1e6 ? 1 : unitScale(largest);
    this.norm = 2 * (largest * this.gain);
  }

  /** Moves an index out of the part that is still to be balanced. */
  #place(from: number, to: number): void {
    const n = this.#n;
    const index = this.order[from];
    this.order[from] = this.order[to];
    this.order[to] = index;
    for (let j = 0; j < n; j++) {
      if (this.#sizes[j * n + index] !== 0) this.#inRow[j]--;
      if (this.#sizes[index * n + j] !== 0) this.#inColumn[j]--;
    }
  }

  /**
   * One pass of scaling; true if it changed anything. The diagonal counts in both sums, which
   * stops scaling that gains nothing and harms eigenvectors (James, Langou and Lowery 2014).
   */
  #evenOut(low: number, end: number): boolean {
    const n = this.#n;
    const sizes = this.#sizes;
    let changed = false;
    for (let k = low; k < end; k++) {
      const i = this.order[k];
      let row = 0;
      let column = 0;
      for (let m = low; m < end; m++) {
        row += sizes[i * n + this.order[m]];
        column += sizes[this.order[m] * n + i];
      }
      if (row < 2.5 * column && column < 2.5 * row) continue;
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      const scale = this.scales[k] * factor;
      if (!(scale > 1e-140 && scale < 1e140)) continue;
      this.scales[k] = scale;
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        sizes[i * n + j] /= factor;
        sizes[j * n + i] *= factor;
      }
      changed = true;
    }
    return changed;
  }
}
