import assert from "node:assert/strict";
import { circularArc } from "../numerics/mesh/circular_arc.ts";
import { createMesh2d } from "../numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { rectangleMesh2d } from "../numerics/mesh/rectangle.ts";
import { projectHpField } from "./field.ts";
import { sampleHpField } from "./sampling.ts";
import { HpSpace } from "./space.ts";

Deno.test("sampleHpField finds values and gradients up to a curved boundary, and NaN beyond", () => {
  const disc = createMesh2d({
    points: [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]],
    cells: [[0, 1, 2], [2, 3, 0], [4, 0, 3], [0, 4, 1]],
    curves: [{ edges: [[1, 2], [2, 3], [3, 4], [4, 1]], shape: circularArc([0, 0]) }],
  });
  const field = projectHpField(new HpSpace({ mesh: disc, degree: 8 }), (x, y) => 2 * x - 3 * y);
  const ring = (radius: number) =>
    Array.from({ length: 24 }, (_, k): Point2d => [
      radius * Math.cos(k * Math.PI / 12),
      radius * Math.sin(k * Math.PI / 12),
    ]);
  const inside = [0, 0.5, 0.999].flatMap(ring);
  const { values, dx, dy } = sampleHpField(field, inside);
  inside.forEach(([x, y], k) => {
    assert.ok(Math.hypot(values[k] - 2 * x + 3 * y, dx[k] - 2, dy[k] + 3) < 1e-9, `at ${x}, ${y}`);
  });
  assert.ok(sampleHpField(field, [1.001, 3].flatMap(ring)).values.every(Number.isNaN));
});

Deno.test("sampleHpField finds the sides and corners of small cells far from the origin", () => {
  const lines = { from: 1000, to: 1000.01, cells: 3 };
  const space = new HpSpace({ mesh: rectangleMesh2d({ x: lines, y: lines }), degree: 3 });
  const points = Array.from({ length: 49 }, (_, k): Point2d => [
    1000 + 0.01 * (k % 7) / 6,
    1000 + 0.01 * Math.floor(k / 7) / 6,
  ]);
  const { values } = sampleHpField(projectHpField(space, (x, y) => x - y), points);
  points.forEach(([x, y], k) => assert.ok(Math.abs(values[k] - (x - y)) < 1e-11));
});
