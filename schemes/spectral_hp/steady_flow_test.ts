import assert from "node:assert/strict";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "./field.ts";
import type { HpFlowProblem } from "./flow_problem.ts";
import { HpSpace } from "./space.ts";
import { solveHpSteadyFlow } from "./steady_flow.ts";
import { HpVelocityCorrection } from "./velocity_correction.ts";

const wall = { kind: "wall" } as const;
const cavity: HpFlowProblem = {
  space: new HpSpace({ mesh: rectangleMesh2d({ x: [0, 0.5, 1], y: [0, 0.6, 1] }), degree: 4 }),
  viscosity: 0.02,
  timeStep: 0.02,
  initial: () => [0, 0],
  boundaries: {
    left: wall,
    right: wall,
    bottom: wall,
    top: { kind: "velocity", value: () => [1, 0] },
  },
};

Deno.test("solveHpSteadyFlow finds in a few iterations the cavity flow that marching reaches", () => {
  const steady = solveHpSteadyFlow(cavity);
  const solver = new HpVelocityCorrection({ ...cavity, order: 1 });
  solver.step(1200);
  const marched = solver.flow().v.coefficients;
  assert.ok(steady.residuals.length < 30 && steady.residuals[0] > 0.1);
  assert.ok(steady.v.coefficients.every((entry, i) => Math.abs(entry - marched[i]) < 1e-7));
});

Deno.test("solveHpSteadyFlow finds the Poiseuille flow that a force drives in a periodic channel", () => {
  const mesh = rectangleMesh2d({ x: [0, 1], y: [-1, 0.3, 1], periodic: ["x"] });
  const { u } = solveHpSteadyFlow({
    ...cavity,
    space: new HpSpace({ mesh, degree: 3 }),
    force: () => [0.04, 0],
    boundaries: { top: wall, bottom: wall },
  });
  assert.ok(hpErrorNorms(u, { value: (_, y) => 1 - y * y }).max < 1e-8);
});

Deno.test("solveHpSteadyFlow recovers from Newton steps that overshoot", () => {
  const lines = [0, 0.2, 0.8, 1];
  const mesh = rectangleMesh2d({ x: lines, y: lines });
  const space = new HpSpace({ mesh, degree: 4, quadrature: "consistent" });
  const { residuals } = solveHpSteadyFlow({ ...cavity, space, viscosity: 1e-3 });
  assert.ok(residuals.at(-1)! <= 1e-10);
  assert.ok(residuals.slice(1).every((residual, k) => residual <= 1.5 * residuals[k]));
});

Deno.test("solveHpSteadyFlow throws rather than return a flow that is not steady", () => {
  assert.throws(() => solveHpSteadyFlow({ ...cavity, maxIterations: 2 }), /no steady flow/);
});
