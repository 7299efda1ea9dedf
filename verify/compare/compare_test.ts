import assert from "node:assert/strict";
import { join } from "node:path";
import * as fc from "npm:fast-check@5.0.1";
import { temporaryFolder } from "../../scripts/testing.ts";
import { parse, SEEDED } from "../formats/testing.ts";
import { compareDatasets, compareFiles } from "./compare.ts";
import type { CompareOptions, Comparison } from "./comparison.ts";

function failuresIn({ status, fields }: Comparison): string {
  const failed = fields.filter((field) => field.status === "fail");
  assert.equal(status, failed.length > 0 ? "fail" : "pass");
  return failed.map(({ file, name, message }) => `${file ?? ""}${name} ${message}`).join("\n");
}

async function failures(
  actual: string,
  expected: string,
  options?: CompareOptions,
): Promise<string> {
  return failuresIn(compareDatasets(await parse(actual), await parse(expected), options));
}

Deno.test("compareDatasets reports the value that is worst against its own tolerance", async () => {
  const { fields: [u] } = compareDatasets(
    await parse("u\n1008\n1.5\n2\n"),
    await parse("u\n1000\n1\n2\n"),
    { rtol: 0.125 },
  );
  assert.deepEqual([u.failed, u.compared, u.maxDifference], [1, 3, 8]);
  assert.deepEqual(u.worst, {
    where: "row 2",
    index: 1,
    actual: 1.5,
    expected: 1,
    difference: 0.5,
    allowed: 0.125,
  });
});

Deno.test("compareDatasets applies each kind of tolerance, and no more", async () => {
  const [actual, expected] = ["u a=b\n100 1\n0.5 2\n", "a=b U\n1 100\n2 0.25\n"];
  for (
    const [term, enough] of [["rtol", 1], ["atol", 0.25], ["scaled", 0.0025], [
      "digits",
      25,
    ]] as const
  ) {
    assert.equal(
      await failures(actual, expected, { fields: [{ field: "U", [term]: enough }] }),
      "",
    );
    assert.match(
      await failures(actual, expected, { [term]: 0.99 * enough }),
      /^U 1 of 2 fail; row 2/,
    );
    assert.match(
      await failures(actual, expected, { fields: [{ field: "a=*", [term]: enough }] }),
      /^U /,
    );
  }
  assert.equal(await failures("u\n1.0000000009\n", "u\n1\n"), "");
  assert.match(await failures("u\n1.0000000011\n", "u\n1\n"), /allowed 1e-9/);
  await assert.rejects(
    failures(actual, expected, { fields: [{ field: "V", rtol: 0 }] }),
    /no field matches "V"; there are "a=b", "U"/,
  );
  await assert.rejects(
    failures(actual, expected, { atol: Infinity }),
    /atol must be a finite number/,
  );
});

Deno.test("compareDatasets judges printed digits from the whole expected column", async () => {
  const digits = { digits: 1 };
  assert.equal(await failures("u\n1.24e-08\n4.55e+02\n", "u\n1.23e-08\n4.56e+02\n", digits), "");
  assert.match(
    await failures("u\n1.25e-08\n4.56e+02\n", "u\n1.23e-08\n4.56e+02\n", digits),
    /row 1/,
  );
  assert.match(await failures("u\n573.01\n574.591\n", "u\n573\n574.591\n", digits), /row 1/);
  assert.match(await failures("u\n1.2\n", "u\n1.2345\n", digits), /row 1/);
  assert.match(await failures("n\n17\n", "n\n16\n", digits), /row 1/);
});

Deno.test("compareDatasets fails closed", async () => {
  const loose = { rtol: 10 }, table = "t u\n1 2\n2 3\n";
  assert.match(await failures("t\n1\n2\n", table, loose), /u is missing/);
  assert.match(await failures(table, "t\n1\n2\n", loose), /u is not in the expected file/);
  assert.match(await failures("t u\n1 2\n", table, loose), /1 row, expected 2/);
  assert.match(await failures(`${table}3 4\n`, table, loose), /3 rows, expected 2/);
  assert.match(await failures("t u\n1 2\n2 -3\n", table, loose), /the sign is flipped/);
  assert.match(await failures("t u\n1 2\n2 -\n", table, loose), /"-", expected 3/);
  assert.match(await failures("t u\ns mm\n1 2\n", "t u\ns m\n1 2\n"), /in "mm", expected "m"/);
  assert.match(await failures("[[1, 2]]", "[[1], [2]]"), /shape \[1, 2\], expected \[2, 1\]/);
  assert.match(
    await failures('{"a": 1, "s": "failed"}', '{"a": 1, "s": "ok"}'),
    /"failed", expected "ok"/,
  );
  assert.match(
    await failures(table, table, { fields: [{ field: "*", ignore: true }] }),
    /no number was compared/,
  );
  const log = `${table}Solver diverged at step 3\n`;
  assert.match(await failures(log, table), /"Solver diverged at step 3", expected nothing/);
  assert.equal(await failures(log, table, { fields: [{ field: "(messages)", ignore: true }] }), "");
  assert.match(await failures("{}", "{}"), /no number was compared/);
});

Deno.test("compareDatasets passes NaN and infinity only where they are expected on both sides", async () => {
  const holding = (cell: string | number) => `t,u\n1,2\n2,${cell}\n`;
  const expecting = {
    atol: 1e300,
    fields: [{ field: "u", expectNan: true, expectInfinity: true }],
  };
  for (const cell of ["nan", "inf", "-inf", "null"]) {
    assert.match(await failures(holding(cell), holding(cell), { atol: 1e300 }), /both hold/);
    assert.equal(await failures(holding(cell), holding(cell), expecting), "");
    assert.match(await failures(holding(cell), holding(1), expecting), /row 2/);
    assert.match(await failures(holding(1), holding(cell), expecting), /row 2/);
  }
  assert.match(await failures(holding("inf"), holding("-inf"), expecting), /row 2/);
  assert.match(await failures(holding("****"), holding("****"), expecting), /too wide/);
  assert.equal(await failures(holding("-"), holding("")), "");
});

