import type { Point2d } from "../../schemes/numerics/mesh/point.ts";

/** An unsteady solution of the forced Navier–Stokes equations. */
export interface ForcedFlow {
  readonly velocity: (x: number, y: number, time: number) => Point2d;
  readonly pressure: (x: number, y: number, time: number) => number;
  readonly force: (x: number, y: number, time: number) => Point2d;
  /** The gradients of u and of v. */
  readonly velocityGradient: (x: number, y: number, time: number) => readonly [Point2d, Point2d];
  readonly pressureGradient: (x: number, y: number, time: number) => Point2d;
}

/**
 * A manufactured flow that is cubic in space, so that elements of degree 3 or more make errors in
 * time only. It crosses the boundary of [−1, 1]² and has n·∇²u ≠ 0 there, so that every term of
 * a pressure condition matters. Its pressure has zero mean on that square.
 */
export function polynomialFlow(viscosity: number): ForcedFlow {
  const shape = (x: number, y: number): Point2d => [x * x * y + y * y, x * x - x * y * y];
  const amplitude = (time: number): number => Math.cos(2 * time);
  return {
    velocity(x, y, time) {
      const [u, v] = shape(x, y);
      return [amplitude(time) * u, amplitude(time) * v];
    },
    pressure: (x, y, time) => x * y * Math.sin(3 * time),
    velocityGradient(x, y, time) {
      const a = amplitude(time);
      return [[2 * a * x * y, a * (x * x + 2 * y)], [a * (2 * x - y * y), -2 * a * x * y]];
    },
    pressureGradient: (x, y, time) => [y * Math.sin(3 * time), x * Math.sin(3 * time)],
    force(x, y, time) {
      const [u, v] = shape(x, y);
      const [a, rate, p] = [amplitude(time), -2 * Math.sin(2 * time), Math.sin(3 * time)];
      const advection = [u * 2 * x * y + v * (x * x + 2 * y), u * (2 * x - y * y) - v * 2 * x * y];
      return [
        rate * u + a * a * advection[0] + p * y - viscosity * a * (2 + 2 * y),
        rate * v + a * a * advection[1] + p * x - viscosity * a * (2 - 2 * x),
      ];
    },
  };
}
