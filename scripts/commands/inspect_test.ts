import assert from "node:assert/strict";
import { join } from "node:path";
import { flowproof, temporaryFolder } from "../testing.ts";

Deno.test("inspect prints a file's tables and arrays as JSON, and writes a page", async () => {
  using folder = temporaryFolder({
    "run.json": '{"study": [{"h": 1, "e": NaN}, {"h": 0.5, "e": 2}], "u": [[3, 4], [-1, 0]]}',
  });
  const { code, stdout } = await flowproof(["inspect", "run.json", "--json", "--out", "out"], {
    cwd: folder.path,
  });
  assert.equal(code, 0);
  assert.deepEqual(JSON.parse(stdout), {
    format: "json",
    tables: [{ name: "study", columns: ["h", "e"], rows: 2, first: [1, "NaN"], last: [0.5, 2] }],
    arrays: [{ name: "u", shape: [2, 2], head: [3, 4, -1, 0], min: -1, max: 4, nans: 0 }],
    mesh: null,
    warnings: [],
  });
  assert.match(Deno.readTextFileSync(join(folder.path, "out/index.html")), /study: e/);
});

Deno.test("inspect passes the reading options on", async () => {
  using folder = temporaryFolder({ "t.csv": "n;e\n1,024;2,500\n" });
  const { stdout } = await flowproof(["inspect", "t.csv", "--decimal", "comma"], {
    cwd: folder.path,
  });
  assert.match(stdout, /table 1: 1 row\n.*\n +1 +n +1\.024/);
});
