import type { BoxContents, Solid, WallPoint } from "./solid.ts";
import { wallTolerance } from "./solid.ts";
import { scaled } from "./vectors.ts";

const OPPOSITE = { solid: "fluid", fluid: "solid", cut: "cut" } as const;

/** Everything outside `solid`, which then holds the fluid. The wall still counts as solid. */
export function solidComplement(solid: Solid): Solid {
  return {
    dimension: solid.dimension,
    contains(point): boolean {
      if (!solid.contains(point)) return true;
      const wall = solid.nearestWall(point);
      return -wall.distance <= wallTolerance(wall.point);
    },
    signedDistance: (point) => -solid.signedDistance(point),
    nearestWall(point): WallPoint {
      const wall = solid.nearestWall(point);
      return { point: wall.point, normal: scaled(wall.normal, -1), distance: -wall.distance };
    },
    classifyBox: (lower, upper) => OPPOSITE[solid.classifyBox(lower, upper)],
  };
}

/**
 * Several solids as one, such as a body and the outside of its container. If they overlap, every
 * answer in the fluid still holds; in the solid, `nearestWall` and `signedDistance` throw rather
 * than give a wall that is buried, and a box that only two parts together cover counts as cut.
 */
export function solidUnion(parts: readonly Solid[]): Solid {
  const dimensions = new Set(parts.map((part) => part.dimension));
  if (dimensions.size !== 1) {
    throw new RangeError(
      `a union needs one or more solids of the same dimension, but has [${[...dimensions]}]`,
    );
  }

  function nearestWall(point: ArrayLike<number>): WallPoint {
    const walls = parts.map((part) => part.nearestWall(point));
    const wall = walls.reduce((best, other) => other.distance < best.distance ? other : best);
    const depth = wallTolerance(wall.point);
    const buries = (part: Solid, index: number): boolean =>
      walls[index] !== wall && part.signedDistance(wall.point) < -depth;
    if (wall.distance < 0 && parts.some(buries)) {
      throw new RangeError(
        `the parts of a union overlap at (${wall.point}), so its nearest wall is not known there; ` +
          "describe the body as one polygon or surface",
      );
    }
    return wall;
  }

  return {
    dimension: parts[0].dimension,
    contains: (point) => parts.some((part) => part.contains(point)),
    signedDistance: (point) => nearestWall(point).distance,
    nearestWall,
    classifyBox(lower, upper): BoxContents {
      const contents = parts.map((part) => part.classifyBox(lower, upper));
      return contents.includes("solid") ? "solid" : contents.includes("cut") ? "cut" : "fluid";
    },
  };
}
