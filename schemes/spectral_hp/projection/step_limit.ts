import { NumericalError, requirePositive } from "../../numerics/errors.ts";
import { distance } from "../../numerics/mesh/point.ts";
import { findRoot } from "../../numerics/roots.ts";
import type { EqualOrderSpace } from "./equal_order_space.ts";
import { projectionGrowthFactor } from "./growth.ts";
import type { EqualOrderScheme } from "./projection_step.ts";

/** Options of {@link projectionStepLimit}. */
export interface ProjectionStepLimitOptions extends EqualOrderScheme {
  /**
   * The least and the greatest νΔt to try. By default 1e-6 and 0.1 times h²/k³, the scale of Ferrer
   * et al. (2014, eq. 4.17), with h the longest side.
   */
  readonly range?: readonly [number, number];
  /** The relative accuracy of the limit, 1e-4 by default. */
  readonly tolerance?: number;
}

/** Where small steps turn unstable. */
export interface ProjectionStepLimit {
  /** νΔt at the limit, or `undefined` if no growth was found in the range. */
  readonly kappa: number | undefined;
  /** Every growth factor computed on the way, by ascending νΔt. */
  readonly samples: readonly { readonly kappa: number; readonly growth: number }[];
}

/** The ratio between the values of νΔt that are tried. */
const STRIDE = 3;
/** Growth that is only the round-off of a neutral mode, such as a periodic domain's mean flow. */
const NEUTRAL = 1e-10;

function sideLengths({ mesh }: EqualOrderSpace): number[] {
  return mesh.cells
    .flatMap(({ corners }) => corners.map((corner, k) => distance(corner, corners.at(k - 1)!)))
    .sort((a, b) => a - b);
}

/**
 * The νΔt below which the scheme first turns unstable. It lowers νΔt threefold until a mode grows,
 * so it can miss an unstable band narrower than that. Throws `NumericalError` if the top of the
 * range is unstable already.
 */
export function projectionStepLimit(options: ProjectionStepLimitOptions): ProjectionStepLimit {
  const { space, tolerance = 1e-4 } = options;
  const scale = sideLengths(space).at(-1)! ** 2 / space.fieldSpace.degree ** 3;
  const [least, greatest] = options.range ?? [1e-6 * scale, 0.1 * scale];
  requirePositive("the least νΔt", least);
  requirePositive("the width of the range", greatest - least);
  requirePositive("the tolerance", tolerance);

  const growths = new Map<number, number>();
  // A rate of growth in units of ν, which unlike the factor keeps its size as κ falls.
  const rate = (logKappa: number): number => {
    const kappa = Math.exp(logKappa);
    if (!growths.has(kappa)) growths.set(kappa, projectionGrowthFactor({ ...options, kappa }));
    return (growths.get(kappa)! - 1 - NEUTRAL) / kappa;
  };
  let upper = Math.log(greatest);
  if (rate(upper) > 0) {
    throw new NumericalError(
      `the scheme is unstable at νΔt = ${greatest} already: raise the range`,
    );
  }
  let kappa: number | undefined;
  while (kappa === undefined && upper > Math.log(least)) {
    const lower = Math.max(upper - Math.log(STRIDE), Math.log(least));
    if (rate(lower) > 0) kappa = Math.exp(findRoot(rate, { lower, upper, tolerance }));
    upper = lower;
  }
  const samples = Array.from(growths, ([kappa, growth]) => ({ kappa, growth }));
  return { kappa, samples: samples.sort((a, b) => a.kappa - b.kappa) };
}

/** Options of {@link projectionStepWindow}. */
export interface ProjectionStepWindowOptions extends ProjectionStepLimitOptions {
  readonly viscosity: number;
  /** The flow's greatest speed. */
  readonly speed: number;
}

/** The time steps that are neither too small nor too large: none, if `smallest` is the greater. */
export interface ProjectionStepWindow {
  /** The limit of Stokes flow, κ_lim/ν, or `undefined` if no growth was found in the range. */
  readonly smallest: number | undefined;
  /** The estimate h/(U k²) of explicit advection's limit, with h the shortest side. */
  readonly largest: number;
}

/** The window between the small-step limit and the CFL limit (Ferrer et al. 2014, section 5). */
export function projectionStepWindow(options: ProjectionStepWindowOptions): ProjectionStepWindow {
  const { space, viscosity, speed } = options;
  requirePositive("the viscosity", viscosity);
  requirePositive("the speed", speed);
  const { kappa } = projectionStepLimit(options);
  return {
    smallest: kappa === undefined ? undefined : kappa / viscosity,
    largest: sideLengths(space)[0] / (speed * space.fieldSpace.degree ** 2),
  };
}
