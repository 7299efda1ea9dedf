import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { solidBox, solidCircle, solidSphere } from "../numerics/geometry/primitives.ts";
import { multiplySparse } from "../numerics/sparse/sparse_matrix.ts";
import { ghostMap } from "./ghost_map.ts";
import { GhostPointGrid } from "./grid.ts";

const axis = { from: -2, to: 2, count: 33 };
const stretched = Array.from({ length: 33 }, (_, i) => Math.sinh((i - 16) / 10));
const cubic = (x, y) => 1 + x - 2 * x * y + y ** 3 - x * x * y + x ** 3 / 2;
const gradient = (x, y) => [1 - 2 * y - 2 * x * y + 1.5 * x * x, -2 * x + 3 * y * y - x * x];

Deno.test("ghostMap and interpolate are exact for a cubic, on a stretched grid too", async () => {
  const shift = fc.integer({ min: -20, max: 20 }).map((n) => n / 80);
  await fc.assert(
    fc.property(shift, shift, fc.constantFrom(axis, stretched), (cx, cy, x) => {
      const solid = solidCircle({ centre: [cx, cy], radius: 0.625 });
      const grid = new GhostPointGrid({ x, y: axis, solid });
      const values = grid.sample((x, y) => [cubic(x, y)]);
      for (const condition of ["dirichlet", "neumann", "free"]) {
        const { matrix, datumWeights } = ghostMap(grid, condition);
        multiplySparse(matrix, values).forEach((part, ghost) => {
          const { i, j, wall: { point, normal } } = grid.ghosts[ghost],
            [gx, gy] = gradient(...point);
          const datum = condition === "neumann" ? gx * normal[0] + gy * normal[1] : cubic(...point);
          const exact = cubic(grid.axes[0].nodes[i], grid.axes[1].nodes[j]);
          assert.ok(Math.abs(part + datumWeights[ghost] * datum - exact) < 1e-10);
        });
      }
      for (const point of [[cx + 0.625, cy], [cx, cy - 0.7], [1.5, -1.23], [2, 2]]) {
        assert.ok(Math.abs(grid.interpolate(values, point)[0] - cubic(...point)) < 1e-10);
      }
    }),
    { seed: 8, numRuns: 6 },
  );
});

Deno.test("GhostPointGrid counts a node on the wall as solid, and has two layers of ghosts", () => {
  const solid = solidBox({ lower: [-1, -1], upper: [1, 1] });
  const { size, ghosts } = new GhostPointGrid({ x: axis, y: axis, solid });
  assert.deepEqual([size, ghosts.length], [33 ** 2 - 17 ** 2, 17 ** 2 - 13 ** 2]);
});

Deno.test("GhostPointGrid fits no fluid from the far side of a plate", () => {
  const solid = solidBox({ lower: [-9, -0.26], upper: [9, 0.26] });
  const grid = new GhostPointGrid({ x: { ...axis, periodic: true }, y: axis, solid });
  for (const { wall, fit } of grid.ghosts) {
    assert.ok(fit.nodes.every((node) => grid.position(node)[1] * wall.normal[1] > 0));
  }
});

Deno.test("GhostPointGrid refuses what it cannot resolve", () => {
  const refuses = (options, message) =>
    assert.throws(() => new GhostPointGrid({ x: axis, y: axis, ...options }), {
      name: "RangeError",
      message,
    });
  refuses({ solid: solidBox({ lower: [-1, -0.1], upper: [1, 0.15] }) }, /too thin/);
  refuses({ solid: solidCircle({ centre: [0.06, 0.06], radius: 0.01 }) }, /no effect/);
  refuses({ solid: solidCircle({ radius: 9 }) }, /every node/);
  refuses({ solid: solidBox({ lower: [-9, -9], upper: [9, 1.8] }) }, /too few fluid nodes/);
  refuses({ solid: solidSphere({ radius: 1 }) }, /2 dimensions/);
  refuses({ x: [0, 1, 2, 2, 3, 4] }, /rise smoothly/);
  const grid = new GhostPointGrid({ x: axis, y: axis, solid: solidCircle({ radius: 1 }) });
  for (const point of [[0, 0.9], [2.1, 0]]) {
    assert.throws(() => grid.interpolate(new Float64Array(grid.size), point), /not in the fluid/);
  }
});
