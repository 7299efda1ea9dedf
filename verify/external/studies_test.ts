import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findProgram, isRunning, skippedUnless, temporaryFolder } from "../../scripts/testing.ts";
import { jobOf } from "../engine/job.ts";
import { failureLines, judgeCase } from "../engine/judge.ts";
import { measure } from "../engine/outcome.ts";
import { reduced } from "./reductions.ts";
import { numbersMatching } from "./stdout_pattern.ts";
import { loadStudies } from "./studies.ts";

const ignore = skippedUnless(findProgram("sh") && findProgram("awk") && findProgram("ps"));

/** Runs a study whose solver is a shell script that gets the level as $1. */
async function runStudy(
  script,
  check,
  { settings = "", files = {}, levels = "n = [4, 8, 16]", inspect } = {},
) {
  const variable = levels.split(" ")[0];
  using folder = temporaryFolder({
    "solver.sh": script,
    "flowproof.toml":
      `[[study]]\nid = "s"\ncommand = ["sh", "{root}/solver.sh", "{${variable}}", "{root}"]\nlevels = { ${levels} }\n${settings}\n[[study.check]]\n${check}`,
    ...files,
  });
  const [theCase] = loadStudies(join(folder.path, "flowproof.toml"));
  const job = jobOf(theCase, "quick");
  const result = judgeCase(job, await measure(theCase, job.params), folder.path);
  inspect?.(folder.path);
  return { ...result, why: failureLines(result).join("\n") };
}

const prints = (formula) => `awk -v n="$1" 'BEGIN { printf "error = %.15e\\n", ${formula} }'`;
const writes = (formula) =>
  `awk -v n="$1" 'BEGIN { print "x,u"; for (i = 0; i <= n; i++) printf "%.15g,%.15g\\n", i / n, ${formula} }' > out.csv`;
const PRINTED = "stdout = 'error = (\\S+)'";
const COLUMN = 'file = "out.csv"\ncolumn = "u"';
const ORDER = 'kind = "order"\norder = 2\n';

Deno.test("a study passes each kind of check on a right solver and fails it on a wrong one", {
  ignore,
}, async () => {
  for (
    const [check, right, wrong, levels] of [
      [ORDER + PRINTED, prints("1 / n^2"), prints("1 / n")],
      [ORDER + PRINTED, prints("n^2"), prints("n"), "dt = [0.1, 0.4, 0.2]"],
      [
        `${ORDER}${COLUMN}\nexact = "sin(x)"`,
        writes("sin(i / n) + 1 / n^2"),
        writes("sin(i / n) + (i == 0) / n^2"),
      ],
      [
        `kind = "exponential"\nrate = 1\n${PRINTED}`,
        prints("exp(-2 * n)"),
        prints("1 / n^3"),
        "p = [2, 4, 6]",
      ],
      [`kind = "self-convergence"\norder = 2\n${PRINTED}`, prints("5 - 1 / n^2"), prints("5")],
      [
        `kind = "conserved"\nrelative = 1e-9\n${COLUMN}`,
        writes("n"),
        writes("n + (i == 2) * 1e-6"),
      ],
      [`kind = "bound"\nat_least = 0\n${COLUMN}`, writes("i"), writes("(i == 7 ? -1e-9 : 1)")],
      [
        `kind = "value"\nexpected = 5\nabsolute = 0.1\nevidence = "published"\n${PRINTED}`,
        prints("5 + 1 / n"),
        prints("5 + 2 / n"),
      ],
    ]
  ) {
    assert.equal((await runStudy(right, check, { levels })).why, "", check);
    assert.equal((await runStudy(wrong, check, { levels })).status, "fail", check);
  }
});

Deno.test(
  "a study is an error, with the end of the log, when its result cannot be had",
  { ignore },
  async () => {
    const crash = await runStudy(
      `${prints("1 / n^2")}; seq 100; echo "matrix is singular" >&2; test $1 != 8`,
      ORDER + PRINTED,
    );
    assert.equal(crash.why, "n = 8: sh exited with status 1");
    assert.match(crash.log, /matrix is singular/);
    assert.ok(crash.log.split("\n").length <= 30);
    for (
      const [script, check, message] of [
        ["echo done", PRINTED, /nothing in the output matches/],
        ["touch other.csv", COLUMN, /did not write out.csv; its folder holds other.csv/],
        [writes("1"), COLUMN.replace('"u"', '"v"'), /no column "v"/],
        [writes("1"), COLUMN, /5 values were found where one is needed/],
        [writes("1"), `${COLUMN}\nexact = "u"`, /"u"/],
      ]
    ) {
      const { status, why } = await runStudy(script, ORDER + check);
      assert.equal(status, "error");
      assert.match(why, message);
    }
  },
);

