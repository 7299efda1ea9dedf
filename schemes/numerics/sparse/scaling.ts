import { NumericalError } from "../errors.ts";
import { sparseEntryIndex, type SparsePattern } from "./sparse_matrix.ts";

/** The diagonals R and C of a scaled matrix R A C. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
}

const MAX_SWEEPS = 40;

/**
 * Scales the magnitudes in every row and column to sum to about one (Sinkhorn and Knopp 1967).
 * Unlike scaling by largest entries, the limit does not depend on the units of the equations and
 * unknowns. The sweeps stop well short of it only where a column scale varies smoothly in space.
 */
export function equilibrate(a: SparsePattern, parts: readonly Float64Array[]): Scaling {
  const { rows: size, rowStart, columnIndex } = a;
  const magnitudes = new Float64Array(columnIndex.length);
  for (const values of parts) {
    for (let k = 0; k < values.length; k++) magnitudes[k] += Math.abs(values[k]);
  }
  const rows = new Float64Array(size);
  const columns = new Float64Array(size).fill(1);
  const sums = new Float64Array(size);
  for (let sweep = 0, isBalanced = false; sweep < MAX_SWEEPS && !isBalanced; sweep++) {
    sums.fill(0);
    for (let i = 0; i < size; i++) {
      const end = rowStart[i + 1];
      let sum = 0;
      for (let k = rowStart[i]; k < end; k++) sum += magnitudes[k] * columns[columnIndex[k]];
      const scale = rows[i] = reciprocal(sum, "row", i);
      for (let k = rowStart[i]; k < end; k++) sums[columnIndex[k]] += scale * magnitudes[k];
    }
    isBalanced = true;
    for (let j = 0; j < size; j++) {
      if (Math.abs(sums[j] * columns[j] - 1) > 0.3) isBalanced = false;
      columns[j] = reciprocal(sums[j], "column", j);
    }
  }
  return { rows, columns };
}

function reciprocal(sum: number, kind: string, index: number): number {
  if (sum === 0) throw new NumericalError(`the matrix is singular: ${kind} ${index} is zero`);
  if (sum === Infinity || 1 / sum === Infinity) {
    throw new NumericalError(`${kind} ${index} of the matrix cannot be scaled without overflow`);
  }
  return 1 / sum;
}

/** The symmetric scaling that gives a positive definite matrix a unit diagonal. */
export function scaleDiagonal(a: SparsePattern, re: Float64Array): Scaling {
  const scale = new Float64Array(a.rows);
  for (let i = 0; i < a.rows; i++) {
    const at = sparseEntryIndex(a, i, i);
    const diagonal = at < 0 ? 0 : re[at];
    if (diagonal <= 0) {
      throw new NumericalError(
        `the matrix is not positive definite: entry (${i}, ${i}) is ${diagonal}`,
      );
    }
    scale[i] = 1 / Math.sqrt(diagonal);
  }
  return { rows: scale, columns: scale };
}

/** The values of R A C. */
export function scaledValues(
  a: SparsePattern,
  values: Float64Array,
  scaling: Scaling,
): Float64Array {
  const { rowStart, columnIndex } = a;
  const { rows, columns } = scaling;
  const scaled = new Float64Array(values.length);
  for (let i = 0, k = 0; i < a.rows; i++) {
    for (; k < rowStart[i + 1]; k++) scaled[k] = rows[i] * values[k] * columns[columnIndex[k]];
  }
  return scaled;
}
