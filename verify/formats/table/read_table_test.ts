import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import * as fc from "npm:fast-check@5.0.1";
import { parse, parseOrRefuse, plain, refuses, SEEDED } from "../testing.ts";

const CLEAN = "h,é\n0.5,-0.25\n0.25,0.0625\n";
const STUDY = { h: [0.5, 0.25], é: [-0.25, 0.0625] };

async function tablesIn(content: string | Uint8Array, options = {}) {
  return (await parse(content, options)).tables.map(plain);
}

Deno.test("readTables gives one result however the file was saved", async () => {
  const saved = {
    "UTF-8 with a mark": `\ufeff${CLEAN}`,
    "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "UTF-16, big-endian and unmarked": Buffer.from(CLEAN, "utf16le").swap16(),
    "Windows-1252": Buffer.from(CLEAN, "latin1"),
    "gzip": gzipSync(CLEAN),
    "CRLF": CLEAN.replaceAll("\n", "\r\n"),
    "CR": CLEAN.replaceAll("\n", "\r"),
    "decimal commas": `sep=;\n${CLEAN.replaceAll(",", ";").replaceAll(".", ",")}`,
    "decimal commas between blanks": CLEAN.replaceAll(",", " ").replaceAll(".", ","),
    "decimal commas in quotes": 'h,é\n"0,5","-0,25"\n"0,25","0,0625"\n',
    "a title, units and empty rows": "Study,\n,\nh,é\n[m],[-]\n0.5,-0.25\n,\n\n0.25,0.0625\n",
    "units above": `m,m/s\n${CLEAN}`,
    "trailing separators": CLEAN.replaceAll("\n", ",\n"),
    "trailing separators on rows only": "h,é\n0.5,-0.25,\n0.25,0.0625,\n",
    "tabs that align": "h\té\n0.5\t\t-0.25\n0.25\t0.0625\n",
    "a comment header": "# A study of grids\n# h é\n#\n0.5 -0.25 # coarse\n0.25 0.0625\n",
    "Markdown": "| h | é |\n|---|---|\n| 0.5 | -0.25 |\n| 0.25 | 0.0625 |\n",
    "Fortran": " h é\n 0.50D+00-0.25D+00\n 0.25D+00 6.25D-02\n",
    "a repeated header": "h é\n-----\n0.5 -0.25\n-----\nh é\n0.25 0.0625\n",
    "a coloured deal.II log": "DEAL::h é\nDEAL::\x1b[32m0.5\x1b[0m -0.25\nDEAL::0.25 0.0625\n",
  };
  for (const [how, content] of Object.entries(saved)) {
    const { tables, warnings } = await parse(content);
    assert.deepEqual([tables.map(plain), warnings], [[STUDY], []], how);
  }
});

Deno.test("readTables names the cause when a file is ambiguous or damaged", async () => {
  await refuses("n;e\n1,024;2,500\n2,048;1,250\n", /"1,024" may be decimal or may group thousands/);
  assert.deepEqual(await tablesIn("n;e\n1,024;2,500\n", { decimal: "comma" }), [{
    n: [1.024],
    e: [2.5],
  }]);
  await refuses("e\n0,5\n0,25\n", /--decimal comma or --delimiter comma/);
  assert.deepEqual(await tablesIn("e\n0,5\n0,25\n", { decimal: "comma" }), [{ e: [0.5, 0.25] }]);
  await refuses(
    "h;e\n0,5;0,1\n0,2;0.3\n0,1;0,2\n",
    /^f:3: expected a number in column "e", found "0.3"/,
  );
  await refuses("h e\n1 2\n3\n4 5\n", /^f:3: expected 2 cells/);
  await refuses("h e\n1 2\n3 4 5\n", /^f:3: expected 2 cells/);
  await refuses("h e\n1 2\n3 diverged\n", /^f:3: .*"diverged"/);
  await refuses("h,e\n1,2\nabout 3,4\n", /^f:3: .*"about 3"/);
  await refuses("h e\nabout 1 2\n3 4\n", /^f:2: .*"about 1 2"/);
  await refuses("h,e\n0,5,0,1\n", /^f:1: "h,e" does not name the 4 columns/);
  await refuses('h,e\n1,2\n"3,4\n', /^f:3: a quote is never closed/);
  await refuses("h,e\n", /no row of numbers/);
  await refuses("h,e\n1,2\n\0\0\0", /^f:3: found a zero byte/);
  await refuses("1 ".repeat(100_001) + "\n", /more columns than the limit/);
});

