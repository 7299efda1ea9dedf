import assert from "node:assert/strict";
import { join } from "node:path";
import { filesBelow } from "../../verify/engine/files.ts";
import { findProgram, flowproofCommand, run, skippedUnless } from "../testing.ts";
import {
  caseFile,
  commitAll,
  edit,
  git,
  resultsOf,
  smallCheckout,
  userProject,
  verify,
} from "./projects.ts";

const ignore = skippedUnless(findProgram("git") && findProgram("sh"));

/** A WebAssembly module whose function `f` returns a small constant. */
const wasmReturning = (n) =>
  Uint8Array.of(
    0,
    97,
    115,
    109,
    1,
    0,
    0,
    0,
    1,
    5,
    1,
    96,
    0,
    1,
    127,
    3,
    2,
    1,
    0,
    7,
    5,
    1,
    1,
    102,
    0,
    0,
    10,
    6,
    1,
    4,
    0,
    65,
    n,
    11,
  );
const builtIn = (id, head, body) => caseFile(id, body, { head, from: "../engine/authoring.ts" });
const ran = ({ cases }) => cases.filter(({ cached }) => !cached).map(({ id }) => id);
const selected = ({ cases }) => cases.map(({ id }) => id);

Deno.test("the cache and --changed follow each case's import graph", { ignore }, async (test) => {
  using checkout = smallCheckout({
    "schemes/shared.ts": "export const shared = 1;\n",
    "schemes/types.ts": "export type T = number;\n",
    "schemes/leaf.ts":
      'import type { T } from "./types.ts";\nimport { shared } from "./shared.ts";\nexport const leaf: T = shared;\n',
    "schemes/kernel.wasm": wasmReturning(1),
    "verify/cases/a.case.ts": builtIn(
      "a",
      'import { leaf } from "../../schemes/leaf.ts";',
      "return [one(leaf)];",
    ),
    "verify/cases/b.case.ts": builtIn(
      "b",
      "",
      'return [kept((await import("../../schemes/shared.ts")).shared)];',
    ),
    "verify/cases/c.case.ts": builtIn(
      "c",
      'import { f } from "../../schemes/kernel.wasm";',
      "return [one(f())];",
    ),
  });
  const cwd = checkout.path;
  const at = (name) => join(cwd, name);
  const command = (...args) => run([...flowproofCommand(cwd), ...args], { cwd });
  const check = async (...args) => resultsOf(await command("verify", "--json", ...args));
  await command("golden", "update", "--reason", "a test");
  assert.deepEqual(ran(await check()), ["a", "b", "c"]);
  await commitAll(cwd);

  const append = (name) => () => Deno.writeTextFileSync(at(name), "\n", { append: true });
  const change = (name, make, expected, code = 0) =>
    test.step(name, async () => {
      await make();
      const results = await check();
      assert.deepEqual([ran(results), results.code], [expected, code]);
      const changed = await check("--changed", "HEAD");
      assert.deepEqual([selected(changed), changed.code], [expected, code]);
      if (code === 0) return await commitAll(cwd);
      await git(cwd, "reset", "--hard");
      await check();
    });
  await change("a file of types", append("schemes/types.ts"), []);
  await change("a leaf", append("schemes/leaf.ts"), ["a"]);
  await change("a shared module", append("schemes/shared.ts"), ["a", "b"]);
  await change(
    "a WebAssembly kernel",
    () => Deno.writeFileSync(at("schemes/kernel.wasm"), wasmReturning(2)),
    ["c"],
    1,
  );
  await change(
    "a golden",
    () => edit(at("golden/b.quick.json"), '"kept": 1', '"kept": 2'),
    ["b"],
    1,
  );
  await change("a deleted golden", () => Deno.removeSync(at("golden/b.quick.json")), ["b"], 1);
  await change("a renamed module", () => git(cwd, "mv", "schemes/leaf.ts", "schemes/twig.ts"), [
    "verify/cases/a.case.ts",
  ], 1);
  await change(
    "a renamed, untracked case",
    () => Deno.renameSync(at("verify/cases/a.case.ts"), at("verify/cases/z.case.ts")),
    ["a"],
  );
  await change("the lock file", append("deno.lock"), ["a", "b", "c"]);
  await change("the engine", append("verify/engine/judge.ts"), ["a", "b", "c"]);

  await test.step("a damaged cache is a miss", async () => {
    for (const [i, path] of filesBelow(at(".flowproof/cache")).entries()) {
      const text = Deno.readTextFileSync(path);
      Deno.writeTextFileSync(
        path,
        i % 2
          ? text.slice(0, 100)
          : text.replace("It holds", "It helds").replace("closed", "closes"),
      );
    }
    assert.deepEqual(ran(await check()), ["a", "b", "c"]);
    assert.deepEqual(ran(await check("--no-cache")), ["a", "b", "c"]);
  });
  await test.step("a case that reads a file is never cached or passed over", async () => {
    edit(at("schemes/leaf.ts"), "= shared", '= Deno.readFileSync("mod.ts").length + shared');
    await commitAll(cwd);
    await check();
    assert.deepEqual(ran(await check("--changed", "HEAD")), ["a"]);
    assert.equal((await command("verify", "--changed", "no-such-ref")).code, 2);
  });
});

Deno.test(
  "a user's study is cached on its declared inputs, and never without them",
  { ignore },
  async () => {
    const study = (id, inputs) =>
      `[[study]]\nid = "${id}"\ncommand = ["sh", "{root}/solver.sh", "{root}"]\n${inputs}\n[[study.check]]\nkind = "bound"\nat_most = 1\nstdout = '^(\\S+)'\n`;
    using project = userProject({
      "flowproof.toml": study("declared", 'inputs = ["data"]') +
        study("mistyped", 'inputs = ["dta"]') + study("undeclared", ""),
      "solver.sh": 'cat "$1"/data/*',
      "data/first": "1\n",
      "data/second": "1\n",
    });
    const cwd = project.path;
    await commitAll(cwd);
    await verify(cwd);
    assert.deepEqual(ran(await verify(cwd)), ["mistyped", "undeclared"]);
    assert.deepEqual(selected(await verify(cwd, "--changed", "HEAD")), ["mistyped", "undeclared"]);
    for (
      const make of [
        () => Deno.removeSync(join(cwd, "data/second")),
        () => edit(join(cwd, "solver.sh"), "cat", "sort"),
        () => Deno.writeTextFileSync(join(cwd, "data/third"), "0\n"),
      ]
    ) {
      make();
      assert.deepEqual(ran(await verify(cwd, "declared", "--changed", "HEAD")), ["declared"]);
      await commitAll(cwd);
    }
  },
);

Deno.test("a pass is not cached under a version of a file that was saved after it was loaded", async () => {
  const saves = 'Deno.writeTextFileSync("scheme.ts", "export const scheme = 2;");';
  using project = userProject({
    "a.case.ts": caseFile("a", "return [one(scheme)];", {
      head: `import { scheme } from "./scheme.ts";\n${saves}`,
      more: "inputs: [],",
    }),
    "scheme.ts": "export const scheme = 1;",
  });
  assert.equal((await verify(project.path)).code, 0);
  assert.equal((await verify(project.path)).code, 1);
});
