import type { TriangleSurface } from "../../schemes/numerics/geometry/closed_surface.ts";

/** Joins loose triangles, of nine coordinates each, at vertices no more than `distance` apart. */
export function mergeVertices(corners: ArrayLike<number>, distance: number): TriangleSurface {
  const vertices: number[] = [], triangles = new Uint32Array(corners.length / 3);
  const numbers = new Map<string, number>();
  /** The vertices in each cube of side `distance`. */
  const cubes = new Map<string, number[]>();

  function vertexNear(point: readonly number[]): number {
    const added = vertices.length / 3;
    if (distance > 0) {
      const [i, j, k] = point.map((value) => Math.floor(value / distance));
      for (let n = 0; n < 27; n++) {
        const key = `${i + n % 3 - 1},${j + Math.floor(n / 3) % 3 - 1},${
          k + Math.floor(n / 9) - 1
        }`;
        const near = cubes.get(key)?.find((vertex) =>
          Math.hypot(...point.map((value, axis) => value - vertices[3 * vertex + axis])) <= distance
        );
        if (near !== undefined) return near;
      }
      const own = `${i},${j},${k}`;
      cubes.set(own, [...cubes.get(own) ?? [], added]);
    }
    vertices.push(...point);
    return added;
  }

  for (let at = 0; at < triangles.length; at++) {
    const point = [corners[3 * at], corners[3 * at + 1], corners[3 * at + 2]], key = point.join();
    if (!numbers.has(key)) numbers.set(key, vertexNear(point));
    triangles[at] = numbers.get(key)!;
  }
  return { vertices: Float64Array.from(vertices), triangles };
}
