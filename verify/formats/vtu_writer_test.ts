import assert from "node:assert/strict";
import { dgInterpolate } from "../../schemes/dg/fields.ts";
import { dgLinearCells } from "../../schemes/dg/linear_cells.ts";
import { createDgMesh } from "../../schemes/dg/mesh.ts";
import { createDgSpace } from "../../schemes/dg/space.ts";
import { run, skippedUnless, temporaryFolder } from "../../scripts/testing.ts";
import { readDataset } from "./read.ts";
import { writeVtu } from "./vtu_writer.ts";

const NAME = 'ρ <"x²"> & more';
const PYTHON = "/usr/bin/python3";

function cellsIn(dimension: number) {
  const axes = Array.from({ length: dimension }, () => ({ edges: [0, 1, 3] }));
  const space = createDgSpace(createDgMesh({ axes }), { degree: 2, nodes: "gauss" });
  const fields = { [NAME]: dgInterpolate(space, ([x]) => x * x), position: space.positions };
  return dgLinearCells(space, fields, { divisions: 2 });
}

Deno.test("writeVtu writes DG fields that readDataset reads back, in each dimension", async () => {
  using folder = temporaryFolder();
  for (const [i, shape] of ["line", "quadrilateral", "hexahedron"].entries()) {
    const path = `${folder.path}/${shape}.vtu`;
    writeVtu(path, cellsIn(i + 1));
    const { mesh, arrays } = await readDataset(path);
    assert.deepEqual(mesh!.cellTypes.map((type) => type.shape), Array(4 ** (i + 1)).fill(shape));
    const { values } = arrays.find(({ name }) => name === NAME)!;
    assert.equal(values.length, 6 ** (i + 1));
    values.forEach((value, p) => assert.ok(Math.abs(value - mesh!.points[3 * p] ** 2) < 1e-12));
  }
});

const hasMeshio = await Promise.try(() => run([PYTHON, "-c", "import meshio"]))
  .then(({ code }) => code === 0, () => false);

Deno.test("writeVtu writes hexahedra that meshio finds right way out", {
  ignore: skippedUnless(hasMeshio),
}, async () => {
  using folder = temporaryFolder();
  writeVtu(`${folder.path}/box.vtu`, cellsIn(3));
  const script = `import meshio, numpy as np
mesh = meshio.read("box.vtu")
c = mesh.points[mesh.cells_dict["hexahedron"]]
edges = c[:, [1, 3, 4]] - c[:, [0]]
print(round(np.linalg.det(edges).sum(), 9), np.allclose(c[:, 6], c[:, 0] + edges.sum(1)),
      np.allclose(mesh.point_data["position"], mesh.points))`;
  const { stdout, stderr } = await run([PYTHON, "-c", script], { cwd: folder.path });
  assert.equal(stdout.trim(), "27.0 True True", stderr);
});

Deno.test("writeVtu refuses fields and cells that do not fit the points", () => {
  using folder = temporaryFolder();
  const [path, cells] = [`${folder.path}/bad.vtu`, cellsIn(1)];
  const fields = { u: new Float64Array(5) };
  assert.throws(() => writeVtu(path, { ...cells, fields }), /"u" has 5 values for 6 points/);
  assert.throws(() => writeVtu(path, { ...cells, corners: Int32Array.of(0, 6) }), /do not make/);
});
