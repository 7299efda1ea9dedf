import assert from "node:assert/strict";
import { cgBlochScheme } from "../cg/symbol.ts";
import { upwindDgBlochScheme } from "../dg/upwind_symbol.ts";
import { primaryCurve } from "./primary_curve.ts";
import { onePercentWavenumber, shortestWaveDamping, strengthForDamping } from "./resolution.ts";

Deno.test("onePercentWavenumber solves cos kh − 1 = ln 0.99 for first-order upwinding", () => {
  const curve = primaryCurve(upwindDgBlochScheme({ degree: 0 }));
  const kh = onePercentWavenumber(curve, { pointsPerElement: 1 })!;
  assert.ok(Math.abs(kh - Math.acos(1 + Math.log(0.99))) < 1e-12);
  assert.ok(Math.abs(shortestWaveDamping(curve) - 2) < 1e-14);
});

Deno.test("onePercentWavenumber finds a threshold that lies within the first step", () => {
  const curve = primaryCurve(cgBlochScheme({ degree: 2, peclet: 1e-4 }));
  const kh = onePercentWavenumber(curve, { pointsPerElement: 3 })!;
  assert.ok(Math.abs(kh / Math.sqrt(-6e-4 * Math.log(0.99)) - 1) < 1e-7);
});

Deno.test("onePercentWavenumber is undefined when the damping is too weak", () => {
  const curve = primaryCurve(cgBlochScheme({ degree: 2, peclet: 1000 }));
  assert.equal(onePercentWavenumber(curve, { pointsPerElement: 3 }), undefined);
});

Deno.test("strengthForDamping searches both ways, and says when no strength will do", () => {
  // Linear CG damps its shortest wave by 12/Pe*.
  const viscous = (strength: number) => cgBlochScheme({ degree: 1, peclet: 1 / strength });
  for (const damping of [0.03, 12, 500]) {
    assert.ok(Math.abs(12 * strengthForDamping(viscous, damping) / damping - 1) < 1e-10);
  }
  assert.throws(() => strengthForDamping(() => viscous(1), 20), /no strength was found/);
  assert.throws(() => strengthForDamping((s) => viscous(s < 3 ? 1 : 2), 20), /no strength/);
});
