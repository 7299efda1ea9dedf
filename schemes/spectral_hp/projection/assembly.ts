import { type Matrix, matrix } from "../../numerics/matrix.ts";
import {
  forEachSparseEntry,
  SparseBuilder,
  type SparseMatrix,
  sparseProduct,
} from "../../numerics/sparse/sparse_matrix.ts";
import type { ElementGeometry } from "../element_geometry.ts";
import type { HpSpace } from "../space.ts";

/** ∫ φi ∂φj/∂x or ∫ φi ∂φj/∂y over one element (Ferrer et al. 2014, section 2.3). */
export function derivativeMatrix(geometry: ElementGeometry, axis: 0 | 1): Matrix {
  const count = geometry.reference.modeCount;
  const result = matrix(count, count);
  const sums = new Float64Array(count);
  geometry.forEachMode(({ dx, dy }, column) => {
    geometry.integrate({ value: axis === 0 ? dx : dy }, sums.fill(0));
    sums.forEach((entry, row) => result.data[row * count + column] = entry);
  });
  return result;
}

/** The global matrix of an element matrix, which is computed once for each distinct geometry. */
export function assemble(
  { elements, size }: HpSpace,
  matrixOf: (geometry: ElementGeometry) => Matrix,
): SparseMatrix {
  const builder = new SparseBuilder(size);
  const known = new Map<ElementGeometry, Matrix>();
  for (const { geometry, dofs, signs } of elements) {
    if (!known.has(geometry)) known.set(geometry, matrixOf(geometry));
    const { data } = known.get(geometry)!;
    for (let i = 0; i < dofs.length; i++) {
      for (let j = 0; j < dofs.length; j++) {
        builder.add(dofs[i], dofs[j], signs[i] * signs[j] * data[i * dofs.length + j]);
      }
    }
  }
  return builder.build();
}

/** Tᵀ diag(weights) U: the form ∫ (T v)(U u) of two operators that give values at points. */
export function weightedForm(
  test: SparseMatrix,
  weights: Float64Array,
  trial: SparseMatrix,
): SparseMatrix {
  const transposed = new SparseBuilder(test.columns, test.rows);
  forEachSparseEntry(test, (point, mode, k) => {
    transposed.add(mode, point, weights[point] * test.values[k]);
  });
  return sparseProduct(transposed.build(), trial);
}

/**
 * A + factor B on the pattern of A, which must contain that of B. Unlike `addSparse` it sorts
 * nothing, and its result shares A's ordering, which matters in a sweep over time steps.
 */
export function addWithinPattern(a: SparseMatrix, factor: number, b: SparseMatrix): SparseMatrix {
  const values = a.values.slice();
  for (let row = 0; row < b.rows; row++) {
    const end = a.rowStart[row + 1];
    for (let k = b.rowStart[row], at = a.rowStart[row]; k < b.rowStart[row + 1]; k++) {
      while (at < end && a.columnIndex[at] !== b.columnIndex[k]) at++;
      if (at === end) {
        throw new RangeError(`entry (${row}, ${b.columnIndex[k]}) is outside the pattern`);
      }
      values[at] += factor * b.values[k];
    }
  }
  return { ...a, values };
}

/** The matrix whose column j is what `apply` makes of the unit vector j. */
export function matrixOfOperator(
  size: number,
  apply: (unit: Float64Array) => Float64Array,
): Matrix {
  const result = matrix(size, size);
  const unit = new Float64Array(size);
  for (let j = 0; j < size; j++) {
    unit.fill(0)[j] = 1;
    const column = apply(unit);
    for (let i = 0; i < size; i++) result.data[i * size + j] = column[i];
  }
  return result;
}
