import assert from "node:assert/strict";
import { advectionEnergy } from "./advection_energy.ts";
import { outflowBoundary } from "./boundaries.ts";
import { overIntegratedForm, productSplitForm } from "./dealiasing_forms.ts";
import { advectionDiffusionEquation, burgersEquation } from "./equations/scalar_laws.ts";
import {
  advectionInflowBoundary,
  variableAdvectionEquation,
} from "./equations/variable_advection.ts";
import { type DgFunction, dgIntegrals } from "./fields.ts";
import { splitForm, weakForm } from "./forms.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import { createDgSpace } from "./space.ts";
import { assertClose, periodicLine, rateOf, rough, wavySquare } from "./testing.ts";

const swirl: DgFunction = ([x, y]) => [2 + Math.sin(2 * Math.PI * y), Math.cos(2 * Math.PI * x)];

Deno.test("productSplitForm at α = 1, and over-integration at the nodes, are the weak form", () => {
  const space = wavySquare(2, 3);
  const equation = advectionDiffusionEquation({ dimension: 2, velocity: swirl });
  const [weak, ...others] = [
    weakForm,
    productSplitForm({ alpha: 1 }),
    overIntegratedForm({ quadratureDegree: 3 }),
  ]
    .map((form) => rateOf(createDgOperator(space, { equation, form }), rough(space.nodeCount)));
  for (const rate of others) assertClose(rate, weak, 1e-11);
});

Deno.test("productSplitForm at α = ½ is flux differencing with {a}{u}", () => {
  const space = periodicLine(3, 4);
  const equation = advectionDiffusionEquation({
    dimension: 1,
    velocity: ([x]) => 2 + Math.sin(2 * Math.PI * x),
  });
  const [differenced, split] = [splitForm, productSplitForm({ alpha: 0.5 })]
    .map((form) => rateOf(createDgOperator(space, { equation, form }), rough(space.nodeCount)));
  assertClose(split, differenced, 1e-11);
});

Deno.test("overIntegratedForm conserves Burgers' energy once its rule is exact", () => {
  const space = periodicLine(3, 4, "gauss");
  const state = rough(space.nodeCount);
  const equation = burgersEquation({ upwinding: 0, centralFlux: "energy-conserving" });
  const [aliased, exact] = [4, 5].map((quadratureDegree) => {
    const form = overIntegratedForm({ quadratureDegree, nodes: "gauss" });
    const rate = rateOf(createDgOperator(space, { equation, form }), state);
    return Math.abs(dgIntegrals(space, rate.map((entry, i) => entry * state[i]))[0]);
  });
  assert.ok(aliased > 1e-3 && exact < 1e-13, `${aliased}, ${exact}`);
  const form = overIntegratedForm({ quadratureDegree: 3 });
  assert.throws(() => createDgOperator(space, { equation, form }), /degree of the quadrature/);
});

Deno.test("advectionInflowBoundary lets a·g in, whatever the upwinding", () => {
  const mesh = createDgMesh({ axes: [{ from: 0, to: 1, elements: 2 }] });
  const space = createDgSpace(mesh, { degree: 2 });
  const state = rough(space.nodeCount);
  for (const upwinding of [0, 0.4, 1]) {
    const operator = createDgOperator(space, {
      equation: variableAdvectionEquation({
        dimension: 1,
        velocity: ([x]) => 2 + x,
        theta: 0,
        upwinding,
      }),
      boundaries: {
        xMin: advectionInflowBoundary({ state: () => [5], upwinding }),
        xMax: outflowBoundary(),
      },
    });
    assertClose(dgIntegrals(space, rateOf(operator, state)), [10 - 3 * state.at(-1)!], 1e-13);
  }
});

Deno.test("advectionEnergy refuses what its estimates do not cover", () => {
  const options = { velocity: (): number => 1, theta: 0 };
  assert.throws(() => advectionEnergy(periodicLine(2, 2, "gauss"), options), /Lobatto nodes/);
  assert.throws(() => advectionEnergy(periodicLine(2, 2), { ...options, theta: 0.5 }), /0 or 1/);
  assert.throws(
    () => advectionEnergy(periodicLine(2, 2), { ...options, velocity: ([x]) => 0.5 - x }),
    /the speed at x = 0.5/,
  );
});
