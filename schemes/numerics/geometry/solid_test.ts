import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { solidComplement, solidUnion } from "./combinations.ts";
import { solidPolygon } from "./polygon.ts";
import { solidBox, solidCircle, solidSphere } from "./primitives.ts";
import { solidSurface } from "./surface.ts";
import { voxelSurface } from "./testing.ts";
import { difference, moved, norm } from "./vectors.ts";

const SEEDED = { seed: 8, numRuns: 200 };
const close = (a, b, within = 1e-12) =>
  assert.ok(norm(difference([a].flat(), [b].flat())) <= within, `${a} is not ${b}`);
// Half of the coordinates fall on a lattice that holds the vertices, edges and faces.
const coordinate = fc.oneof(
  fc.integer({ min: -4, max: 8 }).map((n) => n / 2),
  fc.integer({ min: -2e6, max: 4e6 }).map((n) => n / 1000003),
);
const points = fc.tuple(coordinate, coordinate, coordinate);

const ELL = [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]];
const cube = voxelSurface([[0, 0, 0]]);
const block = Array.from(
  { length: 27 },
  (_, n) => [n % 3, Math.floor(n / 3) % 3, Math.floor(n / 9)],
);
const annulus = solidUnion([
  solidCircle({ radius: 0.5 }),
  solidComplement(solidCircle({ radius: 2 })),
]);
const SOLIDS = {
  solidCircle: solidCircle({ centre: [1, 0.5], radius: 1.5 }),
  solidSphere: solidSphere({ centre: [1, 0.5, 0], radius: 1.5 }),
  "solidBox in 1D": solidBox({ lower: [0], upper: [1.5] }),
  "solidBox in 3D": solidBox({ lower: [0, 0, -1], upper: [1.5, 2, 2] }),
  solidPolygon: solidPolygon({ vertices: [[0, 0], [0, 3], [1, 0.5], [3, 3], [3, -1], [0, 0]] }),
  solidSurface: solidSurface(voxelSurface(block.filter(([x, y, z]) => x + y + z < 4))),
  solidComplement: solidComplement(solidPolygon({ vertices: ELL })),
  solidUnion: annulus,
};

for (const [name, solid] of Object.entries(SOLIDS)) {
  Deno.test(`${name} gives a distance, wall point, normal and inside test that agree`, async () => {
    await fc.assert(
      fc.property(points, points, (p, q) => {
        const [here, there] = [p, q].map((point) => point.slice(0, solid.dimension));
        const { point, normal, distance } = solid.nearestWall(here);
        close(norm(normal), 1);
        close(moved(point, distance, normal), here);
        close(solid.signedDistance(point), 0);
        assert.ok(solid.contains(point));
        assert.equal(solid.contains(here), distance < 1e-12);
        assert.ok(
          norm(difference(solid.nearestWall(there).point, here)) > Math.abs(distance) - 1e-12,
        );
        const outward = solid.nearestWall(point).normal;
        assert.ok(!solid.contains(moved(point, 1e-8, outward)));
      }),
      SEEDED,
    );
  });

  Deno.test(`${name} calls a box solid or fluid only if all of it is`, async () => {
    const fractions = fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 3 });
    await fc.assert(
      fc.property(points, fractions, (lower, percent) => {
        const contents = solid.classifyBox(lower, lower.map((low) => low + 0.5));
        const depth = solid.signedDistance(lower.map((low) => low + 0.25));
        if (Math.abs(depth) < 0.249) assert.equal(contents, "cut");
        if (Math.abs(depth) > 0.25 * Math.sqrt(solid.dimension)) assert.notEqual(contents, "cut");
        if (contents === "cut") return;
        assert.equal(solid.contains(moved(lower, 0.005, percent)), contents === "solid");
      }),
      SEEDED,
    );
  });
}

