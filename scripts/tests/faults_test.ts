import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { filesBelow, ifPresent } from "../../verify/engine/files.ts";
import { readGolden } from "../../verify/engine/goldens/store.ts";
import {
  findProgram,
  finished,
  flowproof,
  flowproofCommand,
  isRunning,
  run,
  skippedUnless,
  start,
  until,
} from "../testing.ts";
import { caseFile, edit, userProject, verify } from "./projects.ts";

const ignore = skippedUnless(findProgram("sh") && findProgram("ps"));

/** A run of one case that finishes, one that loops, and a solver with a child; and their pids. */
async function stuckRun(root) {
  const child = start([...flowproofCommand(), "verify", "--jobs", "2"], { cwd: root });
  const pids = () =>
    ["loop", "solver"].map((name) =>
      ifPresent(() => Deno.readTextFileSync(join(root, name)).trim())
    );
  await until("both cases run", () => pids().every(Boolean));
  return { child, pids: pids() };
}

const STUCK = {
  "a.case.ts": caseFile("a", "return [one(1)];"),
  "b.case.ts": caseFile("b", 'Deno.writeTextFileSync("loop", String(Deno.pid)); for (;;);'),
  "flowproof.toml":
    `[[study]]\nid = "c"\ncommand = ["sh", "-c", 'sleep 300 & echo $! > "$0/solver"; wait', "{root}"]\n[[study.check]]\nkind = "golden"\nstdout = '(.)'`,
  "reports/out/results.json": "an earlier run",
};

Deno.test(
  "Ctrl-C leaves a partial report marked incomplete, and no process",
  { ignore },
  async () => {
    using project = userProject(STUCK);
    const { child, pids } = await stuckRun(project.path);
    child.kill("SIGINT");
    const { code, stdout } = await finished(child);
    assert.equal(code, 1);
    assert.match(stdout, /INCOMPLETE: interrupted with 2 cases not run/);
    const { cases, incomplete } = JSON.parse(
      Deno.readTextFileSync(join(project.path, "reports/out/results.json")),
    );
    assert.deepEqual(cases.map(({ status }) => status), ["pass", "skipped", "skipped"]);
    assert.ok(
      Deno.readTextFileSync(join(project.path, "reports/out/index.html")).includes(incomplete),
    );
    assert.deepEqual(pids.map(isRunning), [false, false]);
  },
);

Deno.test(
  "kill -9 of verify leaves no process, and no earlier run's report",
  { ignore },
  async () => {
    using project = userProject(STUCK);
    const { child, pids } = await stuckRun(project.path);
    child.kill("SIGKILL");
    await finished(child);
    await until("the workers and the solver have ended", () => !pids.some(isRunning));
    assert.ok(!existsSync(join(project.path, "reports/out/results.json")));
  },
);

const COUNT = 40;
const MANY = {
  "many.case.ts": caseFile("x", "return [kept(Array(4000).fill(1.5))];")
    .replace(
      'export default defineCase({ id: "x"',
      `export default Array.from({ length: ${COUNT} }, (_, i) => defineCase({ id: "g/" + i`,
    )
    .replace(/;\n$/, ");"),
};

/** The value that each golden holds, after checking that it is whole. */
function goldenValues(root) {
  return filesBelow(join(root, "golden")).map((path) => {
    const row = readGolden(path).values.get("kept");
    assert.deepEqual([row.length, new Set(row).size], [4000, 1]);
    return row[0];
  });
}

Deno.test(
  "golden update leaves every golden whole under kill -9, two runs at once and a full disk",
  { ignore },
  async () => {
    using project = userProject(MANY);
    const cwd = project.path;
    const update = ["golden", "update", "--reason", "a test"];
    const both = await Promise.all([flowproof(update, { cwd }), flowproof(update, { cwd })]);
    assert.deepEqual(both.map(({ code }) => code), [0, 0]);
    assert.deepEqual(goldenValues(cwd), Array(COUNT).fill(1.5));

    // A limit on the size of files fails each write part-way, as a full disk does.
    edit(join(cwd, "many.case.ts"), "1.5", "2.5");
    await flowproof([...update, "--dry-run"], { cwd });
    const full = await run([
      "sh",
      "-c",
      `trap "" XFSZ; ulimit -f 8; exec "$@"`,
      "sh",
      ...flowproofCommand(),
      ...update,
    ], { cwd });
    assert.equal(full.code, 2, full.stderr);
    assert.match(full.stderr, /quick.json: cannot be written/);
    assert.deepEqual(goldenValues(cwd), Array(COUNT).fill(1.5));
    assert.equal([...Deno.readDirSync(join(cwd, "golden/g"))].length, COUNT);

    const watcher = Deno.watchFs(join(cwd, "golden"));
    const child = start([...flowproofCommand(), ...update], { cwd });
    for await (const { kind } of watcher) if (kind === "modify") break;
    child.kill("SIGKILL");
    await finished(child);
    assert.equal(goldenValues(cwd).length, COUNT);
    assert.equal((await flowproof(update, { cwd })).code, 0);
    const { code, warnings } = await verify(cwd);
    assert.deepEqual([code, warnings], [0, undefined]);
  },
);

Deno.test("verify --watch runs again on a save, and not on its own output", async () => {
  using project = userProject({ "a.case.ts": caseFile("a", "return [one(1)];") });
  const child = start([...flowproofCommand(), "verify", "--watch"], { cwd: project.path });
  const verdictIs = (word) =>
    ifPresent(() => Deno.readTextFileSync(join(project.path, "reports/out/summary.md")))?.includes(
      `flowproof: ${word}`,
    );
  await until("the first run ends", () => verdictIs("passed"));
  edit(join(project.path, "a.case.ts"), "one(1)", "one(2)");
  await until("the second run ends", () => verdictIs("FAILED"));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  child.kill("SIGINT");
  const { code, stdout } = await finished(child);
  assert.deepEqual([code, stdout.match(/\d passed, \d failed/g)], [1, [
    "1 passed, 0 failed",
    "0 passed, 1 failed",
  ]]);
});
