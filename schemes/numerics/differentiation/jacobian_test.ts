import assert from "node:assert/strict";
import { forEachSparseEntry, type SparseMatrix } from "../sparse/sparse_matrix.ts";
import { blockPattern } from "./block_pattern.ts";
import { colouredJacobian } from "./jacobian.ts";
import * as s from "./scalar.ts";
import { burgers, pointResidual } from "./testing.ts";

const METHODS = ["dual", "complex", "central", "forward"] as const;

function largestError(matrix: SparseMatrix, exact: (row: number, column: number) => number) {
  let error = 0;
  forEachSparseEntry(matrix, (i, j, k) => {
    error = Math.max(error, Math.abs(matrix.values[k] - exact(i, j)));
  });
  return error;
}

// The test function of Browne et al. (2014), equation 37.
const cubic = pointResidual(3, ([u, v, w]) => [s.mul(u, v), s.mul(u, s.pow(w, 3)), s.mul(v, w)]);
const dense = blockPattern({ neighbours: [[]], blockSize: 3 });
const [u, v, w] = [1.1, 0.7, 1.3];
const state = Float64Array.of(u, v, w);

Deno.test("colouredJacobian gives the tridiagonal Jacobian of Burgers' equation by each method", () => {
  const { x, residual, pattern } = burgers(19);
  const q = x.map(Math.cos);
  const exact = (i: number, j: number) => i === j ? -20 : 10 + 5 * (i - j) * q[j];
  const tolerances = { dual: 1e-13, complex: 1e-13, central: 1e-8, forward: 1e-5 };
  for (const method of METHODS) {
    const error = largestError(colouredJacobian(residual, pattern, { method })(q), exact);
    assert.ok(error < tolerances[method], `${method}: ${error}`);
  }
  assert.ok(largestError(colouredJacobian(residual.evaluate, pattern)(q), exact) < 1e-8);
});

Deno.test("colouredJacobian has the leading truncation error of each method", () => {
  const exact = [[v, u, 0], [w ** 3, 0, 3 * u * w * w], [0, w, v]];
  const step = 1e-3;
  const errors = [0, u * step ** 2, u * step ** 2, 3 * u * w * step + u * step ** 2];
  METHODS.forEach((method, k) => {
    const jacobian = colouredJacobian(cubic, dense, { method, step })(state);
    assert.ok(Math.abs(largestError(jacobian, (i, j) => exact[i][j]) - errors[k]) < 1e-11, method);
  });
});

Deno.test("colouredJacobian gives second and third derivatives as matrices", () => {
  const jacobian = colouredJacobian(cubic, dense);
  const alongW = [[0, 0, 0], [3 * w * w, 0, 6 * u * w], [0, 1, 0]];
  assert.ok(largestError(jacobian(state, { along: [[0, 0, 1]] }), (i, j) => alongW[i][j]) < 1e-14);
  const third = jacobian(state, { along: [[0, 0, 1], [1, 0, 0]] });
  assert.ok(largestError(third, (i, j) => i === 1 && j === 2 ? 6 * w : 0) < 1e-14);
});

Deno.test("colouredJacobian fills every pass when there are more colours than directions", () => {
  const residual = pointResidual(7, (q) => q.map((_, i) => s.dot(q, q.map((_, j) => 7 * i + j))));
  const jacobian = colouredJacobian(residual, blockPattern({ neighbours: [[]], blockSize: 7 }));
  assert.equal(largestError(jacobian(new Float64Array(7)), (i, j) => 7 * i + j), 0);
});

Deno.test("colouredJacobian refuses a pattern that lacks entries", () => {
  const diagonal = blockPattern({ neighbours: [[], [], []], blockSize: 1 });
  assert.throws(() => colouredJacobian(cubic, diagonal)(state), /equation 0 depends on an unknown/);
  const oneSided = blockPattern({ neighbours: [[1], [0, 2], []], blockSize: 1 });
  for (const method of METHODS) {
    assert.throws(() => colouredJacobian(cubic, oneSided, { method })(state), /equation 2 depends/);
  }
});

Deno.test("colouredJacobian refuses an exact method for a plain function, and an infinite slope", () => {
  assert.throws(() => colouredJacobian(cubic.evaluate, dense, { method: "dual" }), /not dual/);
  const roots = colouredJacobian(pointResidual(3, (q) => q.map(s.sqrt)), dense);
  assert.throws(() => roots(Float64Array.of(1, 0, 1)), /derivative must be finite/);
  assert.throws(() => roots(Float64Array.of(1, -1, 1)), /residual must be finite/);
});
