import {
  cross,
  difference,
  dot,
  moved,
  nearestFraction,
  norm,
  scaled,
  type Vector,
} from "./vectors.ts";

/** One triangle of a surface. */
export interface Facet {
  readonly corners: readonly Vector[];
  readonly area: number;
  /** By the right-hand rule. Zero for a sliver, which has only its edges. */
  readonly normal: Vector;
}

/** The nearest point of a facet. */
export interface Foot {
  readonly point: Vector;
  readonly squaredDistance: number;
  readonly onEdge: boolean;
}

/** The direction of the rays that count crossings. No edge of a real model lies along it. */
export const RAY: Vector = [1, Math.SQRT2 - 1, Math.PI - 3];

export function facetOf(corners: readonly Vector[], tolerance: number): Facet {
  const edges = corners.map((from, index) => difference(corners[(index + 1) % 3], from));
  const product = cross(edges[0], edges[1]), size = norm(product);
  const sliver = size <= tolerance * Math.max(...edges.map(norm));
  return { corners, area: size / 2, normal: scaled(product, sliver ? 0 : 1 / size) };
}

export function footOn({ corners, normal }: Facet, point: Vector): Foot {
  let best: Foot | undefined;
  for (let index = 0; index < 3; index++) {
    const from = corners[index], to = corners[(index + 1) % 3], edge = difference(to, from);
    // Only an edge that the point is not strictly within can hold the foot.
    if (dot(cross(edge, difference(point, from)), normal) > 0) continue;
    const foot = moved(from, nearestFraction(point, from, to), edge);
    const offset = difference(point, foot), squaredDistance = dot(offset, offset);
    if (!best || squaredDistance < best.squaredDistance) {
      best = { point: foot, squaredDistance, onEdge: true };
    }
  }
  if (best) return best;
  const height = dot(difference(point, corners[0]), normal);
  return { point: moved(point, -height, normal), squaredDistance: height ** 2, onEdge: false };
}

/** The angle that a facet fills around one of its points: 2π inside, π on an edge. */
export function angleAround({ corners }: Facet, point: Vector, tolerance: number): number {
  const spokes = corners.map((corner) => difference(corner, point));
  return spokes.reduce((sum, from, index) => {
    const to = spokes[(index + 1) % 3], sine = norm(cross(from, to));
    const edgeHoldsPoint = sine <= tolerance * norm(difference(to, from));
    return edgeHoldsPoint ? sum : sum + Math.atan2(sine, dot(from, to));
  }, 0);
}

/**
 * 1 if the ray from `origin` leaves through the facet, −1 if it enters, and otherwise 0. Two facets
 * compute the same number for the edge that they share, so no ray slips between them or meets both.
 */
export function rayCrossing({ corners }: Facet, origin: Vector): number {
  const sheared = corners.map((corner) => {
    const [x, y, z] = difference(corner, origin);
    return [x, y - RAY[1] * x, z - RAY[2] * x];
  });
  let winding = 0, depth = 0;
  sheared.forEach((from, index) => {
    const to = sheared[(index + 1) % 3];
    const weight = from[1] * to[2] - from[2] * to[1];
    if (from[2] <= 0 && to[2] > 0 && weight > 0) winding++;
    if (to[2] <= 0 && from[2] > 0 && weight < 0) winding--;
    depth += Math.abs(weight) * sheared[(index + 2) % 3][0];
  });
  return depth > 0 ? winding : 0;
}
