import assert from "node:assert/strict";
import { join } from "node:path";
import { flowproof, temporaryFolder } from "../testing.ts";

const FILES = {
  "a.csv": "h=1/n,<b>u\n1,2.5\n2,4\n",
  "e.csv": "h=1/n,<b>u\n1.001,2\n2,4\n",
  "cut.csv": "h=1/n,<b>u\n1,2\n2",
};

Deno.test("compare exits 1 on a difference, says where, and writes the report", async () => {
  using folder = temporaryFolder(FILES);
  const args = [
    "compare",
    "a.csv",
    "e.csv",
    "--rtol",
    "h=1/n=0.01",
    "--atol",
    "0.25",
    "--json",
    "--out",
    "out",
  ];
  const { code, stdout } = await flowproof(args, { cwd: folder.path });
  const { status, fields } = JSON.parse(stdout);
  assert.deepEqual([code, status, fields[0].status], [1, "fail", "pass"]);
  assert.deepEqual(fields[1].worst, {
    where: "row 1",
    index: 0,
    actual: 2.5,
    expected: 2,
    difference: 0.5,
    allowed: 0.25,
  });
  assert.equal(
    JSON.parse(Deno.readTextFileSync(join(folder.path, "out/results.json"))).cases[0].status,
    "fail",
  );
  assert.ok(!Deno.readTextFileSync(join(folder.path, "out/index.html")).includes("<b>u"));
});

Deno.test("compare exits 0 within tolerance and 2 on a file that is cut short", async () => {
  using folder = temporaryFolder(FILES);
  const passed = await flowproof(["compare", "a.csv", "e.csv", "--rtol", "0.25"], {
    cwd: folder.path,
  });
  assert.deepEqual([passed.code, passed.stdout.trim().split("\n").at(-1)], [
    0,
    "2 passed, 0 failed",
  ]);
  const cut = await flowproof(["compare", "cut.csv", "e.csv"], { cwd: folder.path });
  assert.equal(cut.code, 2);
  assert.match(cut.stderr, /^error: cut.csv:3: the last line looks cut short/);
});
