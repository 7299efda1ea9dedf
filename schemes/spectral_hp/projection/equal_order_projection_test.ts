import assert from "node:assert/strict";
import { NumericalError } from "../../numerics/errors.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../field.ts";
import type { EqualOrderBoundary } from "./conditions.ts";
import {
  EqualOrderProjection,
  type EqualOrderProjectionOptions,
} from "./equal_order_projection.ts";
import { EqualOrderSpace } from "./equal_order_space.ts";

const mesh = rectangleMesh2d({ x: [0, 1, 3], y: [-1, 0.2, 1], shape: "triangle" });
const parabola = (_x: number, y: number) => [1 - y * y, 0] as const;
const channel: EqualOrderProjectionOptions = {
  space: new EqualOrderSpace({ mesh, degree: 3, method: "dg" }),
  viscosity: 0.5,
  timeStep: 0.02,
  initial: () => [0, 0],
  boundaries: {
    left: { kind: "velocity", value: parabola },
    right: { kind: "outflow" },
    bottom: { kind: "wall" },
    top: { kind: "wall" },
  },
};
const everywhere = (condition: EqualOrderBoundary) =>
  Object.fromEntries(mesh.tags.map((tag) => [tag, condition]));

for (const stabilised of [false, true]) {
  Deno.test(`EqualOrderProjection develops Poiseuille flow from rest, stabilised: ${stabilised}`, () => {
    const solver = new EqualOrderProjection({ ...channel, stabilised });
    solver.step(400);
    const { u, pressure } = solver.flow();
    assert.ok(hpErrorNorms(u, { value: (_x, y) => 1 - y * y }).l2 < 1e-7);
    assert.ok(hpErrorNorms(pressure, { value: (x) => 3 - x }).l2 < 1e-7);
  });
}

for (const method of ["cg", "dg"] as const) {
  Deno.test(`EqualOrderProjection with ${method} ramps up exactly on a flow linear in time`, () => {
    const value = (_x: number, _y: number, time: number) => [time, 0] as const;
    const solver = new EqualOrderProjection({
      ...channel,
      space: new EqualOrderSpace({ mesh, degree: 2, method }),
      startTime: 1,
      initial: value,
      boundaries: everywhere({ kind: "velocity", value, gradient: () => [[0, 0], [0, 0]] }),
    });
    for (const time of [1.02, 1.04]) {
      solver.step();
      assert.equal(solver.time, time);
      assert.ok(hpErrorNorms(solver.flow().u, { value: () => time }).l2 < 1e-11);
      assert.ok(hpErrorNorms(solver.flow().pressure, { value: (x) => 1.5 - x }).l2 < 1e-10);
    }
  });
}

Deno.test("EqualOrderProjection throws when the flow blows up", () => {
  const solver = new EqualOrderProjection({ ...channel, viscosity: 1e-3, timeStep: 5 });
  assert.throws(
    () => solver.step(1000),
    (error) => error instanceof NumericalError && /blew up/.test(error.message),
  );
});

Deno.test("EqualOrderProjection refuses what it cannot solve", () => {
  const refuses = (change: Partial<EqualOrderProjectionOptions>, message: RegExp) =>
    assert.throws(() => new EqualOrderProjection({ ...channel, ...change }), message);
  const space = new EqualOrderSpace({ mesh, degree: 2, method: "cg" });
  const boundaries = everywhere({ kind: "velocity", value: parabola });
  refuses({ space }, /must be solution or velocity/);
  refuses({ space, boundaries }, /needs a function "gradient"/);
  refuses({ space, boundaries, stabilised: true }, /only the method "dg"/);
  refuses({ boundaries: undefined }, /has no condition/);
  refuses({ boundaries: { ...channel.boundaries, right: { kind: "wall" } } }, /net flux/);
  refuses(
    { boundaries: everywhere({ kind: "velocity", value: () => [NaN, 0] }) },
    /boundary velocity/,
  );
  refuses({ initial: () => [0, NaN] }, /initial velocity/);
  refuses({ timeStep: 0 }, /time step/);
});
