import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { parse, plain, refuses, SEEDED, valuesOf } from "../testing.ts";

Deno.test("readTecplot reads blocks, repetitions, cell values, shared and passive variables", async () => {
  const dataset = await parse(`TITLE = "zone i=3"
Variables = "x", "y = \\"up\\""
  "p"
DATASETAUXDATA Re="100"
ZONE T="a, b", NODES=4, ELEMENTS=2, ZONETYPE=FETRIANGLE
  DATAPACKING=BLOCK, VARLOCATION=([3]=CELLCENTERED), AUXDATA T="no title"
0, 1, 1, 0
2*0 2*1.0D0
# pressures
5 6
1 2 3
1 3 4
GEOMETRY X=0, Y=0, T=LINE
1
2 0 0 1 1
zone n=4 e=2 et=triangle f=fepoint varsharelist=([1]=1) passivevarlist=[2] connectivitysharezone=1
7
8
9
10
`);
  assert.deepEqual(dataset.tables.map((table) => [table.name, plain(table)]), [
    ["a, b", { x: [0, 1, 1, 0], 'y = "up"': [0, 0, 1, 1] }],
    ["a, b cells", { p: [5, 6] }],
    ["zone 2", { x: [0, 1, 1, 0], p: [7, 8, 9, 10] }],
  ]);
  assert.deepEqual(valuesOf(dataset, "a, b connectivity"), [1, 2, 3, 1, 3, 4]);
});

Deno.test("readTecplot refuses zones that do not hold what they state", async () => {
  const head = "VARIABLES = x y\n";
  await refuses(`${head}ZONE I=3\n1 2\n3 4\n`, /^f:2: .*should have 6 values, but has 4/);
  await refuses(`${head}ZONE I=1000000000000 F=POINT\n1 2\n`, /should have 2000000000000 values/);
  await refuses(`${head}ZONE I=3\n1 2 3\n4 5 6\n`, /must state DATAPACKING/);
  await refuses(`${head}ZONE\n1 2\n3\n4\n5 6\n`, /^f:4: .*this line has 1 values/);
  await refuses(`${head}ZONE\n1,5 2,5\n`, /look like decimal marks/);
  await refuses(`${head}ZONE\n1 2\n3 oops\n`, /^f:4: expected a number, found "oops"/);
  await refuses(`${head}ZONE\nx1 2\n3 4\n`, /has "x1 2"/);
  await refuses(`${head}ZONE\n1 2.5e-01\n3 1.2`, /^f:4: the last line looks cut short/);
  await refuses(`${head}ZONE\n1000000000000*1\n`, /the limit/);
  await refuses("#!TDV112\x01", /binary Tecplot/);
});

Deno.test("readTecplot gives the same columns for either packing, however lines wrap", async () => {
  const rows = fc.array(fc.tuple(fc.double(), fc.double(), fc.double()), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(
      rows,
      fc.boolean(),
      fc.integer({ min: 1, max: 7 }),
      async (points, block, width) => {
        const columns = [0, 1, 2].map((c) => points.map((point) => point[c] + 0));
        const body = (block ? columns : points).flat().map((x, i) =>
          `${x}${(i + 1) % width ? " " : "\n"}`
        ).join("");
        const { tables } = await parse(
          `VARIABLES=a,b,c\nZONE I=${points.length}, F=${block ? "BLOCK" : "POINT"}\n${body}\n`,
        );
        assert.deepEqual(Object.values(plain(tables[0])), columns);
      },
    ),
    SEEDED,
  );
});
