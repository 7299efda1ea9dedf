import assert from "node:assert/strict";
import { modalBasis, modalBasisDerivative, modalBasisMatrix } from "./modal_basis.ts";

Deno.test("modalBasisMatrix is non-zero at each end for that end's vertex mode only", () => {
  const ends = [...modalBasisMatrix(3, [-1, 1]).data].map(Math.abs);
  assert.deepEqual(ends, [1, 0, 0, 0, 0, 0, 0, 1]);
});

Deno.test("modalBasis scales its bubbles as (1 - x²)/4 times a Jacobi polynomial", () => {
  assert.equal(modalBasis(4, 1, 0), 0.25);
  assert.equal(modalBasis(4, 2, 0.5), 0.1875);
});

Deno.test("modalBasisDerivative agrees with a central difference", () => {
  for (let p = 0; p <= 7; p++) {
    const difference = (modalBasis(7, p, 0.4 + 1e-6) - modalBasis(7, p, 0.4 - 1e-6)) / 2e-6;
    assert.ok(Math.abs(modalBasisDerivative(7, p, 0.4) - difference) < 1e-8);
  }
});

Deno.test("modalBasis rejects a mode beyond the degree", () => {
  assert.throws(() => modalBasis(3, 4, 0), RangeError);
});
