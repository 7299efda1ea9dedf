// STL surfaces, in ASCII and binary.
import { SurfaceError } from "../../schemes/numerics/geometry/closed_surface.ts";
import type { TriangleSurface } from "../../schemes/numerics/geometry/closed_surface.ts";
import type { Solid } from "../../schemes/numerics/geometry/solid.ts";
import { solidSurface } from "../../schemes/numerics/geometry/surface.ts";
import { viewOf } from "./binary.ts";
import { Cursor } from "./cursor.ts";
import { lineNumberAt } from "./lines.ts";
import { mergeVertices } from "./merge_vertices.ts";
import { readFileBytes } from "./read.ts";
import { Source } from "./source.ts";
import { asBuffer, startsWith, wideEncoding } from "./text.ts";

/** Options of {@link readStl} and {@link parseStl}. */
export interface StlOptions {
  /** Vertices closer than this are one. By default only equal ones are. */
  readonly mergeDistance?: number;
}

/** The triangles of an STL file, in its order and units, and the solid that they enclose. */
export interface StlModel {
  readonly surface: TriangleSurface;
  readonly solid: Solid;
}

interface Facets {
  /** Nine coordinates for each. */
  readonly corners: ArrayLike<number>;
  /** Only in a text file. */
  lineOf?(facet: number): number;
}

const COUNT_AT = 80, FIRST_FACET = 84, FACET_BYTES = 50, NORMAL_BYTES = 12;

/** The first word does not tell: many binary files begin with "solid" too. */
function isBinary(bytes: Uint8Array): boolean {
  if (bytes.length < FIRST_FACET) return false;
  const count = viewOf(bytes).getUint32(COUNT_AT, true);
  if (bytes.length === FIRST_FACET + FACET_BYTES * count) return true;
  const head = bytes.subarray(0, 2 * FIRST_FACET + FACET_BYTES);
  return head.includes(0) && !wideEncoding(bytes) && !asBuffer(head).includes("facet normal");
}

/** UTF-8 in which the no-break spaces of text pasted from a web page are plain ones. */
function plainText(source: Source, bytes: Uint8Array): Uint8Array {
  const text = asBuffer(source.utf8(bytes));
  if (!text.includes("\u00a0")) return text;
  const copy = asBuffer(Uint8Array.from(text));
  for (let at = 0; (at = copy.indexOf("\u00a0", at)) >= 0;) copy.fill(" ", at, at + 2);
  return copy;
}

function binaryFacets(source: Source, bytes: Uint8Array): Facets {
  const view = viewOf(bytes), count = view.getUint32(COUNT_AT, true);
  const size = FIRST_FACET + FACET_BYTES * count;
  // Some writers pad the file; a whole facet more means that the count is wrong.
  if (bytes.length < size || bytes.length >= size + FACET_BYTES) {
    throw source.error(
      `a binary STL file of ${count} facets has ${size} bytes, but this has ${bytes.length}: ` +
        "it is cut short, its count is wrong, or it is not STL",
    );
  }
  source.claim(9 * count, "values", "the list of facets");
  const corners = new Float64Array(9 * count);
  for (let at = 0; at < corners.length; at++) {
    const facet = Math.floor(at / 9);
    corners[at] = view.getFloat32(
      FIRST_FACET + FACET_BYTES * facet + NORMAL_BYTES + 4 * (at % 9),
      true,
    );
    if (!Number.isFinite(corners[at])) {
      throw source.error(`facet ${facet + 1}: expected a finite coordinate, found ${corners[at]}`);
    }
  }
  return { corners };
}

function expectWords(cursor: Cursor, ...keywords: string[]): void {
  for (const keyword of keywords) {
    const word = cursor.word();
    if (word.toLowerCase() !== keyword) throw cursor.unexpected(`"${keyword}"`, word);
  }
}

/** Reads what follows the word "facet". Its normal is often zero or NaN, and is not used. */
function readFacet(cursor: Cursor, corners: number[]): void {
  expectWords(cursor, "normal");
  for (let axis = 0; axis < 3; axis++) cursor.number("f8", "the normal");
  expectWords(cursor, "outer", "loop");
  for (let corner = 0; corner < 3; corner++) {
    expectWords(cursor, "vertex");
    for (let axis = 0; axis < 3; axis++) {
      const value = cursor.number("f8", "a vertex");
      if (!Number.isFinite(value)) {
        throw cursor.error(`expected a finite coordinate, found ${value}`);
      }
      corners.push(value);
    }
  }
  expectWords(cursor, "endloop", "endfacet");
}

/** A file may hold several solids, often the named patches of one surface. */
function textFacets(source: Source, bytes: Uint8Array): Facets {
  const cursor = new Cursor(source, bytes), corners: number[] = [], starts: number[] = [];
  do {
    expectWords(cursor, "solid");
    cursor.line();
    for (let word; (word = cursor.word()).toLowerCase() !== "endsolid";) {
      if (word.toLowerCase() !== "facet") throw cursor.unexpected('"facet" or "endsolid"', word);
      source.claim(9, "values", "a facet");
      starts.push(cursor.at);
      readFacet(cursor, corners);
    }
    cursor.line();
  } while (cursor.more());
  return { corners, lineOf: (facet) => lineNumberAt(bytes, starts[facet]) };
}

/** As {@link readStl}, for bytes in memory. `file` names them in messages. */
export async function parseStl(
  content: Uint8Array,
  file: string,
  { mergeDistance = 0 }: StlOptions = {},
): Promise<StlModel> {
  const source = new Source(file, content.length);
  if (!(mergeDistance >= 0 && mergeDistance < Infinity)) {
    throw source.error(`mergeDistance must be finite and not negative, but is ${mergeDistance}`);
  }
  const bytes = startsWith(content, "\x1f\x8b")
    ? (await import("./compression.ts")).gunzip(source, content)
    : content;
  if (bytes.length === 0) throw source.error("the file is empty");
  const facets = isBinary(bytes)
    ? binaryFacets(source, bytes)
    : textFacets(source, plainText(source, bytes));
  if (facets.corners.length === 0) throw source.error("the file has no facets");
  const surface = mergeVertices(facets.corners, mergeDistance);
  try {
    return { surface, solid: solidSurface(surface) };
  } catch (error) {
    if (!(error instanceof SurfaceError)) throw error;
    const advice = error.problem.includes("not closed")
      ? "; if its vertices only nearly meet, set mergeDistance"
      : "";
    throw source.error(
      `facet ${error.triangle + 1}: ${error.problem}${advice}`,
      facets.lineOf?.(error.triangle),
    );
  }
}

/**
 * Reads an STL file: ASCII or binary, gzipped or not. One that is missing, damaged or past a limit,
 * or whose surface is not closed or not consistently oriented, throws `InputError`.
 */
export async function readStl(path: string, options: StlOptions = {}): Promise<StlModel> {
  return await parseStl(readFileBytes(path), path, options);
}
