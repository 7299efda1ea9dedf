import assert from "node:assert/strict";
import { NumericalError } from "../numerics/errors.ts";
import { centredVorticityScheme } from "./centred_vorticity.ts";
import { enoScheme } from "./eno.ts";
import { memory } from "./field_kernels.wasm";
import { godunovProjectionScheme } from "./godunov_projection.ts";
import { pressurePoissonScheme } from "./pressure_poisson.ts";
import { pseudospectralScheme } from "./pseudospectral.ts";
import type { PeriodicScheme } from "./scheme.ts";
import { type PeriodicFlow, startPeriodicFlow } from "./solver.ts";
import { upwindVorticityScheme } from "./upwind_vorticity.ts";

const SCHEMES = [
  pseudospectralScheme(),
  pseudospectralScheme({ form: "convective" }),
  centredVorticityScheme(),
  pressurePoissonScheme(),
  pressurePoissonScheme({ order: 2, hyperviscous: true }),
  enoScheme(),
  enoScheme({ centred: true }),
  upwindVorticityScheme(),
  godunovProjectionScheme(),
];

const TURN = 2 * Math.PI;

const swirl: PeriodicFlow["velocity"] = (x, y) => {
  const oblique = 0.3 * Math.sin(TURN * (x - y) + 0.7);
  return [0.2 + Math.sin(TURN * y + 0.4) + oblique, 0.5 * Math.cos(TURN * x + 1.3) + oblique];
};

const thinShearLayer: PeriodicFlow["velocity"] = (x, y) => [
  Math.tanh(80 * (0.25 - Math.abs(y - 0.5))),
  0.05 * Math.cos(TURN * x),
];

function solve(scheme: PeriodicScheme, size: number, velocity: PeriodicFlow["velocity"]) {
  const solver = startPeriodicFlow(scheme, { size, viscosity: 0.01, velocity });
  solver.advanceTo(0.1);
  return solver.velocity();
}

function assertClose(actual: Float64Array, expected: (cell: number) => number, tolerance = 1e-12) {
  const worst = Math.max(...actual.map((value, cell) => Math.abs(value - expected(cell))));
  assert.ok(worst <= tolerance, `differs by ${worst}`);
}

for (const scheme of SCHEMES) {
  Deno.test(`startPeriodicFlow with ${scheme.name} keeps rest and a uniform stream`, () => {
    for (const [u, v] of [[0, 0], [0.7, -1.1]]) {
      const result = solve(scheme, 7, () => [u, v]);
      assertClose(result.u, () => u);
      assertClose(result.v, () => v);
    }
  });

  Deno.test(`startPeriodicFlow with ${scheme.name} commutes with shifts and reflection`, () => {
    for (const n of [4, 5, 12, 13]) {
      const { u, v } = solve(scheme, n, swirl);
      const shifted = solve(scheme, n, (x, y) => swirl(x + 2 / n, y + 3 / n));
      assertClose(shifted.u, (cell) => u[(Math.floor(cell / n) + 3) % n * n + (cell + 2) % n]);
      const reflected = solve(scheme, n, (x, y) => [swirl(y, x)[1], swirl(y, x)[0]]);
      assertClose(reflected.u, (cell) => v[cell % n * n + Math.floor(cell / n)]);
    }
  });

  Deno.test(`startPeriodicFlow with ${scheme.name} ignores what others leave in memory`, () => {
    for (const size of [9, 10]) {
      const expected = solve(scheme, size, swirl);
      const poison = () => new Float64Array(memory.buffer).fill(NaN);
      poison();
      const solver = startPeriodicFlow(scheme, { size, viscosity: 0.01, velocity: swirl });
      poison();
      solver.advanceTo(0.1, { afterStep: poison });
      assert.deepEqual(solver.velocity(), expected);
    }
  });

  Deno.test(`advanceTo reports a blow-up of ${scheme.name}, and again if asked to go on`, () => {
    const solver = startPeriodicFlow(scheme, { size: 16, viscosity: 1e-3, velocity: swirl });
    const blewUp = (error: unknown) =>
      error instanceof NumericalError && /blew up at t = .* on 16² cells/.test(error.message);
    assert.throws(() => solver.advanceTo(40, { steps: 20 }), blewUp);
    assert.throws(() => solver.advanceTo(solver.time), blewUp);
  });
}

Deno.test("pressurePoissonScheme survives an under-resolved shear layer only if hyperviscous", () => {
  const flow = { size: 64, viscosity: 1e-4, velocity: thinShearLayer };
  assert.throws(() => startPeriodicFlow(pressurePoissonScheme(), flow).advanceTo(1), /blew up/);
  const damped = startPeriodicFlow(pressurePoissonScheme({ hyperviscous: true }), flow);
  const before = damped.energy();
  damped.advanceTo(1);
  assert.ok(damped.energy() < before && damped.energy() > 0.9 * before);
});

Deno.test("advanceTo lands on each end time, and the integrals decay as a shear wave's do", () => {
  const solver = startPeriodicFlow(pseudospectralScheme(), {
    size: 8,
    viscosity: 0.02,
    velocity: (_, y) => [Math.sin(TURN * y), 0],
  });
  const times: number[] = [];
  solver.advanceTo(0.3, { steps: 3, afterStep: ({ time }) => times.push(time) });
  assert.deepEqual(
    times.map((time) => time.toFixed(12)),
    [0.1, 0.2, 0.3].map((t) => t.toFixed(12)),
  );
  solver.advanceTo(0.77);
  assert.equal(solver.time, 0.77);
  const energy = Math.exp(-2 * 0.02 * TURN ** 2 * 0.77) / 4;
  assert.ok(Math.abs(solver.energy() - energy) < 1e-14);
  assert.ok(Math.abs(solver.enstrophy() - TURN ** 2 * energy) < 1e-12);
});

Deno.test("startPeriodicFlow, advanceTo and the schemes refuse bad arguments", () => {
  const flow = { size: 8, viscosity: 0.01, velocity: swirl };
  const start = (change: Partial<PeriodicFlow>) =>
    startPeriodicFlow(enoScheme(), { ...flow, ...change });
  assert.throws(() => start({ size: 3 }), /size of the grid must be an integer of at least 4/);
  assert.throws(() => start({ viscosity: -1 }), /viscosity must be finite and not negative/);
  assert.throws(() => start({ velocity: () => [0, NaN] }), /initial v must be finite/);
  assert.throws(() => start({ vorticity: () => Infinity }), /initial vorticity must be finite/);
  for (const end of [-1, NaN, Infinity]) assert.throws(() => start({}).advanceTo(end), /end time/);
  assert.throws(() => start({}).advanceTo(1, { steps: 2.5 }), /number of steps/);
  assert.throws(() => enoScheme({ courant: 0 }), /Courant number/);
  assert.throws(() => pressurePoissonScheme({ order: 3 as 2 }), /must be 2 or 4, but is 3/);
});
