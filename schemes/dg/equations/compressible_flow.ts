import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { add, mul } from "../../numerics/differentiation/scalar.ts";
import { requireNonNegative, requirePositive } from "../../numerics/errors.ts";
import { eulerFlux, type GasTwoPointFlux, standardGasFlux } from "../../physics/euler_fluxes.ts";
import { type GasDissipation, roeDissipation } from "../../physics/gas_dissipation.ts";
import { type GasState, gasState } from "../../physics/ideal_gas.ts";
import { newtonianFlux } from "../../physics/newtonian_flux.ts";
import { inRows, minus, plus, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import type { SvvKernel } from "../../physics/svv_kernels.ts";
import type { DgEquation, DgViscousTerm } from "../equation.ts";
import { filteredGradientStage } from "../filtered_gradient.ts";
import type { DgPoint } from "../point.ts";

/** Spectral vanishing viscosity: a viscous flux of filtered gradients (Manzanero et al. 2020). */
export interface GasSvv {
  /** Weighs the Legendre modes of the gradient along each axis in turn. */
  readonly kernel: SvvKernel;
  /** μ_SVV, which multiplies the filtered gradient: a number, or a closure such as Smagorinsky's. */
  readonly viscosity: number | ((point: DgPoint) => Scalar);
}

/** Options of {@link compressibleFlowEquation}. */
export interface CompressibleFlowOptions {
  readonly dimension: number;
  /** 1.4 by default. */
  readonly gamma?: number;
  /** The flux of the split form, and the centred part of the face flux. By default the mean. */
  readonly twoPointFlux?: GasTwoPointFlux;
  /** Roe's by default. */
  readonly dissipation?: GasDissipation;
  /** λ, the factor on the dissipation: 1 by default. */
  readonly upwinding?: number;
  /** μ: a number, or a law such as Sutherland's. With 0, the default, these are Euler's equations. */
  readonly viscosity?: number | ((point: DgPoint) => Scalar);
  /** 0.72 by default. */
  readonly prandtl?: number;
  /** μ_t, which may use `point.gradient`, whose rows are those of v and p/ρ. */
  eddyViscosity?(point: DgPoint): Scalar;
  readonly svv?: GasSvv;
  /** Of the eddy viscosity and of SVV. Equal to `prandtl` by default. */
  readonly turbulentPrandtl?: number;
  /** A further viscous flux, one vector for each equation. */
  modelFlux?(point: DgPoint): readonly Scalars[];
}

/** The equations of an ideal gas, in (ρ, ρv, ρE). */
export interface CompressibleFlowEquation extends DgEquation {
  readonly gamma: number;
}

/** The gas at a point of a {@link compressibleFlowEquation}. */
export function gasAt({ variables }: DgPoint): GasState {
  const [density, pressure, enthalpy, temperature, ...velocity] = variables;
  return { density, pressure, enthalpy, temperature, velocity };
}

/** The flux of SVV, added to the caller's own model flux. */
function withSvv(
  { kernel, viscosity }: GasSvv,
  conductivityRatio: number,
  other: DgViscousTerm["modelFlux"],
): DgViscousTerm["modelFlux"] {
  if (typeof viscosity === "number") requireNonNegative("the SVV viscosity", viscosity);
  const filtered = filteredGradientStage(kernel);
  return (point) => {
    const { velocity } = gasAt(point);
    const mu = typeof viscosity === "number" ? viscosity : viscosity(point);
    const flux = newtonianFlux(velocity, inRows(point.read(filtered), velocity.length), {
      viscosity: mu,
      conductivity: mul(conductivityRatio, mu),
    });
    return other?.(point).map((row, c) => plus(row, flux[c])) ?? flux;
  };
}

function viscousTerm(options: CompressibleFlowOptions, gamma: number): DgViscousTerm | undefined {
  const { viscosity = 0, prandtl = 0.72, turbulentPrandtl = prandtl } = options;
  const { eddyViscosity, modelFlux, svv } = options;
  if (typeof viscosity === "number") requireNonNegative("the viscosity", viscosity);
  requirePositive("the Prandtl number", prandtl);
  requirePositive("the turbulent Prandtl number", turbulentPrandtl);
  if (viscosity === 0 && !eddyViscosity && !modelFlux && !svv) return undefined;
  const heatCapacity = gamma / (gamma - 1);
  return {
    variables: (point) => [...gasAt(point).velocity, gasAt(point).temperature],
    flux(point, gradient): Scalars[] {
      const molecular = typeof viscosity === "number" ? viscosity : viscosity(point);
      const eddy = eddyViscosity?.(point) ?? 0;
      return newtonianFlux(gasAt(point).velocity, gradient, {
        viscosity: add(molecular, eddy),
        conductivity: add(
          mul(heatCapacity / prandtl, molecular),
          mul(heatCapacity / turbulentPrandtl, eddy),
        ),
      });
    },
    modelFlux: svv ? withSvv(svv, heatCapacity / turbulentPrandtl, modelFlux) : modelFlux,
  };
}

/** The compressible Euler or Navier–Stokes equations, with the face flux F# − (λ/2)|A| Δq. */
export function compressibleFlowEquation(
  options: CompressibleFlowOptions,
): CompressibleFlowEquation {
  const { dimension, gamma = 1.4, upwinding = 1 } = options;
  const { twoPointFlux = standardGasFlux, dissipation = roeDissipation } = options;
  requirePositive("γ − 1", gamma - 1);
  requireNonNegative("the upwinding", upwinding);
  const central = (left: DgPoint, right: DgPoint, direction: Scalars): Scalars =>
    twoPointFlux(gasAt(left), gasAt(right), direction, gamma);
  const momenta = ["x", "y", "z"].slice(0, dimension).map((axis) => `${axis}-momentum`);
  return {
    dimension,
    gamma,
    names: ["density", ...momenta, "energy"],
    variables({ state }): Scalars {
      const { density, pressure, enthalpy, temperature, velocity } = gasState(state, gamma);
      return [density, pressure, enthalpy, temperature, ...velocity];
    },
    flux: (point, direction) => eulerFlux(gasAt(point), direction),
    twoPointFlux: central,
    faceFlux: (left, right, normal) =>
      minus(
        central(left, right, normal),
        scaled(upwinding / 2, dissipation(gasAt(left), gasAt(right), normal, gamma)),
      ),
    viscous: viscousTerm(options, gamma),
    positive({ state }): Record<string, Scalar> {
      const { density, pressure } = gasState(state, gamma);
      return { density, pressure };
    },
    reach: options.eddyViscosity || options.modelFlux || options.svv ? 2 : 1,
  };
}
