import type { Scalar } from "../numerics/differentiation/graph.ts";
import {
  add,
  div,
  dot,
  less,
  mul,
  select,
  sqrt,
  square,
  sub,
} from "../numerics/differentiation/scalar.ts";
import { plus, type Scalars, scaled } from "./scalar_vectors.ts";

/** A weakly compressible fluid at a point. */
export interface WeaklyCompressibleState {
  readonly density: Scalar;
  readonly velocity: Scalars;
  readonly pressure: Scalar;
  readonly soundSpeed: Scalar;
}

/** The state on a face, between the two acoustic waves. */
export type RiemannStarState = Omit<WeaklyCompressibleState, "soundSpeed">;

/** The normal velocity, and the speeds λ± of the two acoustic waves. */
function waveSpeeds(
  { velocity, soundSpeed }: WeaklyCompressibleState,
  normal: Scalars,
): { flow: Scalar; forward: Scalar; backward: Scalar } {
  const flow = dot(velocity, normal);
  const spread = sqrt(add(square(flow), mul(4, square(soundSpeed))));
  return { flow, forward: mul(0.5, add(flow, spread)), backward: mul(0.5, sub(flow, spread)) };
}

/**
 * The exact Riemann solver of Ballout et al. (2025, eqs. 29 and 30), with a sound speed on each
 * side. The unit normal points from left to right.
 */
export function weaklyCompressibleRiemann(
  left: WeaklyCompressibleState,
  right: WeaklyCompressibleState,
  normal: Scalars,
): RiemannStarState {
  const [l, r] = [waveSpeeds(left, normal), waveSpeeds(right, normal)];
  const [leftFlux, rightFlux] = [mul(left.density, l.forward), mul(right.density, r.backward)];
  const flow = div(
    add(sub(left.pressure, right.pressure), sub(mul(leftFlux, l.flow), mul(rightFlux, r.flow))),
    sub(leftFlux, rightFlux),
  );
  const upwind = (fromLeft: Scalar, fromRight: Scalar): Scalar =>
    select(less(flow, 0), fromRight, fromLeft);
  const carried = left.velocity.map((component, k) => upwind(component, right.velocity[k]));
  return {
    density: div(upwind(leftFlux, rightFlux), sub(flow, upwind(l.backward, r.forward))),
    velocity: plus(carried, scaled(sub(flow, dot(carried, normal)), normal)),
    pressure: add(left.pressure, mul(leftFlux, sub(l.flow, flow))),
  };
}
