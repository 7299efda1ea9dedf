// Closed forms for the Navier–Stokes/Cahn–Hilliard equations of Ballout et al. (2025, eqs. 1 to 6).
import type { FluidPair } from "./interface_scattering.ts";
import { type SineProduct, waveJet } from "./manufactured_waves.ts";

type Vector = readonly number[];

/** σ, ε and M₀. */
export interface InterfaceConstants {
  readonly tension: number;
  readonly width: number;
  readonly mobility: number;
}

/** Two fluids whose density, viscosity and sound speed are linear in the concentration. */
export interface TwoPhaseConstants extends FluidPair, InterfaceConstants {
  readonly viscosities: Vector;
  readonly gravity: Vector;
}

/** Smooth fields, which need not solve the equations. */
export interface WavyMixture {
  readonly concentration: SineProduct;
  readonly velocity: readonly SineProduct[];
  readonly pressure: SineProduct;
}

/** The growth rate of a small wave on c = ½ at rest. */
export function spinodalRate({ tension, width, mobility }: InterfaceConstants, k: number): number {
  return mobility * k ** 2 * (12 * tension / width - 1.5 * tension * width * k ** 2);
}

/** The free energy density across a flat interface at rest. Its integral is σ. */
export function flatInterfaceEnergy({ tension, width }: InterfaceConstants, x: number): number {
  return 1.5 * tension / width / Math.cosh(2 * x / width) ** 4;
}

/** The time derivative of (c, √ρ u, p), expanded by the product rule. */
export function wavyMixtureRate(
  fields: WavyMixture,
  constants: TwoPhaseConstants,
  x: Vector,
): number[] {
  const { tension, width, mobility, densities, viscosities, soundSpeeds, gravity } = constants;
  const sum = (term: (k: number) => number): number =>
    x.reduce((total, _, k) => total + term(k), 0);
  const [c, p] = [waveJet(fields.concentration, x), waveJet(fields.pressure, x)];
  const u = x.map((_, k) => waveJet(fields.velocity[k], x));
  const [density, viscosity, soundSpeed] = [densities, viscosities, soundSpeeds]
    .map(([first, second]) => first * c.value + second * (1 - c.value));
  const dilatation = sum((k) => u[k].gradient[k]);
  const advection = sum((k) => u[k].value * c.gradient[k]);

  // A product of sines has ∇²c = −k²(c − mean), so μ is a function of c alone.
  const squaredWavenumber = sum((k) => fields.concentration.wavenumbers[k] ** 2);
  const well = 24 * tension / width;
  const slope = well * (1 - 6 * c.value + 6 * c.value ** 2) +
    1.5 * tension * width * squaredWavenumber;
  const diffusion = slope * sum((k) => c.hessian[k][k]) +
    well * (12 * c.value - 6) * sum((k) => c.gradient[k] ** 2);

  const massDivergence = density * dilatation + (densities[0] - densities[1]) * advection;
  const forces = u.map(({ value, gradient, hessian }, i) => {
    const inertia = value * massDivergence / 2 + density * sum((k) => u[k].value * gradient[k]);
    const friction = sum((k) =>
      viscosity * (hessian[k][k] + u[k].hessian[k][i]) +
      (viscosities[0] - viscosities[1]) * c.gradient[k] * (gradient[k] + u[k].gradient[i])
    );
    const capillary = c.value * slope * c.gradient[i];
    return friction + density * gravity[i] - inertia - capillary - p.gradient[i];
  });
  return [
    mobility * diffusion - c.value * dilatation - advection,
    ...forces.map((force) => force / Math.sqrt(density)),
    -density * soundSpeed ** 2 * dilatation,
  ];
}
