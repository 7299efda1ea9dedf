import assert from "node:assert/strict";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { diffuseHpField } from "./diffusion.ts";
import { hpErrorNorms, projectHpField } from "./field.ts";
import { HpSpace } from "./space.ts";

const mesh = rectangleMesh2d({ x: [0, 0.4, 1], y: [0, 1], periodic: ["y"], shape: "triangle" });
const space = new HpSpace({ mesh, degree: 8 });
const exact = (time: number) => (x: number) => 1 + x * x + Math.exp(-2 * time) * Math.sin(2 * x);
const rod = {
  diffusivity: 0.5,
  source: () => -1,
  duration: 1,
  boundaries: {
    left: { kind: "dirichlet", value: () => 1 },
    // sin 2x satisfies the homogeneous form of this condition at x = 1.
    right: { kind: "robin", coefficient: -2 / Math.tan(2), value: () => 2 - 4 / Math.tan(2) },
  },
} as const;

Deno.test("diffuseHpField is of second order in time, with a source and boundary data", () => {
  const [coarse, fine] = [10, 20].map((steps) => {
    const field = diffuseHpField(projectHpField(space, exact(0)), { ...rod, steps });
    return hpErrorNorms(field, { value: exact(1) }).l2;
  });
  assert.ok(fine < 1e-4 && Math.abs(Math.log2(coarse / fine) - 2) < 0.05);
});

Deno.test("diffuseHpField reaches the steady state in one very long step", () => {
  const field = diffuseHpField(projectHpField(space, () => 0), { ...rod, duration: 1e9, steps: 1 });
  assert.ok(hpErrorNorms(field, { value: exact(Infinity) }).max < 1e-7);
});

Deno.test("diffuseHpField names what is wrong with its input", () => {
  const field = projectHpField(space, () => 0);
  assert.throws(() => diffuseHpField(field, { ...rod, steps: 0 }), /number of steps/);
  assert.throws(() => diffuseHpField(field, { ...rod, steps: 1, boundaries: {} }), /no condition/);
});
