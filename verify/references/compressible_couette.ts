// The steady flow of an ideal gas between a turning cylinder and a fixed one around it, with constant
// viscosity and conductivity. The velocity is that of a liquid, u = B (1/r − r/b²). Its dissipation,
// 4μB²/r⁴, is conducted to the walls, and the pressure balances the turning: d ln p/dr = u²/(rT).
import { gaussRule } from "../../schemes/numerics/polynomials/quadrature.ts";

/** The gas constant, both walls' temperatures and the pressure on the inner wall are 1. */
export interface CouetteProblem {
  readonly inner: number;
  readonly outer: number;
  /** Of the inner wall, anticlockwise. */
  readonly wallSpeed: number;
  readonly prandtl: number;
  readonly gamma: number;
}

export function compressibleCouette(
  { inner, outer, wallSpeed, prandtl, gamma }: CouetteProblem,
): (x: number, y: number) => { density: number; velocity: number[]; pressure: number } {
  const strength = wallSpeed / (1 / inner - inner / outer ** 2);
  const speed = (r: number): number => strength * (1 / r - r / outer ** 2);
  const heating = (r: number): number =>
    prandtl * (gamma - 1) / gamma * strength ** 2 * (1 / inner ** 2 - 1 / r ** 2);
  const temperature = (r: number): number =>
    1 + heating(r) - heating(outer) * Math.log(r / inner) / Math.log(outer / inner);
  const { points, weights } = gaussRule(20);
  return (x, y) => {
    const radius = Math.hypot(x, y), half = (radius - inner) / 2;
    const pressure = Math.exp(points.reduce((sum, point, k) => {
      const r = inner + half * (1 + point);
      return sum + half * weights[k] * speed(r) ** 2 / (r * temperature(r));
    }, 0));
    const rotation = speed(radius) / radius;
    return {
      density: pressure / temperature(radius),
      velocity: [-rotation * y, rotation * x],
      pressure,
    };
  };
}