Deno.test("readTables warns of a code page that it had to guess", async () => {
  const cyrillic = Uint8Array.of(0xf8, 0xe0, 0xe3, 10, 49, 10);
  assert.match((await parse(cyrillic)).warnings[0], /--encoding/);
  assert.deepEqual(await tablesIn(cyrillic, { encoding: "windows-1251" }), [{ шаг: [1] }]);
});

Deno.test("readTables keeps labels, gaps and overflowed fields as text", async () => {
  assert.deepEqual(await tablesIn('grid,e,p\n"a, ""b""\nc",1,\nfine,#N/A,2\n'), [{
    grid: ['a, "b"\nc', "fine"],
    e: [1, "#N/A"],
    p: ["", 2],
  }]);
  const overflowed = await parse("t u\n1.000 2.000\n2.000******\n***** *****\n");
  assert.deepEqual(plain(overflowed.tables[0]), { t: [1, 2, "*****"], u: [2, "******", "*****"] });
  assert.match(overflowed.warnings[1], /row 2 of column "u" .* too wide/);
  assert.deepEqual(await tablesIn("a,1,2\nb,3,4\n"), [{
    "column 1": ["a", "b"],
    "column 2": [1, 3],
    "column 3": [2, 4],
  }]);
  assert.deepEqual(await tablesIn("y,100,400\n1,2,3\n"), [{ y: [1], 100: [2], 400: [3] }]);
  assert.deepEqual(await tablesIn("u u\n1 2\n"), [{ u: [1], "u (2)": [2] }]);
  assert.deepEqual(await tablesIn("Grid study\nh N\n1 2\n"), [{ h: [1], N: [2] }]);
});

Deno.test("readTables places the rates that a convergence table leaves unnamed or unprinted", async () => {
  assert.deepEqual(await tablesIn("n L2 H1\n4 0.4 - 0.8 -\n16 0.1 2 0.4 1\n"), [{
    n: [4, 16],
    L2: [0.4, 0.1],
    "L2 rate": ["-", 2],
    H1: [0.8, 0.4],
    "H1 rate": ["-", 1],
  }]);
  assert.deepEqual(await tablesIn("n L2 rate H1 eoc\n4 0.4 0.8\n16 0.1 2 0.4 1\n"), [{
    n: [4, 16],
    L2: [0.4, 0.1],
    rate: ["", 2],
    H1: [0.8, 0.4],
    eoc: ["", 1],
  }]);
});

Deno.test("readTables opens OpenFOAM's vectors", async () => {
  const probe = { Time: [0.1], "0_x": [1], "0_y": [2], "0_z": [3] };
  assert.deepEqual(await tablesIn("# Probe 0 (0 0 1)\n#  Probe  0\n#  Time\n0.1  (1 2 3)\n"), [
    probe,
  ]);
  assert.deepEqual(await tablesIn("# Probe 0 (0 0 1)\n# Time 0\n0.1\t(1 2 3)\n"), [probe]);
  assert.deepEqual(await tablesIn("# Time\t(f_x f_y f_z)\n0.1\t(1 2 3)\n"), [{
    Time: [0.1],
    f_x: [1],
    f_y: [2],
    f_z: [3],
  }]);
  assert.deepEqual(
    await tablesIn(
      "# Time\tsolver\tinitial\tconverged\n1\tGAMG\t0.5\ttrue\n2\tGAMG\t0.25\tfalse\n",
    ),
    [{
      Time: [1, 2],
      solver: ["GAMG", "GAMG"],
      initial: [0.5, 0.25],
      converged: ["true", "false"],
    }],
  );
});

