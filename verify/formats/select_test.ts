import assert from "node:assert/strict";
import { fieldCoordinates, selectTable, selectValues } from "./select.ts";
import { parse, plain } from "./testing.ts";

Deno.test("selectValues takes a name, then a name in any case, then a position", async () => {
  const dataset = await parse("t,T,Drag,1,grid\n1,2,3,4,fine\n");
  const first = (name: string | number) => selectValues(dataset, { name }).values[0];
  assert.deepEqual(["t", "T", "drag", "1", 1, "2"].map(first), [1, 2, 3, 4, 1, 2]);
  assert.throws(
    () => first("darg"),
    /no column "darg"; there are "t", "T", "Drag", "1", "grid"; did you mean "Drag"/,
  );
  assert.throws(() => first(6), /no column "6"/);
  assert.throws(() => first("grid"), /holds "fine" in row 1/);
  const twins = await parse("Up,uP\n1,2\n");
  assert.throws(() => selectValues(twins, { name: "up" }), /could be any of "Up", "uP"/);
});

Deno.test("selectTable never chooses among several tables", async () => {
  const dataset = await parse("VARIABLES=x\nZONE T=a\n1\nZONE T=b\n2\n");
  assert.throws(() => selectValues(dataset, { name: "x" }), /choose one of the tables "a", "b"/);
  assert.equal(selectTable(dataset, "B"), selectTable(dataset, 2));
  assert.deepEqual(plain(selectTable(await parse("[[1, 2], [3, 4]]"))), {
    "column 1": [1, 3],
    "column 2": [2, 4],
  });
});

Deno.test("fieldCoordinates gives the places of a field's component", async () => {
  const dataset = await parse(
    "# vtk DataFile Version 3.0\n\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 3 2 1\nORIGIN 1 0 0\nSPACING 2 1 1\n" +
      "CELL_DATA 2\nVECTORS U float\n1 2 3 4 5 6\n",
  );
  const v = selectValues(dataset, { name: "u", component: "y" });
  const { x, y } = fieldCoordinates(dataset, v);
  assert.deepEqual([[...v.values], [...x], [...y]], [[2, 5], [2, 4], [0.5, 0.5]]);
  assert.throws(() => selectValues(dataset, { name: "U", component: 4 }), /components are 1 to 3/);
});
