// SVV, the closures, the momentum penalties and the diagnostics, away from the Taylor–Green vortex.
import assert from "node:assert/strict";
import { conservedGasState } from "../../physics/ideal_gas.ts";
import { newtonianFlux } from "../../physics/newtonian_flux.ts";
import { powerKernel } from "../../physics/svv_kernels.ts";
import { dgInterpolate } from "../fields.ts";
import { createDgOperator } from "../operator.ts";
import type { DgPoint } from "../point.ts";
import { assertClose, periodicLine, rateOf, rough, wavySquare } from "../testing.ts";
import { compressibleFlowEquation, gasAt } from "./compressible_flow.ts";
import { smagorinskyClosure, vremanClosure } from "./gas_closures.ts";
import { gasDiagnostics } from "./gas_diagnostics.ts";
import { momentumGradientJumpPenalty, momentumJumpPenalty } from "./momentum_penalties.ts";
import { burgersEquation } from "./scalar_laws.ts";

const space = wavySquare(2, 2, "gauss");
const rest = dgInterpolate(space, () => [1, 0, 0, 2.5]);
const noise = rough(rest.length);
const stirred = rest.map((value, i) => value + 0.1 * noise[i]);

function operatorWith(options = {}, terms = [] as ReturnType<typeof momentumJumpPenalty>[]) {
  const equation = compressibleFlowEquation({ dimension: 2, ...options });
  return createDgOperator(space, { equation, terms });
}

Deno.test("svv with a kernel of 1 is an eddy viscosity, and adds to a model flux", () => {
  const modelFlux = (point: DgPoint) =>
    newtonianFlux(gasAt(point).velocity, point.gradient, { viscosity: 0.02, conductivity: 0 });
  const shared = { modelFlux, turbulentPrandtl: 0.4 };
  const svv = { kernel: powerKernel(0), viscosity: 0.03 };
  assertClose(
    rateOf(operatorWith({ ...shared, svv }), stirred),
    rateOf(operatorWith({ ...shared, eddyViscosity: () => 0.03 }), stirred),
    1e-12,
  );
});

Deno.test("vremanClosure gives 0, not NaN, in a gas at rest", () => {
  const closure = vremanClosure();
  const viscosities = operatorWith({ eddyViscosity: closure }).probe((point) => [closure(point)]);
  assert.ok(viscosities(rest).every((viscosity) => viscosity === 0));
});

Deno.test("smagorinskyClosure refuses a negative constant or wall distance", () => {
  assert.throws(() => smagorinskyClosure({ constant: -1 }), RangeError);
  const eddyViscosity = smagorinskyClosure({ wallDistance: ([, y]) => y - 0.5 });
  assert.throws(() => operatorWith({ eddyViscosity }), /wall distance must not be negative/);
});

Deno.test("momentumJumpPenalty and its gradient form are symmetric and damp, on curved elements", () => {
  const other = rest.map((value, i) => value + 0.1 * noise.at(-1 - i)!);
  const plain = operatorWith();
  for (const penalty of [momentumJumpPenalty, momentumGradientJumpPenalty]) {
    const operator = operatorWith({}, [penalty({ strength: 1 })]);
    const product = (test: Float64Array, state: Float64Array) => {
      const base = rateOf(plain, state);
      return rateOf(operator, state)
        .reduce((sum, rate, i) => sum + space.weights[i >> 2] * test[i] * (rate - base[i]), 0);
    };
    assertClose([product(other, stirred)], [product(stirred, other)], 1e-11);
    assert.ok(product(stirred, stirred) < -0.01);
  }
});

Deno.test("momentumJumpPenalty refuses an unknown mirror, and an equation that is no gas", () => {
  const terms = [momentumJumpPenalty({ strength: 1, mirrors: ["xmin"] })];
  assert.throws(() => operatorWith({}, terms), /no boundary "xmin"/);
  const equation = burgersEquation({});
  assert.throws(() => createDgOperator(periodicLine(2, 1), { equation, terms }), /of a gas/);
  assert.throws(
    () => gasDiagnostics(createDgOperator(periodicLine(2, 1), { equation })),
    /compressible/,
  );
});

Deno.test("gasDiagnostics recovers the viscosity of a plane shear wave", () => {
  const fine = wavySquare(3, 7);
  const equation = compressibleFlowEquation({ dimension: 2, viscosity: 0.01 });
  const state = dgInterpolate(fine, ([, y]) => {
    const velocity = [Math.sin(2 * Math.PI * y), 0];
    return conservedGasState({ density: 2, velocity, pressure: 1 }, equation.gamma);
  });
  const means = gasDiagnostics(createDgOperator(fine, { equation }))(state);
  assertClose(
    [means.kineticEnergy, means.enstrophy, means.effectiveViscosity],
    [0.5, Math.PI ** 2, 0.01],
    1e-6,
  );
});
