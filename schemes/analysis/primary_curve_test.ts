import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { cgBlochScheme } from "../cg/symbol.ts";
import { upwindDgBlochScheme } from "../dg/upwind_symbol.ts";
import { powerKernel } from "../physics/svv_kernels.ts";
import { blochModes } from "./bloch_modes.ts";
import { primaryCurve, primaryMode, rankedModes } from "./primary_curve.ts";

Deno.test("primaryCurve jumps over the gaps of inviscid CG instead of turning back", () => {
  for (const degree of [3, 4, 6, 8, 12]) {
    const { kh, modified, continuous } = primaryCurve(cgBlochScheme({ degree }));
    assert.equal(continuous, false);
    // Each degree has a gap below kh = 1.5P, and the middle of the widest is 11% from its edges.
    for (let i = 1; kh[i] < 1.5 * degree; i++) {
      assert.ok(Math.abs(modified.re[i] / kh[i] - 1) < 0.12);
    }
  }
});

Deno.test("primaryCurve follows viscous damping across the gaps of diffusion-dominated CG", () => {
  const curve = primaryCurve(cgBlochScheme({ degree: 8, peclet: 0.01 }));
  for (const kh of [1, 4, 7, 10]) {
    assert.ok(Math.abs(primaryMode(curve, kh).im * 0.08 / kh ** 2 + 1) < 0.01);
  }
});

Deno.test("primaryMode at a wave's aliases gives each mode once, whatever the parameters", async () => {
  const parameters = fc.record({
    degree: fc.integer({ min: 1, max: 9 }),
    decades: fc.integer({ min: -30, max: 50 }),
    exponent: fc.integer({ min: 0, max: 8 }),
    step: fc.integer({ min: 1, max: 63 }),
  });
  await fc.assert(
    fc.property(parameters, ({ degree, decades, exponent, step }) => {
      const peclet = 10 ** (decades / 10);
      const scheme = cgBlochScheme({ degree, peclet, kernel: powerKernel(exponent) });
      const curve = primaryCurve(scheme, { stepsPerPi: 64 });
      const kh = Math.PI * step / 64;
      const replicas = Array.from(
        { length: degree },
        (_, m) => primaryMode(curve, kh + 2 * Math.PI * m),
      );
      for (const { re, im } of blochModes(scheme, kh)) {
        assert.ok(replicas.some((replica) => Math.hypot(replica.re - re, replica.im - im) < 1e-7));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("rankedModes mirrors negative wavenumbers and puts the least damped secondary next", () => {
  const curve = primaryCurve(upwindDgBlochScheme({ degree: 3 }));
  const [forward, backward] = [rankedModes(curve, 5), rankedModes(curve, -5)];
  assert.ok(Math.abs(forward[0].re - 5) < 0.1);
  assert.ok(Math.hypot(forward[0].re + backward[0].re, forward[0].im - backward[0].im) < 1e-12);
  assert.ok(forward[1].im > forward[2].im && forward[2].im > forward[3].im);
  assert.throws(() => rankedModes(curve, NaN), /must be finite/);
});
