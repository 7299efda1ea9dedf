import assert from "node:assert/strict";
import { colouredJacobian } from "../../numerics/differentiation/jacobian.ts";
import { dot } from "../../numerics/differentiation/scalar.ts";
import { solidCircle, solidSphere } from "../../numerics/geometry/primitives.ts";
import type { Solid } from "../../numerics/geometry/solid.ts";
import { solidSurface } from "../../numerics/geometry/surface.ts";
import { conservedGasState } from "../../physics/ideal_gas.ts";
import { givenStateBoundary } from "../boundaries.ts";
import type { DgBoundary, DgEquation } from "../equation.ts";
import { compressibleFlowEquation } from "../equations/compressible_flow.ts";
import { advectionDiffusionEquation } from "../equations/scalar_laws.ts";
import { type DgFunction, dgInterpolate } from "../fields.ts";
import { createDgMesh } from "../mesh.ts";
import { createDgOperator } from "../operator.ts";
import { createDgSpace, type DgSpace } from "../space.ts";
import {
  shiftedDirichletBoundary,
  shiftedNeumannBoundary,
  shiftedNoSlipBoundary,
} from "./shifted_boundaries.ts";
import { createShiftedFaces, keepFluidElements } from "./shifted_faces.ts";

const disc = solidCircle({ centre: [0.05, -0.02], radius: 0.4 });

function spaceAround(solid: Solid, degree: number, elements: number): DgSpace {
  const axes = new Array(solid.dimension).fill({ from: -1, to: 1, elements });
  return createDgSpace(createDgMesh({ axes, keep: keepFluidElements(solid) }), {
    degree,
    nodes: "gauss",
  });
}

function residualWith(space: DgSpace, equation: DgEquation, wall: DgBoundary, exact: DgFunction) {
  const far = givenStateBoundary((point) => point.given(exact));
  const boundaries = Object.fromEntries(
    space.faces.flatMap(({ tag }) => tag ? [[tag, tag === "dropped" ? wall : far]] : []),
  );
  const { residual } = createDgOperator(space, { equation, boundaries });
  const state = dgInterpolate(space, exact), rate = state.slice();
  residual.evaluate(rate, state);
  return {
    residual,
    state,
    rate,
    largest: rate.reduce((most, r) => Math.max(most, Math.abs(r)), 0),
  };
}

const diffusion = (dimension: number) =>
  advectionDiffusionEquation({ dimension, velocity: new Array(dimension).fill(0), diffusivity: 1 });

Deno.test("shiftedDirichletBoundary keeps a harmonic quadratic round a surface of triangles", () => {
  const octahedron = solidSurface({
    vertices: [1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1].map((x) => 0.8 * x),
    triangles: [0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5],
  });
  const space = spaceAround(octahedron, 2, 5);
  const faces = createShiftedFaces(space, { solid: octahedron, gapFactor: 0.2 });
  const exact: DgFunction = ([x, y, z]) => x * x - z * z + x * y + 2 * y * z + z;
  const wall = shiftedDirichletBoundary(faces, (at) => at.given(exact));
  assert.ok(residualWith(space, diffusion(3), wall, exact).largest < 1e-8);
});

Deno.test("shiftedNeumannBoundary takes the slope into the fluid, and its pattern has the donors", () => {
  const space = spaceAround(disc, 1, 12);
  const faces = createShiftedFaces(space, { solid: disc, gapFactor: 0.5 });
  const exact: DgFunction = ([x, y]) => 2 * x - y;
  const sloping = (gradient: number[]) =>
    residualWith(
      space,
      diffusion(2),
      shiftedNeumannBoundary(faces, (at) => [dot(gradient, at.normal)]),
      exact,
    );
  const { largest, residual, state } = sloping([2, -1]);
  assert.ok(largest < 1e-10);
  assert.ok(sloping([-2, 1]).largest > 1);
  colouredJacobian(residual, faces.jacobianPattern())(state);
  assert.throws(
    () => colouredJacobian(residual, faces.jacobianPattern({ reach: 1 }))(state),
    /pattern/,
  );
});

Deno.test("shiftedNoSlipBoundary imposes its velocity and temperature on the true wall", () => {
  const space = spaceAround(disc, 2, 12);
  const faces = createShiftedFaces(space, { solid: disc, gapFactor: 0.5 });
  const equation = compressibleFlowEquation({ dimension: 2, viscosity: 0.1 });
  const uniform = () => conservedGasState({ density: 2, velocity: [0.3, 0.1], pressure: 3 }, 1.4);
  const largest = (options: Parameters<typeof shiftedNoSlipBoundary>[2]) =>
    residualWith(space, equation, shiftedNoSlipBoundary(faces, equation, options), uniform).largest;
  const velocity = () => [0.3, 0.1];
  assert.ok(largest({ velocity, temperature: () => 1.5 }) < 1e-8);
  assert.ok(largest({ velocity, temperature: () => 1.6 }) > 1);
});

Deno.test("shiftedNoSlipBoundary gives the faces round a sphere the exact state of a linear flow", () => {
  const ball = solidSphere({ radius: 0.4 });
  const space = spaceAround(ball, 1, 5);
  const faces = createShiftedFaces(space, { solid: ball, gapFactor: 0.2 });
  const equation = compressibleFlowEquation({ dimension: 3 });
  const velocity = ([x, y, z]: readonly number[]) => [y - 2 * z, 3 * z - x, 2 * x - 3 * y];
  const temperature = ([x, y, z]: readonly number[]) => 9 + x + 2 * y - z;
  const exact: DgFunction = (at) =>
    conservedGasState({ density: 1, velocity: velocity(at), pressure: temperature(at) }, 1.4);
  const wall = shiftedNoSlipBoundary(faces, equation, {
    velocity: (at) => at.given(velocity),
    temperature: (at) => at.given(temperature)[0],
  });
  const [shifted, given] = [wall, givenStateBoundary((point) => point.given(exact))]
    .map((boundary) => residualWith(space, equation, boundary, exact).rate);
  assert.ok(shifted.every((rate, i) => Math.abs(rate - given[i]) < 1e-9));
});

Deno.test("createShiftedFaces refuses faces in the fluid, rays that leave it, and a missing body", () => {
  const space = spaceAround(disc, 1, 12);
  assert.throws(
    () => createShiftedFaces(space, { solid: disc, tags: ["xMin"] }),
    /lies in the fluid/,
  );
  assert.throws(() => createShiftedFaces(space, { solid: disc, gapFactor: 5 }), /leaves the fluid/);
  assert.throws(
    () => createShiftedFaces(spaceAround(disc, 1, 2), { solid: disc }),
    /no boundary "dropped"/,
  );
  assert.throws(() => createShiftedFaces(spaceAround(disc, 0, 12), { solid: disc }), /degree/);
});
