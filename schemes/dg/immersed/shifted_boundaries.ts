// Boundary conditions that hold on the true wall, and act on shifted faces.
import type { Scalar } from "../../numerics/differentiation/graph.ts";
import { mul } from "../../numerics/differentiation/scalar.ts";
import { requireLength } from "../../numerics/errors.ts";
import { conservedGasState } from "../../physics/ideal_gas.ts";
import type { Scalars } from "../../physics/scalar_vectors.ts";
import type { DgBoundary } from "../equation.ts";
import { type CompressibleFlowEquation, gasAt } from "../equations/compressible_flow.ts";
import type { ShiftedCondition, ShiftedFaces, ShiftedWallPoint } from "./shifted_faces.ts";

/** Values on the true wall. */
export type ShiftedWallData = (wall: ShiftedWallPoint) => Scalars;

function shiftedBoundary(
  faces: ShiftedFaces,
  condition: ShiftedCondition,
  data: ShiftedWallData,
): DgBoundary {
  return {
    outside(inside): Scalars {
      const values = data(faces.wallAt(inside));
      requireLength("the data on the wall", values, inside.state.length);
      return values.map((datum, c) =>
        faces.reconstruct(inside, ({ state }) => state[c], { condition, datum })
      );
    },
  };
}

/** A given state on the wall, to order N + 1 (Colombo et al. 2025, equation 13). */
export function shiftedDirichletBoundary(faces: ShiftedFaces, state: ShiftedWallData): DgBoundary {
  return shiftedBoundary(faces, "dirichlet", state);
}

/** A given derivative of the state into the fluid (equation 18). Its order is N, not N + 1. */
export function shiftedNeumannBoundary(faces: ShiftedFaces, slope: ShiftedWallData): DgBoundary {
  return shiftedBoundary(faces, "neumann", slope);
}

/** Options of {@link shiftedNoSlipBoundary}. */
export interface ShiftedNoSlipOptions {
  /** The velocity at which the wall slides along itself. By default it is at rest. */
  readonly velocity?: ShiftedWallData;
  /** p/ρ on the wall. Without it the wall is adiabatic. */
  readonly temperature?: (wall: ShiftedWallPoint) => Scalar;
}

/**
 * A solid wall in a gas (equation 33): the velocity and temperature are reconstructed, and the
 * density is the inner one. Mass is conserved only to the order of the scheme.
 */
export function shiftedNoSlipBoundary(
  faces: ShiftedFaces,
  { gamma, dimension }: CompressibleFlowEquation,
  options: ShiftedNoSlipOptions = {},
): DgBoundary {
  return {
    outside(inside): Scalars {
      const wall = faces.wallAt(inside);
      const sliding = options.velocity?.(wall) ?? new Array<number>(dimension).fill(0);
      requireLength("the wall's velocity", sliding, dimension);
      const velocity = sliding.map((datum, k) =>
        faces.reconstruct(inside, (node) => gasAt(node).velocity[k], {
          condition: "dirichlet",
          datum,
        })
      );
      const temperature = faces.reconstruct(inside, (node) => gasAt(node).temperature, {
        condition: options.temperature ? "dirichlet" : "neumann",
        datum: options.temperature?.(wall) ?? 0,
      });
      const [density] = inside.state;
      return conservedGasState({ density, velocity, pressure: mul(density, temperature) }, gamma);
    },
  };
}
