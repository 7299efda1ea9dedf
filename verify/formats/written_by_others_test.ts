import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as fc from "npm:fast-check@5.0.1";
import { findProgram, run, skippedUnless, temporaryFolder } from "../../scripts/testing.ts";
import { expand } from "./compression.ts";
import { Source } from "./source.ts";
import { parse, parseOrRefuse, plain, refuses, SEEDED, valuesOf } from "./testing.ts";

const PROBE =
  "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['meshio', 'h5py'])))";
const python = ["/usr/bin/python3", "python3"].find((program) =>
  findProgram("python3") &&
  new Deno.Command("env", { args: [program, "-c", PROBE] }).outputSync().success
);

Deno.test(
  "parseDataset reads what NumPy, h5py and meshio write",
  { ignore: skippedUnless(python) },
  async (t) => {
    using folder = temporaryFolder();
    const { code, stderr } = await run([
      python!,
      join(import.meta.dirname!, "testdata/write_samples.py"),
    ], { cwd: folder.path });
    assert.equal(code, 0, stderr);
    const files = new Map(
      [...Deno.readDirSync(folder.path)].map((
        { name },
      ) => [name, Deno.readFileSync(join(folder.path, name))]),
    );
    const meshes = [...files.keys()].filter((name) => name.startsWith("mesh")).sort();
    const counting = Array.from({ length: 24 }, (_, i) => i);

    await t.step("arrays of every type, byte order and layout", async () => {
      assert.deepEqual(valuesOf(await parse(files.get("counting.npy")!), "array"), counting);
      for (
        const [name, kinds] of [["stored.npz", 10], ["deflated.npz", 10], ["plain.h5", 9]] as const
      ) {
        const dataset = await parse(files.get(name)!);
        const blocks = dataset.arrays.filter(({ shape }) => shape.join() === "2,3,4");
        assert.deepEqual(
          blocks.map(({ values }) => [...values]),
          Array(kinds).fill(counting),
          name,
        );
        assert.deepEqual(["wave", "flags", "time"].map((key) => valuesOf(dataset, key)), [
          [1, 2, 3, -4],
          [1, 0],
          [2.5],
        ], name);
        assert.deepEqual(plain(dataset.tables[0]), { h: [0.5, 0.25], n: [4, 16] }, name);
      }
    });

    await t.step("HDF5 groups and attributes, but no link to another file", async () => {
      const dataset = await parse(files.get("nested.h5")!);
      assert.deepEqual([valuesOf(dataset, "flow/u"), valuesOf(dataset, "flow@Re")], [[1.5, 2.5], [
        100,
      ]]);
      assert.deepEqual([dataset.labels!.get("flow@scheme"), dataset.unread], ["upwind", [
        "elsewhere",
        "swapped",
      ]]);
    });

    await t.step("one mesh in every encoding", async () => {
      assert.equal(meshes.length, 12);
      for (const name of meshes) {
        const dataset = await parse(files.get(name)!);
        const { points, connectivity, cellTypes } = dataset.mesh!;
        assert.deepEqual([...points], [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0.5, 0], name);
        assert.deepEqual([[...connectivity], cellTypes.map(({ shape }) => shape)], [[
          0,
          1,
          2,
          3,
          1,
          4,
          2,
        ], ["quadrilateral", "triangle"]], name);
        assert.deepEqual([valuesOf(dataset, "u"), valuesOf(dataset, "p")], [
          [...points].map((x) => x / 4),
          [1.5, -2.5],
        ], name);
      }
    });

    await t.step("pickles, cycles, lying headers and bombs are refused", async () => {
      await refuses(files.get("pickled.npy")!, /has the type '\|O'/);
      await refuses(files.get("cycle.h5")!, /link to themselves/);
      await refuses(files.get("huge.h5")!, /claims 1000000000000 values/);
      await refuses(files.get("plain.h5")!.subarray(0, 3000), /not readable as HDF5/);
      const lying = Buffer.from(files.get("counting.npy")!).toString("latin1").replace(
        "(2, 3, 4), }       ",
        "(1000000000000,), }",
      );
      await refuses(Buffer.from(lying, "latin1"), /claims 1000000000000 values/);
      const archive = Buffer.from(files.get("deflated.npz")!);
      const size = archive.indexOf("PK\x01\x02") + 24;
      archive.writeUInt32LE(1e9, size);
      await refuses(archive, /claims 1000000000 bytes/);
      archive.writeUInt32LE(10, size);
      await refuses(archive, /does not expand to the 10 bytes/);
      const bomb = gzipSync("1\n");
      bomb.writeUInt32LE(1e9, bomb.length - 4);
      await refuses(bomb, /claims 1000000000 bytes/);
    });

    const samples = fc.constantFrom(
      ...meshes,
      "counting.npy",
      "stored.npz",
      "deflated.npz",
      "nested.h5",
    );
    await t.step(
      "a file cut anywhere is refused, or gives only true values, or warns",
      async () => {
        await fc.assert(
          fc.asyncProperty(samples, fc.nat(), async (name, at) => {
            const bytes = files.get(name)!, whole = await parse(bytes);
            const cut = await parseOrRefuse(bytes.subarray(0, at % bytes.length), {
              format: whole.format,
            });
            for (const array of cut?.warnings.length === 0 ? cut.arrays : []) {
              assert.deepEqual([...array.values], valuesOf(whole, array.name));
            }
          }),
          { ...SEEDED, numRuns: 200 },
        );
      },
    );

    await t.step("a damaged byte never crashes a reader", async () => {
      await fc.assert(
        fc.asyncProperty(samples, fc.nat(), fc.nat(255), async (name, at, byte) => {
          const bytes = files.get(name)!;
          await parseOrRefuse(bytes.with(at % bytes.length, byte));
        }),
        { ...SEEDED, numRuns: 400 },
      );
    });
  },
);

Deno.test("expand decodes an LZ4 block whose copy overlaps its own output", async () => {
  // Two literals, a copy of 4 + 15 + 1 bytes from two back, and five literals to end.
  const block = Uint8Array.of(0x2f, 97, 98, 2, 0, 1, 0x50, ...Buffer.from("cdefg"));
  const expanded = (size: number) =>
    expand(new Source("f", 0), block, { method: "lz4", size, what: "it" });
  assert.equal(Buffer.from(await expanded(27)).toString(), `${"ab".repeat(11)}cdefg`);
  await assert.rejects(expanded(20), /does not expand to the 20 bytes/);
});
