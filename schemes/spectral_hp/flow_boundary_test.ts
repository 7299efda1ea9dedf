import assert from "node:assert/strict";
import type { Point2d } from "../numerics/mesh/point.ts";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "./field.ts";
import { HpSpace } from "./space.ts";
import { solveHpSteadyFlow } from "./steady_flow.ts";
import { HpVelocityCorrection } from "./velocity_correction.ts";

const mirror = { kind: "symmetry" } as const;
const mirrors = { left: mirror, right: mirror, bottom: mirror, top: mirror };
const lines = [0, 1, Math.PI];
const vortex = (x: number, y: number): Point2d => [
  Math.sin(x) * Math.cos(y),
  -Math.cos(x) * Math.sin(y),
];
const cell = { viscosity: 0.5, timeStep: 0.01, initial: vortex, boundaries: mirrors };

Deno.test("FlowBoundary lets a Taylor–Green vortex decay between four lines of symmetry", () => {
  const space = new HpSpace({ mesh: rectangleMesh2d({ x: lines, y: lines }), degree: 7 });
  const solver = new HpVelocityCorrection({ ...cell, space });
  solver.step(20);
  const { u, v } = solver.flow();
  [u, v].forEach((field, axis) => {
    const value = (x: number, y: number) => Math.exp(-0.2) * vortex(x, y)[axis];
    assert.ok(hpErrorNorms(field, { value }).max < 2e-4);
  });
});

Deno.test("FlowBoundary gives the steady solver half of a Poiseuille flow", () => {
  const { u } = solveHpSteadyFlow({
    ...cell,
    space: new HpSpace({ mesh: rectangleMesh2d({ x: [0, 1, 2], y: [0, 1] }), degree: 3 }),
    boundaries: {
      left: { kind: "velocity", value: (_, y) => [1 - y * y, 0] },
      right: { kind: "outflow" },
      top: { kind: "wall" },
      bottom: mirror,
    },
  });
  assert.ok(hpErrorNorms(u, { value: (_, y) => 1 - y * y }).max < 1e-8);
});

Deno.test("FlowBoundary refuses a slanting line of symmetry", () => {
  const mesh = rectangleMesh2d({ x: lines, y: lines, map: (x, y) => [x + 0.1 * y, y] });
  const space = new HpSpace({ mesh, degree: 2 });
  assert.throws(() => new HpVelocityCorrection({ ...cell, space }), /must run along x or y/);
});
