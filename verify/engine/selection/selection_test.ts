import assert from "node:assert/strict";
import * as fc from "npm:fast-check@5.0.1";
import { selectJobs } from "./select.ts";
import { splitIntoShards } from "./shards.ts";

const entry = (id, tags, tiers) => ({ source: "x.case.ts", info: { id, claim: "c", tags, tiers } });
const catalogue = {
  broken: [],
  entries: [
    entry("wave/eno", ["headline"], {
      quick: { sizes: [8, 16], nu: 0.1 },
      full: { sizes: [64], nu: 0.1 },
    }),
    entry("wave/eno-centred", [], { quick: {} }),
    entry("shear/thin", ["slow"], { full: {} }),
  ],
};
const select = (selection) => selectJobs(catalogue, { tier: "quick", ...selection });
const ids = (selection) => select(selection).map(({ info, tier }) => `${info.id} ${tier}`);

Deno.test("selectJobs takes a whole id, a part, a glob or a tag", () => {
  assert.deepEqual(ids({ patterns: ["wave/eno"] }), ["wave/eno quick"]);
  assert.deepEqual(ids({ patterns: ["centred"] }), ["wave/eno-centred quick"]);
  assert.deepEqual(ids({ patterns: ["*/e?o"] }), ["wave/eno quick"]);
  assert.deepEqual(ids({ patterns: ["wave"], tags: ["headline"] }), ["wave/eno quick"]);
  assert.deepEqual(ids({ tier: "full" }), [
    "wave/eno full",
    "wave/eno-centred quick",
    "shear/thin full",
  ]);
});

Deno.test("selectJobs refuses a selection of which any part matches nothing", () => {
  assert.throws(
    () => select({ patterns: ["wave", "waev/eno"] }),
    /selects no case; did you mean "wave\/eno"/,
  );
  assert.throws(() => select({ tags: ["headlin"] }), /did you mean "headline"/);
  assert.throws(() => select({ patterns: ["shear"] }), /only cases of --tier full/);
  assert.throws(() => select({ patterns: ["centred"], tags: ["headline"] }), /selects no case/);
  assert.throws(() => select({ patterns: [""] }), /selects no case/);
  assert.throws(() => selectJobs({ entries: [], broken: [] }, { tier: "quick" }), /declares none/);
});

Deno.test("selectJobs reads a setting as the kind of value that it replaces", () => {
  const set = (setting) => select({ settings: [setting] });
  assert.deepEqual(set("sizes=4,8,16").map(({ params, exploring }) => [params.sizes, exploring]), [[
    [4, 8, 16],
    true,
  ], [undefined, false]]);
  assert.equal(set("sizes=[8, 16]")[0].exploring, false);
  assert.throws(() => set("nu=thick"), /expected a value like 0.1/);
  assert.throws(() => set("nu=1e999"), /expected a value like/);
  assert.throws(() => set("size=4"), /did you mean "sizes"/);
  assert.throws(() => set("nu"), /key=value/);
});

Deno.test("splitIntoShards deals every job once, evenly, whatever the sequence", async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1 }),
      fc.integer({ min: 1, max: 6 }),
      (costs, count) => {
        const jobs = costs.map((cost, i) => ({ info: { id: `case-${i}` }, cost }));
        const split = (list) => splitIntoShards(list, count, (job) => job.cost);
        const shards = split(jobs);
        assert.deepEqual(split(jobs.toReversed()), shards);
        assert.equal(new Set(shards.flat()).size, shards.flat().length);
        assert.equal(shards.flat().length, jobs.length);
        const loads = shards.map((shard) => shard.reduce((sum, { cost }) => sum + cost, 0));
        assert.ok(Math.max(...loads) - Math.min(...loads) <= Math.max(...costs));
      },
    ),
    { seed: 3 },
  );
});
