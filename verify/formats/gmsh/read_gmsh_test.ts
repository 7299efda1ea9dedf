import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "npm:fast-check@5.0.1";
import { findProgram, run, skippedUnless, temporaryFolder } from "../../../scripts/testing.ts";
import { compareDatasets } from "../../compare/compare.ts";
import { readDataset } from "../read.ts";
import { cellCentres } from "../select.ts";
import { parse, refuses, SEEDED, valuesOf } from "../testing.ts";

const HEAD = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";

Deno.test("readGmsh follows node tags however they are numbered", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(fc.integer({ min: 1 }), { minLength: 3, maxLength: 3 }),
      async ([a, b, c]) => {
        const dataset = await parse(`${HEAD}$Nodes\n3\n${a} 0 0 0\n${b} 1 0 0\n${c} 0 1 0\n$EndNodes
$Elements\n1\n9 2 2 4 1 ${c} ${a} ${b}\n$EndElements
$NodeData\n1\n"wall shear"\n1\n0.0\n3\n0\n1\n3\n${b} 20\n${c} 30\n${a} 10\n$EndNodeData\n`);
        assert.deepEqual([[...dataset.mesh!.connectivity], valuesOf(dataset, "wall shear")], [[
          2,
          0,
          1,
        ], [10, 20, 30]]);
        assert.deepEqual(dataset.mesh!.groups, [{
          name: "4",
          tag: 4,
          dimension: 2,
          cells: Int32Array.of(0),
        }]);
      },
    ),
    SEEDED,
  );
});

Deno.test("readGmsh refuses what the file does not bear out", async () => {
  const nodes = `${HEAD}$Nodes\n1\n1 0 0 0\n$EndNodes\n`;
  await refuses(
    `${HEAD}$Nodes\n1000000000000\n1 0 0 0\n`,
    /^f:5: expected 1000000000000 values for nodes/,
  );
  await refuses(nodes, /expected \$Elements/);
  await refuses(`${nodes}$Elements\n1\n1 1 0 1 2\n$EndElements\n`, /^f:10: element 1 uses node 2/);
  await refuses("$MeshFormat\n4 0 8\n$EndMeshFormat\n", /version 2.2 or 4.1, found "4"/);
});

// A cube of hexahedra, one of prisms, and one of tetrahedra that meets the first through pyramids.
const GEOMETRY = `
Point(1) = {0, 0, 0, 2};
Extrude {1, 0, 0} { Point{1}; Layers{1}; }
s[] = Extrude {0, 1, 0} { Line{1}; Layers{1}; Recombine; };
h[] = Extrude {0, 0, 1} { Surface{s[1]}; Layers{1}; Recombine; };
t[] = Extrude {0, 0, 1} { Surface{h[0]}; };
r[] = Extrude {0, -1, 0} { Line{1}; Layers{1}; };
p[] = Extrude {0, 0, -1} { Surface{r[1]}; Layers{1}; Recombine; };
Physical Curve("edge") = {1};
Physical Surface("lower wall") = {s[1], r[1]};
Physical Surface("inlet") = {s[1]};
Physical Volume("fluid") = {h[1], t[1], p[1]};
`;

Deno.test("readGmsh reads what Gmsh writes, in each version and encoding and at high order", {
  ignore: skippedUnless(findProgram("gmsh")),
}, async () => {
  using folder = temporaryFolder({ "cubes.geo": GEOMETRY });
  const meshed = async (options: string) => {
    const command = ["gmsh", "cubes.geo", "-3", "-o", "cubes.msh", ...options.split(" ")];
    const { code, stderr } = await run(command, { cwd: folder.path });
    assert.equal(code, 0, stderr);
    return await readDataset(join(folder.path, "cubes.msh"));
  };
  const reference = await meshed("-order 3 -format msh41 -bin -save_parametric");
  const { cellTypes, groups } = reference.mesh!;
  assert.equal(new Set(cellTypes.map(({ shape }) => shape)).size, 7);
  assert.ok(cellTypes.every(({ order }) => order === 3));
  assert.deepEqual(groups.slice(0, 3).map(({ name, cells }) => [name, cells.length]), [
    ["edge", 1],
    ["lower wall", 3],
    ["inlet", 1],
  ]);

  for (const format of ["msh41", "msh22", "msh22 -bin"]) {
    const { fields } = compareDatasets(await meshed(`-order 3 -format ${format}`), reference, {
      atol: 1e-14,
    });
    assert.deepEqual(fields.map(({ message }) => message), Array(5).fill(undefined), format);
  }
  const serendipity = (await meshed("-order 2 -string Mesh.SecondOrderIncomplete=1;")).mesh!;
  assert.deepEqual(cellCentres(serendipity), cellCentres(reference.mesh!));
});