Deno.test("solidSurface matches any set of cubes, on their faces, edges and vertices too", async () => {
  const sets = fc.subarray(block, { minLength: 1 });
  await fc.assert(
    fc.property(sets, fc.array(points, { minLength: 30 }), fc.boolean(), (cubes, all, reversed) => {
      const { vertices, triangles } = voxelSurface(cubes);
      const solid = solidSurface({
        vertices,
        triangles: reversed ? triangles.reverse() : triangles,
      });
      const boxes = cubes.map((lower) => solidBox({ lower, upper: lower.map((low) => low + 1) }));
      for (const point of all) {
        const gap = Math.min(...boxes.map((box) => box.signedDistance(point)));
        assert.equal(solid.contains(point), gap <= 0);
        if (gap > 0) close(solid.signedDistance(point), gap);
        close(norm(solid.nearestWall(point).normal), 1);
      }
      for (const lower of block) {
        const contents = solid.classifyBox(lower, lower.map((low) => low + 1));
        assert.equal(contents, cubes.includes(lower) ? "solid" : "fluid");
      }
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

Deno.test("solidSurface counts a ray through a vertex or an edge once", () => {
  const solid = solidSurface(cube), ray = [1, Math.SQRT2 - 1, Math.PI - 3];
  for (const target of [[1, 1, 1], [1, 0.5, 0.5], [1, 1, 0.5]]) {
    assert.equal(solid.contains(moved(target, -0.25, ray)), true);
    assert.equal(solid.contains(moved(target, -4, ray)), false);
  }
});

Deno.test("solidSurface has normals on its edges and vertices that ignore the triangulation", () => {
  const solid = solidSurface(cube);
  close(solid.nearestWall([1, 0, 1]).normal, [1, -1, 1].map((n) => n / Math.sqrt(3)));
  close(solid.nearestWall([1, 0.3, 1]).normal, [Math.SQRT1_2, 0, Math.SQRT1_2]);
  close(solid.nearestWall([0.5, 0.5, 0]).normal, [0, 0, -1]);
});

Deno.test("solidSurface handles a cavity, a sliver and a collapsed triangle", () => {
  const hollow = solidSurface(voxelSurface(block.toSpliced(13, 1)));
  close(hollow.signedDistance([1.5, 1.5, 1.4]), 0.4);
  close(hollow.nearestWall([1.5, 1.5, 0.9]).normal, [0, 0, 1]);
  const tetrahedron = solidSurface({
    vertices: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.5, 0, 0],
    triangles: [0, 2, 1, 0, 4, 3, 4, 1, 3, 0, 1, 4, 1, 2, 3, 0, 3, 2, 1, 1, 2],
  });
  close(tetrahedron.signedDistance([0.5, -3, -4]), 5);
  close(tetrahedron.signedDistance([0.5, 0.01, 0.02]), -0.01);
  close(tetrahedron.nearestWall([0.5, 0, 0]).normal, [0, -Math.SQRT1_2, -Math.SQRT1_2]);
});

Deno.test("solidSurface refuses what bounds no solid", () => {
  const refuses = (triangles, message, { vertices } = cube) =>
    assert.throws(() => solidSurface({ vertices, triangles }), { name: "RangeError", message });
  refuses(cube.triangles.slice(3), /not closed.*3 such edges/);
  const flipped = cube.triangles.toSpliced(15, 3, ...cube.triangles.slice(15, 18).reverse());
  refuses(flipped, /^triangle 5: .*not consistently oriented/);
  refuses([0, 1, 2, 2, 1, 0], /encloses no volume/);
  refuses([...cube.triangles, ...cube.triangles], /overlaps another/);
  refuses([0, 1, 8], /no vertex 8/);
  const pair = voxelSurface([[0, 0, 0], [1, 0, 0], [3, 0, 0]]);
  const mixed = [...pair.triangles.slice(0, 60), ...pair.triangles.slice(60).reverse()];
  refuses(mixed, /^triangle [23]\d: .*not oriented consistently with the others/, pair);
});

Deno.test("solidPolygon matches a rectangle whichever way it runs", async () => {
  const vertices = [[0, 0], [1, 0], [2, 0], [2, 1], [0, 1]];
  const box = solidBox({ lower: [0, 0], upper: [2, 1] });
  for (
    const polygon of [vertices, vertices.toReversed()].map((vertices) => solidPolygon({ vertices }))
  ) {
    await fc.assert(
      fc.property(points, (p) => close(polygon.signedDistance(p), box.signedDistance(p))),
      SEEDED,
    );
    close(polygon.nearestWall([2, 1]).normal, [Math.SQRT1_2, Math.SQRT1_2]);
  }
});

Deno.test("classifyBox sees a body that misses every corner, and not one that only touches", () => {
  assert.equal(solidCircle({ radius: 0.1 }).classifyBox([-1, -1], [1, 1]), "cut");
  assert.equal(annulus.classifyBox([0.5, -0.1], [0.7, 0.1]), "fluid");
  assert.equal(annulus.classifyBox([0, 0], [0.3, 0.4]), "solid");
  assert.equal(
    solidComplement(solidBox({ lower: [0], upper: [0.3] })).classifyBox([3 * 0.1 - 1e-16], [0.4]),
    "solid",
  );
});

Deno.test("the solids refuse bad shapes and points", () => {
  assert.throws(
    () => solidPolygon({ vertices: [[0, 0], [1, 1], [1, 0], [0, 1]] }),
    /cross or touch/,
  );
  assert.throws(() => solidPolygon({ vertices: [[0, 0], [1, 1], [2, 2]] }), /cross or touch/);
  assert.throws(() => solidPolygon({ vertices: [[0, 0], [1, 1], [0, 0]] }), /3 distinct/);
  assert.throws(() => solidCircle({ radius: 0 }), /radius must be positive/);
  assert.throws(() => solidBox({ lower: [1], upper: [0] }), /lower < upper/);
  assert.throws(() => SOLIDS.solidSphere.contains([0, 0]), /3 finite coordinates/);
  assert.throws(() => annulus.contains([0, NaN]), /2 finite coordinates/);
  assert.throws(() => solidUnion([annulus, SOLIDS.solidSphere]), /same dimension/);
  const lens = solidUnion([0, 1].map((x) => solidCircle({ centre: [x, 0], radius: 1 })));
  assert.throws(() => lens.nearestWall([0.4, 0]), /overlap/);
});
