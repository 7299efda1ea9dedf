import assert from "node:assert/strict";
import { colouredJacobian } from "../../numerics/differentiation/jacobian.ts";
import { multiplySparse } from "../../numerics/sparse/sparse_matrix.ts";
import { dgIntegrals, dgInterpolate } from "../fields.ts";
import { marchDg } from "../march.ts";
import { createDgMesh } from "../mesh.ts";
import { createDgOperator } from "../operator.ts";
import { createDgSpace } from "../space.ts";
import { assertClose, periodicLine, rateOf, rough } from "../testing.ts";
import { gaussianSoundSource } from "./sound_source.ts";
import { twoPhaseFlowEquation } from "./two_phase_flow.ts";
import { twoPhaseNoSlipWall, twoPhaseSlipWall } from "./two_phase_walls.ts";

const fluids = [
  { density: 4, soundSpeed: 2, viscosity: 0.1 },
  { density: 1, soundSpeed: 3, viscosity: 0.02 },
];
const cahnHilliard = { tension: 0.02, width: 0.2, mobility: 0.01 };

Deno.test("twoPhaseNoSlipWall holds Poiseuille flow, which twoPhaseSlipWall lets gravity speed up", () => {
  const axes = [{ from: 0, to: 1, elements: 1, periodic: true }, { edges: [-1, 0.2, 1] }];
  for (const nodes of ["lobatto", "gauss"] as const) {
    const space = createDgSpace(createDgMesh({ axes }), { degree: 2, nodes });
    const equation = twoPhaseFlowEquation({ dimension: 2, fluids, gravity: [0.05, 0] });
    const rateWith = (wall: ReturnType<typeof twoPhaseSlipWall>, speed: (y: number) => number) =>
      rateOf(
        createDgOperator(space, { equation, boundaries: { yMin: wall, yMax: wall } }),
        dgInterpolate(
          space,
          ([, y]) => equation.stateOf({ concentration: 1, velocity: [speed(y), 0] }),
        ),
      );
    const parabola = (y: number) => 1 - y * y;
    const steady = rateWith(twoPhaseNoSlipWall(), parabola);
    assertClose(steady, steady.map(() => 0), 1e-12);
    // With no friction at the walls ∫(√ρ u)_t is √ρ g times the area.
    assertClose(dgIntegrals(space, rateWith(twoPhaseSlipWall(), parabola)), [0, 0.2, 0, 0], 1e-12);
    // A plug flow slides along slip walls only.
    const plug = (wall: ReturnType<typeof twoPhaseSlipWall>) =>
      dgIntegrals(space, rateWith(wall, () => 1))[1];
    assertClose([plug(twoPhaseSlipWall())], [0.2], 1e-12);
    assert.ok(plug(twoPhaseNoSlipWall()) < 0);
  }
});

Deno.test("twoPhaseFlowEquation carries a uniform velocity and pressure across an interface", () => {
  const space = periodicLine(4, 8);
  const equation = twoPhaseFlowEquation({ dimension: 1, fluids });
  const exact = (time: number) =>
    dgInterpolate(space, ([x]) =>
      equation.stateOf({
        concentration: 0.5 + 0.4 * Math.sin(2 * Math.PI * (x - time)),
        velocity: [1],
        pressure: 0.3,
      }));
  const state = exact(0);
  marchDg(createDgOperator(space, { equation }), state, { endTime: 0.1, timeStep: 1e-4 });
  assertClose(state, exact(0.1), 1e-6);
});

Deno.test("twoPhaseFlowEquation declares a reach that holds its whole Jacobian", () => {
  for (const nodes of ["lobatto", "gauss"] as const) {
    const equation = twoPhaseFlowEquation({ dimension: 1, fluids, cahnHilliard });
    const { residual, jacobianPattern } = createDgOperator(periodicLine(11, 1, nodes), {
      equation,
    });
    const state = rough(residual.size).map((value) => 0.5 + 0.3 * value);
    const direction = rough(residual.size).reverse();
    const product = multiplySparse(colouredJacobian(residual, jacobianPattern())(state), direction);
    assertClose(product, residual.derivative(state, [direction]), 1e-9);
  }
});

Deno.test("twoPhaseFlowEquation stops a run in which an overshoot makes the density negative", () => {
  const equation = twoPhaseFlowEquation({ dimension: 1, fluids });
  const operator = createDgOperator(periodicLine(1, 1), { equation });
  assert.throws(
    () => marchDg(operator, Float64Array.of(0, 0, 0, -0.5, 0, 0), { endTime: 1, timeStep: 1 }),
    /the density is -0.5 at t = 0, at \(1\)/,
  );
});

Deno.test("twoPhaseFlowEquation names an option that makes no sense", () => {
  const refused: [object, RegExp][] = [
    [{ fluids: [fluids[0]] }, /fluids must have 2/],
    [{ fluids: [fluids[0], { density: 0, soundSpeed: 1 }] }, /density of fluid 2/],
    [{ mixing: "harmonic" }, /mixing must be/],
    [{ faceFlux: "roe" }, /face flux must be/],
    [{ gravity: [0, 1] }, /gravity must have 1/],
    [{ cahnHilliard: { ...cahnHilliard, mobility: -1 } }, /mobility/],
  ];
  for (const [change, message] of refused) {
    assert.throws(() => twoPhaseFlowEquation({ dimension: 1, fluids, ...change }), message);
  }
});

Deno.test("gaussianSoundSource adds its oscillating bump to the pressure alone", () => {
  const space = periodicLine(3, 2);
  const pressureSource = gaussianSoundSource({
    frequency: 2,
    centre: [0.4],
    width: 0.3,
    amplitude: 5,
  });
  const equation = twoPhaseFlowEquation({ dimension: 1, fluids, pressureSource });
  const rate = new Float64Array(3 * space.nodeCount);
  createDgOperator(space, { equation }).residual.evaluate(rate, rate.slice(), 1 / 12);
  const expected = dgInterpolate(space, ([x]) => [0, 0, 2.5 * Math.exp(-(((x - 0.4) / 0.3) ** 2))]);
  assertClose(rate, expected, 1e-14);
});
