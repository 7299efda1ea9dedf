// The entropy solution of u_t + u u_x = 0 from u = sin πx. From t = 1/π a shock stands at x = ±1.
import { findRoot } from "../../schemes/numerics/roots.ts";

/** Where the characteristic that reaches x, in [0, 1], started; for x = 1, just left of the shock. */
function foot(x: number, time: number): number {
  const fold = Math.PI * time > 1 ? Math.acos(-1 / (Math.PI * time)) / Math.PI : 1;
  return findRoot((xi) => xi + time * Math.sin(Math.PI * xi) - x, { lower: 0, upper: fold });
}

/** The solution at any x. It is odd and has period 2. */
export function burgersSine(x: number, time: number): number {
  const wrapped = x - 2 * Math.round(x / 2);
  return Math.sign(wrapped) * Math.sin(Math.PI * foot(Math.abs(wrapped), time));
}

/** ½∫u² over a period, integrated along the characteristics that the shock has not yet met. */
export function burgersSineEnergy(time: number): number {
  const angle = Math.PI * foot(1, time);
  return (angle - Math.sin(2 * angle) / 2) / (2 * Math.PI) + time * Math.sin(angle) ** 3 / 3;
}
