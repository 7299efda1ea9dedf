import { requirePositive } from "../errors.ts";
import {
  checkedPoint,
  requireOrdered,
  type Solid,
  solidOf,
  type WallPoint,
  wallTolerance,
} from "./solid.ts";
import { difference, moved, norm, scaled, type Vector } from "./vectors.ts";

/** A circle or a sphere. */
export interface RoundSolidOptions {
  /** The origin by default. */
  readonly centre?: ArrayLike<number>;
  readonly radius: number;
}

/** Opposite corners of a box along the axes, with one, two or three coordinates each. */
export interface SolidBoxOptions {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

function clamped(point: Vector, lower: Vector, upper: Vector): number[] {
  return point.map((value, axis) => Math.min(upper[axis], Math.max(lower[axis], value)));
}

function axisVector(dimension: number, axis: number, sign: number): number[] {
  return Array.from({ length: dimension }, (_, other) => other === axis ? sign : 0);
}

function ball(dimension: number, options: RoundSolidOptions): Solid {
  const { radius } = options;
  const centre = checkedPoint("the centre", options.centre ?? Array(dimension).fill(0), dimension);
  requirePositive("the radius", radius);
  return solidOf({
    dimension,
    tolerance: wallTolerance([...centre, radius]),
    nearestWall(point): WallPoint {
      const offset = difference(point, centre), length = norm(offset);
      // From the centre, every wall point is as near as any other.
      const normal = length > 1e-100 ? scaled(offset, 1 / length) : axisVector(dimension, 0, 1);
      return { point: moved(centre, radius, normal), normal, distance: length - radius };
    },
    wallMeetsBox(lower, upper): boolean {
      const nearest = difference(clamped(centre, lower, upper), centre);
      const farthest = centre.map((at, axis) => Math.max(at - lower[axis], upper[axis] - at));
      return norm(nearest) <= radius && radius <= norm(farthest);
    },
  });
}

/** A disc in the plane. */
export function solidCircle(options: RoundSolidOptions): Solid {
  return ball(2, options);
}

/** A ball in space. */
export function solidSphere(options: RoundSolidOptions): Solid {
  return ball(3, options);
}

/** An interval, a rectangle or a cuboid. */
export function solidBox(options: SolidBoxOptions): Solid {
  const dimension = options.lower.length;
  if (dimension < 1 || dimension > 3) {
    throw new RangeError(`a box must have 1, 2 or 3 dimensions, but has ${dimension}`);
  }
  const lower = checkedPoint("the lower corner", options.lower, dimension);
  const upper = checkedPoint("the upper corner", options.upper, dimension);
  requireOrdered(lower, upper);
  const tolerance = wallTolerance([...lower, ...upper]);
  return solidOf({
    dimension,
    tolerance,
    nearestWall(point): WallPoint {
      const wall = clamped(point, lower, upper);
      const offset = difference(point, wall), gap = norm(offset);
      if (gap > tolerance) return { point: wall, normal: scaled(offset, 1 / gap), distance: gap };
      const heights = point.map((at, axis) => Math.max(lower[axis] - at, at - upper[axis]));
      const distance = Math.max(...heights), axis = heights.indexOf(distance);
      const onUpper = 2 * point[axis] > lower[axis] + upper[axis];
      wall[axis] = onUpper ? upper[axis] : lower[axis];
      return { point: wall, normal: axisVector(dimension, axis, onUpper ? 1 : -1), distance };
    },
    wallMeetsBox: (from, to) =>
      lower.every((low, axis) => low <= to[axis] && from[axis] <= upper[axis]) &&
      lower.some((low, axis) => from[axis] <= low || upper[axis] <= to[axis]),
  });
}
