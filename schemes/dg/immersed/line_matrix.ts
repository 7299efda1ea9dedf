// Linear operators on a line as dense matrices, for the analysis of all their modes.
import type { Supercell } from "../../analysis/supercell.ts";
import { type Matrix, matrix } from "../../numerics/matrix.ts";
import type { DgOperator } from "../operator.ts";

/** A and b of a small operator R(q) = A q + b, from its response to each unknown. */
export function affineParts(
  { residual: { size, evaluate } }: DgOperator,
): { matrix: Matrix; constant: Float64Array } {
  const [state, rate, constant] = [0, 1, 2].map(() => new Float64Array(size));
  const result = matrix(size, size);
  evaluate(constant, state);
  for (let j = 0; j < size; j++) {
    evaluate(rate, state.fill(0).fill(1, j, j + 1));
    for (let i = 0; i < size; i++) result.data[i * size + j] = rate[i] - constant[i];
  }
  return { matrix: result, constant };
}

/** An operator crosses at most two faces, so with this many elements no two couplings coincide. */
const LEAST_ELEMENTS = 5;

/**
 * A linear scalar operator on a periodic line, as one cell of an endless row. Its symbol is the
 * global matrix of Kou et al. (2022), equation 14, with the phase on the corner blocks.
 */
export function dgSupercell(operator: DgOperator): Supercell {
  const { space, equation } = operator;
  const { nodeCount, nodesPerElement, positions, weights, mesh: { elements } } = space;
  if (space.dimension !== 1 || equation.names.length !== 1 || space.faces.some(({ tag }) => tag)) {
    throw new RangeError("a supercell needs one unknown on a periodic line");
  }
  if (elements.length < LEAST_ELEMENTS) {
    throw new RangeError(
      `a supercell needs ${LEAST_ELEMENTS} elements, but has ${elements.length}`,
    );
  }
  const { data } = affineParts(operator).matrix;
  const elementOf = (node: number): number => Math.floor(node / nodesPerElement);
  const cellOf = (i: number, j: number): number =>
    Math.round((elementOf(i) - elementOf(j)) / elements.length);
  const stencil = [-1, 0, 1].map((offset) => ({
    offset,
    block: matrix(
      nodeCount,
      nodeCount,
      (i, j) => cellOf(i, j) === offset ? data[i * nodeCount + j] : 0,
    ),
  }));
  return { stencil, positions, weights, length: weights.reduce((a, b) => a + b) };
}
