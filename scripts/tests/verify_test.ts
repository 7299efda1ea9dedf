import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { flowproof } from "../testing.ts";
import { caseFile, edit, resultsOf, userProject, verdictsAndValues, verify } from "./projects.ts";

Deno.test("verify keeps each kind of breakdown to its own case, and the rest go on", async () => {
  const breakdowns = {
    throws: ['console.log("step 7"); throw new Error("diverged");', /diverged/],
    loops: ["for (;;);", /time limit of 1 s/, "timeLimit: 1,"],
    waits: ["await new Promise(() => {});", /time limit of 1 s/, "timeLimit: 1,"],
    exits: ["Deno.exit(0);", /tried to end its process/],
    killed: ['Deno.kill(Deno.pid, "SIGKILL"); for (;;);', /killed by SIGKILL/],
    rejects: ['Promise.reject(new Error("stray")); return [one(1)];', /stray/],
    recurses: ["const f = () => 1 + f(); f();", /call stack/],
    heap: ["const all = []; for (;;) all.push(new Array(1e6).fill(0.5));", /out of memory/],
    buffers: ["const all = []; for (;;) all.push(new Float64Array(1e6).fill(1));", /out of memory/],
  };
  using project = userProject({
    ...Object.fromEntries(
      Object.entries(breakdowns).map((
        [id, [body, , more]],
      ) => [`${id}.case.ts`, caseFile(id, body, { more })]),
    ),
    "chatty.case.ts": caseFile("chatty", 'console.log("{not json"); return [one(1)];'),
    "last.case.ts": caseFile("z", "return [one(1)];"),
    "quits.case.ts": "Deno.exit(0);",
    "syntax.case.ts": "export default {",
    "empty.case.ts": "export default [];",
  });
  const { code, cases } = await verify(project.path, "--memory-limit", "400");
  const byId = Object.fromEntries(cases.map((result) => [result.id, result]));
  assert.equal(code, 1);
  assert.deepEqual(
    cases.filter(({ status }) => status !== "error").map(({ id, status }) => [id, status]),
    [["chatty", "pass"], ["z", "pass"]],
  );
  for (const [id, [, message]] of Object.entries(breakdowns)) {
    assert.match(byId[id].message, message);
  }
  assert.match(byId.throws.log, /step 7[^]*throws\.case\.ts/);
  assert.deepEqual(["quits", "syntax", "empty"].map((name) => byId[`${name}.case.ts`].status), [
    "error",
    "error",
    "error",
  ]);
});

Deno.test("verify, golden update and list work together from first run to regression", async () => {
  using project = userProject({
    "a.case.ts": caseFile("f/a", "return [one(scheme), kept(scheme * params.n)];", {
      head: 'import { scheme } from "./scheme.ts";',
      more: "params: { n: 1 },",
    }),
    "b.case.ts": caseFile("f/b", "return [kept(scheme)];", {
      head: 'import { scheme } from "./scheme.ts";',
      more: "tiers: { quick: {}, full: {} },",
    }),
    "scheme.ts": "export const scheme = 1.001;",
    "golden/f/gone.quick.json": "{}",
  });
  const command = (...args) => flowproof(args, { cwd: project.path });
  const goldens = () =>
    ["a", "b"].map((name) =>
      Deno.readTextFileSync(join(project.path, `golden/f/${name}.quick.json`))
    );
  assert.equal((await command("golden", "update")).code, 2);
  assert.equal((await command("golden", "update", "--reason", "first")).code, 0);

  const green = await command("verify");
  assert.equal(green.code, 0);
  assert.match(
    green.stdout,
    /no case owns the golden golden\/f\/gone.quick.json[^]*\n2 passed, 0 failed\n$/,
  );
  assert.match(green.stderr, /^(pass {2}f\/[ab] \(.* s\)\n){2}$/);
  for (const name of ["results.json", "index.html", "junit.xml", "summary.md"]) {
    assert.ok(existsSync(join(project.path, "reports/out", name)));
  }

  const before = goldens();
  const explored = await verify(project.path, "f/a", "--set", "n=2");
  assert.deepEqual([explored.code, explored.cases[0].checks.map(({ status }) => status)], [0, [
    "pass",
    "skipped",
  ]]);
  assert.equal(explored.cases[0].rerun, "deno task verify f/a --set n=2");

  edit(join(project.path, "scheme.ts"), "1.001", "1.002");
  assert.match(
    (await command("golden", "update", "--dry-run")).stdout,
    /kept: 1.001 → 1.002 \(\+0.0999%, away from the reference\)/,
  );
  edit(join(project.path, "scheme.ts"), "1.002", "1.02");
  const refused = await command("golden", "update", "--reason", "second");
  assert.equal(refused.code, 1);
  assert.match(refused.stdout, /refused: one: observed 1.02, expected 1/);
  assert.deepEqual(goldens(), before);

  const { cases } = JSON.parse((await command("list", "--json")).stdout);
  assert.deepEqual(cases.map(({ id, tiers, params }) => [id, tiers, params]), [["f/a", ["quick"], {
    n: 1,
  }], ["f/b", ["quick", "full"], {}]]);
});

