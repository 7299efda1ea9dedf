import assert from "node:assert/strict";
import { transpose } from "../matrix.ts";
import { factorComplexLu } from "./complex_lu.ts";
import { factorLu } from "./lu.ts";
import { randomComplexMatrix } from "./random_matrices.ts";
import { assertBelow, identity, plainProduct, solveError } from "./testing.ts";

Deno.test("factorComplexLu solves plain, transposed, adjoint and multiple systems", () => {
  for (const n of [1, 2, 3, 8, 13, 27, 90]) {
    const [a, b] = [randomComplexMatrix(n, n, n), randomComplexMatrix(n, 1, 1)];
    const [re, im] = [a.re, a.im].map((data) => transpose({ rows: n, columns: n, data }).data);
    const lu = factorComplexLu(a);
    factorLu(identity(n + 1)); // Takes over the scratch memory.
    assertBelow(solveError(a, { ...b, ...lu.solve(b) }, b), 4);
    assertBelow(solveError({ ...a, re, im }, { ...b, ...lu.solveTransposed(b) }, b), 4);
    const adjoint = { ...a, re, im: im.map((y) => -y) };
    assertBelow(solveError(adjoint, { ...b, ...lu.solveAdjoint(b) }, b), 4);

    const many = randomComplexMatrix(n, n + 2, 2);
    const x = structuredClone(many);
    assertBelow(solveError(adjoint, lu.refactor(adjoint).solveMatrix(x, x), many), 4);
  }
});

Deno.test("factorComplexLu handles purely imaginary entries whose squares are out of range", () => {
  const a = {
    rows: 2,
    columns: 2,
    re: new Float64Array(4),
    im: Float64Array.of(0, 2 ** 900, 2 ** -900, 0),
  };
  const x = factorComplexLu(a).solve({ re: Float64Array.of(1, 1), im: new Float64Array(2) });
  assert.deepEqual([...x.im], [-(2 ** 900), -(2 ** -900)]);
});

Deno.test("factorComplexLu refuses singular and non-finite matrices", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const n = 2 + seed % 20;
    const a = plainProduct(
      randomComplexMatrix(n, n - 1, seed),
      randomComplexMatrix(n - 1, n, -seed),
    );
    assert.throws(() => factorComplexLu(a), /singular/);
  }
  const a = randomComplexMatrix(3, 3, 1);
  a.im[4] = Infinity;
  assert.throws(() => factorComplexLu(a), /entry 4 is Infinity/);
});
