import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { finished, flowproofCommand, skippedUnless, start, until } from "../testing.ts";
import { caseFile, resultsOf, userProject, verdictsAndValues, verify } from "../tests/projects.ts";
import { slurmIsInstalled, startTestCluster } from "./test_cluster.ts";

const waiting = (id) =>
  caseFile(id, `Deno.writeTextFileSync("${id}.started", ""); await new Promise(() => {});`);

Deno.test(
  "verify --executor slurm, on a real Slurm",
  { ignore: skippedUnless(slurmIsInstalled()) },
  async (test) => {
    await using cluster = await startTestCluster();
    using project = userProject({
      ...Object.fromEntries(
        [1, 1.001, 1.002, 1.5].map((
          x,
          i,
        ) => [`${i}.case.ts`, caseFile(`fast-${i}`, `return [one(${x})];`)]),
      ),
      "y.case.ts": waiting("slow-1"),
      "z.case.ts": waiting("slow-2"),
    });
    const cwd = project.path;
    const submit = (...args) =>
      start([
        ...flowproofCommand(),
        "verify",
        "--json",
        "--executor",
        "slurm",
        "--out",
        "it's out",
        ...args,
      ], { cwd, env: cluster.env });
    const started = async (...ids) => {
      await until("the jobs run", () => ids.every((id) => existsSync(join(cwd, `${id}.started`))));
      for (const id of ids) Deno.removeSync(join(cwd, `${id}.started`));
    };
    const queue = () => cluster.ask("squeue", "--noheader", "--array", "--format=%i");

    await test.step("gives the verdicts and values of a local run, with the user's options", async () => {
      const run = await finished(submit("fast", "--shards", "3", "--sbatch=--job-name=my run"));
      assert.deepEqual(
        verdictsAndValues(resultsOf(run)),
        verdictsAndValues(await verify(cwd, "fast")),
      );
      assert.equal(run.code, 1);
      assert.match(run.stderr, /3 of 3 shards done/);
      assert.equal(
        await cluster.ask("squeue", "--noheader", "--array", "--states=all", "--format=%j"),
        "my run\nmy run\nmy run",
      );
    });
    await test.step("reports options that sbatch refuses", async () => {
      const { code, stderr } = await finished(submit("fast", "--sbatch=--partition=none"));
      assert.equal(code, 2);
      assert.match(stderr, /sbatch did not submit.*partition/s);
    });
    await test.step("counts a cancelled job and a killed one as errors", async () => {
      const child = submit("slow", "fast-0", "--shards", "3");
      await started("slow-1", "slow-2");
      const array = (await queue()).split("_")[0];
      await cluster.ask("scancel", `${array}_2`);
      await cluster.ask("scancel", "--batch", "--signal=KILL", `${array}_3`);
      const { code, cases } = resultsOf(await finished(child));
      assert.deepEqual([code, cases.map(({ status }) => status)], [1, ["pass", "error", "error"]]);
      assert.match(cases[2].message, /Slurm job \d+_3 was killed/);
    });
    await test.step("cancels its jobs on Ctrl-C", async () => {
      const child = submit("slow");
      await started("slow-1", "slow-2");
      child.kill("SIGINT");
      const { code, incomplete } = resultsOf(await finished(child));
      assert.deepEqual([code, incomplete], [1, "interrupted with 2 cases not run"]);
      await until("the queue is empty", async () => await queue() === "");
    });
  },
);
