import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Digests } from "../../verify/engine/cache/digests.ts";
import { writeAtomically } from "../../verify/engine/files.ts";
import { findProgram, ROOT, run, skippedUnless, temporaryFolder } from "../testing.ts";
import { commitAll, git, resultsOf } from "./projects.ts";

const ignore = skippedUnless(
  findProgram("npm") && findProgram("git") && existsSync(join(ROOT, ".git")),
);

async function succeed(command, cwd) {
  const { code, stdout, stderr } = await run(command, { cwd });
  assert.equal(code, 0, stdout + stderr);
  return stdout;
}

async function installAndUse(specifier) {
  using project = temporaryFolder({ "package.json": '{"private": true}' });
  const cwd = project.path;
  await succeed(["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", specifier], cwd);
  const installed = () => new Digests().of(join(cwd, "node_modules/flowproof"));
  const before = installed();
  const flowproof = (...args) => run([join(cwd, "node_modules/.bin/flowproof"), ...args], { cwd });

  const builtIn = resultsOf(await flowproof("verify", "dispersion/dg-table-2", "--json"));
  assert.deepEqual([builtIn.code, builtIn.cases[0].rerun], [
    0,
    "flowproof verify dispersion/dg-table-2",
  ]);
  assert.ok(existsSync(join(cwd, "reports/out/index.html")));
  assert.equal((await flowproof("golden", "update", "--reason", "a test")).code, 2);

  assert.equal((await flowproof("init")).code, 0);
  writeAtomically(
    join(cwd, "solver"),
    `#!/bin/sh\nawk -v n="$1" 'BEGIN { print "error =", 1 / n^2 }'\n`,
  );
  Deno.chmodSync(join(cwd, "solver"), 0o755);
  for (const name of ["trapezoid.case.ts", "golden"]) {
    cpSync(join(ROOT, "examples/typescript", name), join(cwd, name), { recursive: true });
  }
  const own = resultsOf(await flowproof("verify", "--json"));
  assert.deepEqual([own.code, own.cases.map(({ id }) => id)], [0, [
    "quadrature/trapezoid",
    "solver/order",
  ]]);

  // The user's own Deno project, set up as docs/install.md says.
  const [, config] = /```json\n([^]*?)```/.exec(
    Deno.readTextFileSync(join(ROOT, "docs/install.md")),
  );
  writeAtomically(join(cwd, "deno.json"), config);
  writeAtomically(
    join(cwd, "main.ts"),
    'import { gridConvergence } from "flowproof";\n' +
      "console.log(gridConvergence([1, 2, 4].map((h) => ({ h, value: h ** 2 }))).order?.toFixed(6));\n",
  );
  assert.equal(await succeed([Deno.execPath(), "run", "--quiet", "main.ts"], cwd), "2.000000\n");
  assert.equal((await flowproof("verify", "quadrature")).code, 0);
  assert.equal(installed(), before);
}

Deno.test("the package works when installed from its tarball", { ignore }, async () => {
  using folder = temporaryFolder();
  const name = (await succeed(["npm", "pack", "--silent", "--pack-destination", folder.path], ROOT))
    .trim();
  await installAndUse(join(folder.path, name));
});

Deno.test("the package works when installed from a git URL", { ignore }, async () => {
  using repository = temporaryFolder();
  const files = await git(ROOT, "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const name of files.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, name), join(repository.path, name));
  }
  await commitAll(repository.path);
  await installAndUse(`git+${pathToFileURL(repository.path).href}`);
});
