import { DifferentiableResidual } from "../numerics/differentiation/residual.ts";
import {
  requireFinite,
  requireLength,
  requireNonNegative,
  requirePositive,
} from "../numerics/errors.ts";
import type { WallPoint } from "../numerics/geometry/solid.ts";
import { dot } from "../numerics/geometry/vectors.ts";
import type { SteadyState } from "../numerics/nonlinear/steady_state.ts";
import { classicalRk4 } from "../numerics/time/rk4.ts";
import type { GasPrimitives } from "../physics/ideal_gas.ts";
import { type GasProblem, gasSteps } from "./gas_residual.ts";
import { type GhostPointSteadyOptions, solveSteadyGas } from "./gas_steady.ts";
import type { GhostPointGrid } from "./grid.ts";
import { type GhostPointSolver, solverOf } from "./solver.ts";

/** An isothermal wall without slip, or a subsonic open boundary. Temperature is p/ρ. */
export type GhostPointGasBoundary =
  | { readonly kind: "wall"; readonly temperature: number; readonly velocity?: readonly number[] }
  | { readonly kind: "far-field"; readonly outside: GasPrimitives<number> };

/** Options of {@link ghostPointNavierStokes}. */
export interface GhostPointGasOptions {
  /** The dynamic viscosity, which is constant. */
  readonly viscosity: number;
  /** 1.4 by default. */
  readonly gamma?: number;
  /** 0.72 by default. */
  readonly prandtl?: number;
  /** The strength σ of the sixth-difference damping, a speed; 0 by default. */
  readonly damping?: number;
  boundary(wall: WallPoint): GhostPointGasBoundary;
}

/** A solver for the components (ρ, ρu, ρv, ρE). */
export interface GhostPointGas extends GhostPointSolver {
  /** Newton's method, which throws unless it converges. `initial` is left alone. */
  solveSteady(initial: Float64Array, options?: GhostPointSteadyOptions): SteadyState;
  /**
   * At each fluid node, the whole flux of the four components along x and then along y. Interpolated
   * to a wall it gives the pressure and friction there, and the heat flux.
   */
  fluxes(state: Float64Array): Float64Array;
}

function checkedBoundary(
  boundary: GhostPointGasBoundary,
  { normal }: WallPoint,
  gamma: number,
): GasProblem["boundaries"][number] {
  if (boundary?.kind !== "wall" && boundary?.kind !== "far-field") {
    throw new RangeError(
      `a boundary must be a wall or far-field, but is ${JSON.stringify(boundary)}`,
    );
  }
  const isWall = boundary.kind === "wall";
  const { velocity = [0, 0] } = isWall ? boundary : boundary.outside;
  const pressure = isWall ? 1 : boundary.outside.pressure;
  const temperature = isWall ? boundary.temperature : pressure / boundary.outside.density;
  requireLength("the velocity at a boundary", velocity, 2);
  requireFinite("the velocity at a boundary", velocity);
  requirePositive("the pressure at a boundary", pressure);
  requirePositive("the temperature at a boundary", temperature);
  const mach = Math.abs(dot(velocity, normal)) / Math.sqrt(gamma * temperature);
  if (mach >= 1) {
    throw new RangeError(
      `the flow through a boundary must be subsonic, but has Mach number ${mach}`,
    );
  }
  return { isWall, given: [pressure, ...velocity, temperature] };
}

/** The compressible Navier–Stokes equations of an ideal gas whose gas constant is 1. */
export function ghostPointNavierStokes(
  grid: GhostPointGrid,
  options: GhostPointGasOptions,
): GhostPointGas {
  const { viscosity, gamma = 1.4, prandtl = 0.72, damping = 0, boundary } = options;
  requirePositive("the viscosity", viscosity);
  requirePositive("gamma − 1", gamma - 1);
  requirePositive("the Prandtl number", prandtl);
  requireNonNegative("the damping", damping);
  const build = gasSteps(grid, {
    gamma,
    viscosity,
    conductivity: viscosity * gamma / ((gamma - 1) * prandtl),
    damping,
    boundaries: grid.ghosts.map(({ wall }) => checkedBoundary(boundary(wall), wall, gamma)),
  });
  const residual = new DifferentiableResidual(build);
  return {
    ...solverOf(grid, residual, classicalRk4(residual.size, residual.evaluate)),
    solveSteady: (initial, steady = {}) => solveSteadyGas({ grid, build }, initial, steady),
    fluxes(state): Float64Array {
      const { rate, flux } = residual.stepsIn({ kind: "real" });
      residual.evaluate(rate.values, state);
      return flux.values.slice();
    },
  };
}
