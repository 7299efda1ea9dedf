import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync } from "node:zlib";
import * as fc from "npm:fast-check@5.0.1";
import { parse, refuses, SEEDED, valuesOf } from "../testing.ts";

const LEGACY = "# vtk DataFile Version 4.2\ntitle\nASCII\n";

function image(
  count: number,
  array: string,
  { root = "", appended = Buffer.alloc(0), encoding = "raw" } = {},
) {
  return Buffer.concat([
    Buffer.from(
      `<VTKFile type="ImageData" ${root}><ImageData><Piece Extent="1 ${count} 0 0 0 0"><PointData>${array}</PointData></Piece></ImageData>`,
    ),
    Buffer.from(`<AppendedData encoding="${encoding}">\n _`),
    appended,
    Buffer.from("\n</AppendedData></VTKFile>"),
  ]);
}

function packed(array: Float64Array | Uint32Array | BigUint64Array, big = false) {
  const bytes = Buffer.from(array.buffer);
  return !big ? bytes : array.BYTES_PER_ELEMENT === 8 ? bytes.swap64() : bytes.swap32();
}

Deno.test("readXmlVtk decodes every combination of placement, byte order, header and blocks", async () => {
  const choices = fc.record({
    big: fc.boolean(),
    wide: fc.boolean(),
    zlib: fc.boolean(),
    apart: fc.boolean(),
    place: fc.constantFrom("inline", "base64", "raw"),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.double({ noNaN: true }), { minLength: 1 }),
      choices,
      async (values, { big, wide, zlib, apart, place }) => {
        const data = packed(Float64Array.from(values), big);
        const blocks = Array.from(
          { length: Math.ceil(data.length / 24) },
          (_, b) => deflateSync(data.subarray(24 * b, 24 * b + 24)),
        );
        const words = zlib
          ? [blocks.length, 24, data.length % 24, ...blocks.map(({ length }) => length)]
          : [data.length];
        const parts = [
          packed(wide ? BigUint64Array.from(words, BigInt) : Uint32Array.from(words), big),
          zlib ? Buffer.concat(blocks) : data,
        ];
        const text = (apart ? parts : [Buffer.concat(parts)]).map((part) => part.toString("base64"))
          .join("");
        const root = `byte_order="${big ? "Big" : "Little"}Endian" header_type="UInt${
          wide ? 64 : 32
        }" ${zlib ? 'compressor="vtkZLibDataCompressor"' : ""}`;
        const array = `<DataArray Name="a&lt;b" type="Float64" ${
          place === "inline"
            ? `format="binary">${text}<InformationKey/></DataArray>`
            : 'format="appended" offset="0"/>'
        }`;
        const appended = place === "raw" ? Buffer.concat(parts) : Buffer.from(text);
        assert.deepEqual(
          valuesOf(
            await parse(image(values.length, array, { root, appended, encoding: place })),
            "a<b",
          ),
          values,
        );
      },
    ),
    { ...SEEDED, numRuns: 120 },
  );
});

Deno.test("readXmlVtk joins pieces, each of which numbers its own points", async () => {
  const array = (name: string, values: string | number) =>
    `<DataArray Name="${name}" type="Float32" format="ascii">${values}</DataArray>`;
  const piece = (x: number) =>
    `<Piece NumberOfPoints="2" NumberOfLines="1"><Points>${
      array("", `${x} 0 0 ${x + 1} 0 0`)
    }</Points>
    <Lines>${array("connectivity", "1 0")}${array("offsets", "2")}</Lines><CellData>${
      array("p", x)
    }</CellData></Piece>`;
  const dataset = await parse(
    `<VTKFile type="PolyData"><PolyData>${piece(0)}${piece(5)}</PolyData></VTKFile>`,
  );
  assert.deepEqual([[...dataset.mesh!.connectivity], valuesOf(dataset, "p")], [[1, 0, 3, 2], [
    0,
    5,
  ]]);
});

