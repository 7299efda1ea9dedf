import type { Point2d } from "../numerics/mesh/point.ts";
import type { HpField } from "./field.ts";
import type { HpSpace } from "./space.ts";
import type { HpSvv } from "./svv.ts";

/** A vector as a function of position and time. */
export type VectorFunction2d = (x: number, y: number, time: number) => Point2d;

/**
 * A prescribed velocity; a wall at rest, which wins at a corner that it shares with a prescribed
 * velocity; an outflow, where ∂u/∂n = 0 and p = 0; or a line of symmetry along x or y, which the
 * flow neither crosses nor shears.
 */
export type HpFlowBoundary =
  | { readonly kind: "velocity"; readonly value: VectorFunction2d }
  | { readonly kind: "wall" }
  | { readonly kind: "outflow" }
  | { readonly kind: "symmetry" };

/** The incompressible flow u_t + u·∇u = −∇p + ν∇²u + f, with velocity and pressure of one degree. */
export interface HpFlowProblem {
  readonly space: HpSpace;
  readonly viscosity: number;
  /** The splitting error depends on it, in a steady flow too. */
  readonly timeStep: number;
  readonly initial: VectorFunction2d;
  /** A condition for each tag of the mesh. */
  readonly boundaries?: Readonly<Record<string, HpFlowBoundary>>;
  readonly force?: VectorFunction2d;
  /** Treated implicitly, with the viscous term. */
  readonly svv?: HpSvv;
  /** `false` drops u·∇u, which leaves the Stokes equations. */
  readonly advection?: boolean;
}

/** A flow at one time. Without an outflow the mean pressure is zero. */
export interface HpFlow {
  readonly u: HpField;
  readonly v: HpField;
  readonly pressure: HpField;
}

/** The x and y components of a vector field, as coefficients or as point values. */
export type Components<Part = Float64Array> = readonly [Part, Part];

export const AXES = [0, 1] as const;

export function components<Part>(make: (axis: 0 | 1) => Part): Components<Part> {
  return [make(0), make(1)];
}
