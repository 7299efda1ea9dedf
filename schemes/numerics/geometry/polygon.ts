import { checkedPoint, type Solid, solidOf, type WallPoint, wallTolerance } from "./solid.ts";
import {
  difference,
  dot,
  meetsBox,
  moved,
  nearestFraction,
  norm,
  scaled,
  unit,
  type Vector,
} from "./vectors.ts";

/** The outline of a polygon. */
export interface SolidPolygonOptions {
  /** In order, either way round. The first may be repeated at the end. */
  readonly vertices: readonly ArrayLike<number>[];
}

type Side = readonly [from: Vector, to: Vector];

/** Positive if `point` is to the left of the side. */
function turn([from, to]: Side, point: Vector): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

function nearestOn([from, to]: Side, point: Vector): { foot: Vector; fraction: number } {
  const fraction = nearestFraction(point, from, to);
  return { foot: moved(from, fraction, difference(to, from)), fraction };
}

function requireSimple(sides: readonly Side[], tolerance: number): void {
  const apart = (a: Side, b: Side, axis: number): boolean =>
    Math.min(a[0][axis], a[1][axis]) > Math.max(b[0][axis], b[1][axis]) + tolerance;
  const straddles = (a: Side, b: Side): boolean => turn(a, b[0]) * turn(a, b[1]) < 0;
  for (let i = 0; i < sides.length; i++) {
    for (let j = 0; j < sides.length; j++) {
      const a = sides[i], b = sides[j];
      if (i === j || apart(a, b, 0) || apart(b, a, 0) || apart(a, b, 1) || apart(b, a, 1)) continue;
      const touches = b[0] !== a[1] && norm(difference(b[0], nearestOn(a, b[0]).foot)) <= tolerance;
      if (touches || (straddles(a, b) && straddles(b, a))) {
        throw new RangeError(
          `a polygon must not cross or touch itself, but the sides from (${a[0]}) and (${b[0]}) do`,
        );
      }
    }
  }
}

/** By the parity of the sides that cross a ray along x. A vertex belongs to the side above it. */
function encloses(sides: readonly Side[], point: Vector): boolean {
  let inside = false;
  for (const side of sides) {
    const endsAbove = side[1][1] > point[1];
    if (side[0][1] > point[1] !== endsAbove && turn(side, point) > 0 === endsAbove) {
      inside = !inside;
    }
  }
  return inside;
}

/** The inside of a simple polygon, convex or not. A query visits every side. */
export function solidPolygon({ vertices }: SolidPolygonOptions): Solid {
  const given = vertices.map((vertex, index) => checkedPoint(`vertex ${index}`, vertex, 2));
  const tolerance = wallTolerance(given.flat());
  const corners = given.filter((vertex, index) =>
    norm(difference(vertex, given[(index + 1) % given.length])) > tolerance
  );
  const count = corners.length;
  if (count < 3) throw new RangeError(`a polygon needs 3 distinct vertices, but has ${count}`);
  const sides = corners.map((from, index): Side => [from, corners[(index + 1) % count]]);
  requireSimple(sides, tolerance);
  const sense = Math.sign(sides.reduce((area, side) => area + turn(side, corners[0]), 0));
  const normals = sides.map(([from, to]) =>
    scaled(unit([to[1] - from[1], from[0] - to[0]]), sense)
  );

  function nearestWall(point: Vector): WallPoint {
    let index = 0, gap = Infinity;
    sides.forEach((side, other) => {
      const distance = norm(difference(point, nearestOn(side, point).foot));
      if (distance < gap) [index, gap] = [other, distance];
    });
    const { foot, fraction } = nearestOn(sides[index], point);
    const offset = difference(point, foot), atCorner = fraction === 0 || fraction === 1;
    if (gap <= tolerance) {
      const neighbour = atCorner ? (index + count + 2 * fraction - 1) % count : index;
      const normal = unit(moved(normals[index], 1, normals[neighbour]));
      return { point: foot, normal, distance: dot(offset, normal) };
    }
    const distance = encloses(sides, point) ? -gap : gap;
    const normal = atCorner ? scaled(offset, 1 / distance) : [...normals[index]];
    return { point: foot, normal, distance };
  }

  return solidOf({
    dimension: 2,
    tolerance,
    nearestWall,
    wallMeetsBox: (lower, upper) => sides.some((side) => meetsBox(side, lower, upper)),
  });
}
