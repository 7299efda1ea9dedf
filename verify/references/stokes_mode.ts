import type { Point2d } from "../../schemes/numerics/mesh/point.ts";

/** An unsteady flow, with the gradients that Robin conditions need. */
export interface DifferentiatedFlow {
  readonly viscosity: number;
  readonly velocity: (x: number, y: number, time: number) => Point2d;
  /** The gradients of u and of v. */
  readonly velocityGradient: (x: number, y: number, time: number) => readonly [Point2d, Point2d];
  readonly pressure: (x: number, y: number, time: number) => number;
  readonly pressureGradient: (x: number, y: number, time: number) => Point2d;
  readonly force?: (x: number, y: number, time: number) => Point2d;
}

/**
 * A decaying solution of the Stokes equations with ν = λ/(1 + a²), for any wavenumber a and rate λ
 * (Ferrer et al. 2014, section 3). On [−1, 1]² it crosses the boundary, and its mean pressure is 0.
 */
export function stokesMode(a: number, lambda: number): DifferentiatedFlow {
  const { cos, cosh, exp, sin, sinh } = Math;
  const c = cos(a);
  // u = −sin x ψ′(y) and v = cos x ψ(y).
  const psi = (y: number): number => cos(a * y) + c * cosh(y);
  const slope = (y: number): number => c * sinh(y) - a * sin(a * y);
  return {
    viscosity: lambda / (1 + a * a),
    velocity(x, y, time) {
      const decay = exp(-lambda * time);
      return [-decay * sin(x) * slope(y), decay * cos(x) * psi(y)];
    },
    velocityGradient(x, y, time) {
      const decay = exp(-lambda * time), sine = decay * sin(x);
      const stretch = decay * cos(x) * slope(y), curvature = c * cosh(y) - a * a * cos(a * y);
      return [[-stretch, -sine * curvature], [-sine * psi(y), stretch]];
    },
    pressure: (x, y, time) => lambda * exp(-lambda * time) * c * cos(x) * sinh(y),
    pressureGradient(x, y, time) {
      const amplitude = lambda * exp(-lambda * time) * c;
      return [-amplitude * sin(x) * sinh(y), amplitude * cos(x) * cosh(y)];
    },
  };
}
