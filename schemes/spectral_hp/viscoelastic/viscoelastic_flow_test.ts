import assert from "node:assert/strict";
import { NumericalError } from "../../numerics/errors.ts";
import type { Point2d } from "../../numerics/mesh/point.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { FeneP } from "../../physics/fene_p.ts";
import { hpErrorNorms } from "../field.ts";
import { sampleHpField } from "../sampling.ts";
import { HpSpace } from "../space.ts";
import type { HpPolymer } from "./polymer.ts";
import { HpViscoelasticFlow, type HpViscoelasticOptions } from "./viscoelastic_flow.ts";

const oldroyd = new FeneP({ dimension: 2, relaxationTime: 0.5, extensibility: Infinity });
const parabola = (_: number, y: number): Point2d => [1 - y * y, 0];
const sheared = (_: number, y: number) => oldroyd.steadyShear(-2 * y);

/** Half of a Poiseuille flow, which elements of degree 2 hold exactly. */
const poiseuille: HpViscoelasticOptions = {
  space: new HpSpace({
    mesh: rectangleMesh2d({ x: [0, 1, 3], y: [0, 0.4, 1], shape: "triangle" }),
    degree: 3,
  }),
  viscosity: 0.6,
  timeStep: 0.005,
  initial: parabola,
  boundaries: {
    left: { kind: "velocity", value: parabola },
    right: { kind: "outflow" },
    top: { kind: "wall" },
    bottom: { kind: "symmetry" },
  },
  polymer: { law: oldroyd, viscosity: 0.4, initial: sheared, inflow: { left: sheared } },
};

function withPolymer(change: Partial<HpPolymer>) {
  return new HpViscoelasticFlow({ ...poiseuille, polymer: { ...poiseuille.polymer, ...change } });
}

function assertClose(actual: ArrayLike<number>, expected: number[], tolerance: number) {
  expected.forEach((entry, k) =>
    assert.ok(Math.abs(actual[k] - entry) < tolerance, `${Array.from(actual)}, not ${expected}`)
  );
}

Deno.test("HpViscoelasticFlow keeps Oldroyd-B Poiseuille flow on triangles, with its forces", () => {
  const solver = withPolymer({});
  solver.step(20);
  assert.ok(solver.residuals.velocity < 1e-9 && solver.residuals.conformation < 1e-9);
  assert.ok(hpErrorNorms(solver.flow().pressure, { value: (x) => 2 * (3 - x) }).max < 1e-9);
  assert.ok(hpErrorNorms(solver.polymerStress().xx, { value: (_, y) => 1.6 * y * y }).max < 1e-9);
  assertClose(solver.force("top"), [6, 9], 1e-9);
  assertClose(solver.force("left"), [1.6 / 3 - 6, -1], 1e-9);
  const { largestTrace, leastEigenvalue } = solver.extremes();
  const y = Math.max(...poiseuille.space.points.y);
  assertClose(
    [largestTrace, leastEigenvalue],
    [2 + 2 * y * y, 1 + y * y - y * Math.hypot(1, y)],
    1e-9,
  );
});

Deno.test("HpViscoelasticFlow.force counts inertia and the body force", () => {
  // A stagnation flow whose strength is 1 + t, at zero pressure.
  const strain = (x: number, y: number, t: number): Point2d => [(1 + t) * x, -(1 + t) * y];
  const mesh = rectangleMesh2d({ x: [0, 1], y: [0, 1] });
  const stream = { kind: "velocity", value: strain } as const;
  const atRest = () => [1, 0, 1];
  const solver = new HpViscoelasticFlow({
    space: new HpSpace({ mesh, degree: 3 }),
    viscosity: 0.5,
    timeStep: 1e-3,
    start: "history",
    initial: strain,
    force: (x, y, t) => [x * ((1 + t) ** 2 + 1), y * ((1 + t) ** 2 - 1)],
    boundaries: { left: stream, right: stream, top: stream, bottom: stream },
    polymer: { law: oldroyd, viscosity: 0, inflow: { top: atRest } },
  });
  solver.step(10);
  assertClose(solver.force("right"), [-1.01, 0], 1e-5);
});

Deno.test("HpViscoelasticFlow relaxes 3D dumbbells, and reports how fast", () => {
  const law = new FeneP({ dimension: 3, relaxationTime: 0.5, extensibility: Infinity });
  const solver = new HpViscoelasticFlow({
    ...poiseuille,
    initial: () => [0, 0],
    boundaries: { ...poiseuille.boundaries, left: { kind: "wall" } },
    polymer: { law, viscosity: 0.4, initial: () => [1, 0, 1, 0, 0, 0.5] },
  });
  solver.step(20);
  const zz = 1 - 0.5 * Math.exp(-0.2);
  assertClose(sampleHpField(solver.conformation().zz!, [[1, 0.5]]).values, [zz], 1e-4);
  assertClose([solver.extremes().leastEigenvalue], [zz], 1e-4);
  assertClose([solver.residuals.conformation], [Math.exp(-0.195)], 1e-3);
});

Deno.test("HpViscoelasticFlow with the predicted condition spares the boundary from SVV", () => {
  const svv = { viscosity: 1, kernel: () => 1 };
  const [natural, predicted] = (["natural", "predicted"] as const).map((svvBoundary) => {
    const solver = withPolymer({ svv, svvBoundary });
    solver.step();
    return sampleHpField(solver.conformation().xx, [[2, 1]]).values[0];
  });
  assertClose([predicted], [3], 1e-10);
  assert.ok(natural < 2.9);
});

Deno.test("HpViscoelasticFlow says where the polymer blew up", () => {
  const solver = withPolymer({ source: () => [-1e3, 0, 0] });
  assert.throws(() => solver.step(5), (error) => {
    return error instanceof NumericalError && /blew up at \(.*\) at time 0.005/.test(error.message);
  });
});

Deno.test("HpViscoelasticFlow refuses missing, misplaced and impossible polymer data", () => {
  const law = (dimension: number) => new FeneP({ dimension, relaxationTime: 1, extensibility: 3 });
  const refusals: [Partial<HpPolymer>, RegExp][] = [
    [{ inflow: {} }, /fluid enters by "left"/],
    [{ inflow: { left: sheared, top: sheared } }, /inflow "top" must be a velocity or outflow/],
    [{ inflow: { lfet: sheared } }, /inflow "lfet"/],
    [{ inflow: { left: () => [1, NaN, 1] } }, /must be finite/],
    [{ initial: () => [1, 2, 1] }, /positive definite/],
    [{ law: law(2), initial: () => [8, 0, 2] }, /trace below L²/],
    [{ law: law(3) }, /must have 6 entries/],
    [{ law: law(3), initial: () => [1, 0, 1, 0.1, 0, 1] }, /xz = yz = 0/],
    [{ law: law(4) }, /dimension 4/],
    [{ viscosity: -1 }, /polymer's viscosity/],
    [{ order: 4 as 3 }, /order must be 1, 2 or 3/],
    [{ svvBoundary: "neumann" as "natural" }, /"natural" or "predicted"/],
  ];
  for (const [change, message] of refusals) {
    assert.throws(() => withPolymer(change).step(), message);
  }
  const solver = withPolymer({});
  assert.throws(() => solver.force("top"), /take a step first/);
  solver.step();
  assert.throws(() => solver.force("lid"), /no boundary "lid"/);
});
