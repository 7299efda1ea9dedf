// The interior scheme: Diaz et al. (2022), equation 5.
import { requirePositive } from "../numerics/errors.ts";
import { findRoot } from "../numerics/roots.ts";

/** h f′ is the sum of these weights times f(x + k h) − f(x − k h), for k = 1 and 2. */
export const CENTRAL_WEIGHTS = [8 / 12, -1 / 12] as const;

/** How many nodes the first derivative reaches to each side. */
export const REACH = CENTRAL_WEIGHTS.length;

/** The damping is −σ SᵀS q / (64 h), where each row of S is this difference. */
export const THIRD_DIFFERENCE = [-1, 3, -3, 1] as const;

/** The largest eigenvalue of SᵀS, so that a sawtooth decays at the rate σ/h. */
export const SAWTOOTH_RESPONSE = 64;

/** Classical RK4 is stable up to here on the imaginary axis. */
const RK4_LIMIT = 2 * Math.SQRT2;

/**
 * The largest stable Δt/h of the undamped interior scheme on a uniform grid. `speed` is |a| + |b|
 * for advection at the velocity (a, b), and √2 for sound of speed 1 in two dimensions.
 */
export function ghostPointStepLimit({ speed }: { readonly speed: number }): number {
  requirePositive("the speed", speed);
  const [near, far] = CENTRAL_WEIGHTS;
  const slope = (kh: number): number => near * Math.cos(kh) + 2 * far * Math.cos(2 * kh);
  const peak = findRoot(slope, { lower: 0, upper: Math.PI });
  return RK4_LIMIT / (speed * 2 * (near * Math.sin(peak) + far * Math.sin(2 * peak)));
}
