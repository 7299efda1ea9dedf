import { NumericalError, requireFinite, requireLength } from "../errors.ts";
import {
  accumulate,
  forEachSparseEntry,
  requireSquareSparse,
  type SparseMatrix,
  type SparsePattern,
} from "../sparse/sparse_matrix.ts";
import type { RightHandSide } from "../time/stepper.ts";
import { colourColumns, type ColumnColouring } from "./colouring.ts";
import { DifferentiableResidual } from "./residual.ts";
import {
  exactResponder,
  type JacobianMethod,
  type Responder,
  steppedResponder,
} from "./responses.ts";

/** How a Jacobian is found. */
export interface JacobianOptions {
  /** By default `dual` for a differentiable residual, and `central` for a plain function. */
  readonly method?: JacobianMethod;
  /** The absolute step of the other methods; by default it follows the largest unknown. */
  readonly step?: number;
}

/** The Jacobian at a state. With `along: [u]` it is the matrix H(u, ·); with two, T(u, v, ·). */
export type JacobianFunction = (
  state: Float64Array,
  options?: { readonly time?: number; readonly along?: readonly ArrayLike<number>[] },
) => SparseMatrix;

/**
 * Sparse Jacobians at the cost of one directional derivative for each colour of `pattern`.
 *
 * A pattern that lacks an entry is refused when a row responds to a colour that it should not have.
 * The `dual` method also checks the matrix against one more derivative, which finds any other gap.
 */
export function colouredJacobian(
  residual: DifferentiableResidual | RightHandSide,
  pattern: SparsePattern,
  options: JacobianOptions = {},
): JacobianFunction {
  requireSquareSparse(pattern);
  const isDifferentiable = residual instanceof DifferentiableResidual;
  const { method = isDifferentiable ? "dual" : "central", step } = options;
  const methods = ["central", "forward", ...isDifferentiable ? ["dual", "complex"] : []];
  if (!methods.includes(method)) {
    throw new RangeError(
      `the method for this residual must be ${methods.join(", ")}, not ${method}`,
    );
  }
  const assemble = assembler(pattern, colourColumns(pattern));

  return (state, { time = 0, along = [] } = {}) => {
    requireLength("the state", state, pattern.columns);
    requireFinite("the state", state);
    // The state may be the residual's own array, which differencing overwrites.
    const point = { state: state.slice(), base: new Float64Array(pattern.rows), time };
    const evaluate = isDifferentiable ? residual.evaluate : residual;
    evaluate(point.base, state, time);
    requireFinite("the residual", point.base);
    if (method === "dual") {
      const responder = exactResponder(residual as DifferentiableResidual, state, along, time);
      const jacobian = assemble(responder);
      checkAgainstProbe(jacobian, responder);
      return jacobian;
    }
    if (along.length > 0) throw new RangeError("higher derivatives need the dual method");
    try {
      return assemble(steppedResponder(residual, point, method, step));
    } finally {
      state.set(point.state);
    }
  };
}

function assembler(
  pattern: SparsePattern,
  { count, colours }: ColumnColouring,
): (responder: Responder) => SparseMatrix {
  const { rows, columns, rowStart, columnIndex } = pattern;
  // The entries, sorted by the colour of their column.
  const colourStart = new Int32Array(count + 1);
  for (const column of columnIndex) colourStart[colours[column] + 1]++;
  accumulate(colourStart);
  const next = colourStart.slice();
  const [entries, entryRows] = [columnIndex.slice(), columnIndex.slice()];
  forEachSparseEntry(pattern, (row, column, entry) => {
    entries[next[colours[column]]] = entry;
    entryRows[next[colours[column]]++] = row;
  });

  return ({ width, noise, respond }) => {
    const values = new Float64Array(columnIndex.length);
    const unexplained = new Float64Array(rows);
    const rest = new Float64Array(rows);
    const seeds = Array.from({ length: Math.min(width, count) }, () => new Float64Array(columns));
    for (let first = 0; first < count; first += width) {
      const directions = seeds.slice(0, count - first);
      directions.forEach((direction, k) => {
        for (let j = 0; j < columns; j++) direction[j] = colours[j] === first + k ? 1 : 0;
      });
      respond(directions).forEach((response, k) => {
        requireFinite("the residual's derivative", response);
        rest.set(response);
        for (let at = colourStart[first + k]; at < colourStart[first + k + 1]; at++) {
          values[entries[at]] = rest[entryRows[at]];
          rest[entryRows[at]] = 0;
        }
        for (let row = 0; row < rows; row++) unexplained[row] += Math.abs(rest[row]);
      });
    }
    const jacobian = { rows, columns, rowStart, columnIndex, values };
    requireNegligible(unexplained, jacobian, noise);
    return jacobian;
  };
}

function checkAgainstProbe(jacobian: SparseMatrix, { noise, respond }: Responder): void {
  // Irregular entries between 1 and 2, so that no two columns can stand in for each other.
  const probe = Float64Array.from(
    { length: jacobian.columns },
    (_, j) => 1 + Math.abs(1e4 * Math.sin(j + 1)) % 1,
  );
  const mismatch = respond([probe])[0].slice();
  forEachSparseEntry(jacobian, (row, column, k) => {
    mismatch[row] -= jacobian.values[k] * probe[column];
  });
  requireNegligible(mismatch, jacobian, noise);
}

function requireNegligible(gaps: Float64Array, jacobian: SparseMatrix, noise: number): void {
  const sizes = new Float64Array(jacobian.rows);
  forEachSparseEntry(jacobian, (row, _, k) => sizes[row] += Math.abs(jacobian.values[k]));
  // A row whose terms cancel holds only the round-off of terms as large as those of other rows.
  const floor = 100 * Number.EPSILON * sizes.reduce((a, b) => Math.max(a, b), 0);
  const row = gaps.findIndex((gap, i) => !(Math.abs(gap) <= noise * sizes[i] + floor));
  if (row < 0) return;
  throw new NumericalError(
    `equation ${row} depends on an unknown that the Jacobian's pattern leaves out: its entries ` +
      `have size ${sizes[row].toExponential(2)} and miss ${Math.abs(gaps[row]).toExponential(2)}`,
  );
}
