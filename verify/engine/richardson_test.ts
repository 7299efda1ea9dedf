import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { gridConvergence } from "./richardson.ts";

const grids = (h, values) => h.map((h, i) => ({ h, value: values[i] }));
const close = (actual, expected, within = 1e-6) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);

Deno.test("gridConvergence reproduces Table 1 of Celik et al. (2008)", () => {
  // The paper's values, recomputed in double precision: order, extrapolation, then percentages.
  for (
    const [cells, values, diagnosis, p, extrapolated, ea, eExt, gci] of [
      [
        [18000, 8000, 4500],
        [6.063, 5.972, 5.863],
        "monotonic",
        1.533969,
        6.168496,
        1.50091,
        1.71023,
        2.174987,
      ],
      [
        [18000, 4500, 980],
        [10.788, 10.725, 10.605],
        "monotonic",
        0.751901,
        10.880104,
        0.58398,
        0.84654,
        1.067204,
      ],
      [
        [18000, 4500, 980],
        [6.0042, 5.9624, 6.0909],
        "oscillatory",
        1.507692,
        6.026874,
        0.69618,
        0.37621,
        0.472038,
      ],
    ]
  ) {
    const result = gridConvergence(grids(cells.map((n) => n ** -0.5), values));
    assert.equal(result.diagnosis, diagnosis);
    close(result.order, p);
    close(result.extrapolated, extrapolated);
    close(100 * result.approximateError, ea, 1e-5);
    close(100 * result.extrapolatedError, eExt, 1e-5);
    close(100 * result.gci, gci);
  }
});

Deno.test("gridConvergence reproduces the NPARC tutorial's pressure recovery", () => {
  const result = gridConvergence(grids([4, 1, 2], [0.96178, 0.9705, 0.96854]));
  close(result.order, 1.78617);
  close(result.extrapolated, 0.97130033, 1e-8);
  close(100 * result.gci, 0.103083);
  close(100 * result.coarseGci, 0.356249);
});

Deno.test("gridConvergence keeps the sign of the order and gives divergent data no GCI", () => {
  const { order, diagnosis, gci } = gridConvergence(grids([1, 2, 4], [1, 1.04, 1.055]));
  close(order, -1.415037);
  assert.deepEqual([diagnosis, gci], ["divergent", null]);
  assert.equal(gridConvergence(grids([1, 2, 4], [1, 2, 3])).diagnosis, "divergent");
  assert.equal(gridConvergence(grids([1, 2, 4], [1, 1, 3])).diagnosis, "identical");
  assert.equal(gridConvergence(grids([1, 2, 4], [1, NaN, 3])).diagnosis, "non-finite");
});

Deno.test("gridConvergence limits the GCI at low and at high orders", () => {
  const power = (p, options) =>
    gridConvergence(grids([1, 2, 4], [1, 2, 4].map((h) => 1 + 1e-3 * (h ** p - 1))), options);
  for (const [p, limiter] of [[0.2, "low-order"], [4, "high-order"]]) {
    assert.equal(power(p).limiter, limiter);
    close(power(p).gci, 1.25e-3 * (4 ** p - 1), 1e-12);
    close(power(p, { limiters: false }).gci, 1.25e-3, 1e-9);
  }
  assert.equal(power(3).limiter, undefined);
});

Deno.test("gridConvergence recovers a power law at any pair of ratios", async () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  await fc.assert(
    fc.property(between(1.1, 4), between(1.1, 4), between(0.3, 5), (r21, r32, p) => {
      const h = [1, r21, r21 * r32];
      const result = gridConvergence(grids(h, h.map((x) => 7 + x ** p)));
      close(result.order, p);
      close(result.extrapolated, 7);
    }),
    { seed: 2 },
  );
});
