import assert from "node:assert/strict";
import { NumericalError } from "../numerics/errors.ts";
import { FeneP } from "./fene_p.ts";

function assertClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  assert.equal(actual.length, expected.length);
  Array.from(actual).forEach((entry, m) =>
    assert.ok(Math.abs(entry - expected[m]) <= tolerance, `entry ${m}: ${entry}, ${expected[m]}`)
  );
}

Deno.test("FeneP.steadyShear is steady for any dimension, offset and extensibility", () => {
  for (const dimension of [2, 3, 4]) {
    for (const offset of [0, 1.5, dimension]) {
      for (const extensibility of [3, Infinity]) {
        const law = new FeneP({ dimension, relaxationTime: 2, extensibility, offset });
        for (const shear of [0, -0.3, 7]) {
          const gradient = new Float64Array(dimension ** 2);
          gradient[1] = shear;
          assertClose(law.rate(law.steadyShear(shear), gradient), Array(law.size).fill(0), 1e-11);
        }
      }
    }
  }
});

Deno.test("FeneP.rate is G c + c Gᵀ − s in every entry of a 3D tensor", () => {
  const law = new FeneP({ dimension: 3, relaxationTime: 0.5, extensibility: 5 });
  const c = [[4, 1, -2], [1, 3, 0.5], [-2, 0.5, 7]];
  const g = [[1, 2, 3], [-4, 5, 6], [7, 8, -6]];
  const f = (25 - 3) / (25 - 14);
  const entry = (i: number, j: number) =>
    [0, 1, 2].reduce((sum, k) => sum + g[i][k] * c[k][j] + c[i][k] * g[j][k], 0) -
    (f * c[i][j] - Number(i === j)) / 0.5;
  const order = [[0, 0], [0, 1], [1, 1], [0, 2], [1, 2], [2, 2]];
  const rate = law.rate(order.map(([i, j]) => c[i][j]), g.flat());
  assertClose(rate, order.map(([i, j]) => entry(i, j)), 1e-13);
});

Deno.test("FeneP.stressSlope is the derivative of the stress", () => {
  const law = new FeneP({ dimension: 3, relaxationTime: 0.7, extensibility: 4, offset: 1 });
  const [c, slope, h] = [[4, 1, 3, -2, 0.5, 5], [1, -2, 0.5, 3, 1, 0.25], 1e-5];
  const [ahead, behind] = [h, -h].map((step) => law.stress(c.map((v, m) => v + step * slope[m])));
  assertClose(law.stressSlope(c, slope), ahead.map((v, m) => (v - behind[m]) / (2 * h)), 1e-7);
});

Deno.test("FeneP refuses impossible parameters and states", () => {
  const options = { dimension: 2, relaxationTime: 1, extensibility: 3 };
  const changes = [{ dimension: 2.5 }, { relaxationTime: 0 }, { extensibility: 1 }, { offset: -1 }];
  for (const change of changes) {
    assert.throws(() => new FeneP({ ...options, ...change }), RangeError);
  }
  const law = new FeneP(options);
  for (const xx of [8, -2, NaN]) assert.throws(() => law.stress([xx, 0, 1]), NumericalError);
  assert.throws(() => law.stress([1, 0, 0, 1]), /3 entries/);
  assert.throws(() => law.rate([1, 0, 1], [0, 1, 0]), /4 entries/);
});