Deno.test("bad usage exits with status 2 and prints nothing on stdout", async () => {
  using project = userProject({ "a.case.ts": caseFile("a", "return [one(1)];") });
  for (
    const args of [
      ["verify", "nothing"],
      ["verify", "--shard", "0/2"],
      ["verify", "--jobs", "0"],
      ["verify", "--base", "none.json"],
      ["verify", "--config", "none.toml"],
      ["verify", "--out", "a.case.ts/out"],
      ["init"],
    ]
  ) {
    const { code, stdout, stderr } = await flowproof([...args, "--json"], { cwd: project.path });
    assert.deepEqual([code, stdout], [2, ""], stderr);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
});

Deno.test("three shards, merged, give the verdicts and values of one run", async () => {
  const ids = ["a", "b", "c", "d", "e"];
  using project = userProject({
    ...Object.fromEntries(
      ids.map((id, i) => [`${id}.case.ts`, caseFile(id, `return [one(${1 + i / 350})];`)]),
    ),
    "golden/costs.json":
      '{"format": 1, "seconds": {"a quick": 1, "b quick": 1, "c quick": 9, "d quick": 1, "e quick": 1}}',
  });
  const whole = await verify(project.path, "--jobs", "1");
  const shards = await Promise.all(
    [1, 2, 3].map((i) => verify(project.path, "--shard", `${i}/3`, "--out", `part${i}`)),
  );
  assert.deepEqual(shards.map(({ cases }) => cases.map(({ id }) => id).join("")), [
    "c",
    "ad",
    "be",
  ]);
  const report = async (...parts) =>
    resultsOf(await flowproof(["report", "--json", ...parts], { cwd: project.path }));
  const merged = await report("part1", "part2/results.json", "part3");
  assert.deepEqual(verdictsAndValues(merged), verdictsAndValues(whole));
  assert.deepEqual([merged.code, merged.incomplete], [1, undefined]);

  const partial = await report("part1", "part2");
  assert.deepEqual([partial.code, partial.cases.every(({ status }) => status === "pass")], [
    1,
    true,
  ]);
  edit(join(project.path, "e.case.ts"), /one\(1\.\d+\)/, "one(1)");
  await verify(project.path, "--shard", "3/3", "--out", "part3");
  assert.match((await report("part1", "part2", "part3")).incomplete, /other sources/);

  await verify(project.path, "--record-costs");
  assert.ok(
    JSON.parse(Deno.readTextFileSync(join(project.path, "golden/costs.json"))).seconds["c quick"] <
      9,
  );
});

Deno.test("verify blames only the broken files among hundreds that load in batches", async () => {
  const names = Array.from({ length: 300 }, (_, i) => String(1000 + i));
  using project = userProject({
    ...Object.fromEntries(
      names.map((
        name,
      ) => [`${name}.case.ts`, caseFile(name, `return [one(${name === "1030" ? 2 : 1})];`)]),
    ),
    "1020.case.ts": 'throw new Error("broken");',
    "1070.case.ts": 'Deno.kill(Deno.pid, "SIGKILL"); for (;;);',
  });
  const { cases } = await verify(project.path, "--jobs", "1", "--no-cache");
  assert.equal(cases.length, 300);
  assert.deepEqual(cases.filter(({ status }) => status !== "pass").map(({ id }) => id), [
    "1020.case.ts",
    "1030",
    "1070.case.ts",
  ]);
});
