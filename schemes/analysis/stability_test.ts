import assert from "node:assert/strict";
import { matrix } from "../numerics/matrix.ts";
import { dispersionLimit, largestDispersionError } from "./dispersion_error.ts";
import { primaryCurve } from "./primary_curve.ts";
import { blochExtremes, blochStabilityLimit } from "./stability.ts";

/** Centred differences with viscosity μ: k*h = sin kh − 2iμ(1 − cos kh). */
function centred(viscosity: number) {
  const weights = [0.5 + viscosity, -2 * viscosity, viscosity - 0.5];
  return { operator: weights.map((w, i) => ({ offset: i - 1, block: matrix(1, 1, () => w) })) };
}

Deno.test("blochExtremes finds the growth, damping and radius of centred differences", () => {
  assert.deepEqual(Object.values(blochExtremes(centred(1))).map((x) => +x.toFixed(12) + 0), [
    0,
    4,
    4,
  ]);
  assert.ok(Math.abs(blochExtremes(centred(-0.1)).growth - 0.4) < 1e-14);
});

Deno.test("blochStabilityLimit returns a stable value, and needs a true bracket", () => {
  const schemeAt = (x: number) => centred(0.3 - x);
  const limit = blochStabilityLimit(schemeAt, { stable: 0, unstable: 1, stepsPerPi: 4 });
  assert.ok(limit <= 0.3 && limit > 0.3 - 1e-6);
  assert.throws(
    () => blochStabilityLimit(schemeAt, { stable: 0, unstable: 0.2 }),
    /unstable at 0.2/,
  );
});

Deno.test("dispersionLimit and largestDispersionError follow sin kh", () => {
  const curve = primaryCurve(centred(0));
  assert.ok(Math.abs(dispersionLimit(curve, { fraction: 1 - 2 / Math.PI })! - Math.PI / 2) < 1e-12);
  assert.equal(dispersionLimit(curve, { fraction: 2 }), undefined);
  const error = largestDispersionError(curve, { upTo: Math.PI / 2 });
  assert.ok(Math.abs(error - (Math.PI / 2 - 1)) < 1e-14);
});
