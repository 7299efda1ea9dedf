// Surfaces for the tests of the geometry and of the STL reader.

/** The wall of a set of unit cubes, given by their lowest corners, with normals pointing out. */
export function voxelSurface(cubes: number[][]): { vertices: number[]; triangles: number[] } {
  const filled = new Set(cubes.map(String)), numbers = new Map<string, number>();
  const vertices: number[] = [], triangles: number[] = [];
  const numberOf = (point: number[]): number => {
    if (!numbers.has(`${point}`)) numbers.set(`${point}`, vertices.push(...point) / 3 - 1);
    return numbers.get(`${point}`)!;
  };
  for (const cube of cubes) {
    for (const [axis, side] of [[0, 0], [0, 1], [1, 0], [1, 1], [2, 0], [2, 1]]) {
      if (filled.has(`${cube.with(axis, cube[axis] + 2 * side - 1)}`)) continue;
      const square = [[0, 0], [1, 0], [1, 1], [0, 1]].map(([u, v]) =>
        numberOf(cube.map((at, other) => at + [side, u, v][(other - axis + 3) % 3]))
      );
      const [a, b, c, d] = side ? square : square.reverse();
      triangles.push(a, b, c, a, c, d);
    }
  }
  return { vertices, triangles };
}
