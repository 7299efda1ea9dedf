// VTK's legacy format, versions 1 to 5.1, in ASCII and big-endian binary.
import type { ScalarType } from "../binary.ts";
import { Cursor, type Numbers } from "../cursor.ts";
import type { DataArray } from "../dataset.ts";
import { sizeOf } from "../limits.ts";
import type { Contents, Source } from "../source.ts";
import { quoted } from "../text.ts";
import {
  assembleMesh,
  type CellList,
  fieldShape,
  gridCells,
  gridPoints,
  POLY_SECTIONS,
  polyCells,
} from "./mesh.ts";

const TYPES = new Map<string, ScalarType>(Object.entries(
  {
    char: "i1",
    signed_char: "i1",
    unsigned_char: "u1",
    short: "i2",
    unsigned_short: "u2",
    int: "i4",
    unsigned_int: "u4",
    long: "i8",
    unsigned_long: "u8",
    float: "f4",
    double: "f8",
    vtkidtype: "i4",
    vtktypeint8: "i1",
    vtktypeuint8: "u1",
    vtktypeint16: "i2",
    vtktypeuint16: "u2",
    vtktypeint32: "i4",
    vtktypeuint32: "u4",
    vtktypeint64: "i8",
    vtktypeuint64: "u8",
  } as const,
));
const COMPONENTS = new Map(
  Object.entries({
    VECTORS: 3,
    NORMALS: 3,
    TENSORS: 9,
    TENSORS6: 6,
    GLOBAL_IDS: 1,
    PEDIGREE_IDS: 1,
  }),
);
const POLY_KEYWORDS = ["VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS"];
const AXES = ["X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES"];
const POLYHEDRON = 42;

type Topology = Pick<CellList, "ends" | "nodes">;

/** A legacy file lists a polyhedron's faces; the mesh keeps each of its points once. */
function withoutFaces({ codes, ends, nodes }: CellList): CellList {
  if (!codes.includes(POLYHEDRON)) return { codes, ends, nodes };
  const kept: number[] = [];
  const newEnds = ends.map((end, cell) => {
    const stream = nodes.subarray(ends[cell - 1] ?? 0, end);
    const points = new Set<number>();
    for (
      let at = 1;
      codes[cell] === POLYHEDRON && at < stream.length;
      at += Math.max(0, stream[at]) + 1
    ) {
      for (const point of stream.subarray(at + 1, at + 1 + stream[at])) points.add(point);
    }
    for (const point of codes[cell] === POLYHEDRON ? points : stream) kept.push(point);
    return kept.length;
  });
  return { codes, ends: newEnds, nodes: Float64Array.from(kept) };
}

class LegacyReader {
  readonly #arrays: DataArray[] = [];
  /** Geometry by keyword: POINTS, CELL_TYPES, DIMENSIONS, ORIGIN, X_COORDINATES and so on. */
  readonly #geometry = new Map<string, Float64Array>();
  readonly #topology = new Map<string, Topology>();
  #section: { association: "point" | "cell"; count: number } | undefined;

  constructor(private readonly cursor: Cursor) {}

