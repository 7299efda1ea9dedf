import { requireFinite, requireLength } from "../errors.ts";

/** The point of a wall that is nearest to a given one. */
export interface WallPoint {
  readonly point: readonly number[];
  /**
   * The unit normal out of the solid, such that the given point is `point + distance * normal`.
   * At an edge or a corner it therefore lies along the line that joins the two.
   */
  readonly normal: readonly number[];
  /** Negative in the solid. */
  readonly distance: number;
}

/** What a box holds: only solid, only fluid, or both. */
export type BoxContents = "solid" | "fluid" | "cut";

/** A region that the fluid cannot enter. Points have `dimension` coordinates; more are ignored. */
export interface Solid {
  readonly dimension: number;
  /** A point on the wall, to within rounding, counts as solid. */
  contains(point: ArrayLike<number>): boolean;
  /** The distance to the wall, negative in the solid. */
  signedDistance(point: ArrayLike<number>): number;
  nearestWall(point: ArrayLike<number>): WallPoint;
  /** For a box along the axes. A wall that only touches the box does not cut it. */
  classifyBox(lower: ArrayLike<number>, upper: ArrayLike<number>): BoxContents;
}

/** What a shape supplies. Its arguments have been checked. */
export interface Shape {
  readonly dimension: number;
  /** Points closer than this to the wall are on it. */
  readonly tolerance: number;
  nearestWall(point: readonly number[]): WallPoint;
  wallMeetsBox(lower: readonly number[], upper: readonly number[]): boolean;
  /** Where there is a faster way than finding the nearest wall. */
  contains?(point: readonly number[]): boolean;
}

/** The rounding of a computed position, relative to the largest coordinate of its shape. */
const ROUNDING = 1e-13;

/** How close to a wall with these coordinates a point must be to count as on it. */
export function wallTolerance(coordinates: Iterable<number>): number {
  let largest = 0;
  for (const coordinate of coordinates) largest = Math.max(largest, Math.abs(coordinate));
  return ROUNDING * largest;
}

/** A copy of a shape's defining point. */
export function checkedPoint(what: string, point: ArrayLike<number>, dimension: number): number[] {
  requireLength(what, point, dimension);
  requireFinite(what, point);
  return Array.from(point);
}

export function requireOrdered(lower: readonly number[], upper: readonly number[]): void {
  if (lower.every((low, axis) => low < upper[axis])) return;
  throw new RangeError(`a box must have lower < upper, but has (${lower}) and (${upper})`);
}

export function solidOf(shape: Shape): Solid {
  const { dimension, tolerance } = shape;
  const contains = shape.contains ??
    ((point: readonly number[]) => shape.nearestWall(point).distance <= tolerance);

  function coordinates(point: ArrayLike<number>): number[] {
    const copy: number[] = [];
    for (let axis = 0; axis < dimension; axis++) copy.push(point[axis]);
    if (copy.every(Number.isFinite)) return copy;
    throw new RangeError(`expected ${dimension} finite coordinates, found (${Array.from(point)})`);
  }

  return {
    dimension,
    contains: (point) => contains(coordinates(point)),
    signedDistance: (point) => shape.nearestWall(coordinates(point)).distance,
    nearestWall: (point) => shape.nearestWall(coordinates(point)),
    classifyBox(lowerCorner, upperCorner): BoxContents {
      const lower = coordinates(lowerCorner), upper = coordinates(upperCorner);
      requireOrdered(lower, upper);
      // Shrunk, so that rounding cannot make a wall along a side of the box cut it.
      const margin = lower.map((low, axis) => Math.min(2 * tolerance, (upper[axis] - low) / 4));
      const cut = shape.wallMeetsBox(
        lower.map((low, axis) => low + margin[axis]),
        upper.map((high, axis) => high - margin[axis]),
      );
      if (cut) return "cut";
      return contains(lower.map((low, axis) => (low + upper[axis]) / 2)) ? "solid" : "fluid";
    },
  };
}
