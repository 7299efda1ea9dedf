import assert from "node:assert/strict";
import {
  addComplexSparse,
  multiplyComplexSparse,
  multiplySparse,
  sparseDiagonal,
} from "../sparse/sparse_matrix.ts";
import { convectionDiffusion } from "../sparse/test_matrices.ts";
import { relativeGap } from "../sparse/testing.ts";
import { complexConjugateGradient, conjugateGradient } from "./conjugate_gradient.ts";
import { complexIlu0, ilu0 } from "./incomplete_lu.ts";
import { randomVector } from "./vectors.ts";

Deno.test("conjugateGradient takes one step for each distinct eigenvalue", () => {
  const a = sparseDiagonal(Array.from({ length: 40 }, (_, i) => 1 + i % 5));
  assert.equal(conjugateGradient(a, randomVector(40, false, 1).re).iterations, 5);
});

Deno.test("conjugateGradient solves Poisson's equation in half the steps with ILU(0)", () => {
  const a = convectionDiffusion(30, 0);
  const x = randomVector(a.rows, false, 1).re;
  const plain = conjugateGradient(a, multiplySparse(a, x));
  const helped = conjugateGradient(a, multiplySparse(a, x), { preconditioner: ilu0(a) });
  assert.ok(relativeGap(plain.x, x) < 1e-7 && relativeGap(helped.x, x) < 1e-7);
  assert.ok(helped.iterations < plain.iterations / 2);
});

Deno.test("complexConjugateGradient solves a Hermitian system", () => {
  const laplacian = convectionDiffusion(10, 0);
  const skew = convectionDiffusion(10, 0.1).values.map((value, k) => value - laplacian.values[k]);
  const a = addComplexSparse(laplacian, { re: 0, im: 1 }, { ...laplacian, values: skew });
  const x = randomVector(100, true, 1);
  const found = complexConjugateGradient(a, multiplyComplexSparse(a, x), {
    preconditioner: complexIlu0(a),
  });
  assert.ok(relativeGap(found.x, x) < 1e-8);
});

Deno.test("conjugateGradient throws on an indefinite or unsymmetric matrix", () => {
  assert.throws(
    () => conjugateGradient(sparseDiagonal([1, -2]), Float64Array.of(1, 1)),
    /positive definite/,
  );
  assert.throws(
    () => conjugateGradient(convectionDiffusion(8, 20), new Float64Array(64).fill(1)),
    /CG/,
  );
});
