import assert from "node:assert/strict";
import { modulus, subtract } from "../complex.ts";
import {
  addComplexSparse,
  adjointSparse,
  multiplyComplexSparse,
  multiplySparse,
  sparseDiagonal,
} from "../sparse/sparse_matrix.ts";
import { convectionDiffusion, shiftedBlockJacobian, stokes } from "../sparse/test_matrices.ts";
import { relativeGap, rescaled } from "../sparse/testing.ts";
import { shiftInvertArnoldi, shiftInvertLanczos } from "./shift_invert.ts";
import { asVector, inner, norm, randomVector } from "./vectors.ts";

const cosines = (side: number) =>
  Array.from({ length: side }, (_, k) => 2 * Math.cos((k + 1) * Math.PI / (side + 1)));

Deno.test("shiftInvertLanczos finds interior and double eigenvalues of a badly scaled pencil", () => {
  const units = randomVector(400, false, 1).re.map((u) => 1e4 ** u);
  const a = rescaled(convectionDiffusion(20, 0), units, units);
  const mass = sparseDiagonal(units.map((unit) => unit ** 2));
  for (const shift of [0, 1.3]) {
    const exact = cosines(20).flatMap((x) => cosines(20).map((y) => 4 - x - y))
      .sort((x, y) => Math.abs(x - shift) - Math.abs(y - shift));
    const { values, vectors } = shiftInvertLanczos(a, { mass, shift, count: 8 });
    assert.ok(relativeGap(values, exact.slice(0, 8)) < 1e-12);
    const gram = vectors.flatMap((x) =>
      vectors.map((y) => inner(asVector(x), asVector(multiplySparse(mass, y))).re)
    );
    assert.ok(relativeGap(gram, gram.map((_, k) => Number(k % 9 === 0))) < 1e-10);
  }
});

Deno.test("shiftInvertArnoldi finds the exact complex spectrum of convection–diffusion", () => {
  // Tridiagonal Toeplitz factors: 2 + √(1 − (Pe/2)²) 2 cos(kπ/(n + 1)) along each axis.
  const [alongX, alongY] = [Math.sqrt(10 ** 2 - 1), Math.sqrt(5 ** 2 - 1)];
  const exact = cosines(12).flatMap((x) =>
    cosines(12).map((y) => ({ re: 4, im: alongX * x + alongY * y }))
  );
  const shift = { re: 3.9, im: 7 };
  exact.sort((x, y) => modulus(subtract(x, shift)) - modulus(subtract(y, shift)));
  const { values } = shiftInvertArnoldi(convectionDiffusion(12, 20), { shift, count: 5 });
  assert.ok(values.every((value, k) => modulus(subtract(value, exact[k])) < 1e-10));
});

Deno.test("shiftInvertArnoldi gives left eigenvectors of a complex pencil", () => {
  const a = shiftedBlockJacobian(5);
  const mass = convectionDiffusion(10, 0.5);
  const options = { mass, shift: { re: 0.5, im: 0.2 }, count: 3 };
  const right = shiftInvertArnoldi(a, options);
  const left = shiftInvertArnoldi(a, { ...options, side: "left" });
  right.values.forEach(({ re, im }, k) => {
    const pencil = addComplexSparse(a, { re: -re, im: -im }, mass);
    assert.ok(modulus(subtract(left.values[k], { re, im })) < 1e-10);
    assert.ok(Math.abs(norm(left.vectors[k]) - 1) < 1e-14);
    assert.ok(norm(multiplyComplexSparse(pencil, right.vectors[k])) < 1e-10);
    assert.ok(norm(multiplyComplexSparse(adjointSparse(pencil), left.vectors[k])) < 1e-10);
  });
});

Deno.test("shiftInvertArnoldi and shiftInvertLanczos agree on Stokes modes, and refuse infinite ones", () => {
  const velocities = (side: number) =>
    sparseDiagonal(
      Array.from({ length: stokes(side).rows }, (_, i) => Number(i < 2 * side * (side - 1))),
    );
  const options = { mass: velocities(10), shift: 0, count: 5 };
  const symmetric = shiftInvertLanczos(stokes(10), options);
  const general = shiftInvertArnoldi(stokes(10), options);
  assert.ok(relativeGap(general.values.map(modulus), symmetric.values) < 1e-11);
  assert.ok([...symmetric.residuals, ...general.residuals].every((residual) => residual < 1e-10));
  // A 3 by 3 box has four solenoidal fields.
  for (const solver of [shiftInvertArnoldi, shiftInvertLanczos]) {
    assert.equal(solver(stokes(3), { mass: velocities(3), shift: 0, count: 4 }).values.length, 4);
    assert.throws(() => solver(stokes(3), { mass: velocities(3), shift: 0, count: 5 }), /finite/);
  }
});

Deno.test("shiftInvertArnoldi refines an eigenvalue that is its shift to round-off", () => {
  const shift = 4 - 2 * cosines(15)[0];
  const { values } = shiftInvertArnoldi(convectionDiffusion(15, 0), { shift });
  assert.ok(Math.abs(values[0].re - shift) < 1e-14);
});

Deno.test("shiftInvertLanczos explains an exactly singular shift and an indefinite mass matrix", () => {
  const a = sparseDiagonal([1, 2, 3]);
  assert.throws(() => shiftInvertLanczos(a, { shift: 2 }), /shift may be an eigenvalue/);
  assert.throws(
    () => shiftInvertLanczos(a, { shift: 0, mass: sparseDiagonal([1, -1, 1]) }),
    /semi-definite/,
  );
  assert.throws(() => shiftInvertLanczos(a, { shift: NaN }), /finite/);
});
