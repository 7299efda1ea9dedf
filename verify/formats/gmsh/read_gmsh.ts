// Gmsh's MSH format, versions 2 and 4.1, in ASCII and binary (Gmsh reference manual, chapter 9).
import type { ScalarType } from "../binary.ts";
import { Cursor } from "../cursor.ts";
import type { DataArray } from "../dataset.ts";
import type { Contents, Source } from "../source.ts";
import { asBuffer, decodeText, quoted } from "../text.ts";
import { fieldShape } from "../vtk/mesh.ts";
import { MeshBuilder } from "./mesh_builder.ts";

class GmshReader {
  readonly #mesh: MeshBuilder;
  readonly #arrays: DataArray[] = [];
  /** The physical tags of each entity, by "dimension tag". */
  readonly #physicals = new Map<string, number[]>();
  #version: 2 | 4 | undefined;
  #sizeType: ScalarType = "u8";

  constructor(private readonly cursor: Cursor) {
    this.#mesh = new MeshBuilder(cursor);
  }

  read(): Contents {
    const { cursor } = this;
    const seen = new Set<string>();
    while (cursor.more()) {
      const heading = cursor.word();
      if (!heading.startsWith("$")) {
        throw cursor.unexpected("a section such as $MeshFormat or $Nodes", heading);
      }
      cursor.line();
      const name = heading.slice(1);
      this.#section(name);
      const ending = cursor.word();
      if (ending !== `$End${name}`) throw cursor.unexpected(`$End${name}`, ending);
      seen.add(name);
    }
    const missing = ["Nodes", "Elements"].find((name) => !seen.has(name));
    if (missing) throw cursor.unexpected(`$${missing}`, "");
    return { mesh: this.#mesh.finish(), arrays: this.#arrays };
  }

  #section(name: string): void {
    const { cursor } = this;
    if (name === "MeshFormat") return this.#format();
    if (name === "PhysicalNames") return this.#names();
    if (name !== "Comments" && this.#version === undefined) {
      throw cursor.unexpected("$MeshFormat", `$${name}`);
    }
    if (name === "Entities" || name === "PartitionedEntities") {
      return this.#entities(name !== "Entities");
    }
    if (name === "Nodes") return this.#version === 2 ? this.#nodes2() : this.#nodes4();
    if (name === "Elements") return this.#version === 2 ? this.#elements2() : this.#elements4();
    if (/^(Node|Element|ElementNode)Data$/.test(name)) return this.#data(name);
    const end = asBuffer(cursor.bytes).indexOf(`$End${name}`, cursor.at);
    cursor.at = end < 0 ? cursor.end : end;
  }

  #format(): void {
    const { cursor } = this;
    const version = cursor.word();
    if (!/^(2(\.[012])?|4\.1)$/.test(version)) {
      throw cursor.unexpected("MSH version 2.2 or 4.1", version);
    }
    this.#version = version === "4.1" ? 4 : 2;
    const binary = cursor.count("the file type") === 1;
    this.#sizeType = cursor.count("the data size") === 4 ? "u4" : "u8";
    if (!binary) return;
    cursor.line();
    cursor.binary = true;
    cursor.littleEndian = cursor.bytes[cursor.at] === 1;
    if (this.#int() !== 1) throw cursor.error("the mark of the byte order is damaged");
  }

