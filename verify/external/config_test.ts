import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import * as fc from "npm:fast-check@5.0.1";
import { ROOT, temporaryFolder } from "../../scripts/testing.ts";
import { InputError } from "../engine/input_error.ts";
import { readConfig } from "./config.ts";

const GOOD = `[[study]]
id = "a/first"
command = ["./solver"]
[[study.check]]
kind = "golden"
stdout = 'drag (\\S+)'

[[study]]
id = "a/second"
command = [
  "./solver",
  "{n}",
]
levels = { n = [8, 16, 32] }

[[study.check]]
kind = "order"
file = "out.csv"
column = "error"
order = 2
`;

function read(text) {
  using folder = temporaryFolder({ "flowproof.toml": text });
  return readConfig(join(folder.path, "flowproof.toml"));
}

Deno.test("readConfig reads a file as Windows saves it, and fills in the defaults", () => {
  const { study } = read(`\uFEFF${GOOD.replaceAll("\n", "\r\n")}`);
  assert.deepEqual([study.length, study[1].check[0].within, study[1].time_limit], [2, 0.2, 300]);
});

Deno.test("readConfig gives the line and a way out for each mistake", () => {
  for (
    const [from, to, message] of [
      ["order = 2", "ordre = 2", /:20: "ordre": unknown key; did you mean "order"\?/],
      ["command = [\n", "comand = [\n", /:10: "comand": unknown key; did you mean "command"\?/],
      ['kind = "order"', 'kind = "oder"', /:17: "kind": .*did you mean "order"\?/],
      ['kind = "order"', 'knid = "order"', /:17: "knid": unknown key; did you mean "kind"/],
      ["order = 2", "", /:16: "order": missing/],
      ["order = 2", "order = nan", /:20: "order"/],
      ["order = 2", "order = 2\ntime_limit = 5", /:21: .*belongs above the study's first/],
      ["order = 2", "order = 2\nwithin = 2", /:21: .*never falls/],
      ['["./solver"]', '"./solver 8"', /:3: "command": expected a list of arguments/],
      ["{n}", "{nn}", /:10: .*did you mean "n"/],
      ['"{n}"', '"64"', /:10: .*every level would be the same run/],
      ["[8, 16, 32]", "[8, 16]", /:14: .*at least three levels/],
      ["[8, 16, 32]", "[8, 16, 16]", /:14: .*each of them once/],
      ["32] }", "32], dt = [1] }", /:14: "dt": expected 3 values/],
      ["out.csv", "{root}/out.csv", /:18: .*could be stale/],
      ["out.csv", "../out.csv", /:18: .*could be stale/],
      ["a/second", "a/first", /:9: .*earlier study has this id/],
      ["(\\S+)", "\\S+", /:6: .*one group round the number/],
      ["'drag (\\S+)'", '"drag (\\S+)"', /:6: .*single quotes/],
      ["[[study]]", "format = 2\n[[study]]", /format 2 is newer/],
    ]
  ) assert.throws(() => read(GOOD.replace(from, to)), message);
});

Deno.test("readConfig accepts the starter file, and every line that it offers in a comment", () => {
  const starter = Deno.readTextFileSync(join(ROOT, "scripts/starter.toml"));
  assert.equal(read(starter).study.length, 1);
  using folder = temporaryFolder({
    "flowproof.toml": starter.replace(/^# (?=\w+ = |\[\[)/gm, ""),
    "mesh.msh": "",
    "input.nml.in": "",
  });
  assert.equal(readConfig(join(folder.path, "flowproof.toml")).study[0].check.length, 6);
});

Deno.test("readConfig answers any damage with a configuration or an InputError", async () => {
  const junk = fc.constantFrom("", "=", "[", "]]", '"', "\n", "0", "-1", "{}", "[]", "x.y", "\0");
  await fc.assert(
    fc.property(fc.nat(GOOD.length), fc.nat(12), junk, (at, cut, insert) => {
      try {
        read(GOOD.slice(0, at) + insert + GOOD.slice(at + cut));
      } catch (error) {
        assert.ok(error instanceof InputError, error);
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});

Deno.test("readConfig reads UTF-16, and names the line of a byte from a code page", () => {
  const text = GOOD.replace("drag", "traînée");
  assert.equal(
    read(Buffer.from(`\uFEFF${text}`, "utf16le")).study[0].check[0].stdout,
    "traînée (\\S+)",
  );
  assert.throws(() => read(Buffer.from(text, "latin1")), /:6: .*save the file as UTF-8/);
});
