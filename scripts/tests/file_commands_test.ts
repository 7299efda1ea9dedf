import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { flowproof, ROOT, skippedUnless, temporaryFolder } from "../testing.ts";

const INPUTS = join(ROOT, "../shared/inputs");
const close = (actual, expected, within) =>
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);

async function outcome(cwd, words) {
  const { code, stdout, stderr } = await flowproof([...words.split(" "), "--json"], { cwd });
  return { code, stderr, ...(stdout && JSON.parse(stdout)) };
}

Deno.test("order measures, gates and reports a table in any row order", async () => {
  using folder = temporaryFolder({
    "e.csv": "cells,h,error\n256,0.0625,0.01\n16,0.25,0.16\n64,0.125,0.04\n",
  });
  const order = (words) => outcome(folder.path, `order e.csv --error error ${words}`);
  const byCells = await order("--cells cells --dimension 2 --expect 2 --out report");
  assert.deepEqual([byCells.code, byCells.diagnosis], [0, "converging"]);
  for (const p of [...byCells.orders, byCells.fit]) close(p, 2, 1e-12);
  assert.ok(existsSync(join(folder.path, "report/index.html")));
  const wrong = await order("--h h --expect 3");
  assert.deepEqual([wrong.code, wrong.diagnosis], [1, "wrong-order"]);
  const countsAsSpacings = await order("--h cells");
  assert.deepEqual([countsAsSpacings.code, countsAsSpacings.diagnosis], [1, "divergent"]);
  assert.equal((await order("--cells cells")).code, 2);
});

Deno.test("gci takes cell counts, and fails on oscillation or above a limit", async () => {
  // Table 1 of Celik et al. (2008).
  using folder = temporaryFolder({
    "g.csv": "N,length,speed\n4500,5.863,6.0\n18000,6.063,6.1\n8000,5.972,5.9\n",
  });
  const gci = (words) => outcome(folder.path, `gci g.csv --cells N --dimension 2 ${words}`);
  const length = await gci("--value length --out report");
  assert.deepEqual([length.code, length.diagnosis], [0, "monotonic"]);
  close(length.gci, 0.02174987, 1e-8);
  assert.ok(existsSync(join(folder.path, "report/index.html")));
  assert.equal((await gci("--value length --max-gci 0.02")).code, 1);
  const speed = await gci("--value speed");
  assert.deepEqual([speed.code, speed.diagnosis], [1, "oscillatory"]);
});

Deno.test("gci reproduces the figures of NASA's Turbulence Modeling Resource from its files", {
  ignore: skippedUnless(existsSync(INPUTS)),
}, async () => {
  const gci = (file, table, column) =>
    outcome(
      INPUTS,
      `gci tmr_${file}_convergence.dat --h h=sqrt(1/N) --table ${table} --value ${column}`,
    );
  for (
    const [file, table, column, order, percent] of [
      ["flatplate_drag", "CFL3D", "C_D", 1.75, 0.027],
      ["flatplate_drag", "FUN3D", "C_D", 0.8, 0.269],
      ["bump_force", "CFL3D", "C_L", 0.99, 0.317],
      ["bump_force", "CFL3D", "C_D", 2.37, 0.034],
      ["bump_force", "FUN3D", "C_Dv", 0.64, 0.545],
    ]
  ) {
    const result = await gci(file, table, column);
    close(result.order, order, 0.005);
    close(100 * result.gci, percent, 0.0005);
  }
  assert.equal((await gci("bump_force", "FUN3D", "C_D")).diagnosis, "oscillatory");
});
