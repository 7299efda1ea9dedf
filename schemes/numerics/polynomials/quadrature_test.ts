import assert from "node:assert/strict";
import { gaussJacobiRule, gaussLobattoRule, gaussRule, type QuadratureRule } from "./quadrature.ts";

function integrate({ points, weights }: QuadratureRule, f: (x: number) => number) {
  return points.reduce((sum, x, i) => sum + weights[i] * f(x), 0);
}

function monomialError(rule: QuadratureRule, power: number) {
  return Math.abs(integrate(rule, (x) => x ** power) - (power % 2 ? 0 : 2 / (power + 1)));
}

Deno.test("gaussRule and gaussLobattoRule are exact to their degree and no further", () => {
  for (const count of [2, 3, 4, 7, 20, 65, 130]) {
    const gauss = gaussRule(count);
    for (let k = 0; k < 2 * count; k++) assert.ok(monomialError(gauss, k) < 1e-13);
    const lobatto = gaussLobattoRule(count);
    for (let k = 0; k < 2 * count - 2; k++) assert.ok(monomialError(lobatto, k) < 1e-13);
  }
  assert.ok(monomialError(gaussRule(4), 8) > 1e-3);
  assert.ok(monomialError(gaussLobattoRule(4), 6) > 1e-3);
});

Deno.test("gaussLobattoRule of three points is Simpson's rule", () => {
  const { points, weights } = gaussLobattoRule(3);
  assert.deepEqual([...points], [-1, 0, 1]);
  assert.deepEqual([...weights], [1 / 3, 4 / 3, 1 / 3]);
});

Deno.test("gaussJacobiRule carries its weight function", () => {
  for (const [alpha, beta] of [[1, 0], [2, 0], [3, 2], [0, 5]]) {
    for (const count of [1, 2, 6, 25]) {
      const f = (x: number) => (x / 2 + 0.6) ** (2 * count - 1);
      const exact = integrate(gaussRule(40), (x) => (1 - x) ** alpha * (1 + x) ** beta * f(x));
      assert.ok(Math.abs(integrate(gaussJacobiRule(count, alpha, beta), f) / exact - 1) < 1e-12);
    }
  }
});

Deno.test("gaussRule and gaussLobattoRule reject too few points", () => {
  assert.throws(() => gaussRule(0), RangeError);
  assert.throws(() => gaussLobattoRule(1), RangeError);
});
