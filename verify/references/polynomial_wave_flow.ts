type Vector = readonly [number, number, number];

/** An unsteady three-dimensional solution of the Navier–Stokes equations, periodic in z. */
export interface PeriodicFlow3d {
  readonly period: number;
  readonly velocity: (x: number, y: number, z: number, time: number) => Vector;
  readonly pressure: (x: number, y: number, z: number, time: number) => number;
  readonly force?: (x: number, y: number, z: number, time: number) => Vector;
}

/** Not 1, so that a wrong power of it shows. */
const K = 2;

function shape(x: number, y: number, cos: number, sin: number): Vector {
  return [
    y * y + x * x * y * cos,
    x * x + (x * y * y + y) * sin,
    x * y + ((2 * x * y + 1) * cos - 2 * x * y * sin) / K,
  ];
}

/**
 * A manufactured flow that is cubic in (x, y) with one harmonic in z, so that elements of degree 3
 * with two Fourier modes make errors in time only. It crosses the boundary of [−1, 1]², where each
 * term of n·∇×∇×u is non-zero. Its pressure has zero mean over that square and a period.
 */
export function polynomialWaveFlow(viscosity: number): PeriodicFlow3d {
  return {
    period: 2 * Math.PI / K,
    velocity(x, y, z, time) {
      const a = Math.cos(2 * time), [u, v, w] = shape(x, y, Math.cos(K * z), Math.sin(K * z));
      return [a * u, a * v, a * w];
    },
    pressure: (x, y, z, time) =>
      Math.sin(3 * time) * (x * y + x * Math.cos(K * z) + y * y * Math.sin(K * z)),
    force(x, y, z, time) {
      const a = Math.cos(2 * time), rate = -2 * Math.sin(2 * time), p = Math.sin(3 * time);
      const cos = Math.cos(K * z), sin = Math.sin(K * z), slope = 1 + 2 * (cos - sin) / K;
      const [u, v, w] = shape(x, y, cos, sin);
      const advection = [
        u * 2 * x * y * cos + v * (2 * y + x * x * cos) - w * K * x * x * y * sin,
        u * (2 * x + y * y * sin) + v * (2 * x * y + 1) * sin + w * K * (x * y * y + y) * cos,
        (u * y + v * x) * slope - w * ((2 * x * y + 1) * sin + 2 * x * y * cos),
      ];
      const laplacian = [
        2 + 2 * y * cos - K * K * (u - y * y),
        2 + 2 * x * sin - K * K * (v - x * x),
        -K * K * (w - x * y),
      ];
      return [
        rate * u + a * a * advection[0] + p * (y + cos) - viscosity * a * laplacian[0],
        rate * v + a * a * advection[1] + p * (x + 2 * y * sin) - viscosity * a * laplacian[1],
        rate * w + a * a * advection[2] + p * K * (y * y * cos - x * sin) -
        viscosity * a * laplacian[2],
      ];
    },
  };
}
