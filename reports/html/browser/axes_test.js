import assert from "node:assert/strict";
import { fitAxis } from "./axes.js";

function labelsOf(axis, values) {
  const { ticks } = fitAxis(axis, values, { count: 5, margin: 0 });
  return ticks.filter(({ label }) => label).map(({ label }) => label.join("^")).join(" ");
}

Deno.test("fitAxis labels decades, thinning many and subdividing few", () => {
  assert.equal(labelsOf({ log: true }, [1e-3, 1]), "10^−3 10^−2 10^−1 10^0");
  assert.equal(labelsOf({ log: true }, [1e-16, 1]), "10^−15 10^−12 10^−9 10^−6 10^−3 10^0");
  assert.equal(labelsOf({ log: true }, [2e-5, 6e-4]), "2×10^−5 5×10^−5 10^−4 2×10^−4 5×10^−4");
  assert.equal(labelsOf({ log: true }, [20, 60]), "20 30 40 50 60");
});

Deno.test("fitAxis puts linear ticks at round numbers within the given limits", () => {
  assert.equal(labelsOf({}, [-0.3, 0.7]), "−0.2 0.0 0.2 0.4 0.6");
  assert.equal(labelsOf({}, [0, 1.9e-4]), "0 0.5×10^−4 1.0×10^−4 1.5×10^−4");
  assert.equal(labelsOf({ min: 0, max: 4 }, [-9, 99]), "0 1 2 3 4");
});

Deno.test("fitAxis puts ticks at the levels of a study", () => {
  const atLevels = (levels) => labelsOf({ log: true, levels }, levels);
  assert.equal(atLevels([24, 48, 1024]), "24 48 1024");
  assert.equal(atLevels([1 / 64, 1 / 32, 1 / 16]), "1/64 1/32 1/16");
  assert.equal(atLevels([0.025, 0.05, 0.1]), "0.025 0.05 0.1");
});

Deno.test("fitAxis gives a usable range for no value, one value and unusable limits", () => {
  for (const axis of [{}, { log: true }, { log: true, min: 0 }, { min: 9 }, { max: null }]) {
    for (const values of [[], [3], [3, 3 + 1e-15], [1e-300, 1e300], [5e-324, 1.7e308]]) {
      const { min, max, ticks } = fitAxis(axis, values, { count: 5, margin: 0.05 });
      const usable = Number.isFinite(max - min) && min < max && (!axis.log || min > 0);
      assert.ok(usable && ticks.length > 0, JSON.stringify({ axis, values, min, max }));
    }
  }
});
