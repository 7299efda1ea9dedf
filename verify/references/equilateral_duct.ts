// Laminar flow along a duct whose section is an equilateral triangle of side 1, centred on (0, 0).
import type { Point2d } from "../../schemes/numerics/mesh/point.ts";

const INRADIUS = 1 / (2 * Math.sqrt(3));

export const DUCT_CORNERS: readonly Point2d[] = [[-0.5, -INRADIUS], [0.5, -INRADIUS], [
  0,
  2 * INRADIUS,
]];
export const DUCT_AREA = Math.sqrt(3) / 4;
export const HYDRAULIC_DIAMETER = 2 * INRADIUS;
/** The Darcy friction factor times the Reynolds number on the hydraulic diameter. */
export const FRICTION_TIMES_REYNOLDS = 160 / 3;
export const CENTRE_TO_MEAN = 20 / 9;

/** The velocity for a mean of 1: a multiple of the product of the distances to the three walls. */
export function ductProfile(x: number, y: number): number {
  const distances = (INRADIUS + y) * ((INRADIUS - y / 2) ** 2 - 0.75 * x * x);
  return CENTRE_TO_MEAN * distances / INRADIUS ** 3;
}
