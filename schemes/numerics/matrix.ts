/** A dense real matrix, stored by rows: entry (i, j) is `data[i * columns + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** A dense complex matrix, stored by rows, with real and imaginary parts apart. */
export interface ComplexMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** A matrix whose entry (i, j) is `entry(i, j)`, or zero when no function is given. */
export function matrix(
  rows: number,
  columns: number,
  entry?: (row: number, column: number) => number,
): Matrix {
  const data = new Float64Array(rows * columns);
  if (entry) {
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) data[i * columns + j] = entry(i, j);
    }
  }
  return { rows, columns, data };
}

/** A complex matrix of zeros. */
export function complexMatrix(rows: number, columns: number): ComplexMatrix {
  const size = rows * columns;
  return { rows, columns, re: new Float64Array(size), im: new Float64Array(size) };
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  return matrix(columns, rows, (i, j) => data[j * columns + i]);
}
