import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { EigenvalueDecomposition, Matrix as LibraryMatrix } from "npm:ml-matrix@6.15.1";
import { type Matrix, matrix, transpose } from "../matrix.ts";
import { symmetricEigensystem, symmetricEigenvalues } from "./symmetric_eigen.ts";
import { randomMatrix } from "./random_matrices.ts";
import {
  assertBelow,
  awkwardMatrices,
  column,
  eigenError,
  fromRows,
  identity,
  largestGap,
  plainProduct,
} from "./testing.ts";

function symmetrised({ rows: n, data }: Matrix): Matrix {
  return matrix(n, n, (i, j) => data[i * n + j] + data[j * n + i]);
}

Deno.test("symmetricEigensystem gives orthonormal vectors with small residuals", async () => {
  const property = fc.property(fc.integer({ min: 1, max: 22 }), fc.nat(), (n, seed) => {
    for (const [name, awkward] of Object.entries(awkwardMatrices(n, seed))) {
      const a = symmetrised(awkward);
      const { values, vectors } = symmetricEigensystem(a);
      assertBelow(eigenError(a, { re: values, im: new Float64Array(n) }, vectors), 20, name);
      assertBelow(largestGap(plainProduct(transpose(vectors), vectors), identity(n)), 1e-14, name);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});

Deno.test("symmetricEigenvalues agrees with ml-matrix on an indefinite matrix", () => {
  const a = symmetrised(randomMatrix(50, 50, 1));
  const peer = new EigenvalueDecomposition(LibraryMatrix.from1DArray(50, 50, a.data));
  const expected = Float64Array.from(peer.realEigenvalues);
  assertBelow(largestGap(column(symmetricEigenvalues(a)), column(expected)), 1e-13);
});

Deno.test("symmetricEigensystem finds the modes of linear finite elements on a string", () => {
  const n = 45;
  const stencil = (...weights: number[]) => matrix(n, n, (i, j) => weights[Math.abs(i - j)] ?? 0);
  const [stiffness, mass] = [stencil(2, -1), stencil(4 / 6, 1 / 6)];
  const { values, vectors } = symmetricEigensystem(stiffness, mass);
  values.forEach((value, k) => {
    const cosine = Math.cos((k + 1) * Math.PI / (n + 1));
    assertBelow(Math.abs(value - 6 * (1 - cosine) / (2 + cosine)), 1e-13);
  });
  assert.deepEqual(symmetricEigenvalues(stiffness, mass), values);
  const projected = (a: Matrix) => plainProduct(transpose(vectors), plainProduct(a, vectors));
  assertBelow(largestGap(projected(mass), identity(n)), 1e-13);
  assertBelow(
    largestGap(projected(stiffness), matrix(n, n, (i, j) => i === j ? values[i] : 0)),
    1e-13,
  );
});

Deno.test("symmetricEigenvalues refuses what is not a symmetric definite problem", () => {
  const [one, skewed] = [identity(2), fromRows([[1, 1], [0, 1]])];
  assert.throws(() => symmetricEigenvalues(skewed), /the matrix must be symmetric/);
  assert.throws(() => symmetricEigenvalues(one, skewed), /second matrix must be symmetric/);
  assert.throws(() => symmetricEigenvalues(one, fromRows([[1, 2], [2, 1]])), /positive definite/);
  assert.throws(() => symmetricEigenvalues(one, identity(3)), /must be 2×2/);
  assert.throws(() => symmetricEigenvalues(fromRows([[NaN]])), /must be finite/);
});
