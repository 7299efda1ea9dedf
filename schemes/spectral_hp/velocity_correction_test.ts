import assert from "node:assert/strict";
import { NumericalError } from "../numerics/errors.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "./field.ts";
import type { HpFlowProblem } from "./flow_problem.ts";
import { sampleHpField } from "./sampling.ts";
import { HpSpace } from "./space.ts";
import { HpVelocityCorrection } from "./velocity_correction.ts";

const lines = { from: 0, to: 2 * Math.PI, cells: 2 };
const torus = rectangleMesh2d({ x: lines, y: lines, periodic: ["x", "y"] });

function driftingVortex(x: number, y: number, time: number): Point2d {
  const decay = Math.exp(-0.2 * time);
  return [1 + decay * Math.sin(x - time) * Math.cos(y), -decay * Math.cos(x - time) * Math.sin(y)];
}

const vortex = { space: new HpSpace({ mesh: torus, degree: 9 }), viscosity: 0.1, timeStep: 0.01 };

const box = rectangleMesh2d({ x: [0, 1, 2], y: [-1, 1], shape: "triangle" });
const channel: HpFlowProblem = {
  space: new HpSpace({ mesh: box, degree: 3 }),
  viscosity: 0.5,
  timeStep: 0.02,
  initial: () => [0, 0],
  boundaries: {
    left: { kind: "velocity", value: (_, y) => [1 - y * y, 0] },
    right: { kind: "outflow" },
    top: { kind: "wall" },
    bottom: { kind: "wall" },
  },
};

Deno.test("HpVelocityCorrection is of second order from a ramped start on a torus", () => {
  const [coarse, fine] = [20, 40].map((steps) => {
    const solver = new HpVelocityCorrection({
      ...vortex,
      timeStep: 0.4 / steps,
      startTime: 1,
      initial: (x, y) => driftingVortex(x, y, 1),
    });
    solver.step(steps);
    assert.equal(solver.time, 1.4);
    return hpErrorNorms(solver.flow().u, { value: (x, y) => driftingVortex(x, y, 1.4)[0] }).l2;
  });
  assert.ok(fine < 1e-3 && Math.abs(Math.log2(coarse / fine) - 2) < 0.1);
});

Deno.test("HpVelocityCorrection without advection lets the vortex decay where it is", () => {
  const solver = new HpVelocityCorrection({ ...vortex, advection: false, initial: driftingVortex });
  solver.step(20);
  const value = (x: number, y: number) => -Math.exp(-0.04) * Math.cos(x) * Math.sin(y);
  assert.ok(hpErrorNorms(solver.flow().v, { value }).max < 1e-5);
});

Deno.test("HpVelocityCorrection reaches Poiseuille flow from rest, with zero outflow pressure", () => {
  const solver = new HpVelocityCorrection(channel);
  solver.step(600);
  const { u, pressure } = solver.flow();
  assert.ok(solver.residual < 1e-9);
  assert.ok(hpErrorNorms(u, { value: (_, y) => 1 - y * y }).max < 1e-9);
  assert.ok(hpErrorNorms(pressure, { value: (x) => 2 - x }).max < 1e-9);
});

Deno.test("HpVelocityCorrection holds a wall's corner at rest beside a moving boundary", () => {
  const left = { kind: "velocity", value: (): Point2d => [1, 0] } as const;
  const solver = new HpVelocityCorrection({
    ...channel,
    boundaries: { ...channel.boundaries, left },
  });
  solver.step();
  const { values } = sampleHpField(solver.flow().u, [[0, -1], [0, 1], [0.1, 1], [0.1, -1]]);
  assert.ok(values.every((value) => Math.abs(value) < 1e-12));
});

Deno.test("HpVelocityCorrection throws when the flow blows up", () => {
  const unstable = { ...vortex, viscosity: 1e-4, timeStep: 1, initial: driftingVortex };
  assert.throws(() => new HpVelocityCorrection(unstable).step(200), NumericalError);
});

Deno.test("HpVelocityCorrection names what is wrong with its input", () => {
  const rejects = (change: object, message: RegExp) =>
    assert.throws(() => new HpVelocityCorrection({ ...channel, ...change }).step(), message);
  rejects({ order: 4 }, /1, 2 or 3/);
  rejects({ timeStep: 0 }, /time step must be positive/);
  rejects({ initial: () => [NaN, 0] }, /must be finite/);
  rejects({ boundaries: { ...channel.boundaries, right: { kind: "wall" } } }, /net flux/);
});

Deno.test("HpVelocityCorrection extrapolates an explicit term to second order in both schemes", () => {
  const space = new HpSpace({ mesh: torus, degree: 1 });
  for (const scheme of ["stiffly-stable", "adams-bashforth"] as const) {
    const [coarse, fine] = [20, 40].map((steps) => {
      let calls = 0;
      const solver = new HpVelocityCorrection({
        space,
        scheme,
        viscosity: 1,
        timeStep: 1 / steps,
        advection: false,
        initial: () => [1, 0],
        explicitTerm({ velocity }, time, [ax]) {
          calls++;
          ax.set(velocity[0].value.map((u) => -(1 + time) * u));
        },
      });
      solver.step(steps);
      assert.equal(calls, steps);
      return hpErrorNorms(solver.flow().u, { value: () => Math.exp(-1.5) }).max;
    });
    assert.ok(fine < 1e-3 && Math.abs(Math.log2(coarse / fine) - 2) < 0.2, `${coarse}, ${fine}`);
  }
});

Deno.test("HpVelocityCorrection refuses a θ that is unstable or would be ignored", () => {
  assert.throws(() => new HpVelocityCorrection({ ...channel, theta: 0.5 }), /needs the scheme/);
  const unstable = { ...channel, scheme: "adams-bashforth", theta: 0.6 } as const;
  assert.throws(() => new HpVelocityCorrection(unstable), /from 0 to 0.5, but is 0.6/);
});
