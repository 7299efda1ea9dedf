import assert from "node:assert/strict";
import { FourierAxis } from "./axis.ts";

/** The series of the square of the highest cosine, which is ½ once its second harmonic is cut. */
function highestSquared(axis: FourierAxis) {
  const series = new Float64Array(axis.lanes), values = new Float64Array(axis.planes.length);
  series[axis.lanes - 2] = 1;
  axis.toPlanes(values, series);
  axis.fromPlanes(series, values.map((value) => value * value));
  return [...series].map((entry) => Math.round(1e12 * entry) / 1e12 + 0);
}

Deno.test("FourierAxis aliases a product on collocated planes, and not on consistent ones", () => {
  for (const modes of [3, 4, 5, 8]) {
    const exact = Array.from({ length: 2 * modes }, (_, lane) => lane === 0 ? 0.5 : 0);
    const consistent = new FourierAxis({ length: 3, modes, quadrature: "consistent" });
    assert.deepEqual(highestSquared(consistent), exact);
    assert.deepEqual(highestSquared(new FourierAxis({ length: 3, modes })), exact.with(4, 0.5));
  }
});

Deno.test("FourierAxis refuses a bad length, mode count or quadrature", () => {
  const good = { length: 1, modes: 4 };
  for (const bad of [{ length: 0 }, { modes: 0 }, { quadrature: 6 }, { quadrature: 9 }]) {
    assert.throws(() => new FourierAxis({ ...good, ...bad }), RangeError);
  }
});
