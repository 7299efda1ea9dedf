import assert from "node:assert/strict";
import { cgEntry } from "./cg_entry.ts";

Deno.test("cgEntry makes Pe* depend on the mesh and speed only in the traditional scaling", () => {
  const flow = { mu0: 0.5, speed: 3, elementSize: 0.25 };
  assert.equal(cgEntry.configure(4, flow).peclet, 2);
  assert.equal(cgEntry.configure(4, { ...flow, scaling: "traditional" }).peclet, 1.5);
});

Deno.test("cgEntry finds the amplitude that matches upwind DG, with P_SVV = P/2 by default", () => {
  const { parameters } = cgEntry.configure(2, { kernel: "power", matchDg: true });
  assert.equal(parameters.svvOrder, 1);
  // Quadratic CG damps its shortest wave by 30·Q₁·μ0, and DG by 11.8424.
  assert.ok(Math.abs(Number(parameters.mu0) - 11.8424 / 15) < 1e-5);
});

Deno.test("cgEntry notes a kernel that acts on no mode", () => {
  const options = { kernel: "exponential", peclet: 1 } as const;
  assert.match(cgEntry.configure(4, { ...options, svvOrder: 3 }).notes![0], /adds no damping/);
  assert.deepEqual(cgEntry.configure(4, { ...options, svvOrder: 2.5 }).notes, []);
});

Deno.test("cgEntry rejects options that contradict each other or would be ignored", () => {
  for (
    const [degree, options, complaint] of [
      [0, {}, /--degree 1 or more/],
      [3, { peclet: 1, matchDg: true }, /--peclet and --match-dg each set the viscosity/],
      [3, { peclet: 1, svvOrder: 0 }, /--svv-order needs --kernel/],
      [3, { kernel: "power" }, /no viscosity to filter/],
      [3, { kernel: "power", peclet: Infinity }, /no viscosity to filter/],
      [3, { peclet: 1, elementSize: 2 }, /--element-size only serves/],
      [3, { mu0: 1, scaling: "traditional", speed: 1 }, /needs --speed and --element-size/],
      [1, { kernel: "power", matchDg: true }, /--match-dg cannot succeed/],
    ] as const
  ) {
    assert.throws(() => cgEntry.configure(degree, options), {
      name: "InputError",
      message: complaint,
    });
  }
});
