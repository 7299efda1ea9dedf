import assert from "node:assert/strict";
import type { Point2d } from "../../numerics/mesh/point.ts";
import { HpFourierAverages } from "./averages.ts";
import { smallChannel } from "./testing.ts";
import { HpFourierVelocityCorrection } from "./velocity_correction.ts";

const channel = smallChannel(10);
const { space } = channel;

Deno.test("HpFourierAverages counts variation in x, in z and in time as fluctuation", () => {
  const heights = [-0.5, 0.7];
  const stations = heights.map((y) => [0, 0.5, 1, 1.5].map((x): Point2d => [x, y]));
  const averages = new HpFourierAverages({ space, stations });
  for (const offset of [1, 3]) {
    averages.add(new HpFourierVelocityCorrection({
      ...channel,
      initial: (x, y, z) => [Math.cos(Math.PI * x), y * Math.sin(z), offset + y + 2 * Math.sin(z)],
    }).flow());
  }
  averages.statistics().forEach(({ mean, covariance }, station) => {
    const y = heights[station];
    const expected = [[0, 0, 2 + y], [0.5, 0, 0], [0, y * y / 2, y], [0, y, 3]].flat();
    [mean, ...covariance].flat().forEach((entry, i) =>
      assert.ok(Math.abs(entry - expected[i]) < 1e-7)
    );
  });
});

Deno.test("HpFourierAverages refuses a lost point, an empty station, no flow and a foreign flow", () => {
  assert.throws(() => new HpFourierAverages({ space, stations: [[[0, 2]]] }), /outside the mesh/);
  assert.throws(() => new HpFourierAverages({ space, stations: [[]] }), /points of station 0/);
  const averages = new HpFourierAverages({ space, stations: [[[0, 0]]] });
  assert.throws(() => averages.statistics(), /flows added/);
  assert.throws(
    () => averages.add(new HpFourierVelocityCorrection(smallChannel()).flow()),
    /space/,
  );
});
