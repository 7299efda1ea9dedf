import assert from "node:assert/strict";
import { solidBox, solidCircle } from "../../numerics/geometry/primitives.ts";
import { conservedGasState } from "../../physics/ideal_gas.ts";
import { compressibleFlowEquation } from "../equations/compressible_flow.ts";
import { dgInterpolate } from "../fields.ts";
import { createDgMesh } from "../mesh.ts";
import { createDgOperator } from "../operator.ts";
import { createDgSpace, positionOf } from "../space.ts";
import { dgFluxInto } from "./flux_balance.ts";
import { dgFieldFunction } from "./location.ts";
import { gasVolumePenalty } from "./penalization.ts";

const axis = { from: -1, to: 1, elements: 8, periodic: true };
const space = createDgSpace(createDgMesh({ axes: [axis, axis] }), { degree: 2, nodes: "gauss" });
const equation = compressibleFlowEquation({ dimension: 2 });
const solid = solidCircle({ radius: 0.4 });
const shear = (y: number) => 1 + y * y;
const state = dgInterpolate(
  space,
  ([, y]) => conservedGasState({ density: 2, velocity: [shear(y), 0], pressure: 5 }, 1.4),
);

Deno.test("gasVolumePenalty adds its sources at the nodes in the solid, and nowhere else", () => {
  const terms = [gasVolumePenalty({ solid, relaxationTime: 0.1, diffusivity: 0.3 })];
  const [rate, plain] = [terms, []].map((terms) => {
    const rate = state.slice();
    createDgOperator(space, { equation, terms }).residual.evaluate(rate, state);
    return rate;
  });
  for (let node = 0; node < space.nodeCount; node++) {
    const position = positionOf(space, node), u = shear(position[1]);
    const expected = solid.contains(position)
      ? [0, 2 * (0.3 * 2 - u / 0.1), 0, -u * u / 0.1]
      : [0, 0, 0, 0];
    expected.forEach((source, c) =>
      assert.ok(Math.abs(rate[4 * node + c] - plain[4 * node + c] - source) < 1e-9)
    );
  }
});

Deno.test("gasVolumePenalty refuses a solid that holds no node", () => {
  const terms = [gasVolumePenalty({ solid: solidCircle({ radius: 0.01 }), relaxationTime: 1 })];
  assert.throws(() => createDgOperator(space, { equation, terms }), /holds no node/);
});

Deno.test("dgFluxInto gives the force of a pressure gradient on what the region covers", () => {
  const operator = createDgOperator(space, { equation });
  const sloping = dgInterpolate(
    space,
    ([x]) => conservedGasState({ density: 1, velocity: [0, 0], pressure: 5 + 2 * x }, 1.4),
  );
  const region = solidBox({ lower: [-0.3, -0.3], upper: [0.3, 0.3] });
  // The cut-off is 1 at 3 × 3 vertices, each of which carries the area of one element.
  const expected = [0, -2 * 9 / 16, 0, 0];
  dgFluxInto(operator, sloping, region).forEach((flux, c) =>
    assert.ok(Math.abs(flux - expected[c]) < 1e-12)
  );
  assert.throws(() => dgFluxInto(operator, sloping, solidCircle({ radius: 9 })), /not all/);
});

Deno.test("dgFieldFunction evaluates the polynomials up to the mesh's edge, and no further", () => {
  const at = dgFieldFunction(space, state);
  for (const y of [-1, 0.25, 0.613, 1]) assert.ok(Math.abs(at([0.3, y])[1] - 2 * shear(y)) < 1e-12);
  assert.throws(() => at([0, 1.01]), /outside the mesh/);
});
