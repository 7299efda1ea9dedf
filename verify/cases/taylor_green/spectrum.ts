import { gasAt } from "../../../schemes/dg/equations/compressible_flow.ts";
import { sampleDgField } from "../../../schemes/dg/sampling.ts";
import { complexVector } from "../../../schemes/numerics/complex.ts";
import { planRealFft } from "../../../schemes/numerics/fft/real_fft.ts";
import type { Vortex } from "./vortex.ts";

/** The velocity at the centres of n³ cells over the whole box, 2(N + 1) along an element's edge. */
function boxVelocity({ operator, state, wholeBox }: Vortex): { n: number; fields: Float64Array[] } {
  const { space } = operator;
  const cells = 2 * Math.round(Math.cbrt(space.nodeCount));
  const axis = { from: wholeBox ? -Math.PI : 0, to: Math.PI, cells };
  const nodal = operator.probe((point) => gasAt(point).velocity)(state);
  const samples = sampleDgField(space, nodal, [axis, axis, axis]);
  const n = wholeBox ? cells : 2 * cells;
  const skipped = n - cells;
  const source = (i: number): number => i < skipped ? skipped - 1 - i : i - skipped;
  const fields = [0, 1, 2].map((c) =>
    new Float64Array(n ** 3).map((_, entry) => {
      const [i, j, k] = [entry % n, Math.floor(entry / n) % n, Math.floor(entry / n ** 2)];
      const value = samples[3 * (source(i) + cells * (source(j) + cells * source(k))) + c];
      // Each component is odd about its own mirror, and even about the others.
      return Math.floor(entry / n ** c) % n < skipped ? -value : value;
    })
  );
  return { n, fields };
}

/** Entry k is Σ |v̂|²/2 over the modes whose wavenumber rounds to k. They sum to ⟨|v|²⟩/2. */
export function energySpectrum(vortex: Vortex): Float64Array {
  const { n, fields } = boxVelocity(vortex);
  const plan = planRealFft([n, n, n]);
  const modes = complexVector(plan.modes);
  const kept = n / 2 + 1;
  const shells = new Float64Array(Math.round(Math.sqrt(3) * n / 2) + 1);
  for (const field of fields) {
    plan.forward(modes, field);
    for (let m = 0; m < plan.modes; m++) {
      const [i, j, k] = [m % kept, Math.floor(m / kept) % n, Math.floor(m / (kept * n))];
      const shell = Math.round(Math.hypot(i, Math.min(j, n - j), Math.min(k, n - k)));
      const copies = i === 0 || i === n / 2 ? 1 : 2;
      shells[shell] += copies * (modes.re[m] ** 2 + modes.im[m] ** 2) / (2 * n ** 6);
    }
  }
  return shells;
}
