import assert from "node:assert/strict";
import { less, select } from "../numerics/differentiation/scalar.ts";
import { compressibleFlowEquation } from "./equations/compressible_flow.ts";
import { burgersEquation } from "./equations/scalar_laws.ts";
import { dgInterpolate } from "./fields.ts";
import { marchDg } from "./march.ts";
import { createDgOperator } from "./operator.ts";
import { NonPhysicalStateError } from "./physical_state.ts";
import { sourceTerm } from "./terms.ts";
import { assertClose, periodicLine } from "./testing.ts";

Deno.test("marchDg takes equal steps that land on the end time", () => {
  const terms = [sourceTerm(({ time }) => [time])];
  const operator = createDgOperator(periodicLine(1, 1), { equation: burgersEquation(), terms });
  const [state, times] = [new Float64Array(2), [] as number[]];
  marchDg(operator, state, {
    startTime: 1,
    endTime: 2,
    timeStep: 0.3,
    onStep: (t) => times.push(t),
  });
  assert.deepEqual(times, [1.25, 1.5, 1.75, 2]);
  assertClose(state, [1.5, 1.5], 1e-14);
  assert.throws(() => marchDg(operator, state, { endTime: -1, timeStep: 1 }), /before the start/);
  assert.throws(() => marchDg(operator, state.fill(NaN), { endTime: 1, timeStep: 1 }), /u is NaN/);
});

Deno.test("marchDg names the stage and the node at which the pressure first fell below zero", () => {
  const space = periodicLine(4, 2, "gauss");
  const drain = sourceTerm(({ position: [x] }) => [0, 0, select(less(0.95, x), -600, 0)]);
  const equation = compressibleFlowEquation({ dimension: 1 });
  const operator = createDgOperator(space, { equation, terms: [drain] });
  const state = dgInterpolate(space, () => [1, 0, 1]);
  assert.throws(() => marchDg(operator, state, { endTime: 0.03, timeStep: 0.03 }), (error) => {
    assert.ok(error instanceof NonPhysicalStateError);
    assert.equal(error.message, "the pressure is -2 at t = 0.01, at (0.971825) in element 3");
    return true;
  });
});