Deno.test("readTables finds each table of a log and reports the text that it passed over", async () => {
  const { tables, warnings } = await parse([
    "Solver 2.1, built 2024",
    "Re = 100",
    "it residual drag",
    "1 1e-2 1.5",
    "WARNING: slow convergence",
    "2 1e-3 1.25",
    "Converged after 2 iterations",
    "",
    "h error",
    "0.5 0.25",
    "Elapsed 3.5",
    "",
  ].join("\n"));
  assert.deepEqual(tables.map(plain), [{ it: [1, 2], residual: [1e-2, 1e-3], drag: [1.5, 1.25] }, {
    h: [0.5],
    error: [0.25],
  }]);
  assert.match(warnings.join(), /^f:1: passed over 5 lines/);
  assert.equal((await tablesIn("# first set here\n1 2\n\n\n# second set here\n3 4\n")).length, 2);
});

Deno.test("readTables refuses a last line that looks cut short, unless told what to do", async () => {
  const start = "h e\n0.50 1.25e-02\n0.25 3.12e-03\n";
  for (
    const cut of [
      "0.1",
      "0.12 ",
      "0.12 7",
      "0.12 7.81",
      "0.12 7.81e",
      "0.12 7.81e-0",
      "0.12 -",
      "-",
    ]
  ) {
    await refuses(start + cut, /^f:4: the last line looks cut short/);
    const dropped = await parse(start + cut, { lastLine: "drop" });
    assert.deepEqual([dropped.tables[0].rows, dropped.warnings.length], [2, 1]);
  }
  assert.deepEqual((await tablesIn(`${start}0.12 7.81`, { lastLine: "keep" }))[0].e, [
    1.25e-2,
    3.12e-3,
    7.81,
  ]);
  assert.deepEqual((await parse(`${start}0.12 7.81e-04`)).warnings, []);
  assert.match((await parse("h e\n1 0.5\n2 0.25")).warnings[0], /"0.25", may be cut short/);
});

const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
const matrices = fc.integer({ min: 2, max: 5 }).chain((width) =>
  fc.array(fc.array(finite, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 6 })
);
const printers = fc.constantFrom(
  String,
  (x: number) => x.toExponential(16),
  (x: number) => x.toExponential(16).replace("e", "D"),
);
const separators = fc.constantFrom(",", ";", "\t", "  ", " , ", " | ");

function printTable(rows: number[][], print: (x: number) => string, separator: string) {
  return [rows[0].map((_, c) => `c${c}`), ...rows.map((row) => row.map((x) => print(x)))].map((
    cells,
  ) => `${cells.join(separator)}\n`).join("");
}

Deno.test("readTables gives back any numbers that were printed in full", async () => {
  await fc.assert(
    fc.asyncProperty(matrices, printers, separators, async (rows, print, separator) => {
      const [table] = await tablesIn(printTable(rows, print, separator), { decimal: "point" });
      assert.deepEqual(Object.values(table), rows[0].map((_, c) => rows.map((row) => row[c])));
    }),
    SEEDED,
  );
});

Deno.test("readTables never silently takes or drops a line cut at any byte", async () => {
  await fc.assert(
    fc.asyncProperty(matrices, printers, separators, async (rows, print, separator) => {
      const text = printTable(rows, print, separator);
      const lastStart = text.lastIndexOf("\n", text.length - 2) + 1;
      for (let end = lastStart + 1; end < text.length; end++) {
        const dataset = await parseOrRefuse(text.slice(0, end));
        if (dataset === undefined || dataset.warnings.length > 0) continue;
        assert.deepEqual(
          dataset.tables[0].columns.map(({ values }) => values[rows.length - 1]),
          rows.at(-1),
          text.slice(0, end),
        );
      }
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

Deno.test("readTables keeps every row of a long table whose later rows are shorter", async () => {
  const rows = Array.from({ length: 60_000 }, (_, row) => row < 17_000 ? 1e15 + row : row % 10);
  assert.deepEqual([...(await parse(`${rows.join("\n")}\n`)).tables[0].columns[0].values], rows);
});
