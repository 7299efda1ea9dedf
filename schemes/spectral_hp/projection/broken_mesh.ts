import type { Mesh2d } from "../../numerics/mesh/mesh_2d.ts";

/**
 * The same cells, in the same order, sharing no vertex and no edge. The C0 space on this mesh is
 * the discontinuous space on the original, so its fields are measured and sampled like any other.
 */
export function brokenMesh({ cells }: Mesh2d): Mesh2d {
  const tag = "cell sides of a discontinuous space";
  let [vertexCount, edgeCount] = [0, 0];
  const apart = cells.map(({ corners, sides }) => ({
    corners,
    vertices: corners.map(() => vertexCount++),
    sides: sides.map(({ path }) => ({ edge: edgeCount++, reversed: false, tag, path })),
  }));
  return { cells: apart, vertexCount, edgeCount, tags: [tag] };
}
