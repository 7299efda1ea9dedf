import { NumericalError, requireFinite, requireInteger } from "../numerics/errors.ts";
import { blochSweep } from "./bloch_modes.ts";
import type { BlochScheme } from "./stencil.ts";

/** Options of {@link blochExtremes}. */
export interface BlochExtremesOptions {
  /** The number of steps in kh from 0 to π, which holds the whole spectrum. 720 by default. */
  readonly stepsPerPi?: number;
}

/** The extremes of k*h over every mode and wavenumber. */
export interface BlochExtremes {
  /** The largest Im k*h: round-off for a stable scheme that keeps constants. */
  readonly growth: number;
  /** The largest −Im k*h. */
  readonly damping: number;
  /** The largest |k*h|, which limits an explicit time step. */
  readonly radius: number;
}

/** Whether any mode grows, and how stiff the scheme is. */
export function blochExtremes(
  scheme: BlochScheme,
  { stepsPerPi = 720 }: BlochExtremesOptions = {},
): BlochExtremes {
  requireInteger("the number of steps per π", stepsPerPi, 1);
  const kh = Float64Array.from({ length: stepsPerPi + 1 }, (_, i) => Math.PI * i / stepsPerPi);
  const { re, im } = blochSweep(scheme, kh);
  return {
    growth: im.reduce((most, part) => Math.max(most, part), -Infinity),
    damping: im.reduce((most, part) => Math.max(most, -part), -Infinity),
    radius: im.reduce((most, part, i) => Math.max(most, Math.hypot(re[i], part)), 0),
  };
}

/** Options of {@link blochStabilityLimit}. */
export interface BlochStabilityLimitOptions extends BlochExtremesOptions {
  /** A value of the parameter at which no mode grows, and one at which some mode does. */
  readonly stable: number;
  readonly unstable: number;
  /** The Im k*h that counts as growth, 1e-9 by default. */
  readonly threshold?: number;
  /** The bracket at which to stop, as a fraction of the first one. 1e-6 by default. */
  readonly tolerance?: number;
}

/** The last stable value of a parameter, by bisection. */
export function blochStabilityLimit(
  schemeAt: (parameter: number) => BlochScheme,
  options: BlochStabilityLimitOptions,
): number {
  const { threshold = 1e-9, tolerance = 1e-6 } = options;
  let { stable, unstable } = options;
  requireFinite("the bracket and threshold", [stable, unstable, threshold]);
  if (!(tolerance > 0 && tolerance < 1)) {
    throw new RangeError(`the tolerance must be between 0 and 1, but is ${tolerance}`);
  }
  const grows = (at: number): boolean => blochExtremes(schemeAt(at), options).growth > threshold;
  if (grows(stable) || !grows(unstable)) {
    throw new NumericalError(`the scheme must be stable at ${stable} and unstable at ${unstable}`);
  }
  for (let width = 1; width > tolerance; width /= 2) {
    const middle = (stable + unstable) / 2;
    if (grows(middle)) unstable = middle;
    else stable = middle;
  }
  return stable;
}