Deno.test("compareDatasets warns of a tolerance that zeros would meet", async () => {
  const tiny = await parse("e\n1e-9\n");
  assert.match(compareDatasets(tiny, tiny, { atol: 1e-6 }).warnings[0], /zeros would pass/);
});

/** Legacy VTK for quadrilaterals, with a value at each point and in each cell. */
function vtk(points: number[][], cells: number[][]): string {
  return `# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID
POINTS ${points.length} double\n${points.map(([x, y]) => `${x} ${y} 0`).join("\n")}
CELLS ${cells.length} ${5 * cells.length}\n${
    cells.map((cell) => `4 ${cell.slice(0, 4).join(" ")}`).join("\n")
  }
CELL_TYPES ${cells.length}\n${"9\n".repeat(cells.length)}
POINT_DATA ${points.length}\nVECTORS u double\n${
    points.map((point) => `0 ${point[2]} 0`).join("\n")
  }
CELL_DATA ${cells.length}\nSCALARS p double\nLOOKUP_TABLE default\n${
    cells.map((cell) => cell[4]).join("\n")
  }\n`;
}

const POINTS = [[0, 0, 1], [1, 0, 2], [1, 1, 3], [0, 1, 4], [2, 0, 5], [2, 1, 6]];
const CELLS = [[0, 1, 2, 3, 10], [1, 4, 5, 2, 20]];
// As discontinuous output has it: the second cell has its own points, and other values there.
const SPLIT_POINTS = [...POINTS, [1, 0, 7], [1, 1, 8]];
const SPLIT_CELLS = [CELLS[0], [6, 4, 5, 7, 20]];

Deno.test("compareDatasets sees through any renumbering of a mesh, and still finds one wrong value", async () => {
  const numberings = fc.constantFrom([POINTS, CELLS], [SPLIT_POINTS, SPLIT_CELLS]).chain((
    [points, cells],
  ) =>
    fc.tuple(
      fc.constant(points),
      fc.constant(cells),
      fc.shuffledSubarray([...points.keys()], { minLength: points.length }),
    )
  );
  await fc.assert(
    fc.asyncProperty(numberings, fc.nat(3), async ([points, cells, order], turn) => {
      const moved = order.map((old) => [points[old][0] + 1e-12 * old, ...points[old].slice(1)]);
      const turned = cells.map((cell) => [
        ...[0, 1, 2, 3].map((k) => order.indexOf(cell[(k + turn) % 4])),
        cell[4],
      ]).reverse();
      assert.equal(await failures(vtk(moved, turned), vtk(points, cells)), "");
      moved[0][2] += 0.5;
      assert.match(
        await failures(vtk(moved, turned), vtk(points, cells)),
        new RegExp(`^u 1 of \\d+ fail; point ${order[0]} at .*component 2`),
      );
    }),
    SEEDED,
  );
});

Deno.test("compareDatasets fails a mesh that is moved, twisted or joined differently", async () => {
  const expected = vtk(POINTS, CELLS), moved = POINTS.with(5, [2, 1.001, 6]);
  assert.match(await failures(vtk(moved, CELLS), expected), /^mesh 1 of 18 fail; y of point 5/);
  assert.match(
    await failures(vtk(moved, CELLS.toReversed()), expected),
    /^mesh no expected point .* \(2, 1.001, 0\)/,
  );
  assert.equal(
    await failures(vtk(moved, CELLS.toReversed()), expected, {
      fields: [{ field: "mesh", atol: 100 }],
    }),
    "",
  );
  assert.match(
    await failures(vtk(POINTS, CELLS.with(0, [0, 1, 3, 2, 10])), expected),
    /quadrilateral .* is missing/,
  );
  assert.match(
    await failures(vtk(POINTS, [CELLS[0]]), expected),
    /6 points and 1 cells, expected 6 and 2/,
  );
  assert.match(
    await failures(vtk(SPLIT_POINTS, CELLS), vtk(SPLIT_POINTS, SPLIT_CELLS)),
    /joined to its neighbours differently/,
  );
  assert.match(
    await failures(vtk(POINTS, [CELLS[0]]), expected, {
      fields: [{ field: "mesh", ignore: true }],
    }),
    /u is not compared/,
  );
});

Deno.test("compareFiles fails a folder for each missing, extra, unreadable or different file", async () => {
  using folder = temporaryFolder({
    "a/deep/u.csv": "u\n1.1\n",
    "e/deep/u.csv": "u\n1\n",
    "a/same.csv": "u\n1\n",
    "e/same.csv": "u\n1\n",
    "a/extra.log": "1\n",
    "e/missing.log": "1\n",
    "a/empty.log": "",
    "e/empty.log": "",
  });
  const compare = async (options: CompareOptions) =>
    failuresIn(await compareFiles(join(folder.path, "a"), join(folder.path, "e"), options));
  assert.match(
    await compare({}),
    /^deep\/u.csvu 1 of 1.*\nempty.log.* cannot be read.*\nextra.log.* not in the expected.*\nmissing.log.* is missing$/,
  );
  assert.equal(
    await compare({ ignoreFiles: ["*.log"], fields: [{ field: "deep/*:u", rtol: 0.2 }] }),
    "",
  );
  assert.match(await compare({ ignoreFiles: ["*"] }), /no number was compared/);
});
