import type { PeriodicFlow3d } from "./polynomial_wave_flow.ts";

const [A, B, C] = [1, 0.8, 0.6];
const DRIFT = [0.3, -0.2, 0.5];

/**
 * The Arnold–Beltrami–Childress flow of wavenumber π, carried by a uniform stream. Its vorticity is
 * parallel to its velocity, so it needs no force: it decays as exp(−νπ²t), and the pressure is
 * minus its kinetic energy, here less the mean over [−1, 1]³.
 */
export function driftingAbcFlow(viscosity: number): PeriodicFlow3d {
  const decay = (time: number): number => Math.exp(-viscosity * Math.PI ** 2 * time);
  const shape = (position: number[], time: number): number[] => {
    const [x, y, z] = position.map((place, axis) => Math.PI * (place - DRIFT[axis] * time));
    return [
      A * Math.sin(z) + C * Math.cos(y),
      B * Math.sin(x) + A * Math.cos(z),
      C * Math.sin(y) + B * Math.cos(x),
    ];
  };
  return {
    period: 2,
    velocity(x, y, z, time) {
      const [u, v, w] = shape([x, y, z], time).map((part, axis) =>
        DRIFT[axis] + decay(time) * part
      );
      return [u, v, w];
    },
    pressure(x, y, z, time) {
      const [u, v, w] = shape([x, y, z], time);
      return decay(time) ** 2 * (A * A + B * B + C * C - u * u - v * v - w * w) / 2;
    },
  };
}