Deno.test(
  "a study never reads output that this level's run did not write",
  { ignore },
  async () => {
    const check = `kind = "bound"\nat_least = 0\n${COLUMN}`;
    const stale = { "out.csv": "x,u\n0,1\n", "case/out.csv": "x,u\n0,1\n" };
    assert.match(
      (await runStudy("true", check, { files: stale, settings: 'copy = ["case/"]' })).why,
      /n = 4: the run did not write/,
    );
    assert.match(
      (await runStudy(`test $1 != 4 || ${writes("1")}`, check)).why,
      /n = 8: the run did not write/,
    );
  },
);

Deno.test(
  "a study fills templates, feeds standard input and passes text as text",
  { ignore },
  async () => {
    const settings =
      `templates = { "in/deck" = "deck.in" }\nstdin = "in/deck"\nparams = { title = "a; $(touch b) 'c'" }\nenv = { TITLE = "{title}" }`;
    const files = {
      "deck.in": Uint8Array.from("\xb5 {n} {other} {{n}} ${n}\n", (c) => c.charCodeAt(0)),
    };
    const { why } = await runStudy(
      `cat > "$2/seen"; printf %s "$TITLE" >> "$2/seen"; ${prints("1 / n^2")}`,
      ORDER + PRINTED,
      {
        settings,
        files,
        inspect(root) {
          assert.equal(
            new TextDecoder("latin1").decode(Deno.readFileSync(join(root, "seen"))),
            "µ 16 {other} {n} ${n}\na; $(touch b) 'c'",
          );
          assert.ok(existsSync(join(root, ".flowproof/runs/s/level-3/in/deck")));
        },
      },
    );
    assert.equal(why, "");
  },
);

Deno.test("a level's time limit ends its whole process tree", { ignore }, async () => {
  const detach = findProgram("setsid") ? "setsid" : "";
  const script =
    `sleep 300 & echo $! > "$2/pids"; (${detach} sleep 300 & echo $! >> "$2/pids"); wait`;
  let pids;
  const { why } = await runStudy(script, ORDER + PRINTED, {
    settings: "time_limit = 1",
    inspect: (root) => pids = Deno.readTextFileSync(join(root, "pids")).trim().split("\n"),
  });
  assert.match(why, /time limit of 1 s/);
  assert.deepEqual(pids.map(isRunning), [false, false]);
});

Deno.test("numbersMatching reads Fortran's numbers and refuses a pattern that takes part of one", () => {
  assert.deepEqual([...numbersMatching("e= 1.0D-03\r\ne= 1.0-100\r\ne= ****\r\n", "^e= (\\S+)$")], [
    1e-3,
    1e-100,
    NaN,
  ]);
  assert.deepEqual([...numbersMatching("L2-0.5.", "L2-([0-9]\\.[0-9]+)")], [0.5]);
  for (
    const [text, pattern] of [["e 1.5e-3", "e ([0-9.]+)"], ["e -2.5", "([0-9.]+)"], [
      "e 1.5e-3",
      "e .*(\\d+)",
    ], ["e 1.5", "e (\\d+)"]]
  ) {
    assert.throws(() => numbersMatching(text, pattern), /takes only/);
  }
});

Deno.test("reduced weights its norms, and hides no NaN", () => {
  const [values, weights] = [Float64Array.of(3, -4), Float64Array.of(3, 1)];
  assert.deepEqual(["sum", "mean", "l1", "l2"].map((how) => reduced(values, how, weights)), [
    5,
    1.25,
    3.25,
    Math.sqrt(43 / 4),
  ]);
  assert.deepEqual(["first", "last", "min", "max", "linf"].map((how) => reduced(values, how)), [
    3,
    -4,
    -4,
    3,
    4,
  ]);
  assert.ok(Number.isNaN(reduced(Float64Array.of(NaN, 1), "last")));
});

Deno.test(
  "a study refuses a last line that is cut, and warns of one that may be",
  { ignore },
  async () => {
    const check = `kind = "bound"\nat_least = 0\n${COLUMN}`;
    assert.equal(
      (await runStudy("printf 'x,u\\n0,1.25e-3\\n1,1.25e-3\\n2,1.2' > out.csv", check)).status,
      "error",
    );
    const { status, warnings } = await runStudy(
      "printf 'x,u\\n0,1\\n1,0.25\\n2,0.5' > out.csv",
      check,
    );
    assert.equal(status, "pass");
    assert.match(warnings[0], /level-1.out.csv/);
  },
);