  read(): Contents {
    const { cursor } = this;
    let dataset: string | undefined;
    while (cursor.more()) {
      const keyword = cursor.word().toUpperCase();
      if (keyword === "DATASET") dataset = cursor.word().toUpperCase();
      else if (keyword === "METADATA") this.#skipMetadata();
      else if (keyword === "FIELD") this.#field();
      else if (!this.#readGeometry(keyword)) this.#attribute(keyword);
    }
    if (dataset === undefined && this.#arrays.length > 0 && !this.#section) {
      return { arrays: this.#arrays };
    }
    const mesh = assembleMesh(cursor.source, ...this.#pointsAndCells(dataset));
    for (const { name, association, shape } of this.#arrays) {
      const count = association === "point" ? mesh.points.length / 3 : mesh.cellTypes.length;
      if (association && shape[0] !== count) {
        throw cursor.source.error(
          `array ${quoted(name)} has ${shape[0]} entries for ${count} ${association}s`,
        );
      }
    }
    return { mesh, arrays: this.#arrays };
  }

  #pointsAndCells(dataset: string | undefined): [Float64Array, CellList[]] {
    const { source } = this.cursor;
    const need = <T>(parts: Map<string, T>, keyword: string): T => {
      if (!parts.has(keyword)) {
        throw source.error(`the ${dataset} has no ${keyword}: it may be cut short`);
      }
      return parts.get(keyword)!;
    };
    if (dataset === "UNSTRUCTURED_GRID") {
      const cells = { ...need(this.#topology, "CELLS"), codes: need(this.#geometry, "CELL_TYPES") };
      return [need(this.#geometry, "POINTS"), [withoutFaces(cells)]];
    }
    if (dataset === "POLYDATA") {
      const lists = POLY_KEYWORDS.flatMap((keyword, i) => {
        const part = this.#topology.get(keyword);
        return part ? [polyCells(POLY_SECTIONS[i], part.ends, part.nodes)] : [];
      });
      return [need(this.#geometry, "POINTS"), lists];
    }
    if (
      dataset !== "STRUCTURED_GRID" && dataset !== "RECTILINEAR_GRID" &&
      dataset !== "STRUCTURED_POINTS"
    ) {
      throw source.error(
        `expected DATASET and one of VTK's five kinds, found ${quoted(dataset ?? "none")}`,
      );
    }
    const sizes = [...need(this.#geometry, "DIMENSIONS")];
    let points: Float64Array;
    if (dataset === "STRUCTURED_GRID") points = need(this.#geometry, "POINTS");
    else if (dataset === "RECTILINEAR_GRID") {
      const axes = AXES.map((keyword) => need(this.#geometry, keyword));
      points = gridPoints(source, axes.map(({ length }) => length), (axis, i) => axes[axis][i]);
    } else {
      const origin = this.#geometry.get("ORIGIN") ?? [0, 0, 0];
      const spacing = this.#geometry.get("SPACING") ?? this.#geometry.get("ASPECT_RATIO") ??
        [1, 1, 1];
      points = gridPoints(source, sizes, (axis, i) => origin[axis] + i * spacing[axis]);
    }
    if (points.length !== 3 * sizeOf(sizes)) {
      throw source.error(
        `DIMENSIONS ${sizes.join(" ")} do not give the ${points.length / 3} points that follow`,
      );
    }
    return [points, [gridCells(source, sizes)]];
  }

  #type(word: string = this.cursor.word()): ScalarType {
    const type = TYPES.get(word.toLowerCase());
    if (type === undefined) {
      throw this.cursor.unexpected("a numeric type such as float or double", word);
    }
    return type;
  }

  /** The numbers that follow a header. Binary ones begin on the next line. */
  #data(type: ScalarType, count: number, what: string): Numbers {
    if (this.cursor.binary) this.cursor.line();
    return this.cursor.numbers(type, count, what);
  }

  #readGeometry(keyword: string): boolean {
    const { cursor } = this;
    const count = (): number => cursor.count(`a count after ${keyword}`);
    let values: Float64Array;
    if (keyword === "POINT_DATA" || keyword === "CELL_DATA") {
      this.#section = { association: keyword === "POINT_DATA" ? "point" : "cell", count: count() };
      return true;
    } else if (keyword === "CELLS" || POLY_KEYWORDS.includes(keyword)) {
      this.#topology.set(keyword, this.#cells(count(), count(), keyword));
      return true;
    } else if (keyword === "POINTS" || AXES.includes(keyword)) {
      const size = (keyword === "POINTS" ? 3 : 1) * count();
      values = this.#data(this.#type(), size, keyword).values;
    } else if (keyword === "CELL_TYPES") values = this.#data("i4", count(), keyword).values;
    else if (keyword === "DIMENSIONS") values = Float64Array.of(count(), count(), count());
    else if (["ORIGIN", "SPACING", "ASPECT_RATIO"].includes(keyword)) {
      const text = new Cursor(cursor.source, cursor.bytes, cursor.at);
      values = text.numbers("f8", 3, keyword).values;
      cursor.at = text.at;
    } else return false;
    if (this.#geometry.has(keyword)) throw cursor.error(`${keyword} appears twice`);
    this.#geometry.set(keyword, values);
    return true;
  }

  #cells(count: number, size: number, keyword: string): Topology {
    const { cursor } = this;
    if (cursor.peek().toUpperCase() === "OFFSETS") {
      // From version 5.1 the first count is of offsets, one more than there are cells.
      cursor.word();
      const offsets = this.#data(this.#type(), count, "OFFSETS").values;
      const next = cursor.word();
      if (next.toUpperCase() !== "CONNECTIVITY") throw cursor.unexpected("CONNECTIVITY", next);
      if (offsets[0]) throw cursor.error(`OFFSETS must begin at 0, not ${offsets[0]}`);
      return {
        ends: offsets.subarray(1),
        nodes: this.#data(this.#type(), size, "CONNECTIVITY").values,
      };
    }
    const list = this.#data("i4", size, keyword).values;
    const mismatch = (): Error =>
      cursor.error(`${keyword} does not hold ${count} cells in ${size} numbers`);
    if (count > size) throw mismatch();
    const ends = new Float64Array(count), nodes = new Float64Array(size - count);
    let from = 0, to = 0;
    for (let cell = 0; cell < count; cell++) {
      const length = list[from++];
      if (!Number.isInteger(length) || length < 0 || to + length > nodes.length) throw mismatch();
      for (let k = 0; k < length; k++) nodes[to++] = list[from++];
      ends[cell] = to;
    }
    if (from !== size) throw mismatch();
    return { ends, nodes };
  }

  #add(encodedName: string, type: ScalarType, count: number, components: number): void {
    const name = encodedName.replace(
      /%([2-7][\da-f])/gi,
      (_, code) => String.fromCharCode(parseInt(code, 16)),
    );
    const what = `array ${quoted(name)}`;
    this.cursor.source.claim(1, "entries", what);
    const association = this.#section?.association;
    const numbers = this.#data(type, count * components, what);
    this.#arrays.push({
      name,
      shape: fieldShape(count, components),
      ...numbers,
      ...(association && { association }),
    });
  }

  #attribute(keyword: string): void {
    const { cursor } = this;
    if (this.#section === undefined) throw cursor.unexpected("a VTK keyword", keyword);
    const { count } = this.#section;
    const colour = cursor.binary ? "u1" : "f4";
    if (keyword === "SCALARS") {
      const [name, type] = [cursor.word(), this.#type()];
      const components = /^\d+$/.test(cursor.peek()) ? cursor.count("components") : 1;
      const next = cursor.word();
      if (next.toUpperCase() !== "LOOKUP_TABLE") throw cursor.unexpected("LOOKUP_TABLE", next);
      cursor.word();
      this.#add(name, type, count, components);
    } else if (COMPONENTS.has(keyword)) {
      this.#add(cursor.word(), this.#type(), count, COMPONENTS.get(keyword)!);
    } else if (keyword === "TEXTURE_COORDINATES") {
      const [name, components] = [cursor.word(), cursor.count("a dimension")];
      this.#add(name, this.#type(), count, components);
    } else if (keyword === "COLOR_SCALARS") {
      this.#add(cursor.word(), colour, count, cursor.count("components"));
      if (cursor.binary) this.#arrays.at(-1)!.values.forEach((byte, i, all) => all[i] = byte / 255);
    } else if (keyword === "LOOKUP_TABLE") {
      cursor.word();
      this.#data(colour, 4 * cursor.count("the size of the table"), keyword);
    } else throw cursor.unexpected("a VTK keyword", keyword);
  }

  #field(): void {
    const { cursor } = this;
    cursor.word();
    for (let left = cursor.count("the number of arrays"); left > 0;) {
      const name = cursor.word();
      if (name.toUpperCase() === "METADATA") {
        this.#skipMetadata();
        continue;
      }
      left--;
      if (name === "NULL_ARRAY") continue;
      const [components, count] = [
        cursor.count("components"),
        cursor.count("the number of tuples"),
      ];
      this.#add(name, this.#type(), count, components);
    }
  }

  /** Metadata run to the next empty line. */
  #skipMetadata(): void {
    this.cursor.line();
    while (this.cursor.line() !== "");
  }
}

export function readLegacyVtk(source: Source, content: Uint8Array): Contents {
  const cursor = new Cursor(source, source.unmarked(content));
  cursor.more();
  if (!/^# vtk DataFile/i.test(cursor.line())) {
    throw source.error('expected "# vtk DataFile Version"', 1);
  }
  cursor.line();
  const encoding = cursor.word();
  if (!/^(ASCII|BINARY)$/i.test(encoding)) throw cursor.unexpected("ASCII or BINARY", encoding);
  cursor.binary = encoding.toUpperCase() === "BINARY";
  return new LegacyReader(cursor).read();
}
