// Public files of other projects, which their licences keep out of this one.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, skippedUnless } from "../../scripts/testing.ts";
import { compareFiles } from "../compare/compare.ts";
import { readDataset } from "./read.ts";
import { selectTable, selectValues } from "./select.ts";
import { parse, plain, valuesOf } from "./testing.ts";

const FOLDER = join(ROOT, "../shared/inputs");
const present = { ignore: skippedUnless(existsSync(FOLDER)) };
const read = (name: string) => readDataset(join(FOLDER, name));

// File, table, columns, rows, and one known cell: its column, its row from 0 and its value.
const TABLES = [
  ["tmr_flatplate_drag_convergence.dat", "CFL3D", 4, 5, "C_D", 0, 2.85985288e-3],
  ["tmr_bump_force_convergence.dat", "FUN3D", 7, 5, "C_L", 0, 2.494156e-2],
  ["openfoam_force.dat", 1, 10, 109, "total_y", 108, -824.7788],
  ["openfoam_centreLine_T.xy", 1, 2, 100, "column 2", 99, 344.123],
  ["su2_history.csv", 1, 18, 333, "CD", 332, 0.005050727821],
  ["moose_gold_pebble.csv", 1, 5, 21, "max_nek_T", 20, 582.48679058237],
  ["fds_devc.csv", 1, 3, 15, "VELO", 14, 6.429896e-3],
  ["dealii_convergence_table.txt", 1, 8, 5, "u_L2_norm", 3, 8.418e-4],
  ["basilisk_advection.ref", 1, 4, 3, "column 2", 2, 5.22715e-4],
  ["tgv_spectral_Re1600_512.gdiag", 1, 4, 2000, "Dissipation rate (-dE/dt)", 897, 0.012857528187],
  ["ghia_1982_cavity.dat", 1, 12, 17, "column 2", 8, -0.20581],
  ["mkm_chan180.means", 1, 7, 65, "Umean", 64, 18.301],
] as const;

Deno.test(
  "readDataset gives the known values of real tables, with no warning",
  present,
  async () => {
    for (const [file, table, columns, rows, name, row, value] of TABLES) {
      const dataset = await read(file);
      const found = selectTable(dataset, table);
      assert.deepEqual(
        [
          dataset.tables.length,
          found.columns.length,
          found.rows,
          selectValues(dataset, { table, name }).values[row],
          dataset.warnings,
        ],
        [table === 1 ? 1 : 2, columns, rows, value, []],
        file,
      );
    }
    const text = Deno.readTextFileSync(join(FOLDER, TABLES[1][0]));
    assert.deepEqual(
      (await parse(text.replace(/(?<=\d)E/g, "D"))).tables.map(plain),
      (await parse(text)).tables.map(plain),
    );
  },
);

Deno.test("readDataset gives the known values of real arrays and meshes", present, async () => {
  const [heat] = (await read("heat_snapshots.npy")).arrays;
  assert.deepEqual([heat.shape, heat.values[1], heat.values[304]], [
    [8, 304],
    -0.4509602767523554,
    0.15079367951259437,
  ]);

  const quads = await read("quad_legacy_ascii.vtk");
  assert.deepEqual([quads.mesh!.cellTypes.length, valuesOf(quads, "center_x")], [4, [
    0.25,
    0.75,
    0.25,
    0.75,
  ]]);

  const ascii = await read("fields_ascii.vtu"),
    packed = await read("fields_appended_base64_zlib.vtu");
  assert.deepEqual([ascii.mesh!.cellTypes.map(({ code }) => code), ascii.arrays.length], [
    [9, 5, 7],
    12,
  ]);
  assert.deepEqual([ascii, packed].map((dataset) => valuesOf(dataset, "pscalar")[0]), [
    8.41470984807897,
    8.414709848078965,
  ]);
  assert.equal((await compareFiles(ascii.file, packed.file, { atol: 1e-14 })).status, "pass");

  const { points, offsets, connectivity, groups } = (await read("annulus_v41.msh")).mesh!;
  assert.deepEqual([points.length / 3, groups.map(({ name }) => name), groups[2].cells.length], [
    60,
    ["exter", "inter", "all"],
    98,
  ]);
  let area = 0;
  for (const cell of groups[2].cells) {
    const [a, b, c] = [0, 1, 2].map((k) => points.subarray(3 * connectivity[offsets[cell] + k]));
    area += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  assert.ok(Math.abs(area - 0.73526710388) < 1e-11);
});
