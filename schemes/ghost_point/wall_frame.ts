// Diaz et al. (2022), equations 6 and 14. Lists start with p and the velocity; the rest is kept.
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, div, mean, mul, sub } from "../numerics/differentiation/scalar.ts";
import type { Scalars } from "../physics/scalar_vectors.ts";

/** (p, u, v, …) to (p, u_n, u_t, …). */
export function toWallFrame([p, u, v, ...rest]: Scalars, [cos, sin]: Scalars): Scalar[] {
  return [p, add(mul(cos, u), mul(sin, v)), sub(mul(cos, v), mul(sin, u)), ...rest];
}

export function fromWallFrame(values: Scalars, [cos, sin]: Scalars): Scalar[] {
  return toWallFrame(values, [cos, mul(-1, sin)]);
}

/**
 * The pressure and normal velocity whose wave into the fluid, p + ρc u_n, is that of `entering`, and
 * whose wave out of it, p − ρc u_n, is that of `leaving`. Both are in the wall's frame.
 */
export function joinSoundWaves(entering: Scalars, leaving: Scalars, impedance: Scalar): Scalar[] {
  const inward = add(entering[0], mul(impedance, entering[1]));
  const outward = sub(leaving[0], mul(impedance, leaving[1]));
  return [mean(inward, outward), div(sub(inward, outward), mul(2, impedance))];
}
