import type { Point2d } from "../../schemes/numerics/mesh/point.ts";
import type { Citation } from "../engine/results.ts";

export const kovasznay1948: Citation = {
  authors: "Kovasznay",
  year: 1948,
  title: "Laminar flow behind a two-dimensional grid",
  venue: "Mathematical Proceedings of the Cambridge Philosophical Society 44, 58–62",
};

/** A scalar of the plane, with its gradient. */
export interface ExactScalar {
  readonly value: (x: number, y: number) => number;
  readonly gradient: (x: number, y: number) => Point2d;
}

/**
 * The steady wake behind a grid of unit spacing in a unit stream (Moura, Sherwin and Peiró 2016,
 * eq. 55). Kirby and Sherwin (2006, eqs. 29 and 30) misprint it: their v lacks the factor λ, and
 * their λ has Re²/2 for Re/2.
 */
export function kovasznayFlow(reynolds: number): Record<"u" | "v" | "pressure", ExactScalar> {
  const k = 2 * Math.PI;
  // Re/2 − √(Re²/4 + k²), without the cancellation.
  const lambda = -k * k / (reynolds / 2 + Math.hypot(reynolds / 2, k));
  const cosine = (x: number, y: number): number => Math.exp(lambda * x) * Math.cos(k * y);
  const sine = (x: number, y: number): number => Math.exp(lambda * x) * Math.sin(k * y);
  return {
    u: {
      value: (x, y) => 1 - cosine(x, y),
      gradient: (x, y) => [-lambda * cosine(x, y), k * sine(x, y)],
    },
    v: {
      value: (x, y) => lambda / k * sine(x, y),
      gradient: (x, y) => [lambda * lambda / k * sine(x, y), lambda * cosine(x, y)],
    },
    pressure: {
      value: (x) => (1 - Math.exp(2 * lambda * x)) / 2,
      gradient: (x) => [-lambda * Math.exp(2 * lambda * x), 0],
    },
  };
}
