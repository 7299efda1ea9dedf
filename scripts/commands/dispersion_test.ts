import assert from "node:assert/strict";
import { join } from "node:path";
import { flowproof, temporaryFolder } from "../testing.ts";

async function dispersion(args: string) {
  using folder = temporaryFolder();
  return await flowproof(["dispersion", ...args.split(" ")], { cwd: folder.path });
}

async function documentOf(args: string) {
  const { code, stdout, stderr } = await dispersion(`${args} --json`);
  assert.equal(code, 0, stderr);
  return JSON.parse(stdout);
}

Deno.test("dispersion lists k*h at --kh with the primary mode first", async () => {
  const { modes } = await documentOf("--scheme cg --degree 2 --peclet 10 --kh 1");
  assert.deepEqual(
    modes.flat().map((part: number) => part.toFixed(8)),
    ["1.00017308", "-0.05015362", "-3.73700041", "-2.23965697"],
  );
});

Deno.test("dispersion applies the 1% rule to DG and to CG with SVV", async () => {
  const dg = await documentOf("--scheme dg --degree 4");
  assert.equal(dg.onePercent.toFixed(3), "6.164");
  assert.equal(dg.modes.length, 5);
  const cg = await documentOf("--degree 5 --peclet 5 --kernel exponential --svv-order 0");
  assert.equal(cg.onePercent.toFixed(3), "4.743");
});

Deno.test("dispersion says when the 1% threshold is never reached", async () => {
  assert.equal((await documentOf("--degree 3 --peclet inf")).onePercent, null);
  const { stdout } = await dispersion("--degree 2 --peclet 1000");
  assert.match(stdout, /never reached: no wave loses more than 0\.995%/);
});

Deno.test("dispersion writes its page under the working directory, or to --out", async () => {
  using folder = temporaryFolder();
  for (const [args, place] of [[[], "reports/out"], [["--out", "a b"], "a b"]] as const) {
    await flowproof(["dispersion", "--scheme", "dg", ...args], { cwd: folder.path });
    const page = Deno.readTextFileSync(join(folder.path, place, "dispersion.html"));
    assert.match(page, /Diffusion: upwind DG, P = 4/);
  }
});

Deno.test("dispersion overlays schemes, which inherit only --scheme and --degree", async () => {
  using folder = temporaryFolder();
  const { stdout, stderr, code } = await flowproof([
    ..."dispersion --scheme dg --degree 3 --solution-penalty 0.25 --json".split(" "),
    ...["--overlay", "", "--overlay", "--gradient-penalty -2e-3"],
    ...["--overlay", "--degree 7 --nodes lobatto --upwinding 10 --at-gaps turn"],
    ...["--overlay", "--scheme cg --peclet 2"],
  ], { cwd: folder.path });
  assert.equal(code, 0, stderr);
  const { onePercent, growth, overlays: [plain, unstable, turning, cg], page } = JSON.parse(stdout);
  assert.deepEqual([onePercent, plain.onePercent].map((kh) => (kh / 4).toFixed(4)), [
    "1.1184",
    "1.0825",
  ]);
  assert.deepEqual([growth, (unstable.growth / 4).toFixed(3)], [0, "0.285"]);
  assert.match(unstable.notes.join(), /unstable/);
  assert.ok(turning.damping < 2 * 0.7038);
  assert.deepEqual([cg.scheme, cg.degree, cg.peclet], ["cg", 3, 2]);
  const html = Deno.readTextFileSync(join(folder.path, page));
  for (const label of ["τ_s = 0.25", "τ_g = -0.002", "exact, for CG"]) {
    assert.ok(html.includes(label), label);
  }
});

Deno.test("dispersion exits with 2 on bad input, and prints nothing on stdout", async () => {
  for (
    const [args, complaint] of [
      ["--degree 2.5", /whole number/],
      ["--peclet 0", /positive number/],
      ["--scheme dg --match-dg", /--match-dg does not apply to --scheme dg, only to cg/],
      ["--overlay --nodes=gauss", /in --overlay "--nodes=gauss": --nodes does not apply to/],
      ["--overlay --kh=2", /in --overlay "--kh=2": unknown option/],
      ["--peclet 1e-18", /round-off would swamp/],
    ] as const
  ) {
    const { code, stdout, stderr } = await dispersion(`${args} --json`);
    assert.deepEqual([code, stdout], [2, ""]);
    assert.match(stderr, complaint);
  }
});
