import { interpolationMatrix } from "../polynomials/lagrange.ts";
import type { EdgeCurve } from "./mesh_2d.ts";
import { distance, type Point2d } from "./point.ts";

/** How far from its place on the chord a straight edge's node may be, as a fraction of the chord. */
const STRAIGHT = 1e-9;

/**
 * The polynomial through `nodes`, which are equally spaced in its parameter and include both ends,
 * or nothing if that is the chord. The curve may be followed from either end.
 */
export function polynomialEdge(nodes: readonly Point2d[]): EdgeCurve | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)!];
  const places = nodes.map((_, k) => k / (nodes.length - 1));
  const onChord = (t: number): Point2d => [
    first[0] + t * (last[0] - first[0]),
    first[1] + t * (last[1] - first[1]),
  ];
  const slack = STRAIGHT * distance(first, last);
  if (nodes.every((node, k) => distance(node, onChord(places[k])) <= slack)) return undefined;
  return (from, _to, t) => {
    const isForward = distance(from, first) <= distance(from, last);
    const { data: weights } = interpolationMatrix(places, [isForward ? t : 1 - t]);
    const along = (axis: number): number =>
      nodes.reduce((sum, node, k) => sum + weights[k] * node[axis], 0);
    return [along(0), along(1)];
  };
}
