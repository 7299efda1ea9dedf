// Flows in which an eddy viscosity has a closed form, written without the schemes' own formulas.
import { gaussRule } from "../../schemes/numerics/polynomials/quadrature.ts";

/** ∫ f from `from` to `to`, by Gauss rules on equal pieces. */
function integral(f: (x: number) => number, from: number, to: number, pieces: number): number {
  const { points, weights } = gaussRule(4);
  const half = (to - from) / (2 * pieces);
  let sum = 0;
  for (let piece = 0; piece < pieces; piece++) {
    points.forEach((x, i) => sum += weights[i] * f(from + half * (2 * piece + 1 + x)));
  }
  return half * sum;
}

/** ⟨|S|³⟩ of the Taylor–Green vortex at t = 0, where |S|² = 2 S:S, to about seven digits. */
export function taylorGreenStrainCube(): number {
  // |S|² depends only on the squared cosines a, b and c of x, y and z, which repeat beyond π/2.
  const { points, weights } = gaussRule(32);
  const squares = points.map((x) => Math.cos(Math.PI * (x + 1) / 4) ** 2);
  let sum = 0;
  squares.forEach((a, i) =>
    squares.forEach((b, j) =>
      squares.forEach((c, k) => {
        const strain = 4 * a * b * c + (1 - c) * (a + b - 2 * a * b);
        sum += weights[i] * weights[j] * weights[k] * strain ** 1.5;
      })
    )
  );
  return sum / 8;
}

/** Flows v = A x with no divergence: |S|² = 2 S:S, and Vreman's B/(Δ⁴ α:α). */
export const LINEAR_FLOWS = [
  // AᵀA is [[5, 2, 4], [2, 13, −12], [4, −12, 20]]: its minors are 61, 84 and 116, its trace 38.
  {
    name: "general strain",
    gradient: [[1, 2, 0], [0, -3, 4], [2, 0, 2]],
    strainSquared: 52,
    vremanRatio: 261 / 38,
  },
  {
    name: "plane strain",
    gradient: [[0, 0, 0], [0, 1, 0], [0, 0, -1]],
    strainSquared: 4,
    vremanRatio: 1 / 2,
  },
  {
    name: "oblique shear",
    gradient: [[1, -1, 2], [1, -1, 2], [0, 0, 0]],
    strainSquared: 12,
    vremanRatio: 0,
  },
] as const;

/** A steady channel between walls at y = ±1, with unit density. */
export interface MixingLengthChannel {
  readonly viscosity: number;
  readonly force: number;
  /** Smagorinsky's length l, given the distance to the wall. */
  length(distance: number): number;
}

/** u(y), from the balance (μ + l²|u′|) u′ = −f y. With l = 0 it is the parabola f (1 − y²)/(2μ). */
export function channelVelocity(
  { viscosity, force, length }: MixingLengthChannel,
  y: number,
): number {
  const slope = (distance: number): number => {
    const stress = force * (1 - distance);
    const root = Math.sqrt(viscosity ** 2 + 4 * length(distance) ** 2 * stress);
    return 2 * stress / (viscosity + root);
  };
  return integral(slope, 0, 1 - Math.abs(y), 200);
}
