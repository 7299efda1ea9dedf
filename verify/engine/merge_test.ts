import assert from "node:assert/strict";
import { join } from "node:path";
import { temporaryFolder } from "../../scripts/testing.ts";
import { mergeResults } from "./merge.ts";
import { gatePasses } from "./results.ts";
import { readResults } from "./results_file.ts";
import { caseObserving, runOf } from "./test_results.ts";

function shard(index, id, more = {}, observed = 1) {
  const own = { index, count: 2, selection: ["a", "b"], fingerprint: "f", ...more };
  return {
    name: `part ${index}`,
    results: runOf([caseObserving(id, observed)], {
      shard: own,
      unselected: ["a", "b", "c"].filter((other) => other !== id),
    }),
  };
}

Deno.test("mergeResults joins whole shards into a run that passes", () => {
  const merged = mergeResults([shard(2, "b"), shard(1, "a")]);
  assert.deepEqual([
    gatePasses(merged),
    merged.cases.map(({ id }) => id),
    merged.unselected,
    merged.shard,
  ], [true, ["a", "b"], ["c"], undefined]);
  assert.equal(gatePasses(mergeResults([shard(1, "a"), shard(2, "b", {}, 2)])), false);
});

Deno.test("mergeResults fails on a missing, duplicated or mismatched shard", () => {
  const whole = { name: "whole", results: runOf([caseObserving("b", 1)]) };
  const cut = { name: "cut", results: { ...shard(2, "b").results, incomplete: "interrupted" } };
  for (
    const [parts, problem] of [
      [[shard(1, "a")], /missing shard 2\/2; no result for b/],
      [[shard(1, "a"), shard(1, "a"), shard(2, "b")], /shard 1\/2 is duplicated/],
      [[shard(1, "a"), shard(2, "b", { fingerprint: "g" })], /other sources/],
      [[shard(1, "a"), shard(2, "b", { count: 3 })], /one of 3 shards/],
      [[shard(1, "a"), shard(2, "a")], /no result for b; duplicated results for a/],
      [[shard(1, "a"), whole], /not a shard/],
      [[shard(1, "a"), cut], /cut: interrupted/],
      [[whole, whole], /duplicated results for b/],
    ]
  ) {
    const merged = mergeResults(parts);
    assert.match(merged.incomplete, problem);
    assert.equal(gatePasses(merged), false);
  }
});

Deno.test("readResults opens format 1 whole, and refuses what is not a run's results", () => {
  const released = new URL("testdata/results_format_1.json", import.meta.url);
  const text = Deno.readTextFileSync(released);
  const read = (content) => {
    using folder = temporaryFolder({ "results.json": content });
    return readResults(join(folder.path));
  };
  assert.deepEqual(read(text), JSON.parse(text));
  assert.throws(() => read(text.slice(0, 200)), /expected JSON/);
  assert.throws(() => read('{"format": 99}'), /newer/);
  assert.throws(() => read('{"format": 1, "cases": []}'), /not a results file/);
  const doctored = runOf([{ ...caseObserving("a", 2), status: "pass" }]);
  assert.throws(() => read(JSON.stringify(doctored)), /none that failed/);
  assert.throws(() => readResults("no-such-file.json"), /no such file/);
});
