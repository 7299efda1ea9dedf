import assert from "node:assert/strict";
import { verdict } from "./compare_sides.ts";

const side = (seconds: number, ...answer: number[]) => ({
  seconds,
  answer: Float64Array.from(answer),
});

Deno.test("verdict gives the peer's time over ours when the answers agree", () => {
  const expected = { status: "pass", speedup: 3, difference: 0.125 };
  assert.deepEqual(verdict(side(1, 8, 1), side(3, 8, 0), 0.2), expected);
});

Deno.test("verdict withholds the speed-up from answers that cannot be shown to agree", () => {
  const pairs = [
    [[1, 2], [1, 2.1]],
    [[1], [-1]],
    [[1], [0]],
    [[1], [1, 1]],
    [[], []],
    [[NaN], [NaN]],
    [[Infinity], [Infinity]],
    [[1, 5], [Infinity, 1]],
  ];
  for (const [ours, theirs] of pairs) {
    const { status, speedup } = verdict(side(1, ...ours), side(1, ...theirs), 1e-3);
    assert.deepEqual([status, speedup], ["fail", null], `${ours} against ${theirs}`);
  }
  assert.equal(verdict(side(1, 1), side(1, 1), NaN).status, "fail");
  assert.equal(verdict(side(0, 1), side(1, 1), 1e-3).status, "fail");
});
