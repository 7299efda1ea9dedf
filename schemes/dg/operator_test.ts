import assert from "node:assert/strict";
import { colouredJacobian } from "../numerics/differentiation/jacobian.ts";
import { forEachSparseEntry } from "../numerics/sparse/sparse_matrix.ts";
import { chandrashekarFlux } from "../physics/euler_fluxes.ts";
import { conservedGasState } from "../physics/ideal_gas.ts";
import { outflowBoundary } from "./boundaries.ts";
import { compressibleFlowEquation } from "./equations/compressible_flow.ts";
import { noSlipBoundary } from "./equations/gas_boundaries.ts";
import { advectionDiffusionEquation, burgersEquation } from "./equations/scalar_laws.ts";
import { dgIntegrals, dgInterpolate } from "./fields.ts";
import { fluxReconstruction, splitForm, strongForm } from "./forms.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import { createDgSpace, type DgSpace } from "./space.ts";
import { assertClose, periodicLine, rateOf, rough, wavy, wavySquare } from "./testing.ts";
import { bassiRebay, interiorPenalty, localDg } from "./viscous_schemes.ts";

function roughGas(space: DgSpace) {
  const gas = conservedGasState({ density: 1, velocity: [0.4, 0.3], pressure: 1 }, 1.4);
  const noise = rough(4 * space.nodeCount);
  return dgInterpolate(space, () => gas).map((value, i) => value + 0.05 * noise[i]);
}

const heat = advectionDiffusionEquation({ dimension: 1, velocity: [0], diffusivity: 1 });

Deno.test("jacobianPattern holds the exact Navier–Stokes Jacobian of each viscous scheme", () => {
  const axes = [{ from: 0, to: 1, elements: 5, periodic: true }, { edges: [0, 0.4, 1] }];
  const space = createDgSpace(createDgMesh({ axes, map: wavy }), { degree: 1, nodes: "gauss" });
  const equation = compressibleFlowEquation({ dimension: 2, viscosity: 0.1 });
  const boundaries = { yMin: noSlipBoundary(), yMax: noSlipBoundary({ temperature: 1 }) };
  const state = roughGas(space);
  const direction = rough(state.length + 1).subarray(1);
  const sizes = [bassiRebay(), localDg(), interiorPenalty()].map((viscousScheme) => {
    const operator = createDgOperator(space, { equation, boundaries, viscousScheme });
    const pattern = operator.jacobianPattern();
    const product = new Float64Array(state.length);
    const jacobian = colouredJacobian(operator.residual, pattern)(state);
    forEachSparseEntry(jacobian, (row, column, entry) => {
      product[row] += jacobian.values[entry] * direction[column];
    });
    const [ahead, behind] = [1e-6, -1e-6].map((step) =>
      rateOf(operator, state.map((value, i) => value + step * direction[i]))
    );
    assertClose(product, ahead.map((value, i) => (value - behind[i]) / 2e-6), 1e-5);
    return pattern.columnIndex.length;
  });
  assert.ok(sizes[2] < sizes[0], "interior penalty has a compact stencil");
});

Deno.test("createDgOperator conserves mass, momentum and energy on a curved periodic mesh", () => {
  const flow = { dimension: 2, viscosity: 0.1, twoPointFlux: chandrashekarFlux };
  const equation = compressibleFlowEquation(flow);
  const schemes = [
    { nodes: "lobatto", form: splitForm, viscousScheme: interiorPenalty() },
    { nodes: "gauss", form: fluxReconstruction({ correction: "g2" }), viscousScheme: localDg() },
  ] as const;
  for (const { nodes, ...scheme } of schemes) {
    const space = wavySquare(3, 2, nodes);
    const rate = rateOf(createDgOperator(space, { equation, ...scheme }), roughGas(space));
    assertClose(dgIntegrals(space, rate), [0, 0, 0, 0], 1e-12);
  }
});

Deno.test("interiorPenalty with σ = N(N + 1)/(2h) is BR1 on Lobatto nodes", () => {
  const space = periodicLine(3, 4);
  const matched = interiorPenalty({ penalty: ({ degree: n, width }) => n * (n + 1) / (2 * width) });
  const [first, second] = [matched, bassiRebay()].map((viscousScheme) =>
    rateOf(createDgOperator(space, { equation: heat, viscousScheme }), rough(15))
  );
  assertClose(first, second, 1e-10);
});

Deno.test("localDg has the spectral radii 4/h² and 36/h² at degrees 0 and 1", () => {
  for (const [degree, radius] of [[0, 4], [1, 36]]) {
    const space = periodicLine(2, degree, "gauss");
    const operator = createDgOperator(space, { equation: heat, viscousScheme: localDg() });
    let vector = rough(space.nodeCount);
    for (let i = 0; i < 200; i++) {
      vector = rateOf(
        operator,
        vector.map((v) => v / Math.hypot(...vector)),
      );
    }
    assertClose([Math.hypot(...vector) / 4], [radius], 1e-8);
  }
});

Deno.test("fluxReconstruction is DG with Radau on Gauss nodes, and with g2 on Lobatto nodes", () => {
  for (const [nodes, correction] of [["gauss", "radau"], ["lobatto", "g2"]] as const) {
    const space = periodicLine(3, 3, nodes);
    const equation = burgersEquation({ diffusivity: 0.1 });
    const [first, second] = [fluxReconstruction({ correction }), strongForm].map((form) =>
      rateOf(createDgOperator(space, { equation, form }), rough(12))
    );
    assertClose(first, second, 1e-11);
  }
});

Deno.test("splitForm conserves the energy of Burgers' equation", () => {
  const space = wavySquare(2, 3);
  const equation = burgersEquation({
    dimension: 2,
    upwinding: 0,
    centralFlux: "energy-conserving",
  });
  const state = rough(space.nodeCount);
  const rate = rateOf(createDgOperator(space, { equation, form: splitForm }), state);
  assertClose(dgIntegrals(space, rate.map((value, i) => value * state[i])), [0], 1e-13);
});

Deno.test("createDgOperator refuses what does not fit together", () => {
  const equation = burgersEquation();
  const open = createDgSpace(createDgMesh({ axes: [{ edges: [0, 1] }] }), { degree: 1 });
  const [xMin, xMax] = [outflowBoundary(), { outside: () => [1, 2] }];
  const build = (boundaries: Record<string, typeof xMin>) => () =>
    createDgOperator(open, { equation, boundaries });
  assert.throws(build({ xMin }), /"xMax" needs a condition/);
  assert.throws(build({ xMin, xMax: xMin, wall: xMin }), /no boundary "wall"/);
  assert.throws(build({ xMin, xMax }), /beyond "xMax" must have 1 entries/);
  assert.throws(() => createDgOperator(wavySquare(2, 2), { equation }), /1D equation/);
  assert.throws(
    () => createDgOperator(periodicLine(2, 2, "gauss"), { equation, form: splitForm }),
    /needs Lobatto nodes/,
  );
});
