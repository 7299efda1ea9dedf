import assert from "node:assert/strict";
import {
  chandrashekarFlux,
  eulerFlux,
  logarithmicMean,
  pirozzoliFlux,
  standardGasFlux,
} from "./euler_fluxes.ts";
import { laxFriedrichsDissipation, lowDissipationRoe, roeDissipation } from "./gas_dissipation.ts";
import { conservedGasState, gasState } from "./ideal_gas.ts";
import { minus, type Scalars, scaled } from "./scalar_vectors.ts";

const GAMMA = 1.4;
const normal = [2 / 7, 3 / 7, 6 / 7];
const gas = (density: number, velocity: number[], pressure: number) =>
  gasState(conservedGasState({ density, velocity, pressure }, GAMMA), GAMMA);

function assertClose(actual: Scalars, expected: Scalars) {
  for (const miss of minus(actual, expected)) {
    assert.ok(Math.abs(miss as number) < 1e-12, `${actual} is not ${expected}`);
  }
}

Deno.test("each two-point flux is symmetric and consistent", () => {
  const [a, b] = [gas(1, [0.3, -0.2, 0.5], 1), gas(0.6, [-0.1, 0.4, 0.2], 1.7)];
  for (const flux of [standardGasFlux, pirozzoliFlux, chandrashekarFlux]) {
    assertClose(flux(a, b, normal, GAMMA), flux(b, a, normal, GAMMA));
    assertClose(flux(b, b, normal, GAMMA), eulerFlux(b, normal));
  }
});

Deno.test("logarithmicMean is accurate on both sides of its switch to a series", () => {
  for (const gap of [1e-12, 1e-5, 0.06, 0.07, 3]) {
    const b = 1 + gap;
    assert.ok(Math.abs(logarithmicMean(1, b) as number * Math.log1p(b - 1) / (b - 1) - 1) < 1e-14);
  }
});

Deno.test("roeDissipation is the jump of the flux when every wave runs one way", () => {
  for (const sign of [1, -1]) {
    const a = gas(1, [sign * 2, sign * 3, sign * 4], 1);
    const b = gas(0.6, [sign * 3, sign * 1, sign * 5], 1.7);
    const jump = scaled(sign, minus(eulerFlux(b, normal), eulerFlux(a, normal)));
    assertClose(roeDissipation(a, b, normal, GAMMA), jump);
    assertClose(lowDissipationRoe(a, b, normal, GAMMA), jump);
  }
});

Deno.test("lowDissipationRoe scales a jump of velocity by the larger Mach number", () => {
  const [a, b] = [gas(1.4, [0.1, 0, 0], 1), gas(1.4, [0, 0.2, 0], 1)];
  assertClose(
    lowDissipationRoe(a, b, normal, GAMMA),
    scaled(0.2, roeDissipation(a, b, normal, GAMMA)),
  );
});

Deno.test("laxFriedrichsDissipation damps a contact at the larger speed of sound", () => {
  const [a, b] = [gas(1.4, [0, 0, 0], 1), gas(0.35, [0, 0, 0], 1)];
  assertClose(laxFriedrichsDissipation(a, b, normal, GAMMA), [2 * (0.35 - 1.4), 0, 0, 0, 0]);
});
