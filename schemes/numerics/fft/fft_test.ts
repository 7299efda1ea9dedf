import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { type ComplexVector, complexVector } from "../complex.ts";
import { NumericalError } from "../errors.ts";
import { product } from "./axes.ts";
import { fftWavenumber, planFft } from "./complex_fft.ts";
import { planRealFft } from "./real_fft.ts";

function noise(length: number, seed: number) {
  return Float64Array.from({ length }, () => (seed = seed * 48271 % 2147483647) / 2 ** 30 - 1);
}

/** One mode, by the defining sum. */
function directMode(shape: number[], { re, im }: ComplexVector, mode: number) {
  let [real, imaginary] = [0, 0];
  for (let point = 0; point < re.length; point++) {
    let turns = 0;
    for (let axis = shape.length - 1, j = point, k = mode; axis >= 0; axis--) {
      const n = shape[axis];
      turns += (j % n) * (k % n) % n / n;
      j = Math.floor(j / n);
      k = Math.floor(k / n);
    }
    const cos = Math.cos(2 * Math.PI * turns), sin = Math.sin(2 * Math.PI * turns);
    real += re[point] * cos + im[point] * sin;
    imaginary += im[point] * cos - re[point] * sin;
  }
  return [real, imaginary];
}

function assertClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  for (let i = 0; i < expected.length; i++) {
    if (Math.abs(actual[i] - expected[i]) <= tolerance) continue;
    assert.fail(`entry ${i} is ${actual[i]}, not ${expected[i]}`);
  }
}

/** Every mode of a small array, and a few of a large one. */
function sampledModes(count: number, seed: number) {
  if (count <= 130) return Array.from({ length: count }, (_, mode) => mode);
  return [count - 1, ...noise(5, seed).map((x) => Math.floor(Math.abs(x) * count) % count)];
}

function checkComplex(shape: number[], seed = 1234567) {
  const size = product(shape);
  const values = { re: noise(size, seed), im: noise(size, 3 * seed + 1) };
  const plan = planFft(shape);
  const result = complexVector(size);
  plan.forward(result, values);
  for (const mode of sampledModes(size, seed)) {
    const expected = directMode(shape, values, mode);
    assertClose([result.re[mode], result.im[mode]], expected, 1e-13 * Math.sqrt(size));
  }
  plan.inverse(result, result);
  assertClose(result.re, values.re, 1e-14);
  assertClose(result.im, values.im, 1e-14);
}

function checkReal(shape: number[], seed = 1234567) {
  const [size, n] = [product(shape), shape.at(-1)!];
  const values = { re: noise(size, seed), im: new Float64Array(size) };
  const plan = planRealFft(shape);
  const spectrum = complexVector(plan.modes);
  plan.forward(spectrum, values.re);
  const kept = Math.floor(n / 2) + 1;
  for (const mode of sampledModes(plan.modes, seed)) {
    const expected = directMode(shape, values, Math.floor(mode / kept) * n + mode % kept);
    assertClose([spectrum.re[mode], spectrum.im[mode]], expected, 1e-13 * Math.sqrt(size));
  }
  const [back, filtered] = [new Float64Array(size), values.re.slice()];
  plan.inverse(back, spectrum);
  assertClose(back, values.re, 1e-14);

  const symbol = noise(plan.modes, seed + 5);
  const weigh = (part: Float64Array) => part.map((entry, mode) => entry * symbol[mode]);
  plan.inverse(back, { re: weigh(spectrum.re), im: weigh(spectrum.im) });
  plan.applySymbol(filtered, filtered, symbol);
  assertClose(filtered, back, 1e-14);
}

for (const [name, check] of [["planFft", checkComplex], ["planRealFft", checkReal]] as const) {
  Deno.test(`${name} agrees with the direct sum, and inverts it, at every length to 130`, () => {
    for (let n = 1; n <= 130; n++) check([n]);
  });

  Deno.test(`${name} agrees with the direct sum on random shapes in 1 to 3 dimensions`, () => {
    const shapes = fc.array(fc.integer({ min: 1, max: 18 }), { minLength: 1, maxLength: 3 });
    const seeds = fc.integer({ min: 1, max: 1e8 });
    fc.assert(fc.property(shapes, seeds, check), { seed: 1997, numRuns: 100 });
  });

  Deno.test(`${name} is accurate on long lines and on arrays cut into tiles`, () => {
    for (const shape of [[65536], [20011], [211, 202], [3, 120, 181], [4001, 9]]) check(shape);
  });
}

Deno.test("planRealFft gives the same answer after another plan has used the memory", () => {
  const plan = planRealFft([7, 6]);
  const [before, after] = [complexVector(plan.modes), complexVector(plan.modes)];
  plan.forward(before, noise(42, 1));
  checkComplex([77, 50]);
  plan.forward(after, noise(42, 1));
  assert.deepEqual(after, before);
});

Deno.test("planFft and planRealFft refuse bad shapes, wrong lengths and non-finite input", () => {
  for (const shape of [[], [0], [4, 2.5], [NaN], [2 ** 14, 2 ** 14]]) {
    assert.throws(() => planFft(shape), RangeError);
    assert.throws(() => planRealFft(shape), RangeError);
  }
  assert.throws(() => planFft([4]).forward(complexVector(4), complexVector(5)), /4 entries/);
  assert.throws(() => planRealFft([4]).forward(complexVector(4), noise(4, 1)), /3 entries/);
  for (const bad of [NaN, Infinity]) {
    const values = complexVector(42);
    values.im[17] = bad;
    assert.throws(() => planFft([6, 7]).inverse(values, values), NumericalError);
    assert.throws(() => planRealFft([6, 7]).forward(complexVector(24), values.im), NumericalError);
    assert.throws(() => planRealFft([6, 12]).inverse(new Float64Array(72), values), NumericalError);
  }
});

Deno.test("fftWavenumber counts up to half the length and then from the negative end", () => {
  assert.deepEqual([0, 1, 2, 3].map((index) => fftWavenumber(index, 4)), [0, 1, 2, -1]);
  assert.deepEqual([0, 1, 2, 3, 4].map((index) => fftWavenumber(index, 5)), [0, 1, 2, -2, -1]);
});
