// Runs the shell commands of the CI files, as their services would, in temporary repositories.
import assert from "node:assert/strict";
import { delimiter, dirname, join } from "node:path";
import { parse } from "npm:yaml@2.9.1";
import { writeAtomically } from "../../verify/engine/files.ts";
import { shellText } from "../shell.ts";
import {
  findProgram,
  flowproofCommand,
  ROOT,
  run,
  skippedUnless,
  temporaryFolder,
} from "../testing.ts";
import { caseFile, commitAll, edit, git, smallCheckout, userProject } from "./projects.ts";

const ignore = skippedUnless(findProgram("git") && findProgram("bash"));
const read = (folder, name) => Deno.readTextFileSync(join(folder, name));
const PATH = [dirname(Deno.execPath()), Deno.env.get("PATH")].join(delimiter);

/** Runs the one step of a GitHub job that has a script, with `${{ name }}` taken from `context`. */
function runStep(steps, context, cwd, env = {}) {
  const step = steps.find((step) => step.run);
  assert.doesNotMatch(step.run, /\$\{\{/, "an expression inside a script could be read as code");
  const expand = (text) =>
    text.replace(/\$\{\{ (.*?) \}\}/g, (_, name) => context[name] ?? assert.fail(name));
  const own = Object.fromEntries(
    Object.entries(step.env ?? {}).map(([name, text]) => [name, expand(text)]),
  );
  return run(["bash", "-eo", "pipefail", "-c", step.run], { cwd, env: { PATH, ...own, ...env } });
}

Deno.test(
  "the action gates a user's change, with annotations and a step summary",
  { ignore },
  async () => {
    using project = userProject({
      "solver/flowproof.toml": "",
      "solver/a.case.ts": caseFile("a", "return [one(1)];", { more: "inputs: []," }),
      "solver/b.case.ts": caseFile("b", "return [one(1)];", { more: "inputs: []," }),
    });
    using runner = temporaryFolder();
    const cwd = project.path;
    const base = await commitAll(cwd);
    edit(join(cwd, "solver/a.case.ts"), "one(1)", "one(2)");
    edit(join(cwd, "solver/a.case.ts"), "relative: 0.01", "relative: 0.5");
    await commitAll(cwd);
    const action = parse(read(ROOT, "action.yml"));
    const inputs = {
      config: "solver/flowproof.toml",
      base,
      prepare: `pwd >> ${shellText([join(runner.path, "prepared")])}`,
    };
    const context = Object.entries(action.inputs).map((
      [name, input],
    ) => [`inputs.${name}`, inputs[name] ?? input.default]);
    const { code, stderr } = await runStep(
      action.runs.steps,
      { ...Object.fromEntries(context), "github.action_path": ROOT },
      cwd,
      {
        GITHUB_ACTIONS: "true",
        GITHUB_WORKSPACE: cwd,
        GITHUB_STEP_SUMMARY: join(runner.path, "summary"),
      },
    );
    assert.equal(code, 1, stderr);
    assert.match(stderr, /^::error file=solver\/a.case.ts,title=a::one \[exact\]: observed 2/m);
    assert.match(stderr, /^::warning file=solver\/a.case.ts,.*within 1%25 → within 50%25$/m);
    assert.equal(read(runner.path, "summary"), read(cwd, "reports/out/summary.md"));
    assert.match(
      read(runner.path, "summary"),
      /Edits to the gate itself \(1\)[^]*Newly failing \(1\)/,
    );
    assert.doesNotMatch(read(runner.path, "summary"), /Removed/);
    assert.equal(read(runner.path, "prepared").trim().split("\n").length, 2);
    assert.equal((await git(cwd, "worktree", "list")).split("\n").length, 1);
  },
);

Deno.test("the GitLab job runs every case outside a merge request, or when the base has no gate", {
  ignore,
}, async () => {
  using project = temporaryFolder({ ".gitignore": "node_modules\nreports\n" });
  const cwd = project.path;
  const base = await commitAll(cwd);
  writeAtomically(join(cwd, "flowproof.toml"), "");
  writeAtomically(join(cwd, "a.case.ts"), caseFile("a", "return [one(1)];"));
  writeAtomically(
    join(cwd, "node_modules/.bin/flowproof"),
    `#!/bin/sh\nexec ${shellText(flowproofCommand())} "$@"\n`,
  );
  Deno.chmodSync(join(cwd, "node_modules/.bin/flowproof"), 0o755);
  Deno.symlinkSync(ROOT, join(cwd, "node_modules/flowproof"));
  await commitAll(cwd);
  const job = parse(read(ROOT, "examples/ci/gitlab-ci.yml")).flowproof;
  for (const CI_MERGE_REQUEST_DIFF_BASE_SHA of ["", base]) {
    const env = { ...job.variables, CI_PROJECT_DIR: cwd, CI_MERGE_REQUEST_DIFF_BASE_SHA };
    const { code, stderr } = await run(["bash", "-ec", job.script.join("\n")], { cwd, env });
    assert.equal(code, 0, stderr);
    assert.match(read(cwd, job.artifacts.reports.junit), /tests="1" failures="0"/);
  }
});

Deno.test(
  "this repository's workflows gate a pull request and merge a nightly run",
  { ignore },
  async () => {
    const builtIn = (id, observed) =>
      caseFile(id, `return [one(${observed})];`, { from: "../engine/authoring.ts" });
    using checkout = smallCheckout({
      "verify/cases/a.case.ts": builtIn("a", 2),
      "verify/cases/b.case.ts": builtIn("b", 1),
    });
    const cwd = checkout.path;
    const base = await commitAll(cwd);
    edit(join(cwd, "verify/cases/a.case.ts"), "one(2)", "one(1)");
    await commitAll(cwd);
    const jobsOf = (name) => parse(read(ROOT, `.github/workflows/${name}.yml`)).jobs;

    const gate = await runStep(jobsOf("pull-request").gate.steps, {
      "github.event.pull_request.base.sha": base,
    }, cwd);
    assert.equal(gate.code, 0, gate.stderr);
    assert.match(read(cwd, "reports/out/summary.md"), /1 passed, 0 failed[^]*Fixed \(1\)/);

    const nightly = jobsOf("nightly");
    for (const shard of nightly.shard.strategy.matrix.shard) {
      assert.equal((await runStep(nightly.shard.steps, { "matrix.shard": shard }, cwd)).code, 0);
    }
    const merged = await runStep(nightly.report.steps, {}, cwd);
    assert.deepEqual([merged.code, merged.stdout.trim().split("\n").at(-1)], [
      0,
      "2 passed, 0 failed",
    ]);
  },
);
