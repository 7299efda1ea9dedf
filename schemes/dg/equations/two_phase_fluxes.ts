// The inviscid terms of the two-phase equations. Numbers are those of Ballout et al. (2025).
import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { dot, mul, sub } from "../../numerics/differentiation/scalar.ts";
import { midway, minus, plus, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import type { PhaseMixture } from "../../physics/two_phase_mixture.ts";
import {
  type RiemannStarState,
  weaklyCompressibleRiemann,
} from "../../physics/weakly_compressible_riemann.ts";
import type { DgEquation, DgPairFunction } from "../equation.ts";
import type { DgPoint } from "../point.ts";

/** The exact Riemann solver, which dissipates energy at jumps, or means, which conserve it. */
export type TwoPhaseFaceFlux = "riemann" | "central";

/** Two fluids at a point. */
export interface TwoPhaseState extends PhaseMixture {
  readonly concentration: Scalar;
  readonly velocity: Scalars;
  readonly pressure: Scalar;
  readonly chemicalPotential: Scalar;
}

/** The fluid at a point of a `twoPhaseFlowEquation`. */
export function twoPhaseAt({ state, variables }: DgPoint): TwoPhaseState {
  const [density, soundSpeed, bulkModulus, viscosity, chemicalPotential, ...velocity] = variables;
  const mixture = { density, soundSpeed, bulkModulus, viscosity };
  const [concentration, pressure] = [state[0], state.at(-1)!];
  return { ...mixture, concentration, velocity, pressure, chemicalPotential };
}

function halfMassFlux({ density, velocity }: RiemannStarState, direction: Scalars): Scalar {
  return mul(0.5, density, dot(velocity, direction));
}

function momentumFlux(fluid: RiemannStarState, direction: Scalars): Scalars {
  const carried = scaled(halfMassFlux(fluid, direction), fluid.velocity);
  return plus(carried, scaled(fluid.pressure, direction));
}

/** cu and ½ρuu + p (eq. 20). */
function flux(point: DgPoint, direction: Scalars): Scalars {
  const fluid = twoPhaseAt(point);
  const carried = mul(fluid.concentration, dot(fluid.velocity, direction));
  return [carried, ...momentumFlux(fluid, direction), 0];
}

/** ½ρu·∇u + c∇μ and K∇·u (eq. 21), given the flux ½ρu·n and what stands for u and μ. */
function nonConservative(
  own: TwoPhaseState,
  carrier: Scalar,
  { velocity, chemicalPotential }: Pick<TwoPhaseState, "velocity" | "chemicalPotential">,
  direction: Scalars,
): Scalars {
  const capillary = scaled(mul(own.concentration, chemicalPotential), direction);
  const compression = mul(own.bulkModulus, dot(velocity, direction));
  return [0, ...plus(scaled(carrier, velocity), capillary), compression];
}

const product: DgPairFunction = (first, second, direction) => {
  const own = twoPhaseAt(first);
  return nonConservative(own, halfMassFlux(own, direction), twoPhaseAt(second), direction);
};

const centralFlux: DgPairFunction = (left, right, normal) =>
  midway(flux(left, normal), flux(right, normal));

/** The concentration keeps its central flux, which alone cancels the work of c∇μ. */
const riemannFlux: DgPairFunction = (left, right, normal) => {
  const star = weaklyCompressibleRiemann(twoPhaseAt(left), twoPhaseAt(right), normal);
  return [centralFlux(left, right, normal)[0], ...momentumFlux(star, normal), 0];
};

/** The second line of eq. 31, less the element's own trace. */
const riemannJump: DgPairFunction = (first, second, normal) => {
  const [own, other] = [twoPhaseAt(first), twoPhaseAt(second)];
  const star = weaklyCompressibleRiemann(own, other, normal);
  const jumps = {
    velocity: minus(star.velocity, own.velocity),
    chemicalPotential: mul(0.5, sub(other.chemicalPotential, own.chemicalPotential)),
  };
  return nonConservative(own, halfMassFlux(star, normal), jumps, normal);
};

export function twoPhaseFluxes(
  choice: TwoPhaseFaceFlux,
): Pick<DgEquation, "flux" | "faceFlux" | "nonConservative"> {
  // The core's own face term for a product is eq. 28.
  if (choice === "central") return { flux, faceFlux: centralFlux, nonConservative: { product } };
  if (choice !== "riemann") {
    throw new RangeError(`the face flux must be "riemann" or "central", but is ${choice}`);
  }
  return { flux, faceFlux: riemannFlux, nonConservative: { product, face: riemannJump } };
}
