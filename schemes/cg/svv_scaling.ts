/**
 * How the SVV viscosity μ follows from its amplitude μ0 (Moura, Sherwin and Peiró 2016, sections
 * 3.2 and 3.3). `traditional` is μ = μ0/P, so Pe* = ah/μ0 changes with the mesh and the speed;
 * `proposed` is μ = μ0·ah/P, so Pe* = 1/μ0 everywhere.
 */
export type SvvScaling = "traditional" | "proposed";

/** Options of {@link svvViscosity}. */
export interface SvvViscosityOptions {
  readonly scaling: SvvScaling;
  /** μ0. */
  readonly amplitude: number;
  readonly degree: number;
  readonly speed: number;
  readonly elementSize: number;
}

/** The viscosity μ that multiplies the SVV kernel in one element. */
export function svvViscosity(options: SvvViscosityOptions): number {
  const { scaling, amplitude, degree, speed, elementSize } = options;
  if (!(amplitude >= 0 && amplitude < Infinity)) {
    throw new RangeError(`the SVV amplitude must be finite and at least 0, but is ${amplitude}`);
  }
  if (scaling === "traditional") return amplitude / degree;
  if (scaling === "proposed") return amplitude * Math.abs(speed) * elementSize / degree;
  throw new RangeError(`the SVV scaling must be traditional or proposed, but is ${scaling}`);
}
