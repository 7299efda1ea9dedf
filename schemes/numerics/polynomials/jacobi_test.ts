import assert from "node:assert/strict";
import { jacobi, jacobiDerivative, legendre, orthonormalLegendre } from "./jacobi.ts";
import { gaussRule } from "./quadrature.ts";

Deno.test("jacobi matches closed forms", () => {
  const x = 0.3;
  assert.ok(Math.abs(legendre(4, x) - (35 * x ** 4 - 30 * x * x + 3) / 8) < 1e-15);
  assert.ok(Math.abs(jacobi(2, 1, 1, x) - 0.75 * (5 * x * x - 1)) < 1e-15);
  assert.ok(Math.abs(jacobi(4, 3, 0, 1) - 35) < 1e-13);
  assert.ok(Math.abs(jacobi(3, 5, 2, -1) + 10) < 1e-13);
});

Deno.test("jacobiDerivative agrees with a central difference", () => {
  for (let n = 0; n < 8; n++) {
    const difference = (jacobi(n, 3, 0.5, 0.2 + 1e-6) - jacobi(n, 3, 0.5, 0.2 - 1e-6)) / 2e-6;
    assert.ok(Math.abs(jacobiDerivative(n, 3, 0.5, 0.2) - difference) < 1e-7);
  }
});

Deno.test("orthonormalLegendre has the identity as its Gram matrix", () => {
  const { points, weights } = gaussRule(12);
  for (let m = 0; m < 12; m++) {
    for (let n = 0; n <= m; n++) {
      const term = (x: number) => orthonormalLegendre(m, x) * orthonormalLegendre(n, x);
      const product = points.reduce((sum, x, i) => sum + weights[i] * term(x), 0);
      assert.ok(Math.abs(product - Number(m === n)) < 1e-13);
    }
  }
});

Deno.test("jacobi rejects a bad degree or exponent", () => {
  assert.throws(() => jacobi(1.5, 0, 0, 0), RangeError);
  assert.throws(() => jacobi(2, -1, 0, 0), RangeError);
});
