import assert from "node:assert/strict";
import { NumericalError } from "../../numerics/errors.ts";
import { circularArc } from "../../numerics/mesh/circular_arc.ts";
import { createMesh2d } from "../../numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../../numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../field.ts";
import { solveHpHelmholtz } from "../helmholtz.ts";
import { EqualOrderSpace } from "./equal_order_space.ts";
import { solveInteriorPenaltyHelmholtz } from "./interior_penalty.ts";

const zero = { kind: "dirichlet", value: () => 0 } as const;
const square = createMesh2d({
  points: [[0, 0], [1, 0], [1, 1], [0, 1]],
  cells: [[0, 1, 2], [0, 2, 3]],
});

Deno.test("solveInteriorPenaltyHelmholtz follows curved edges, inside and on the boundary", () => {
  const rim = [[1, 2], [2, 3], [3, 4], [4, 1]] as const;
  const mesh = createMesh2d({
    points: [[0, 0], [1, 0], [0, 1], [-1, 0], [0, -1]],
    cells: [[0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 1]],
    boundaries: { rim },
    curves: [{ edges: rim, shape: circularArc([0, 0]) }, {
      edges: [[0, 1]],
      shape: circularArc([0.5, 3]),
    }],
  });
  const space = new EqualOrderSpace({ mesh, degree: 8, method: "dg" });
  const u = solveInteriorPenaltyHelmholtz({ space, source: () => 4, boundaries: { rim: zero } });
  assert.ok(hpErrorNorms(u, { value: (x, y) => 1 - x * x - y * y }).l2 < 1e-5);
});

Deno.test("solveInteriorPenaltyHelmholtz gives a periodic problem the solution of mean zero", () => {
  // One cell across, so that a quadrilateral is its own neighbour.
  const mesh = rectangleMesh2d({ x: [0, 2, 4, 2 * Math.PI], y: [0, 1], periodic: ["x", "y"] });
  const space = new EqualOrderSpace({ mesh, degree: 7, method: "dg" });
  const u = solveInteriorPenaltyHelmholtz({ space, source: (x) => 3 + Math.sin(x + 1) });
  assert.ok(hpErrorNorms(u, { value: (x) => Math.sin(x + 1) }).l2 < 1e-5);
});

Deno.test("solveInteriorPenaltyHelmholtz refuses a penalty that is too small, whatever the reaction", () => {
  const space = new EqualOrderSpace({ mesh: square, degree: 3, method: "dg", penalty: 1 });
  assert.throws(
    () => solveInteriorPenaltyHelmholtz({ space, reaction: 1e6, boundaries: { boundary: zero } }),
    (error) => error instanceof NumericalError && /penalty 1,/.test(error.message),
  );
});

Deno.test("solveInteriorPenaltyHelmholtz refuses continuous elements, missing conditions and NaN", () => {
  const [cg, space] = (["cg", "dg"] as const).map((method) =>
    new EqualOrderSpace({ mesh: square, degree: 1, method })
  );
  const boundaries = { boundary: zero };
  assert.throws(() => solveInteriorPenaltyHelmholtz({ space: cg, boundaries }), /must be "dg"/);
  assert.throws(() => solveInteriorPenaltyHelmholtz({ space }), /has no condition/);
  assert.throws(
    () => solveInteriorPenaltyHelmholtz({ space, boundaries, source: () => NaN }),
    NumericalError,
  );
});

Deno.test("EqualOrderSpace's discontinuous fields are refused by the continuous solver", () => {
  const { fieldSpace } = new EqualOrderSpace({ mesh: square, degree: 1, method: "dg" });
  assert.throws(
    () => solveHpHelmholtz({ space: fieldSpace, boundaries: { boundary: zero } }),
    /discontinuous space/,
  );
});
