import type { EdgeCurve } from "./mesh_2d.ts";
import { distance, type Point2d } from "./point.ts";

/** The shorter arc about `centre`. If its ends differ in radius, the radius varies linearly. */
export function circularArc(centre: Point2d): EdgeCurve {
  const angleOf = ([x, y]: Point2d): number => Math.atan2(y - centre[1], x - centre[0]);
  return (from, to, t) => {
    const turn = angleOf(to) - angleOf(from);
    const angle = angleOf(from) + t * (turn - 2 * Math.PI * Math.round(turn / (2 * Math.PI)));
    const radius = (1 - t) * distance(from, centre) + t * distance(to, centre);
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)];
  };
}
