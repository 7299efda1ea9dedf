// Short vectors, of any dimension except for the cross product.
export type Vector = readonly number[];

export function difference(a: Vector, b: Vector): number[] {
  return a.map((value, axis) => value - b[axis]);
}

export function scaled(a: Vector, factor: number): number[] {
  return a.map((value) => value * factor);
}

/** `a + factor * b` */
export function moved(a: Vector, factor: number, b: Vector): number[] {
  return a.map((value, axis) => value + factor * b[axis]);
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += a[axis] * b[axis];
  return sum;
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function unit(a: Vector): number[] {
  return scaled(a, 1 / norm(a));
}

export function cross(a: Vector, b: Vector): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** How far along the segment from `a` to `b`, from 0 to 1, its point nearest to `point` lies. */
export function nearestFraction(point: Vector, a: Vector, b: Vector): number {
  let along = 0, squaredLength = 0;
  for (let axis = 0; axis < a.length; axis++) {
    along += (point[axis] - a[axis]) * (b[axis] - a[axis]);
    squaredLength += (b[axis] - a[axis]) ** 2;
  }
  return along <= 0 ? 0 : Math.min(1, along / squaredLength);
}

/** Whether a segment or a triangle meets a box, by clipping it to each side in turn. */
export function meetsBox(corners: readonly Vector[], lower: Vector, upper: Vector): boolean {
  let left = corners;
  for (let axis = 0; axis < lower.length && left.length > 0; axis++) {
    left = clipped(left, (corner) => corner[axis] - lower[axis]);
    left = clipped(left, (corner) => upper[axis] - corner[axis]);
  }
  return left.length > 0;
}

/** The part of a convex outline where `height` is not negative (Sutherland and Hodgman 1974). */
function clipped(corners: readonly Vector[], height: (corner: Vector) => number): Vector[] {
  const kept: Vector[] = [];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % corners.length];
    const start = height(from), end = height(to);
    if (start >= 0) kept.push(from);
    if (start < 0 !== end < 0) kept.push(moved(from, start / (start - end), difference(to, from)));
  });
  return kept;
}
