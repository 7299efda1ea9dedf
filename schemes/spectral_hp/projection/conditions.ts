import type { Point2d } from "../../numerics/mesh/point.ts";
import { requireConditions } from "../boundary.ts";
import type { VectorFunction2d } from "../flow_problem.ts";
import type { EqualOrderSpace } from "./equal_order_space.ts";

/** The gradients of u and of v, as a function of position and time. */
export type VelocityGradient2d = (
  x: number,
  y: number,
  time: number,
) => readonly [Point2d, Point2d];

/**
 * A condition on one tag of the mesh.
 *
 * - `velocity` and `wall` impose the velocity, and leave the pressure to the rotational condition.
 * - `solution` imposes both velocity and pressure, from a known flow.
 * - `outflow` has ∂u/∂n = 0 and p = 0.
 *
 * The Robin conditions of `cg` need the gradient of all that is imposed, so `cg` takes no `wall`
 * or `outflow`: `HpVelocityCorrection` has those, on the same elements.
 */
export type EqualOrderBoundary =
  | {
    readonly kind: "velocity";
    readonly value: VectorFunction2d;
    readonly gradient?: VelocityGradient2d;
  }
  | {
    readonly kind: "solution";
    readonly value: VectorFunction2d;
    readonly gradient?: VelocityGradient2d;
    readonly pressure: (x: number, y: number, time: number) => number;
    readonly pressureGradient?: VectorFunction2d;
  }
  | { readonly kind: "wall" }
  | { readonly kind: "outflow" };

/** The kind of condition on each tag, which is all that an analysis needs of the conditions. */
export type EqualOrderBoundaryKinds = Readonly<Record<string, Pick<EqualOrderBoundary, "kind">>>;

/** The tags of a mesh, by what is imposed on them. */
export interface ImposedTags {
  readonly velocity: readonly string[];
  readonly pressure: readonly string[];
  /** Those with the rotational pressure condition. */
  readonly rotational: readonly string[];
}

/** Checks the conditions and sorts the tags. With no conditions given, every tag is a `solution`. */
export function imposedTags(
  { mesh, method }: EqualOrderSpace,
  boundaries?: EqualOrderBoundaryKinds,
): ImposedTags {
  const kinds = ["solution", "velocity", ...method === "dg" ? ["wall", "outflow"] : []];
  if (boundaries) requireConditions(mesh, boundaries, kinds);
  const ofKind = (...wanted: string[]): string[] =>
    mesh.tags.filter((tag) => wanted.includes(boundaries?.[tag].kind ?? "solution"));
  return {
    velocity: ofKind("solution", "velocity", "wall"),
    pressure: ofKind("solution", "outflow"),
    rotational: ofKind("velocity", "wall"),
  };
}
