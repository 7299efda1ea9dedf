import assert from "node:assert/strict";
import { matrix } from "../numerics/matrix.ts";
import { blochModes } from "./bloch_modes.ts";
import { assembledStencil, unknownsOf } from "./stencil.ts";

const square = (rows: number[][]) => matrix(rows.length, rows.length, (i, j) => rows[i][j]);

Deno.test("assembledStencil reaches second neighbours when elements share two of three unknowns", () => {
  // Quadratic B-splines, whose Galerkin symbol is 5(10 sin θ + sin 2θ)/(33 + 26 cos θ + cos 2θ).
  const mass = square([[6, 13, 1], [13, 54, 13], [1, 13, 6]]);
  const operator = square([[15, -10, -5], [40, 0, -40], [5, 10, -15]]);
  const scheme = { mass: assembledStencil(mass, 2), operator: assembledStencil(operator, 2) };
  for (const kh of [0.3, 2, -1]) {
    const [{ re, im }] = blochModes(scheme, kh);
    const expected = 5 * (10 * Math.sin(kh) + Math.sin(2 * kh)) /
      (33 + 26 * Math.cos(kh) + Math.cos(2 * kh));
    assert.ok(Math.hypot(re - expected, im) < 1e-14);
  }
});

Deno.test("assembledStencil adds the shared corner to the first entry", () => {
  const stencil = assembledStencil(square([[1, 2, 3], [4, 5, 6], [7, 8, 9]]));
  assert.deepEqual(
    Object.fromEntries(stencil.map(({ offset, block }) => [offset, [...block.data]])),
    { "-1": [7, 8, 0, 0], 0: [10, 2, 4, 5], 1: [3, 0, 6, 0] },
  );
  assert.throws(() => assembledStencil(matrix(2, 2), 2), /larger than that, but is 2 by 2/);
});

Deno.test("unknownsOf rejects a malformed scheme", () => {
  const block = matrix(2, 2);
  assert.throws(() => unknownsOf({ operator: [] }), /at least one block/);
  assert.throws(() => unknownsOf({ operator: [{ offset: 0.5, block }] }), /whole number/);
  assert.throws(
    () =>
      unknownsOf({ operator: [{ offset: 0, block }], mass: [{ offset: 1, block: matrix(3, 3) }] }),
    /2 by 2, but that at offset 1 is 3 by 3/,
  );
  assert.throws(() => unknownsOf({ operator: [{ offset: 0, block: square([[NaN]]) }] }), /finite/);
});
