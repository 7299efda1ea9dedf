import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Digests } from "../../verify/engine/cache/digests.ts";
import { flowproofCommand, ROOT, run } from "../testing.ts";
import { edit, resultsOf, smallCheckout } from "./projects.ts";

/** A case of each headline family, and a coefficient of its scheme. */
const COEFFICIENTS = [
  ["dispersion/svv-table-2", "schemes/cg/symbol.ts", "2 / (peclet * degree)"],
  ["kovasznay/quads", "schemes/spectral_hp/splitting.ts", "beta[q], advection"],
  ["wave/centred-vorticity", "schemes/periodic/centred_differences.ts", "8 / 12"],
];

Deno.test("a 1% change in each headline family turns the gate red, and golden update refuses it", async () => {
  using checkout = smallCheckout({});
  const cwd = checkout.path;
  for (const folder of ["schemes", "golden", "verify/cases"]) {
    cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
  }
  for (const [, file, coefficient] of COEFFICIENTS) {
    edit(join(cwd, file), coefficient, `1.01 * ${coefficient}`);
  }
  const ids = COEFFICIENTS.map(([id]) => id);
  const command = (...args) => run([...flowproofCommand(cwd), ...args, ...ids, "--json"], { cwd });

  const { code, cases } = resultsOf(await command("verify"));
  assert.deepEqual([code, cases.map(({ status }) => status)], [1, ["fail", "fail", "fail"]]);
  for (const { checks } of cases) {
    assert.ok(checks.some(({ message }) => /observed \S+, golden \S+ \(.+\)/.test(message)));
  }
  const update = await command("golden", "update", "--reason", "a test");
  assert.deepEqual([update.code, JSON.parse(update.stdout).cases.map(({ action }) => action)], [1, [
    "refuse",
    "refuse",
    "refuse",
  ]]);
  assert.equal(new Digests().of(join(cwd, "golden")), new Digests().of(join(ROOT, "golden")));
});
