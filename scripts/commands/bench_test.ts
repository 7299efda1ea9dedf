import assert from "node:assert/strict";
import type { Comparison } from "../bench/compare_sides.ts";
import { findPython } from "../bench/launch.ts";
import type { Peer } from "../bench/row.ts";
import { findProgram, flowproof, skippedUnless, temporaryFolder } from "../testing.ts";

// Each right peer computes factor × values[picks].
const PEERS = {
  "peers/right.js": `export default ({ factor, values, picks }) =>
    ({ run: () => Array.from(picks, (k) => factor * values[k]) });`,
  "peers/wrong.js": "export default () => ({ run: () => [6, 2.001] });",
  "peers/broken.js": 'throw new Error("no such solver");',
  "peers/command.js": `export default () => ({
    command: [Deno.execPath(), "eval", "while (performance.now() < 80); console.log('6 2')"],
    answer: ({ stdout }) => stdout.split(" ").map(Number),
  });`,
  "peers/right.py": `import os
def prepare(factor, values, picks):
    assert os.environ["OPENBLAS_NUM_THREADS"] == "1" and "OPENBLAS_CORETYPE" not in os.environ
    return lambda: factor * values[picks]`,
  "peers/right.c": `#include "peer.h"
    static double factor, *values, result[2];
    static int *picks;
    void prepare(void) {
      factor = input_number("factor");
      values = input_doubles("values", NULL);
      picks = input_integers("picks", NULL);
    }
    void run(void) { for (int i = 0; i < 2; i++) result[i] = factor * values[picks[i]]; }
    const double *answer(size_t *count) { *count = 2; return result; }`,
};

async function bench(peers: Partial<Peer>[], ...args: string[]) {
  using folder = temporaryFolder({
    ...PEERS,
    "rows/pick.row.ts": `export default {
      name: "demo/pick", work: "two products", size: 2, tenfoldSize: 20, tolerance: 1e-12,
      peers: ${JSON.stringify(peers.map((peer) => ({ name: peer.file, ...peer })))},
      prepare: (factor) => ({
        inputs: { factor, values: Float64Array.of(0, 1, 2, 3).subarray(1), picks: Int32Array.of(2, 0) },
        run: () => [3 * factor, factor],
      }),
    };`,
  });
  const env = { OPENBLAS_CORETYPE: "Haswell" };
  return await flowproof(["bench", "--from", folder.path, "--repetitions", "1", ...args], { env });
}

const rowsOf = (stdout: string): Comparison[] => JSON.parse(stdout).rows;

Deno.test("bench times functions and commands, and passes with a missed target or a missing peer", async () => {
  const { code, stdout } = await bench([
    { file: "right.js", target: 1e30 },
    { file: "command.js" },
    { file: "wrong.js", needs: "no-such-program" },
  ]);
  assert.equal(code, 0);
  assert.match(stdout, /right\.js .* 1e\+30 MISSED/);
  assert.match(stdout, /command\.js +\S+ ms +\S+ m?s +\d/);
  assert.match(stdout, /skipped: demo\/pick against wrong\.js: needs no-such-program/);
});

Deno.test("bench fails when a peer disagrees or crashes", async () => {
  for (
    const [file, status, reason] of [["wrong.js", "fail", /differ by/], [
      "broken.js",
      "error",
      /no such solver/,
    ]] as const
  ) {
    const { code, stdout } = await bench([{ file }], "--json");
    const [row] = rowsOf(stdout);
    assert.deepEqual([code, row.status, row.speedup], [1, status, null]);
    assert.match(row.reason ?? "", reason);
  }
});

Deno.test("bench --scale adds the tenfold size, with peak memory and no target", async () => {
  const { stdout } = await bench([{ file: "right.js", target: 2 }], "d*pick", "--scale", "--json");
  const rows = rowsOf(stdout);
  assert.deepEqual(rows.map(({ size, target }) => [size, target]), [[2, 2], [20, undefined]]);
  for (const row of rows) {
    assert.equal(row.speedup, row.peerSeconds! / row.seconds!);
    assert(row.peakBytes! > 2 ** 20 && row.peerPeakBytes! > 2 ** 20);
  }
});

Deno.test("bench hands the same inputs to Python and C peers", {
  ignore: skippedUnless(findProgram("cc") && findPython()),
}, async () => {
  const rows = rowsOf((await bench([{ file: "right.py" }, { file: "right.c" }], "--json")).stdout);
  assert.deepEqual(rows.map(({ reason, difference }) => reason ?? difference), [0, 0]);
  assert.match(rows[0].peerNote ?? "", /NumPy .*BLAS/);
});

Deno.test("bench refuses a pattern that matches nothing and a Python that cannot run", async () => {
  const unmatched = await bench([{ file: "right.js" }], "demo", "demo/puck");
  assert.equal(unmatched.code, 2);
  assert.match(unmatched.stderr, /no benchmark matches "demo\/puck"/);
  const noPython = await bench([{ file: "right.py" }], "--python", "no-such-python");
  assert.equal(noPython.code, 2);
  assert.match(noPython.stderr, /--python must be/);
});
