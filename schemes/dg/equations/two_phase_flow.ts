// The weakly compressible Navier–Stokes/Cahn–Hilliard equations of Ballout et al. (2025).
import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { add, div, dot, mul, sqrt } from "../../numerics/differentiation/scalar.ts";
import {
  requireFinite,
  requireLength,
  requireNonNegative,
  requirePositive,
} from "../../numerics/errors.ts";
import { type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import {
  chemicalPotential,
  type DiffuseInterface,
  freeEnergyDensity,
  mixtureRule,
  type PhaseMixing,
  type PhaseProperties,
} from "../../physics/two_phase_mixture.ts";
import type { DgEquation, DgViscousTerm } from "../equation.ts";
import type { DgPoint } from "../point.ts";
import { divergenceStage, gradientStage, inlineStage } from "../stages.ts";
import { twoPhaseAt, type TwoPhaseFaceFlux, twoPhaseFluxes } from "./two_phase_fluxes.ts";

/** Options of {@link twoPhaseFlowEquation}. */
export interface TwoPhaseFlowOptions {
  readonly dimension: number;
  /** The fluid at c = 1, then the one at c = 0. */
  readonly fluids: readonly PhaseProperties[];
  /** `sound-speed` by default. */
  readonly mixing?: PhaseMixing;
  /** Without it there is no chemical potential, and the concentration is only carried. */
  readonly cahnHilliard?: DiffuseInterface;
  /** `riemann` by default. */
  readonly faceFlux?: TwoPhaseFaceFlux;
  readonly gravity?: readonly number[];
  /** The right side of the pressure equation, such as a `gaussianSoundSource`. */
  pressureSource?(point: DgPoint): Scalar;
}

/** What fixes the state of two fluids at a point. */
export interface TwoPhasePrimitives {
  readonly concentration: Scalar;
  /** At rest by default. */
  readonly velocity?: Scalars;
  /** 0 by default. */
  readonly pressure?: Scalar;
}

/** The equations of two fluids, in (c, √ρ u, p). */
export interface TwoPhaseFlowEquation extends DgEquation {
  /** The unknowns, for an initial or a boundary state. */
  stateOf(primitives: {
    readonly concentration: number;
    readonly velocity?: readonly number[];
    readonly pressure?: number;
  }): number[];
  stateOf(primitives: TwoPhasePrimitives): Scalar[];
  /** The interface's energy in a unit volume, for a probe. */
  freeEnergy(point: DgPoint): Scalar;
}

// BR1, with n·∇c = 0 on every boundary (eq. 34).
const slope = gradientStage(inlineStage(({ state }) => [state[0]]), { boundary: (_, own) => own });
const laplacian = divergenceStage(slope, { boundary: () => [0] });

/** M₀∇μ and 2ηS, from the gradients of μ and u (eq. 22). */
function diffusion(mobility: number): DgViscousTerm {
  return {
    variables: (point) => [twoPhaseAt(point).chemicalPotential, ...twoPhaseAt(point).velocity],
    flux(point, [potential, ...velocity]): Scalars[] {
      const { viscosity } = twoPhaseAt(point);
      const stress = velocity.map((row, i) =>
        row.map((entry, k) => mul(viscosity, add(entry, velocity[k][i])))
      );
      return [scaled(mobility, potential), ...stress, potential.map(() => 0)];
    },
  };
}

/**
 * Two weakly compressible fluids, each with its own sound speed, joined by a diffuse interface
 * (eqs. 1 to 6). On Lobatto nodes with BR1 the discrete energy budget has the continuous one's form.
 */
export function twoPhaseFlowEquation(options: TwoPhaseFlowOptions): TwoPhaseFlowEquation {
  const { dimension, fluids, mixing = "sound-speed", faceFlux = "riemann" } = options;
  const { cahnHilliard, gravity, pressureSource } = options;
  const mixtureAt = mixtureRule(fluids, mixing);
  if (cahnHilliard) {
    requireNonNegative("the surface tension", cahnHilliard.tension);
    requirePositive("the width of the interface", cahnHilliard.width);
    requireNonNegative("the mobility", cahnHilliard.mobility);
  }
  if (gravity) {
    requireLength("gravity", gravity, dimension);
    requireFinite("gravity", gravity);
  }
  const capillary = cahnHilliard?.tension ? cahnHilliard : undefined;
  const mobility = capillary?.mobility ?? 0;
  const axes = ["x", "y", "z"].slice(0, dimension);
  const zeros = axes.map(() => 0);
  const inverseRoot = (c: Scalar): Scalar => div(1, sqrt(mixtureAt(c).density));

  function stateOf(primitives: TwoPhasePrimitives): Scalar[] {
    const { concentration, velocity = zeros, pressure = 0 } = primitives;
    requireLength("the velocity", velocity, dimension);
    return [concentration, ...scaled(sqrt(mixtureAt(concentration).density), velocity), pressure];
  }

  const source = (point: DgPoint): Scalars => [
    0,
    ...scaled(twoPhaseAt(point).density, gravity ?? zeros),
    pressureSource?.(point) ?? 0,
  ];

  return {
    dimension,
    names: ["concentration", ...axes.map((axis) => `${axis}-velocity times √ρ`), "pressure"],
    variables(point): Scalars {
      const [c, ...rest] = point.state;
      const { density, soundSpeed, bulkModulus, viscosity } = mixtureAt(c);
      const potential = capillary ? chemicalPotential(capillary, c, point.read(laplacian)[0]) : 0;
      const velocity = scaled(inverseRoot(c), rest.slice(0, -1));
      return [density, soundSpeed, bulkModulus, viscosity, potential, ...velocity];
    },
    ...twoPhaseFluxes(faceFlux),
    viscous: mobility > 0 || fluids.some(({ viscosity }) => viscosity)
      ? diffusion(mobility)
      : undefined,
    source: gravity || pressureSource ? source : undefined,
    inverseMass: ({ state }) => [1, ...axes.map(() => inverseRoot(state[0])), 1],
    positive({ state }): Record<string, Scalar> {
      const { density, soundSpeed, bulkModulus } = mixtureAt(state[0]);
      return mixing === "sound-speed"
        ? { density, "sound speed": soundSpeed }
        : { density, "bulk modulus": bulkModulus };
    },
    reach: capillary ? 4 : 1,
    // Plain numbers give plain numbers.
    stateOf: stateOf as TwoPhaseFlowEquation["stateOf"],
    freeEnergy(point): Scalar {
      if (!capillary) return 0;
      const gradient = point.read(slope);
      return freeEnergyDensity(capillary, point.state[0], dot(gradient, gradient));
    },
  };
}
