import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { circularArc } from "../../../schemes/numerics/mesh/circular_arc.ts";
import type { Mesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { solveHpHelmholtz } from "../../../schemes/spectral_hp/helmholtz.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import {
  findProgram,
  ROOT,
  run,
  skippedUnless,
  temporaryFolder,
} from "../../../scripts/testing.ts";
import { InputError } from "../../engine/input_error.ts";
import { type GmshMesh2dOptions, readGmshMesh2d } from "./mesh_2d.ts";

const ANNULUS = join(ROOT, "../shared/inputs/annulus_v41.msh");

const area = (mesh: Mesh2d) =>
  new HpSpace({ mesh, degree: 4 }).points.weights.reduce((sum, weight) => sum + weight);

/** Version 2.2, with elements given as "type physical nodes…". */
async function read(nodes: string[], elements: string[], options?: GmshMesh2dOptions) {
  const numbered = (rows: string[]) => [rows.length, ...rows.map((row, k) => `${k + 1} ${row}`)];
  const text = [
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat",
    '$PhysicalNames\n2\n1 1 "left"\n1 2 "right"\n$EndPhysicalNames',
    ...["$Nodes", ...numbered(nodes), "$EndNodes"],
    ...["$Elements", ...numbered(elements.map((row) => row.replace(" ", " 1 "))), "$EndElements\n"],
  ].join("\n");
  using folder = temporaryFolder({ "mesh.msh": text });
  return await readGmshMesh2d(join(folder.path, "mesh.msh"), options);
}

const SQUARE = ["0 0 0", "1 0 0", "1 1 0", "0 1 0"];
const HALVES = ["2 9 1 2 3", "2 9 1 3 4"];

Deno.test("readGmshMesh2d tags the boundary by physical curves, and passes over inner ones", async () => {
  const elements = [...HALVES, "1 1 4 1", "1 2 2 3", "1 5 1 2", "1 6 1 3"];
  assert.deepEqual((await read(SQUARE, elements)).tags, ["5", "boundary", "left", "right"]);
  assert.deepEqual((await read(SQUARE, elements, { tags: ["left"] })).tags, ["boundary", "left"]);
  const joined = await read(SQUARE, elements, { periodic: [["left", "right"]] });
  assert.deepEqual([joined.vertexCount, joined.tags], [2, ["5", "boundary"]]);
});

Deno.test("readGmshMesh2d bends only the curved edge, in a cell of either orientation", async () => {
  const nodes = ["0 0 0", "1 0 0", "0 1 0", "0.6 -0.15 0", "0.5 0.5 0", "0 0.5 0"];
  for (const cell of ["9 9 1 2 3 4 5 6", "9 9 1 3 2 6 5 4"]) {
    const mesh = await read(nodes, [cell]);
    assert.equal(mesh.cells[0].sides.filter(({ path }) => path).length, 1);
    assert.ok(Math.abs(area(mesh) - (0.5 + 2 / 3 * 0.15)) < 1e-14);
  }
});

Deno.test("readGmshMesh2d names the file and the fault of what is no planar mesh", async () => {
  const faults: [string[], string[], RegExp, GmshMesh2dOptions?][] = [
    [SQUARE, ["1 1 1 2"], /no triangles or quadrilaterals/],
    [SQUARE, ["4 9 1 2 3 4"], /found a tetrahedron/],
    [SQUARE.with(2, "1 1 0.5"), HALVES, /z varies by 0.5/],
    [SQUARE, ["3 9 1 3 2 4"], /twisted/],
    [SQUARE, [...HALVES, "1 1 2 4"], /no cell has an edge/],
    [SQUARE, [...HALVES, "1 1 1 2", "1 2 1 2"], /both "left" and "right"/],
    [SQUARE, HALVES, /no physical curve "rim"; it has left, right/, { tags: ["rim"] }],
  ];
  for (const [nodes, elements, message, options] of faults) {
    await assert.rejects(read(nodes, elements, options), (error: Error) => {
      assert.match(error.message, message);
      return error instanceof InputError && error.message.includes("mesh.msh: ");
    });
  }
});

Deno.test({
  name: "readGmshMesh2d follows a disc more closely at each order that gmsh writes",
  ignore: skippedUnless(findProgram("gmsh")),
  async fn() {
    using folder = temporaryFolder({
      "disc.geo": `
        Point(1) = {0, 0, 0, 0.6}; Point(2) = {1, 0, 0, 0.6}; Point(3) = {0, 1, 0, 0.6};
        Point(4) = {-1, 0, 0, 0.6}; Point(5) = {0, -1, 0, 0.6};
        Circle(1) = {2, 1, 3}; Circle(2) = {3, 1, 4}; Circle(3) = {4, 1, 5}; Circle(4) = {5, 1, 2};
        Point(6) = {0.4, 0, 0, 1}; Point(7) = {0, 0.4, 0, 1};
        Point(8) = {-0.4, 0, 0, 1}; Point(9) = {0, -0.4, 0, 1};
        Line(5) = {6, 7}; Line(6) = {7, 8}; Line(7) = {8, 9}; Line(8) = {9, 6};
        Curve Loop(1) = {1:4}; Curve Loop(2) = {5:8};
        Plane Surface(1) = {1, 2}; Plane Surface(2) = {-2};
        Transfinite Curve{5:8} = 2; Transfinite Surface{2}; Recombine Surface{2};
        Physical Curve("rim") = {1:4}; Physical Curve("cut") = {5}; Physical Surface(9) = {1, 2};
      `,
    });
    const [geometry, file] = ["disc.geo", "disc.msh"].map((name) => join(folder.path, name));
    for (const [order, bound] of [[1, 0.1], [2, 4e-4], [4, 1e-6]]) {
      const { code } = await run(["gmsh", "-2", "-order", `${order}`, geometry, "-o", file]);
      assert.equal(code, 0);
      const mesh = await readGmshMesh2d(file);
      assert.deepEqual(new Set(mesh.cells.map(({ corners }) => corners.length)), new Set([3, 4]));
      const u = solveHpHelmholtz({
        space: new HpSpace({ mesh, degree: 6 }),
        source: () => 4,
        boundaries: { rim: { kind: "dirichlet", value: () => 0 } },
      });
      const { l2 } = hpErrorNorms(u, { value: (x, y) => 1 - x * x - y * y });
      assert.ok(l2 < bound, `order ${order}: ${l2}`);
    }
  },
});

Deno.test({
  name:
    "readGmshMesh2d gives a first-order annulus its circles, and Laplace's equation its logarithm",
  ignore: skippedUnless(existsSync(ANNULUS)),
  async fn() {
    const polygons = 7.5 * 0.25 * Math.sin(2 * Math.PI / 15) -
      3.5 * 0.01 * Math.sin(2 * Math.PI / 7);
    assert.ok(Math.abs(area(await readGmshMesh2d(ANNULUS)) - polygons) < 1e-12);
    const circle = circularArc([0, 0]);
    const mesh = await readGmshMesh2d(ANNULUS, { curves: { inter: circle, exter: circle } });
    const u = solveHpHelmholtz({
      space: new HpSpace({ mesh, degree: 7 }),
      boundaries: {
        inter: { kind: "dirichlet", value: () => 0 },
        exter: { kind: "neumann", value: () => 2 },
      },
    });
    const errors = hpErrorNorms(u, { value: (x, y) => Math.log(10 * Math.hypot(x, y)) });
    assert.ok(Math.abs(errors.area - 0.24 * Math.PI) < 1e-9 && errors.l2 < 1e-6, `${errors.l2}`);
  },
});
