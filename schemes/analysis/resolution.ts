import { NumericalError, requirePositive } from "../numerics/errors.ts";
import { findRoot } from "../numerics/roots.ts";
import { type PrimaryCurve, primaryCurve, primaryMode } from "./primary_curve.ts";
import type { BlochScheme } from "./stencil.ts";

/** Options of {@link onePercentWavenumber}. */
export interface OnePercentOptions {
  /**
   * The degrees of freedom that a wave is counted as crossing in one element. Moura, Sherwin and
   * Peiró (2016) take P + 1 for CG as well as for DG.
   */
  readonly pointsPerElement: number;
}

/**
 * The 1% rule: the first kh at which the primary mode loses 1% of its amplitude per degree of
 * freedom crossed (Moura, Sherwin and Peiró 2016, eq. 50), or undefined if it never does.
 */
export function onePercentWavenumber(
  curve: PrimaryCurve,
  { pointsPerElement }: OnePercentOptions,
): number | undefined {
  requirePositive("the number of points per element", pointsPerElement);
  const threshold = pointsPerElement * Math.log(0.99);
  const beyond = curve.modified.im.findIndex((im) => im < threshold);
  if (beyond < 0) return undefined;
  if (beyond === 0) return 0;
  return findRoot((kh) => primaryMode(curve, kh).im - threshold, {
    lower: curve.kh[beyond - 1],
    upper: curve.kh[beyond],
    tolerance: 1e-13,
  });
}

/** −Im k*h at the end of the curve: the damping per element of the shortest wave on the mesh. */
export function shortestWaveDamping({ modified: { im } }: PrimaryCurve): number {
  return -im[im.length - 1];
}

/** The search for a strength spans 2^±40. */
const MAX_DOUBLINGS = 40;

/**
 * The strength at which a family of schemes damps its shortest wave by `damping`, such as the SVV
 * amplitude that matches upwind DG. The damping should grow with the strength.
 */
export function strengthForDamping(
  schemeAt: (strength: number) => BlochScheme,
  damping: number,
): number {
  requirePositive("the damping", damping);
  const excess = (strength: number): number =>
    shortestWaveDamping(primaryCurve(schemeAt(strength))) / damping - 1;
  const tooWeak = excess(1) < 0;
  const factor = tooWeak ? 2 : 0.5;
  for (let i = 1, far = factor; i <= MAX_DOUBLINGS; i++, far *= factor) {
    if (excess(far) < 0 === tooWeak) continue;
    const [lower, upper] = tooWeak ? [far / 2, far] : [far, 2 * far];
    const strength = findRoot(excess, { lower, upper, tolerance: 1e-12 * upper });
    // Where the curve changes branch, the damping can jump over its target.
    if (Math.abs(excess(strength)) < 1e-6) return strength;
    break;
  }
  throw new NumericalError(`no strength was found that damps the shortest wave by ${damping}`);
}
