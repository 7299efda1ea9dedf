import assert from "node:assert/strict";
import { harmonicScattering, refractionAngle } from "./interface_scattering.ts";

const AIR_WATER = {
  densities: [1.2, 1000],
  soundSpeeds: [343, 1481],
  width: 1e-7,
  frequency: 100,
  mixing: "sound-speed",
};

Deno.test("harmonicScattering gives Rayleigh's oblique coefficients for a thin interface, either way", () => {
  const waterAir = { ...AIR_WATER, densities: [1000, 1.2], soundSpeeds: [1481, 343] };
  for (const problem of [{ ...AIR_WATER, incidence: 10 }, { ...waterAir, incidence: -50 }]) {
    const [z1, z2] = [problem.incidence, refractionAngle(problem, problem.incidence)].map((
      angle,
      i,
    ) => problem.densities[i] * problem.soundSpeeds[i] / Math.cos(angle * Math.PI / 180));
    const [R, T] = harmonicScattering(problem);
    assert.ok(Math.abs(R / (Math.abs(z2 - z1) / (z1 + z2)) - 1) < 1e-8, `R is ${R}`);
    assert.ok(Math.abs(T / (2 * z2 / (z1 + z2)) - 1) < 1e-8, `T is ${T}`);
  }
});

Deno.test("harmonicScattering gives the pressure on a thin interface past the critical angle", () => {
  const problem = { ...AIR_WATER, densities: [1, 2], incidence: 30 };
  const decayOverNormalWavenumber = Math.sqrt(0.25 - (343 / 1481) ** 2) / Math.sqrt(0.75);
  const [R, T] = harmonicScattering(problem);
  assert.ok(Math.abs(R - 1) < 1e-12);
  assert.ok(Math.abs(T - 2 / Math.hypot(1, decayOverNormalWavenumber / 2)) < 1e-6);
});

Deno.test("harmonicScattering refuses a problem that makes no sense", () => {
  const changes = [
    { densities: [1] },
    { soundSpeeds: [1, -1] },
    { width: 0 },
    { incidence: 90 },
    { mixing: "linear" },
  ];
  for (const change of changes) {
    assert.throws(() => harmonicScattering({ ...AIR_WATER, ...change }), RangeError);
  }
});
