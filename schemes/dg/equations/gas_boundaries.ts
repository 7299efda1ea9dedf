// Boundary conditions for compressible flow. A far field is a `givenStateBoundary`.
import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { dot } from "../../numerics/differentiation/scalar.ts";
import { conservedGasState } from "../../physics/ideal_gas.ts";
import { minus, normalPart, type Scalars, scaled } from "../../physics/scalar_vectors.ts";
import { outflowBoundary } from "../boundaries.ts";
import type { DgBoundary } from "../equation.ts";
import type { DgPoint, DgQuantity } from "../point.ts";
import { type CompressibleFlowEquation, gasAt } from "./compressible_flow.ts";

/** A boundary value: a number, or a function of the point, for one that varies. */
export type DgBoundaryValue = number | ((inside: DgPoint) => Scalar);

function valueAt(value: DgBoundaryValue, inside: DgPoint): Scalar {
  return typeof value === "number" ? value : value(inside);
}

/** Reverses the normal part of the vector that lies between a state's first and last unknowns. */
export function mirrored({ state }: DgPoint, normal: Scalars): Scalars {
  const momentum = state.slice(1, -1);
  return [state[0], ...minus(momentum, scaled(2, normalPart(momentum, normal))), state.at(-1)!];
}

/** A plane of symmetry, or a slip wall: only pressure and the normal stress act across it. */
export function symmetryBoundary(): DgBoundary {
  return {
    outside: mirrored,
    viscousValues(_inside, normal, own): Scalars {
      const velocity = own.slice(0, -1);
      return [...minus(velocity, normalPart(velocity, normal)), own.at(-1)!];
    },
    viscousFlux: (_inside, normal, own) => [0, ...normalPart(own.slice(1, -1), normal), 0],
  };
}

/** Options of {@link noSlipBoundary}. */
export interface NoSlipOptions {
  /** The velocity at which the wall slides along itself. By default it is at rest. */
  readonly velocity?: DgQuantity;
  /** p/ρ on the wall. Without it the wall is adiabatic. */
  readonly temperature?: DgBoundaryValue;
}

/** A solid wall, which passes no mass. The viscous terms impose its velocity and temperature. */
export function noSlipBoundary({ velocity, temperature }: NoSlipOptions = {}): DgBoundary {
  const velocityAt = (inside: DgPoint, normal: Scalars): Scalars =>
    velocity?.(inside) ?? normal.map(() => 0);
  return {
    outside: mirrored,
    viscousValues: (inside, normal, own) => [
      ...velocityAt(inside, normal),
      temperature === undefined ? own.at(-1)! : valueAt(temperature, inside),
    ],
    viscousFlux(inside, normal, own): Scalars {
      if (temperature !== undefined) return own;
      const traction = own.slice(1, -1);
      return [0, ...traction, dot(traction, velocityAt(inside, normal))];
    },
  };
}

/** Subsonic inflow of given density and velocity. The pressure is the inner one; no heat diffuses. */
export function subsonicInflowBoundary(
  { gamma }: CompressibleFlowEquation,
  { density, velocity }: { readonly density: DgBoundaryValue; readonly velocity: DgQuantity },
): DgBoundary {
  return {
    // The viscous terms see what they would at an adiabatic wall that moves with the flow.
    ...noSlipBoundary({ velocity }),
    outside: (inside) =>
      conservedGasState({
        density: valueAt(density, inside),
        velocity: velocity(inside),
        pressure: gasAt(inside).pressure,
      }, gamma),
  };
}

/**
 * Subsonic outflow at a given pressure, with no viscous flux. Taking that flux from inside instead
 * would leave the viscous terms with no condition, and is unstable on fine meshes.
 */
export function pressureOutflowBoundary(
  { gamma }: CompressibleFlowEquation,
  { pressure }: { readonly pressure: DgBoundaryValue },
): DgBoundary {
  return {
    ...outflowBoundary(),
    outside: (inside) =>
      conservedGasState({ ...gasAt(inside), pressure: valueAt(pressure, inside) }, gamma),
  };
}
