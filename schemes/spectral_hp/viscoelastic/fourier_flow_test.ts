import assert from "node:assert/strict";
import { symmetricEigenvalues } from "../../numerics/dense/symmetric_eigen.ts";
import { matrix } from "../../numerics/matrix.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { FeneP, packedIndex } from "../../physics/fene_p.ts";
import { powerKernel } from "../../physics/svv_kernels.ts";
import { hpErrorNorms } from "../field.ts";
import { sliceHpFourierField } from "../fourier/field.ts";
import { HpFourierSpace } from "../fourier/space.ts";
import { sampleHpField } from "../sampling.ts";
import { HpSpace } from "../space.ts";
import type { HpFourierPolymer } from "./fourier_conformation.ts";
import { HpFourierViscoelasticFlow, type HpFourierViscoelasticOptions } from "./fourier_flow.ts";

const mesh = rectangleMesh2d({ x: [0, 5], y: [-1, 0, 1], periodic: ["x"] });
const space = new HpFourierSpace({
  section: new HpSpace({ mesh, degree: 3 }),
  length: Math.PI,
  modes: 3,
});
const oldroyd = (relaxationTime: number, dimension = 3) =>
  new FeneP({ dimension, relaxationTime, extensibility: Infinity });

/** A channel at rest, with a polymer that neither relaxes nor pushes on it. */
function channel(
  polymer: Partial<HpFourierPolymer>,
  flow: Partial<HpFourierViscoelasticOptions> = {},
) {
  return new HpFourierViscoelasticFlow({
    space,
    viscosity: 0.6,
    timeStep: 0.01,
    initial: () => [0, 0, 0],
    boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
    ...flow,
    polymer: { law: oldroyd(1e15), viscosity: 0, ...polymer },
  });
}

Deno.test("HpFourierViscoelasticFlow drives Poiseuille flow along z against both viscosities", () => {
  const solver = channel(
    { law: oldroyd(0.5), viscosity: 0.4, initial: (_, y) => [1, 0, 1, 0, -y, 1 + 2 * y * y] },
    { initial: (_, y) => [0, 0, 1 - y * y], bulkVelocity: 2 / 3 },
  );
  solver.step(10);
  assert.ok(Math.abs(solver.drivingForce - 2) < 1e-10);
  const shear = sliceHpFourierField(solver.polymerStress().yz, 1);
  assert.ok(hpErrorNorms(shear, { value: (_, y) => -0.8 * y }).max < 1e-10);
});

Deno.test("HpFourierViscoelasticFlow damps a wave in c along z at the kernel's rate", () => {
  const solver = channel({
    initial: (_x, _y, z) => [2 + Math.sin(2 * z), 0, 1, 0, 0, 1],
    fourierSvv: { viscosity: 3, kernel: powerKernel(1) },
  });
  solver.step(5);
  const crest = sliceHpFourierField(solver.conformation().xx, Math.PI / 4);
  assert.ok(hpErrorNorms(crest, { value: () => 2 + (1 + 0.01 * 3 * 0.5 * 4) ** -5 }).max < 1e-10);
});

Deno.test("HpFourierViscoelasticFlow with the predicted condition spares the walls from SVV", () => {
  const [natural, predicted] = (["natural", "predicted"] as const).map((svvBoundary) => {
    const solver = channel({
      initial: (_, y, z) => [2 + y * y * Math.cos(2 * z), 0, 1, 0, 0, 1],
      svv: { viscosity: 1, kernel: () => 1 },
      svvBoundary,
    });
    solver.step();
    return sampleHpField(sliceHpFourierField(solver.conformation().xx, 0), [[2, 1]]).values[0];
  });
  assert.ok(Math.abs(predicted - 3) < 1e-10 && natural < 2.9);
});

Deno.test("HpFourierViscoelasticFlow.extremes finds the least eigenvalue of a full tensor", () => {
  const c = [4, 1, 3, -2, 0.5, 7];
  const [least] = symmetricEigenvalues(matrix(3, 3, (i, j) => c[packedIndex(i, j)]));
  const { leastEigenvalue, largestTrace } = channel({ initial: () => c }).extremes();
  assert.ok(Math.abs(leastEigenvalue - least) < 1e-10 && Math.abs(largestTrace - 14) < 1e-10);
});

Deno.test("HpFourierViscoelasticFlow refuses 2D dumbbells, and inflow with no conformation", () => {
  assert.throws(() => channel({ law: oldroyd(1, 2) }), /3D flow cannot take a law of dimension 2/);
  const solver = channel({}, {
    boundaries: {
      bottom: { kind: "velocity", value: (_x, _y, z) => [0, Math.cos(2 * z), 0] },
      top: { kind: "wall" },
    },
  });
  assert.throws(() => solver.step(), /fluid enters by "bottom"/);
});
