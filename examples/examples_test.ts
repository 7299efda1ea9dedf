import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { findProgram, ROOT, run, skippedUnless, temporaryFolder } from "../scripts/testing.ts";
import { verify } from "../scripts/tests/projects.ts";

async function verifyCopyOf(example, ...args) {
  using folder = temporaryFolder();
  cpSync(join(ROOT, "examples", example), folder.path, { recursive: true });
  return await verify(folder.path, "--no-cache", ...args);
}

Deno.test("FreeFem++ converges at orders 2 and 3", {
  ignore: skippedUnless(findProgram("FreeFem++-nw")),
}, async () => {
  const { code, cases } = await verifyCopyOf("freefem");
  assert.deepEqual([code, cases.map(({ checks }) => Math.round(checks[0].observed))], [0, [2, 3]]);
});

Deno.test("the Fortran solver passes, and its boundary bug is diagnosed", {
  ignore: skippedUnless(findProgram("gfortran")),
}, async () => {
  assert.equal((await verifyCopyOf("fortran", "--tier", "full")).code, 0);
  const { code, cases: [{ checks: [temperature] }] } = await verifyCopyOf(
    "fortran",
    "--set",
    "variant=BOUNDARY_BUG",
  );
  assert.deepEqual([code, temperature.study.diagnosis, Math.round(temperature.observed)], [
    1,
    "wrong-order",
    1,
  ]);
});

Deno.test("the TypeScript case passes under verify and under node:test", async () => {
  assert.equal((await verifyCopyOf("typescript")).code, 0);
  const { code, stdout } = await run([
    Deno.execPath(),
    "test",
    "--no-check",
    "--allow-read",
    "examples/typescript/with_node_test_runner.ts",
  ], { cwd: ROOT });
  assert.equal(code, 0, stdout);
  assert.match(stdout, /The trapezoidal rule is second order \.\.\. ok/);
});
