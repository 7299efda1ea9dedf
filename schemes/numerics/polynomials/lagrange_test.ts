import assert from "node:assert/strict";
import type { Matrix } from "../matrix.ts";
import { differentiationMatrix, interpolationMatrix } from "./lagrange.ts";
import { gaussLobattoRule } from "./quadrature.ts";

const nodes = gaussLobattoRule(9).points;
const values = nodes.map((x) => (x + 0.3) ** 8);

function applyRow({ columns, data }: Matrix, row: number) {
  return values.reduce((sum, value, j) => sum + data[row * columns + j] * value, 0);
}

Deno.test("interpolationMatrix reproduces a polynomial between, at and beyond the nodes", () => {
  const targets = [-1, 0.123, nodes[3], 1.2];
  const interpolation = interpolationMatrix(nodes, targets);
  targets.forEach((x, i) => {
    assert.ok(Math.abs(applyRow(interpolation, i) - (x + 0.3) ** 8) < 1e-12);
  });
});

Deno.test("differentiationMatrix differentiates a polynomial exactly", () => {
  const derivative = differentiationMatrix(nodes);
  nodes.forEach((x, i) => {
    assert.ok(Math.abs(applyRow(derivative, i) - 8 * (x + 0.3) ** 7) < 1e-12);
  });
});

Deno.test("interpolationMatrix rejects repeated nodes", () => {
  assert.throws(() => interpolationMatrix([0, 1, 1], [0.5]), /occurs twice/);
});
