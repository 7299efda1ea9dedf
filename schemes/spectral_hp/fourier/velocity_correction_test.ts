import assert from "node:assert/strict";
import { NumericalError } from "../../numerics/errors.ts";
import { circularArc } from "../../numerics/mesh/circular_arc.ts";
import { createMesh2d } from "../../numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../field.ts";
import { HpSpace } from "../space.ts";
import { sliceHpFourierField } from "./field.ts";
import type { HpVectorFunction3d } from "./problem.ts";
import { HpFourierSpace } from "./space.ts";
import { smallChannel } from "./testing.ts";
import {
  HpFourierVelocityCorrection,
  type HpFourierVelocityCorrectionOptions,
} from "./velocity_correction.ts";
import { hpFourierWallForces } from "./wall_forces.ts";

function marched(options: HpFourierVelocityCorrectionOptions, steps: number) {
  const solver = new HpFourierVelocityCorrection(options);
  solver.step(steps);
  return solver;
}

function assertNear(actual: readonly number[], expected: readonly number[], tolerance: number) {
  assert.ok(actual.every((entry, i) => Math.abs(entry - expected[i]) < tolerance), `${actual}`);
}

Deno.test("HpFourierVelocityCorrection holds Poiseuille flow by its own force in both splittings", () => {
  for (const scheme of ["stiffly-stable", "adams-bashforth"] as const) {
    const initial: HpVectorFunction3d = (_x, y) => [0, 0, 1 - y * y];
    const solver = marched({ ...smallChannel(), scheme, initial, bulkVelocity: 2 / 3 }, 4);
    assertNear([solver.drivingForce, solver.time], [1, 0.04], 1e-11);
  }
});

Deno.test("HpFourierVelocityCorrection carries a flow through an outflow, with its wall forces", () => {
  const mesh = rectangleMesh2d({ x: [0, 1, 3], y: [-1, 1] });
  const value: HpVectorFunction3d = (_x, y) => [1 - y * y, 0, 0];
  const flow = marched({
    ...smallChannel(),
    space: new HpFourierSpace({ section: new HpSpace({ mesh, degree: 3 }), length: 1, modes: 2 }),
    initial: value,
    boundaries: {
      left: { kind: "velocity", value },
      right: { kind: "outflow" },
      bottom: { kind: "wall" },
      top: { kind: "wall" },
    },
  }, 3).flow();
  assert.ok(
    hpErrorNorms(sliceHpFourierField(flow.pressure, 0.3), { value: (x) => 3 - x }).max < 1e-10,
  );
  const { left, bottom, top } = hpFourierWallForces(flow, { viscosity: 0.5 });
  assertNear([...left, ...bottom, ...top], [-6, 0, 0, 3, -4.5, 0, 3, 4.5, 0], 1e-10);
});

Deno.test("HpFourierVelocityCorrection finds the friction of a round pipe on curved elements", () => {
  const rim = [[1, 2], [2, 3], [3, 4], [4, 1]] as const;
  const mesh = createMesh2d({
    points: [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]],
    cells: rim.map((edge) => [0, ...edge]),
    curves: [{ edges: rim, shape: circularArc([0, 0]) }],
  });
  const solver = marched({
    ...smallChannel(),
    space: new HpFourierSpace({ section: new HpSpace({ mesh, degree: 8 }), length: 1, modes: 1 }),
    timeStep: 0.05,
    boundaries: { boundary: { kind: "wall" } },
    bulkVelocity: 1,
  }, 60);
  const drag = hpFourierWallForces(solver.flow(), { viscosity: 0.5 }).boundary[2];
  assertNear([solver.drivingForce, drag / Math.PI], [4, 4], 1e-3);
});

Deno.test("HpFourierVelocityCorrection carries a wave with the stream unless advection is off", () => {
  const mesh = rectangleMesh2d({ x: [0, 1, 2], y: [0, 1, 2], periodic: ["x", "y"] });
  const section = new HpSpace({ mesh, degree: 2 });
  for (const advection of [true, false]) {
    const { u } = marched({
      space: new HpFourierSpace({ section, length: 2 * Math.PI, modes: 2 }),
      viscosity: 0.5,
      timeStep: 0.01,
      advection,
      initial: (_x, _y, z) => [Math.sin(z), 0, 1],
    }, 50).flow();
    const value = () => Math.exp(-0.25) * Math.sin(advection ? 0.5 : 1);
    assert.ok(hpErrorNorms(sliceHpFourierField(u, 1), { value }).max < 2e-4);
  }
});

Deno.test("HpFourierVelocityCorrection reports a flow that blows up", () => {
  const initial: HpVectorFunction3d = (_x, y, z) => [Math.sin(z) * (1 - y * y), 0, 100];
  assert.throws(
    () => marched({ ...smallChannel(), viscosity: 1e-4, timeStep: 1, initial }, 500),
    /blew up/,
  );
});

Deno.test("HpFourierVelocityCorrection refuses bad input", () => {
  const leak = { kind: "velocity", value: () => [0, 1, 0] };
  const refusals: [object, RegExp | typeof NumericalError][] = [
    [{ viscosity: 0 }, /viscosity/],
    [{ timeStep: NaN }, /time step/],
    [{ force: [0, 1] }, /3 entries/],
    [{ bulkVelocity: NaN }, NumericalError],
    [{ initial: () => [0, 0] }, /initial velocity/],
    [{ boundaries: {} }, /no condition/],
    [{ boundaries: { bottom: leak, top: { kind: "wall" } } }, /net flux/],
    [{ closure: { kind: "dynamic" } }, /closure/],
    [{ closure: { kind: "smagorinsky", constant: -1 } }, /constant/],
    [{ closure: { kind: "smagorinsky", constant: 1, vanDriestDistance: () => -1 } }, /distance/],
    [{ fourierSvv: { viscosity: 1, kernel: () => -1 } }, /kernel/],
  ];
  for (const [bad, error] of refusals) {
    assert.throws(() => marched({ ...smallChannel(), ...bad }, 1), error);
  }
});
