/** A point or a vector of the plane. */
export type Point2d = readonly [x: number, y: number];

export function distance(a: Point2d, b: Point2d): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
