import assert from "node:assert/strict";
import { circularArc } from "./circular_arc.ts";
import { createMesh2d } from "./mesh_2d.ts";
import { distance, type Point2d } from "./point.ts";
import { rectangleMesh2d } from "./rectangle.ts";

const points: Point2d[] = [[0, 0], [1, 0], [1, 1], [0, 1], [2, 0.5]];
const cells = [[0, 1, 2, 3], [1, 2, 4]];

Deno.test("createMesh2d turns cells anticlockwise and shares their common edge", () => {
  const mesh = createMesh2d({ points, cells, boundaries: { inlet: [[0, 3]] } });
  assert.deepEqual([mesh.vertexCount, mesh.edgeCount, mesh.tags], [5, 6, ["boundary", "inlet"]]);
  assert.deepEqual(mesh.cells[1].corners, [[2, 0.5], [1, 1], [1, 0]]);
  const [left, right] = [mesh.cells[0].sides[1], mesh.cells[1].sides[1]];
  assert.deepEqual([left.edge, left.reversed, left.tag], [right.edge, !right.reversed, undefined]);
});

Deno.test("createMesh2d gives both neighbours the same curve, each in its own direction", () => {
  const centre: Point2d = [3, 0.5];
  const curves = [{ edges: [[2, 1] as const], shape: circularArc(centre) }];
  const [left, right] = createMesh2d({ points, cells, curves }).cells.map((c) => c.sides[1].path!);
  assert.ok(distance(left(0.3), right(0.7)) < 1e-15);
  assert.ok(distance(left(0), points[1]) < 1e-14);
  assert.ok(distance(left(0.5), [3 - Math.hypot(2, 0.5), 0.5]) < 1e-14);
});

Deno.test("createMesh2d names what is wrong with a bad mesh", () => {
  const rejects = (change: object, message: RegExp) =>
    assert.throws(() => createMesh2d({ points, cells, ...change }), message);
  rejects({ cells: [[0, 1, 3, 2]] }, /twisted/);
  rejects({ cells: [[0, 1, 9]] }, /unknown point 9/);
  rejects({ cells: [[0, 1, 2], [0, 1, 3]] }, /overlap/);
  rejects({ boundaries: { wall: [[1, 2]] } }, /not on the boundary/);
  rejects({ boundaries: { wall: [[0, 2]] } }, /no cell has an edge/);
  rejects({ boundaries: { a: [[0, 1]], b: [[1, 0]] } }, /tagged both/);
  rejects({ boundaries: { a: [[0, 3]], b: [[1, 4]] }, periodic: [["a", "b"]] }, /no image/);
  rejects({ points: [...points, [1, 0], [1, 1]], cells: [cells[0], [5, 6, 4]] }, /pieces/);
});

Deno.test("rectangleMesh2d makes a torus when periodic both ways, even of one cell", () => {
  for (const shape of ["quadrilateral", "triangle"] as const) {
    for (const n of [1, 2, 3]) {
      const lines = { from: 0, to: 1, cells: n };
      const mesh = rectangleMesh2d({ x: lines, y: lines, shape, periodic: ["x", "y"] });
      assert.deepEqual([mesh.vertexCount, mesh.tags], [n * n, []]);
      assert.equal(mesh.vertexCount - mesh.edgeCount + mesh.cells.length, 0);
    }
  }
});

Deno.test("rectangleMesh2d rejects lines out of order", () => {
  assert.throws(() => rectangleMesh2d({ x: [0, 2, 1], y: [0, 1] }), /increasing lines in x/);
});