  #int(): number {
    const value = this.cursor.number("i4", "a tag or a count");
    if (!Number.isInteger(value)) throw this.cursor.unexpected("a whole number", String(value));
    return value;
  }

  #size(): number {
    return this.cursor.binary
      ? this.cursor.number(this.#sizeType, "a tag or a count")
      : this.#int();
  }

  /** A count of things that each take at least a byte. */
  #count(what: string, count: number = this.#size()): number {
    this.cursor.require(count, 1, what);
    return count;
  }

  #ints(what: string): number[] {
    return Array.from({ length: this.#count(what) }, () => this.#int());
  }

  #skipReals(count: number): void {
    for (let k = 0; k < count; k++) this.cursor.number("f8", "a coordinate");
  }

  /** A count on a line of its own, printed even in a binary file. */
  #printedCount(what: string): number {
    const count = this.#count(what, this.cursor.count(`the number of ${what}`));
    if (this.cursor.binary) this.cursor.line();
    return count;
  }

  #quotedLine(): string {
    const { cursor } = this;
    cursor.more();
    const start = cursor.at;
    cursor.line();
    const { file, options: { encoding } } = cursor.source;
    return decodeText(cursor.bytes.subarray(start, cursor.at), { file, encoding }).trim().replace(
      /^"(.*)"$/,
      "$1",
    );
  }

  #names(): void {
    for (let left = this.#printedCount("physical names"); left > 0; left--) {
      const group = this.#mesh.group(
        this.cursor.count("a dimension"),
        this.cursor.count("a physical tag"),
      );
      group.name = this.#quotedLine();
    }
  }

  #entities(partitioned: boolean): void {
    if (partitioned) {
      this.#size();
      for (let left = 2 * this.#count("ghost entities"); left > 0; left--) this.#int();
    }
    [0, 1, 2, 3].map(() => this.#count("entities")).forEach((count, dimension) => {
      for (let left = count; left > 0; left--) {
        const tag = this.#int();
        const [parentDimension] = partitioned
          ? [this.#int(), this.#int(), this.#ints("partitions")]
          : [dimension];
        this.#skipReals(dimension === 0 ? 3 : 6);
        const physicals = this.#ints("physical tags").map(Math.abs);
        // The border between two partitions carries the tags of the region that it cuts.
        this.#physicals.set(`${dimension} ${tag}`, parentDimension === dimension ? physicals : []);
        if (dimension > 0) this.#ints("bounding entities");
      }
    });
  }

  #nodes2(): void {
    for (let left = this.#printedCount("nodes"); left > 0; left--) {
      this.#mesh.readPoint(this.#int());
    }
  }

  /** Reads the blocks of a version 4 section, and checks their total against its header. */
  #blocks(
    what: string,
    readBlock: (dimension: number, entity: number, kind: number, count: number) => void,
  ): void {
    const [blocks, total] = [this.#count("blocks"), this.#count(what), this.#size(), this.#size()];
    let found = 0;
    for (let block = 0; block < blocks; block++) {
      const [dimension, entity, kind, count] = [
        this.#int(),
        this.#int(),
        this.#int(),
        this.#count(what),
      ];
      readBlock(dimension, entity, kind, count);
      found += count;
    }
    if (found !== total) {
      throw this.cursor.error(`the header states ${total} ${what}, but there are ${found}`);
    }
  }

  #nodes4(): void {
    this.#blocks("nodes", (dimension, _entity, parametric, count) => {
      for (const tag of Array.from({ length: count }, () => this.#size())) {
        this.#mesh.readPoint(tag);
        if (parametric) this.#skipReals(dimension);
      }
    });
  }

  #elements2(): void {
    const mesh = this.#mesh, { binary } = this.cursor;
    const readTag = (): number => this.#int();
    for (let left = this.#printedCount("elements"); left > 0;) {
      // A binary file states the type once for a run of elements.
      const [runCode, run, runTags] = binary ? [this.#int(), this.#int(), this.#int()] : [0, 1, 0];
      if (run < 1 || run > left) {
        throw this.cursor.error(`a run of ${run} elements where ${left} are left`);
      }
      for (let k = 0; k < run; k++, left--) {
        const tag = this.#int();
        const kind = mesh.kind(binary ? runCode : this.#int());
        const [physical] = Array.from({
          length: this.#count("tags", binary ? runTags : this.#int()),
        }, readTag);
        const group = physical ? mesh.group(kind.type.dimension, physical) : undefined;
        const previousInGroup = group?.cells.at(-1) === mesh.cells - 1;
        mesh.readCell(tag, kind, readTag);
        if (group && !previousInGroup) mesh.mergeRepeat(tag);
        group?.cells.push(mesh.cells - 1);
      }
    }
  }

  #elements4(): void {
    const mesh = this.#mesh;
    const readTag = (): number => this.#size();
    this.#blocks("elements", (dimension, entity, code, count) => {
      const kind = mesh.kind(code);
      const groups = (this.#physicals.get(`${dimension} ${entity}`) ?? []).map((tag) =>
        mesh.group(dimension, tag)
      );
      for (let k = 0; k < count; k++) {
        mesh.readCell(this.#size(), kind, readTag);
        for (const group of groups) group.cells.push(mesh.cells - 1);
      }
    });
  }

  #data(section: string): void {
    const { cursor } = this;
    const [[name = section], , integers] = ["string", "real", "integer"].map((kind) =>
      Array.from({ length: this.#printedCount(`${kind} tags`) }, () => this.#quotedLine())
    );
    const what = `array ${quoted(name)}`;
    const components = cursor.count("the number of components", integers[1] ?? "");
    const count = this.#count(what, cursor.count("the number of entries", integers[2] ?? ""));
    cursor.source.claim(1, "entries", what);
    if (section === "ElementNodeData") {
      const values: number[] = [];
      for (let entry = 0; entry < count; entry++) {
        this.#int();
        for (let left = this.#count(what, this.#int() * components); left > 0; left--) {
          values.push(cursor.number("f8", what));
        }
      }
      this.#arrays.push({
        name,
        shape: fieldShape(values.length / (components || 1), components),
        values: Float64Array.from(values),
      });
      return;
    }
    const association = section === "NodeData" ? "point" : "cell";
    const indices = association === "point" ? this.#mesh.pointOfTag : this.#mesh.cellOfTag;
    const size = association === "point" ? indices.size : this.#mesh.cells;
    cursor.source.claim(size * components, "values", what);
    const values = new Float64Array(size * components).fill(NaN);
    for (let entry = 0; entry < count; entry++) {
      const tag = this.#int(), index = indices.get(tag);
      if (index === undefined) {
        throw cursor.error(
          `${what} has a value for ${association} ${tag}, which is not in the mesh`,
        );
      }
      for (let k = 0; k < components; k++) {
        values[index * components + k] = cursor.number("f8", what);
      }
    }
    if (count < size) {
      cursor.source.warn(
        `${what} covers ${count} of ${size} ${association}s; the others read as NaN`,
      );
    }
    this.#arrays.push({ name, shape: fieldShape(size, components), values, association });
  }
}

export function readGmsh(source: Source, content: Uint8Array): Contents {
  return new GmshReader(new Cursor(source, source.unmarked(content))).read();
}
