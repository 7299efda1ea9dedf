import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import * as fc from "npm:fast-check@5.0.1";
import { voxelSurface } from "../../schemes/numerics/geometry/testing.ts";
import { parseStl, readStl } from "./stl.ts";
import { SEEDED } from "./testing.ts";

const cube = voxelSurface([[0, 0, 0]]);
const FACETS = Array.from(
  { length: 12 },
  (_, facet) =>
    cube.triangles.slice(3 * facet, 3 * facet + 3).map((at) =>
      cube.vertices.slice(3 * at, 3 * at + 3)
    ),
);

function ascii(facets) {
  const blocks = facets.map((corners) =>
    `facet normal 0 0 0\n outer loop\n${
      corners.map((corner) => `  vertex ${corner.join(" ")}\n`).join("")
    } endloop\nendfacet\n`
  );
  return `solid pièce 1\n${blocks.join("")}endsolid pièce 1\n`;
}

function binary(facets) {
  const bytes = Buffer.alloc(84 + 50 * facets.length);
  bytes.write("solid, though binary".padEnd(80));
  bytes.writeUInt32LE(facets.length, 80);
  facets.forEach((corners, facet) =>
    corners.flat().forEach((value, at) => bytes.writeFloatLE(value, 96 + 50 * facet + 4 * at))
  );
  return bytes;
}

const parse = (content, options) => parseStl(Buffer.from(content), "part.stl", options);
const refuses = (content, message) =>
  assert.rejects(parse(content), { name: "InputError", message });

Deno.test("parseStl reads the same cube however it is saved", async () => {
  const text = ascii(FACETS);
  for (
    const content of [
      text,
      text.toUpperCase().replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\r").replaceAll("normal 0 0 0", "normal nan -nan 0").trim(),
      text.replace("vertex 0", "vertex -0.0E+000"),
      `\ufeff${text}`,
      text.replaceAll(" ", "\u00a0"),
      text.replace("pièce", "name\0\0"),
      Buffer.from(text, "utf16le"),
      Buffer.from(text, "latin1"),
      ascii(FACETS.slice(0, 5)) + ascii(FACETS.slice(5)),
      binary(FACETS),
      Buffer.concat([binary(FACETS), Buffer.from("\r\n")]),
      gzipSync(binary(FACETS)),
    ]
  ) {
    const { surface, solid } = await parse(content);
    assert.deepEqual([surface.vertices.length, surface.triangles.length], [24, 36]);
    assert.equal(solid.signedDistance([0.5, 0.5, 0.75]), -0.25);
    assert.equal(solid.signedDistance([4, 5, 0.5]), 5);
  }
});

Deno.test("parseStl names the facet and line where a surface is open or reversed", async () => {
  await refuses(ascii(FACETS.slice(1)), /^part.stl:\d+: facet \d+: the surface is not closed/);
  const reversed = FACETS.with(3, FACETS[3].toReversed());
  await refuses(ascii(reversed), /^part.stl:23: facet 4: the surface is not consistently oriented/);
  await refuses(binary(reversed), /^part.stl: facet 4: the surface is not consistently oriented/);
});

Deno.test("parseStl closes a hairline gap only when asked", async () => {
  const cracked = ascii(FACETS).replace("vertex 0", "vertex -1e-9");
  await refuses(cracked, /not closed.*set mergeDistance/);
  assert.equal((await parse(cracked, { mergeDistance: 1e-6 })).surface.vertices.length, 24);
});

Deno.test("parseStl says what is wrong with a damaged file", async () => {
  const text = ascii(FACETS);
  await refuses("", /the file is empty/);
  await refuses("solid\nendsolid\n", /no facets/);
  await refuses("x,y\n1,2\n", /:1: expected "solid", found "x,y"/);
  await refuses(text.replace("vertex 0", "vertex 0,5"), /:4: expected a number for a vertex/);
  await refuses(text.replace("vertex 0", "vertex NaN"), /:4: expected a finite coordinate/);
  await refuses(text.replace("endloop", "vertex 1 1 1"), /:7: expected "endloop"/);
  await refuses(binary(FACETS).subarray(0, 300), /12 facets has 684 bytes, but this has 300/);
  await refuses(binary(FACETS).fill(255, 80, 84), /4294967295 facets/);
  await refuses(binary(FACETS).fill(255, 146, 150), /facet 2: expected a finite coordinate/);
  await assert.rejects(readStl("no such.stl"), /no such.stl: no such file/);
});

Deno.test("parseStl refuses a file that is cut short anywhere", async () => {
  const text = ascii(FACETS), bytes = binary(FACETS);
  await fc.assert(
    fc.asyncProperty(fc.nat(text.indexOf("endsolid")), fc.nat(bytes.length - 1), async (a, b) => {
      await refuses(text.slice(0, a), /^part.stl/);
      await refuses(bytes.subarray(0, b), /^part.stl/);
    }),
    SEEDED,
  );
});
