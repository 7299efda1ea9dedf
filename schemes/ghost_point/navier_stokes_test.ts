import assert from "node:assert/strict";
import { solidComplement } from "../numerics/geometry/combinations.ts";
import { solidBox } from "../numerics/geometry/primitives.ts";
import { conservedGasState } from "../physics/ideal_gas.ts";
import { GhostPointGrid } from "./grid.ts";
import { ghostPointNavierStokes } from "./navier_stokes.ts";

const gap = (a, b) => a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);
const axis = { from: -1.5, to: 1.5, count: 16 };
const grid = new GhostPointGrid({
  x: axis,
  y: axis,
  solid: solidComplement(solidBox({ lower: [-1, -1], upper: [1, 1] })),
});
const stream = (velocity) => ({ density: 1.2, velocity, pressure: 2 });
const uniform = (gas) => grid.sample(() => conservedGasState(gas, 1.4));
const solver = (boundary) =>
  ghostPointNavierStokes(grid, { viscosity: 0.05, damping: 0.5, boundary });

Deno.test("ghostPointNavierStokes lets a disturbance leave an oblique stream", () => {
  const outside = stream([0.4, 0.3]);
  const state = grid.sample((x, y) => {
    const bump = 0.05 * Math.exp(-6 * (x * x + y * y));
    return conservedGasState({
      ...stream([0.4, 0.3 + bump]),
      density: 1.2 + bump,
      pressure: 2 - bump,
    }, 1.4);
  });
  solver(() => ({ kind: "far-field", outside })).march(state, { endTime: 20, timeStep: 0.08 });
  assert.ok(gap(state, uniform(outside)) < 1e-5, `${gap(state, uniform(outside))}`);
});

Deno.test("solveSteady finds the state that marching reaches, whole or mirrored", () => {
  const outside = stream([0.4, 0]), start = uniform(outside);
  const channel = solver(({ normal }) =>
    normal[1] === 0
      ? { kind: "far-field", outside }
      : { kind: "wall", temperature: 1.7, velocity: [0.3, 0] }
  );
  const [whole, half] = [false, true].map((mirrored) =>
    channel.solveSteady(start, { mirrored }).state
  );
  const marched = start.slice();
  channel.march(marched, { endTime: 50, timeStep: 0.08 });
  assert.ok(gap(whole, start) > 0.01 && gap(whole, half) < 1e-8);
  assert.ok(gap(whole, marched) < 1e-5, `${gap(whole, marched)}`);
});

Deno.test("ghostPointNavierStokes refuses bad boundaries, false symmetry and a negative pressure", () => {
  const open = (velocity) => solver(() => ({ kind: "far-field", outside: stream(velocity) }));
  assert.throws(() => open([2, 0]), /subsonic/);
  assert.throws(() => solver(() => ({ kind: "slip" })), /wall or far-field/);
  assert.throws(() => solver(() => ({ kind: "wall", temperature: 0 })), /temperature/);
  const state = uniform(stream([0.4, 0]));
  assert.throws(() => open([0.4, 0.01]).solveSteady(state, { mirrored: true }), /symmetric/);
  state[203] = -1;
  assert.throws(
    () => open([0.4, 0]).march(state, { endTime: 1e-3, timeStep: 1 }),
    /no longer finite/,
  );
});
