import assert from "node:assert/strict";
import { cgBlochScheme, cgWaveLoad } from "../cg/symbol.ts";
import { upwindDgBlochScheme } from "../dg/upwind_symbol.ts";
import { modulus } from "../numerics/complex.ts";
import { blochComponents, superposeComponents } from "./bloch_components.ts";

Deno.test("blochComponents puts a well-resolved wave in the primary mode, which carries it", () => {
  const kh = 0.5;
  const components = blochComponents(cgBlochScheme({ degree: 6 }), kh, cgWaveLoad(6, kh));
  for (const { modified, unknowns: [vertex] } of components) {
    const isPrimary = Math.abs(modified.re - kh) < 1e-9;
    assert.ok(Math.abs(modulus(vertex) - (isPrimary ? 1 : 0)) < 1e-8);
  }
  const [vertex] = superposeComponents(components, 3);
  assert.ok(Math.hypot(vertex.re - Math.cos(3 * kh), vertex.im + Math.sin(3 * kh)) < 1e-8);
});

Deno.test("blochComponents sums to the load itself when there is no mass matrix", () => {
  const load = { re: Float64Array.of(1, 2, 3), im: Float64Array.of(0, -1, 4) };
  const components = blochComponents(upwindDgBlochScheme({ degree: 2 }), 2, load);
  superposeComponents(components, 0).forEach(({ re, im }, i) => {
    assert.ok(Math.hypot(re - load.re[i], im - load.im[i]) < 1e-13);
  });
});
