import type { SvvKernel } from "../../physics/svv_kernels.ts";
import type { HpSvv } from "../svv.ts";
import type { HpFourierField } from "./field.ts";
import type { HpFourierSpace } from "./space.ts";

/** The x, y and z components of a vector. */
export type HpVector3d = readonly [number, number, number];

/** A vector as a function of position and time. */
export type HpVectorFunction3d = (x: number, y: number, z: number, time: number) => HpVector3d;

/** A prescribed velocity, a wall at rest, or an outflow, where ∂u/∂n = 0 and p = 0. */
export type HpFourierBoundary =
  | { readonly kind: "velocity"; readonly value: HpVectorFunction3d }
  | { readonly kind: "wall" }
  | { readonly kind: "outflow" };

/** The stress 2 (c Δ)² |S| S, with the sub-cell width Δ of Karamanos and Karniadakis (2000). */
export interface HpSmagorinsky {
  readonly kind: "smagorinsky";
  /** c. That paper takes 0.032. */
  readonly constant: number;
  /**
   * The distance y⁺ from the wall in wall units, for van Driest's damping of c Δ. This stands in
   * for Panton's function, which the paper uses and does not state.
   */
  readonly vanDriestDistance?: (x: number, y: number) => number;
}

/** The spectral eddy viscosity of Chollet and Lesieur, acting along z. */
export interface HpCholletLesieur {
  readonly kind: "chollet-lesieur";
}

/** The incompressible flow u_t + u·∇u = −∇p + ν∇²u + f, periodic in z. */
export interface HpFourierProblem {
  readonly space: HpFourierSpace;
  readonly viscosity: number;
  readonly timeStep: number;
  readonly initial: HpVectorFunction3d;
  /** A condition for each tag of the section's mesh. */
  readonly boundaries?: Readonly<Record<string, HpFourierBoundary>>;
  /** A force per unit mass. A function is called at every point of every plane in every step. */
  readonly force?: HpVector3d | HpVectorFunction3d;
  /** Holds the mean of w at this value, by a uniform force along z that is set in each step. */
  readonly bulkVelocity?: number;
  /** Implicit SVV in the (x, y) plane. */
  readonly svv?: HpSvv;
  /** Implicit SVV along z: Fourier mode m gains `viscosity` times `kernel(m, modes − 1)`. */
  readonly fourierSvv?: { readonly viscosity: number; readonly kernel: SvvKernel };
  /** An eddy viscosity, taken explicitly with advection. */
  readonly closure?: HpSmagorinsky | HpCholletLesieur;
  /** `false` drops u·∇u, which leaves the Stokes equations. */
  readonly advection?: boolean;
}

/** A flow at one time. Without an outflow the mean pressure is zero. */
export interface HpFourierFlow {
  readonly u: HpFourierField;
  readonly v: HpFourierField;
  readonly w: HpFourierField;
  readonly pressure: HpFourierField;
}

/** The three components of a vector field, as coefficients or at points. */
export type Triple<Part = Float64Array> = readonly [Part, Part, Part];

export const AXES_3D = [0, 1, 2] as const;

export function triple<Part>(make: (axis: 0 | 1 | 2) => Part): Triple<Part> {
  return [make(0), make(1), make(2)];
}
