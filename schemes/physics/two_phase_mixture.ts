// Two fluids and the diffuse interface between them (Ballout et al. 2025, section 2).
import type { Scalar } from "../numerics/differentiation/graph.ts";
import { add, div, mul, sqrt, square, sub } from "../numerics/differentiation/scalar.ts";
import { requireLength, requireNonNegative, requirePositive } from "../numerics/errors.ts";

/** A weakly compressible fluid. */
export interface PhaseProperties {
  readonly density: number;
  readonly soundSpeed: number;
  /** The dynamic viscosity η, 0 by default. */
  readonly viscosity?: number;
}

/** What is linear in the concentration, besides ρ and η: the sound speed, or K = ρc_s². */
export type PhaseMixing = "sound-speed" | "bulk-modulus";

/** The properties at one concentration. */
export interface PhaseMixture {
  readonly density: Scalar;
  readonly soundSpeed: Scalar;
  readonly bulkModulus: Scalar;
  readonly viscosity: Scalar;
}

/** The constants of a Cahn–Hilliard interface. */
export interface DiffuseInterface {
  /** σ, the energy of a unit area. */
  readonly tension: number;
  /** ε, in the profile ½(1 − tanh(2ξ/ε)). */
  readonly width: number;
  /** M₀, which is ε/(σ t) for a chemical time t. */
  readonly mobility: number;
}

/** The mixture at a concentration c, which is 1 in the first fluid and 0 in the second (eq. 6). */
export function mixtureRule(
  fluids: readonly PhaseProperties[],
  mixing: PhaseMixing,
): (concentration: Scalar) => PhaseMixture {
  requireLength("the list of fluids", fluids, 2);
  fluids.forEach(({ density, soundSpeed, viscosity = 0 }, i) => {
    requirePositive(`the density of fluid ${i + 1}`, density);
    requirePositive(`the sound speed of fluid ${i + 1}`, soundSpeed);
    requireNonNegative(`the viscosity of fluid ${i + 1}`, viscosity);
  });
  if (mixing !== "sound-speed" && mixing !== "bulk-modulus") {
    throw new RangeError(`the mixing must be "sound-speed" or "bulk-modulus", but is ${mixing}`);
  }
  return (c) => {
    const linear = (property: (fluid: PhaseProperties) => number): Scalar => {
      const [first, second] = fluids.map(property);
      return add(second, mul(first - second, c));
    };
    const density = linear((fluid) => fluid.density);
    const viscosity = linear((fluid) => fluid.viscosity ?? 0);
    if (mixing === "sound-speed") {
      const soundSpeed = linear((fluid) => fluid.soundSpeed);
      return { density, viscosity, soundSpeed, bulkModulus: mul(density, square(soundSpeed)) };
    }
    const bulkModulus = linear((fluid) => fluid.density * fluid.soundSpeed ** 2);
    return { density, viscosity, bulkModulus, soundSpeed: sqrt(div(bulkModulus, density)) };
  };
}

/** f₀ + ¾σε|∇c|², with the double well f₀ = 12σc²(1 − c)²/ε. */
export function freeEnergyDensity(
  { tension, width }: DiffuseInterface,
  c: Scalar,
  squaredSlope: Scalar,
): Scalar {
  const well = mul(12 * tension / width, square(mul(c, sub(1, c))));
  return add(well, mul(0.75 * tension * width, squaredSlope));
}

/** μ = f₀′(c) − (3/2)σε∇²c (eq. 2). */
export function chemicalPotential(
  { tension, width }: DiffuseInterface,
  c: Scalar,
  laplacian: Scalar,
): Scalar {
  const well = mul(24 * tension / width, c, sub(1, c), sub(1, mul(2, c)));
  return sub(well, mul(1.5 * tension * width, laplacian));
}

/** The concentration at rest, a signed distance into the second fluid from a flat interface. */
export function flatInterfaceProfile(distance: number, width: number): number {
  requirePositive("the width of the interface", width);
  return (1 - Math.tanh(2 * distance / width)) / 2;
}
