import { accumulate, type SparsePattern } from "../sparse/sparse_matrix.ts";

/** Groups of columns, no two of which have an entry in the same row. */
export interface ColumnColouring {
  readonly count: number;
  /** The group of each column, from 0. */
  readonly colours: Int32Array;
}

/** Lists stored end to end: list i is `items[start[i]]` up to `items[start[i + 1]]`. */
interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/**
 * The greedy distance-2 colouring of Curtis, Powell and Reid (1974). Runs of equal rows and of
 * equal columns are searched once, so a pattern of dense blocks costs about as much as its size.
 */
export function colourColumns(pattern: SparsePattern): ColumnColouring {
  const columnsOf = { start: pattern.rowStart, items: pattern.columnIndex };
  const rowsOf = distinctRowsOfColumns(columnsOf, pattern.columns);
  const colours = new Int32Array(pattern.columns);
  // A colour is taken if its mark is the first column of the present run.
  const marks = new Int32Array(pattern.columns + 1).fill(-1);
  let [count, run, colour] = [0, -1, 0];
  for (let column = 0; column < pattern.columns; column++) {
    const isEmpty = rowsOf.start[column] === rowsOf.start[column + 1];
    if (isEmpty || !repeatsPrevious(rowsOf, column)) {
      [run, colour] = [column, 0];
      for (let k = rowsOf.start[column]; k < rowsOf.start[column + 1]; k++) {
        const row = rowsOf.items[k];
        for (let l = columnsOf.start[row]; columnsOf.items[l] < column; l++) {
          marks[colours[columnsOf.items[l]]] = run;
        }
      }
    }
    while (marks[colour] === run) colour++;
    colours[column] = colour;
    marks[colour] = run;
    count = Math.max(count, colour + 1);
  }
  return { count, colours };
}

function repeatsPrevious({ start, items }: Lists, i: number): boolean {
  const length = start[i + 1] - start[i];
  if (i === 0 || length !== start[i] - start[i - 1]) return false;
  for (let k = start[i]; k < start[i + 1]; k++) if (items[k] !== items[k - length]) return false;
  return true;
}

function distinctRowsOfColumns(columnsOf: Lists, columns: number): Lists {
  const rows = Array.from({ length: columnsOf.start.length - 1 }, (_, row) => row)
    .filter((row) => !repeatsPrevious(columnsOf, row));
  const forEachEntry = (visit: (row: number, column: number) => void): void => {
    for (const row of rows) {
      for (let k = columnsOf.start[row]; k < columnsOf.start[row + 1]; k++) {
        visit(row, columnsOf.items[k]);
      }
    }
  };
  const start = new Int32Array(columns + 1);
  forEachEntry((_, column) => start[column + 1]++);
  accumulate(start);
  const items = new Int32Array(start[columns]);
  const next = start.slice();
  forEachEntry((row, column) => items[next[column]++] = row);
  return { start, items };
}
