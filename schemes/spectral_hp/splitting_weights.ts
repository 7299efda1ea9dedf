import { ADAMS_BASHFORTH } from "../numerics/time/adams_bashforth.ts";

/**
 * One step of a splitting scheme, for an explicit term N and a viscous term L:
 *
 *     (γ u^(n+1) − Σ α_q u^(n−q))/Δt = −Σ β_q N^(n−q) − ∇p + L((1 − θ) u^(n+1) + θ u^n)
 *
 * `alpha` and `beta` have one entry for each earlier level. The pressure and a force belong to the
 * time t^(n+1) − θΔt.
 */
export interface SplittingWeights {
  readonly gamma: number;
  readonly alpha: readonly number[];
  readonly beta: readonly number[];
  readonly theta: number;
}

/** The stiffly stable schemes (Karniadakis, Israeli and Orszag 1991), of orders 1, 2 and 3. */
export const STIFFLY_STABLE: readonly SplittingWeights[] = [
  { gamma: 1, alpha: [1], beta: [1], theta: 0 },
  { gamma: 3 / 2, alpha: [2, -1 / 2], beta: [2, -1], theta: 0 },
  { gamma: 11 / 6, alpha: [3, -3 / 2, 1 / 3], beta: [3, -3, 1], theta: 0 },
];

/**
 * Adams–Bashforth of orders 1, 2 and 3 with the θ method (Karamanos and Karniadakis 2000, eq. 23).
 * θ weighs the old level: ½ is Crank–Nicolson and 0 backward Euler.
 */
export function adamsBashforthTheta(theta: number): readonly SplittingWeights[] {
  if (!(theta >= 0 && theta <= 0.5)) {
    throw new RangeError(`theta must be from 0 to 0.5, but is ${theta}`);
  }
  return ADAMS_BASHFORTH.map((beta) => (
    { gamma: 1, alpha: beta.map((_, q) => q === 0 ? 1 : 0), beta, theta }
  ));
}
