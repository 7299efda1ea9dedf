import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { parse, plain, refuses, SEEDED, valuesOf } from "./testing.ts";

Deno.test("readJson finds tables, arrays and text by their paths", async () => {
  const dataset = await parse(
    `{"case": "NaN cavity", "ok": true, "u": [[1, NaN], [-Infinity, null]],
    "levels": [{"h": 0.5, "error": {"u": 1}}, {"h": "0.25"}], "p2": {"h": [1, 2], "e": [3, 4], "order": 3}}`,
  );
  assert.deepEqual(dataset.tables.map((table) => [table.name, plain(table)]), [
    ["levels", { h: [0.5, 0.25], "error.u": [1, ""] }],
    ["p2", { h: [1, 2], e: [3, 4] }],
  ]);
  assert.deepEqual(dataset.arrays.map(({ name, shape }) => [name, shape]), [["ok", []], ["u", [
    2,
    2,
  ]], ["p2.order", []]]);
  assert.deepEqual(valuesOf(dataset, "u"), [1, NaN, -Infinity, NaN]);
  assert.deepEqual([...dataset.labels!], [["case", "NaN cavity"]]);
  assert.deepEqual(plain((await parse('{"h": 1}\n{"h": 2}\n')).tables[0]), { h: [1, 2] });
});

Deno.test("readJson refuses repeated keys, deep nesting and broken text", async () => {
  await refuses('{"a": 1,\n"a": 2}', /^f:2: the key "a" appears twice/);
  await refuses("[".repeat(100_000), /nested deeper than the limit of 64/);
  await refuses('{"h": 1}\n{"h": 2', /^f:2: .*cut short/);
  await refuses('{"h": 1}\n{"h": 2,}', /^f:2: not valid JSON/);
});

Deno.test("readJson loses no number of any document", async () => {
  const numbersIn = (value: unknown): unknown[] =>
    typeof value === "object" ? Object.values(value!).flatMap(numbersIn) : [value];
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.integer(),
      fc.array(tie("tree"), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom("a", "b", "a.b", '"', "1"), tie("tree"), { maxKeys: 3 }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(tree, async (root) => {
      const { tables, arrays } = await parse(JSON.stringify({ root }));
      const found = [...tables.flatMap(({ columns }) => columns), ...arrays].flatMap((
        { values },
      ) => [...values]);
      assert.deepEqual(found.filter((x) => !Number.isNaN(x)).sort(), numbersIn(root).sort());
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
