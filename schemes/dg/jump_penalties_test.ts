import assert from "node:assert/strict";
import { compressibleFlowEquation } from "./equations/compressible_flow.ts";
import {
  momentumGradientJumpPenalty,
  momentumJumpPenalty,
} from "./equations/momentum_penalties.ts";
import { gradientJumpPenalty, solutionJumpPenalty } from "./jump_penalties.ts";
import { createDgOperator } from "./operator.ts";
import type { DgTerm } from "./terms.ts";
import { assertClose, rateOf, rough, wavySquare } from "./testing.ts";

Deno.test("solutionJumpPenalty and gradientJumpPenalty act on momenta as the gas's own do", () => {
  const space = wavySquare(2, 2, "gauss");
  const equation = compressibleFlowEquation({ dimension: 2 });
  const state = rough(4 * space.nodeCount).map((noise, i) => [1, 0, 0, 3][i % 4] + noise / 20);
  const momenta = (terms: DgTerm[]): Float64Array =>
    rateOf(createDgOperator(space, { equation, terms }), state).filter((_, i) =>
      i % 4 === 1 || i % 4 === 2
    );
  const [weak, strong] = [{ strength: 0.01 }, { strength: 0.7 }];
  assertClose(
    momenta([solutionJumpPenalty(strong), gradientJumpPenalty(weak)]),
    momenta([momentumJumpPenalty(strong), momentumGradientJumpPenalty(weak)]),
    1e-11,
  );
  assert.throws(() => gradientJumpPenalty({ strength: NaN }), /strength/);
});
