import { accumulate, type SparsePattern } from "./sparse_matrix.ts";

/** An undirected graph: the neighbours of i are `neighbours[start[i]]` up to `start[i + 1]`. */
export interface Graph {
  readonly size: number;
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph of A + Aᵀ, without loops. */
export function symmetricGraph({ rows: size, rowStart, columnIndex }: SparsePattern): Graph {
  const columnStart = new Int32Array(size + 1);
  for (let k = 0; k < columnIndex.length; k++) columnStart[columnIndex[k] + 1]++;
  accumulate(columnStart);
  const next = columnStart.slice();
  const rowIndex = new Int32Array(columnIndex.length);
  for (let i = 0; i < size; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) rowIndex[next[columnIndex[k]]++] = i;
  }
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(2 * columnIndex.length);
  for (let i = 0, count = 0; i < size; i++) {
    let inRow = rowStart[i];
    let inColumn = columnStart[i];
    for (;;) {
      const fromRow = inRow < rowStart[i + 1] ? columnIndex[inRow] : size;
      const fromColumn = inColumn < columnStart[i + 1] ? rowIndex[inColumn] : size;
      const j = Math.min(fromRow, fromColumn);
      if (j === size) break;
      if (j === fromRow) inRow++;
      if (j === fromColumn) inColumn++;
      if (j !== i) neighbours[count++] = j;
    }
    start[i + 1] = count;
  }
  return { size, start, neighbours: neighbours.subarray(0, start[size]) };
}

/**
 * For each vertex, the first that is adjacent to it and has the same neighbours otherwise, or else
 * itself. The unknowns of one cell or node of a discretisation are usually such twins.
 */
export function firstTwins({ size, start, neighbours }: Graph): Int32Array {
  const first = new Int32Array(size);
  const hash = new Int32Array(size);
  const listedBy = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    const end = start[i + 1];
    let sum = i;
    for (let k = start[i]; k < end; k++) sum = (sum + neighbours[k]) | 0;
    hash[i] = sum;
    first[i] = i;
    for (let k = start[i]; k < end && neighbours[k] < i && first[i] === i; k++) {
      const j = neighbours[k];
      if (hash[j] !== sum || start[j + 1] - start[j] !== end - start[i]) continue;
      listedBy[i] = i;
      for (let l = start[i]; l < end; l++) listedBy[neighbours[l]] = i;
      let l = start[j];
      while (l < start[j + 1] && listedBy[neighbours[l]] === i) l++;
      if (l === start[j + 1]) first[i] = first[j];
    }
  }
  return first;
}