Deno.test("readXmlVtk refuses lying headers, bombs and entities", async () => {
  const ascii = (values: string) =>
    `<DataArray Name="p" type="Float64" format="ascii">${values}</DataArray>`;
  await refuses(image(1e12, ""), /claims 3000000000000 values/);
  await refuses(image(3, ascii("1.0 2.0")), /expected a number for array "p"/);
  await refuses(image(1, ascii("1 2")), /more than the 1 values/);
  const bomb = deflateSync(Buffer.alloc(1 << 20));
  const array = '<DataArray Name="p" type="Float64" format="appended" offset="0"/>';
  const claiming = (size: number) =>
    image(1, array, {
      root: 'compressor="vtkZLibDataCompressor"',
      appended: Buffer.concat([packed(Uint32Array.of(1, size, 0, bomb.length)), bomb]),
    });
  await refuses(claiming(8), /does not expand to the 8 bytes/);
  await refuses(claiming(4e9), /should have 1 values/);
  await refuses('<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><VTKFile/>', /DOCTYPE/);
  await refuses(`<VTKFile>${"<a>".repeat(100)}`, /nested deeper/);
  await refuses('<VTKFile type="PUnstructuredGrid"/>', /name the files that it lists/);
});

Deno.test("readLegacyVtk reads rectilinear grids, polygons and polyhedra", async () => {
  const grid = await parse(
    `${LEGACY}DATASET RECTILINEAR_GRID\nFIELD f 1\nTIME 1 1 double\n2.5\nDIMENSIONS 2 1 2
X_COORDINATES 2 float\n0 1\nY_COORDINATES 1 float\n5\nZ_COORDINATES 2 float\n0 3
POINT_DATA 4\nSCALARS wall%20shear float\nLOOKUP_TABLE default\n1 2 nan 4\nMETADATA\nINFORMATION 0\n\n`,
  );
  assert.deepEqual([...grid.mesh!.points], [0, 5, 0, 1, 5, 0, 0, 5, 3, 1, 5, 3]);
  assert.deepEqual([
    [...grid.mesh!.connectivity],
    valuesOf(grid, "wall shear"),
    valuesOf(grid, "TIME"),
  ], [[0, 1, 3, 2], [1, 2, NaN, 4], [2.5]]);
  const points = "POINTS 4 float\n0 0 0 1 0 0 0 1 0 0 0 1\n";
  const surface = await parse(
    `${LEGACY}DATASET POLYDATA\n${points}POLYGONS 1 4\n3 0 1 2\nLINES 1 3\n2 0 3\n`,
  );
  assert.deepEqual(surface.mesh!.cellTypes.map(({ shape }) => shape), ["line", "triangle"]);
  const solid = await parse(
    `${LEGACY}DATASET UNSTRUCTURED_GRID\n${points}CELLS 1 18\n17 4 3 0 2 1 3 0 1 3 3 1 2 3 3 0 3 2\nCELL_TYPES 1\n42\n`,
  );
  assert.deepEqual([...solid.mesh!.connectivity], [0, 2, 1, 3]);
});

Deno.test("readLegacyVtk refuses counts and indices that the file does not bear out", async () => {
  const grid = `${LEGACY}DATASET UNSTRUCTURED_GRID\n`,
    line = `${grid}POINTS 2 float\n0 0 0 1 0 0\nCELLS 1 3\n2 0 `;
  await refuses(
    `${grid}POINTS 1000000000000 float\n0 0 0\n`,
    /^f:5: expected 3000000000000 values for POINTS/,
  );
  await refuses(`${LEGACY}DATASET STRUCTURED_POINTS\nDIMENSIONS 10000 10000 10000\n`, /the limit/);
  await refuses(`${line}2\nCELL_TYPES 1\n3\n`, /uses point 2, but there are 2 points/);
  await refuses(`${line}1\nCELL_TYPES 1\n5\n`, /triangle of type 5, cannot have 2 nodes/);
  await refuses(
    `${line}1\nCELL_TYPES 1\n3\nPOINT_DATA 1\nVECTORS u float\n1 2 3\n`,
    /1 entries for 2 points/,
  );
  await refuses(
    `${line}1\nCELL_TYPES 1\n3\nCELL_DATA 1\nVECTORS u float\n1.5e-03 2.5e-03 3.5`,
    /looks cut short/,
  );
});
