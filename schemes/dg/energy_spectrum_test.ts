import assert from "node:assert/strict";
import { dgEnergySpectrum } from "./energy_spectrum.ts";
import { dgInterpolate } from "./fields.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgSpace } from "./space.ts";
import { assertClose, periodicLine, rough } from "./testing.ts";
import { sampleDgField } from "./sampling.ts";

const { sin, cos, PI } = Math;

Deno.test("dgEnergySpectrum puts each wave of a mirrored square in its shell", () => {
  const axis = { from: 0, to: PI, elements: 4 };
  const space = createDgSpace(createDgMesh({ axes: [axis, axis] }), { degree: 8 });
  const velocity = dgInterpolate(space, ([x, y]) => [4 * sin(3 * x) * cos(4 * y), 2 * sin(y)]);
  const shells = dgEnergySpectrum(space, velocity, { from: 0, to: PI, mirrored: true });
  assertClose(shells, shells.map((_, k) => k === 5 ? 2 : k === 1 ? 1 : 0), 1e-6);
});

Deno.test("dgEnergySpectrum sums to the mean energy, for odd and even numbers of samples", () => {
  const space = periodicLine(3, 3);
  const velocity = rough(space.nodeCount);
  for (const samples of [7, 8]) {
    const values = sampleDgField(space, velocity, [{ from: 0, to: 1, cells: samples }]);
    const shells = dgEnergySpectrum(space, velocity, { from: 0, to: 1, samples });
    const mean = values.reduce((sum, u) => sum + u * u / 2, 0) / samples;
    assertClose([shells.reduce((a, b) => a + b)], [mean], 1e-14);
  }
});

Deno.test("dgEnergySpectrum refuses a cube beyond the mesh, and a field that is no velocity", () => {
  const space = periodicLine(2, 1);
  assert.throws(() => dgEnergySpectrum(space, rough(4), { from: 0, to: 2 }), /does not fill/);
  assert.throws(() => dgEnergySpectrum(space, rough(8), { from: 0, to: 1 }), /4 entries/);
});
