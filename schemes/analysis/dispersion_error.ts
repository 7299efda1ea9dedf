import { requirePositive } from "../numerics/errors.ts";
import { findRoot } from "../numerics/roots.ts";
import { type PrimaryCurve, primaryMode } from "./primary_curve.ts";

/** Options of {@link largestDispersionError}. */
export interface DispersionErrorOptions {
  /** The last kh that counts. */
  readonly upTo: number;
}

/** The largest |Re k*h − kh| of the primary mode, among the curve's own wavenumbers. */
export function largestDispersionError(
  { kh, modified }: PrimaryCurve,
  { upTo }: DispersionErrorOptions,
): number {
  requirePositive("the last wavenumber", upTo);
  return kh.reduce(
    (most, k, i) => k > upTo ? most : Math.max(most, Math.abs(modified.re[i] - k)),
    0,
  );
}

/** The first kh at which the primary mode's speed is wrong by `fraction`, or undefined if none is. */
export function dispersionLimit(
  curve: PrimaryCurve,
  { fraction }: { readonly fraction: number },
): number | undefined {
  requirePositive("the fraction", fraction);
  const excess = (re: number, kh: number): number => Math.abs(re / kh - 1) - fraction;
  const beyond = curve.kh.findIndex((kh, i) => i > 0 && excess(curve.modified.re[i], kh) > 0);
  if (beyond < 0) return undefined;
  // The speed is 0/0 at kh = 0, so the first step brackets nothing.
  if (beyond === 1) return 0;
  return findRoot((kh) => excess(primaryMode(curve, kh).re, kh), {
    lower: curve.kh[beyond - 1],
    upper: curve.kh[beyond],
    tolerance: 1e-13,
  });
}
