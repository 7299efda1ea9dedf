import { requireNonNegative } from "../numerics/errors.ts";

/**
 * The kernel of spectral vanishing viscosity (SVV): the fraction of the viscosity that acts on
 * mode `mode` of an expansion whose modes run from 0 to `highest`.
 */
export type SvvKernel = (mode: number, highest: number) => number;

/**
 * What a kernel weighs on a spectral element. `orthogonal`: the orthogonal modes of the gradient
 * (Kirby and Sherwin 2006). `modal`: the C0 modes of both the solution and the test function, so
 * that it enters twice (Karamanos and Karniadakis 2000); a bubble counts by its degree, and a
 * vertex mode as mode 0.
 */
export type SvvBasis = "orthogonal" | "modal";

export function requireSvvBasis(basis: SvvBasis): void {
  if (basis !== "orthogonal" && basis !== "modal") {
    throw new RangeError(`the SVV basis must be "orthogonal" or "modal", but is "${basis}"`);
  }
}

/** A kernel's value on one mode. A negative one would feed that mode instead of damping it. */
export function kernelWeight(kernel: SvvKernel, mode: number, highest: number): number {
  const weight = kernel(mode, highest);
  requireNonNegative(`the SVV kernel on mode ${mode}`, weight);
  return weight;
}

/** A kernel's parameter, either fixed or as a function of the highest mode, such as `p => p / 2`. */
export type SvvParameter = number | ((highest: number) => number);

function resolver(what: string, parameter: SvvParameter): (highest: number) => number {
  const checked = (value: number): number => {
    if (value >= 0 && value < Infinity) return value;
    throw new RangeError(`${what} must be finite and at least 0, but is ${value}`);
  };
  if (typeof parameter === "function") return (highest) => checked(parameter(highest));
  checked(parameter);
  return () => parameter;
}

/**
 * Q = exp(−(k − P)²/(k − cutoff)²) above the cut-off and 0 up to it
 * (Moura, Sherwin and Peiró 2016, eq. 46).
 */
export function exponentialKernel(cutoff: SvvParameter): SvvKernel {
  const cutoffAt = resolver("the exponential kernel's cut-off", cutoff);
  return (mode, highest) => {
    const excess = mode - cutoffAt(highest);
    return excess > 0 ? Math.exp(-(((mode - highest) / excess) ** 2)) : 0;
  };
}

/**
 * Q = (k/P)^exponent (Moura, Sherwin and Peiró 2016, eq. 48). The exponent need not be whole, and
 * 0 gives plain viscosity.
 */
export function powerKernel(exponent: SvvParameter): SvvKernel {
  const exponentAt = resolver("the power kernel's exponent", exponent);
  return (mode, highest) => (mode === 0 ? 0 : mode / highest) ** exponentAt(highest);
}

/** Q = 1 above the cut-off and 0 up to it (Tadmor 1989). */
export function stepKernel(cutoff: SvvParameter): SvvKernel {
  const cutoffAt = resolver("the step kernel's cut-off", cutoff);
  return (mode, highest) => mode > cutoffAt(highest) ? 1 : 0;
}
