// Richardson extrapolation and the grid convergence index (GCI) of Celik et al. (2008), with the
// limiters of NASA's Turbulence Modeling Resource. Grid 1 is the finest, as in both.

/** A quantity computed with one spacing. */
export interface GridValue {
  readonly h: number;
  readonly value: number;
}

/** How a quantity behaves on three grids. `identical`: two of them agree to round-off. */
export type GciDiagnosis = "monotonic" | "oscillatory" | "divergent" | "identical" | "non-finite";

/** What three grids say of a quantity. A figure that they do not support is null. */
export interface GridConvergence {
  readonly diagnosis: GciDiagnosis;
  /** The apparent order, negative when the differences grow under refinement. */
  readonly order: number | null;
  readonly extrapolated: number | null;
  /** The uncertainty of the finest value, as a fraction of it. */
  readonly gci: number | null;
  /** The same for the middle grid, by Roache's formula without limiters. */
  readonly coarseGci: number | null;
  /** The difference of the two finest values, as a fraction of the finest. */
  readonly approximateError: number | null;
  /** The distance of the finest value from the extrapolated one, as a fraction of the latter. */
  readonly extrapolatedError: number | null;
  /** The refinement ratios r21 and r32. */
  readonly ratios: readonly [number, number];
  /** Which limiter, if any, replaced the usual GCI. */
  readonly limiter?: "low-order" | "high-order";
}

/** Options of {@link gridConvergence}. */
export interface GciOptions {
  /** 1.25 by default. */
  readonly safetyFactor?: number;
  /** False gives Celik's GCI whatever the order. */
  readonly limiters?: boolean;
}

const LARGEST_ORDER = 64;

/**
 * Solves |e32/e21| = r21^p (r32^p − s)/(r21^p − s), which is Celik's equation (3) without its outer
 * absolute value. The right side rises with p, so bisection always finds the root; the published
 * fixed-point iteration diverges when r32 is much larger than r21.
 */
function apparentOrder(differenceRatio: number, r21: number, r32: number): number {
  const shift = differenceRatio > 0 ? 0 : 2;
  const predicted = (p: number): number =>
    r21 ** p * (Math.expm1(p * Math.log(r32)) + shift) / (Math.expm1(p * Math.log(r21)) + shift);
  const reach = Math.min(LARGEST_ORDER, 300 / Math.log(r21 * r32));
  // Unequal ends keep the midpoints off p = 0, where the monotonic form is 0/0.
  let [low, high] = [-reach, 1.001 * reach];
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2;
    if (predicted(middle) < Math.abs(differenceRatio)) low = middle;
    else high = middle;
  }
  return Math.abs(low) < 1e-9 ? 0 : low;
}

/** The grids from finest to coarsest. */
export function finestFirst(grids: readonly GridValue[]): GridValue[] {
  const sorted = grids.toSorted((a, b) => a.h - b.h);
  sorted.forEach(({ h }, i) => {
    if (!(h > 0 && h < Infinity)) {
      throw new RangeError(`a spacing must be positive, but one is ${h}`);
    }
    if (h === sorted[i - 1]?.h) throw new RangeError(`the spacing ${h} appears twice`);
  });
  return sorted;
}

/** The apparent order, extrapolated value and GCI of the three finest grids, given in any order. */
export function gridConvergence(
  grids: readonly GridValue[],
  options: GciOptions = {},
): GridConvergence {
  const { safetyFactor = 1.25, limiters = true } = options;
  if (grids.length < 3) {
    throw new RangeError(`three grids are needed, but there are ${grids.length}`);
  }
  const three = finestFirst(grids).slice(0, 3);
  const [f1, f2, f3] = three.map(({ value }) => value);
  const [r21, r32] = [three[1].h / three[0].h, three[2].h / three[1].h];
  const [e21, e32] = [f2 - f1, f3 - f2];
  const finite = (x: number): number | null => Number.isFinite(x) ? x : null;
  const unsupported = {
    order: null,
    extrapolated: null,
    gci: null,
    coarseGci: null,
    approximateError: finite(Math.abs(e21 / f1)),
    extrapolatedError: null,
    ratios: [r21, r32],
  } as const;
  if (![f1, f2, f3].every(Number.isFinite)) return { ...unsupported, diagnosis: "non-finite" };
  const roundOff = 8 * Number.EPSILON * Math.max(Math.abs(f1), Math.abs(f2), Math.abs(f3));
  if (Math.min(Math.abs(e21), Math.abs(e32)) <= roundOff) {
    return { ...unsupported, diagnosis: "identical" };
  }

  const order = apparentOrder(e32 / e21, r21, r32);
  const monotonic = e32 / e21 > 0;
  if (order <= 0) {
    return { ...unsupported, order, diagnosis: monotonic ? "divergent" : "oscillatory" };
  }

  const extrapolated = f1 - e21 / (r21 ** order - 1);
  const indexAt = (p: number): number => safetyFactor * Math.abs(e21 / f1) / (r21 ** p - 1);
  const spread = safetyFactor * (Math.max(f1, f2, f3) - Math.min(f1, f2, f3)) / Math.abs(f1);
  const limiter = !limiters
    ? undefined
    : order > 3.05
    ? "high-order"
    : order < 0.95 && spread < indexAt(order)
    ? "low-order"
    : undefined;
  const limited = { "high-order": Math.max(indexAt(3), spread), "low-order": spread };
  return {
    ...unsupported,
    diagnosis: monotonic ? "monotonic" : "oscillatory",
    order,
    extrapolated,
    gci: finite(limiter ? limited[limiter] : indexAt(order)),
    coarseGci: finite(safetyFactor * Math.abs(e32 / f2) / (r32 ** order - 1)),
    extrapolatedError: finite(Math.abs((extrapolated - f1) / extrapolated)),
    ...(limiter && { limiter }),
  };
}

export const GCI_MEANINGS: Record<GciDiagnosis, string> = {
  "monotonic": "monotonic: the differences shrink and keep their sign",
  "oscillatory": "oscillatory: the differences change sign, so the grids may not be asymptotic",
  "divergent": "divergent: the differences do not shrink under refinement",
  "identical":
    "identical: two grids give the same value; check that the grid changed and that enough digits are printed",
  "non-finite": "a value is NaN or infinite",
};
