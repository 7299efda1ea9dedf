import * as h5 from "npm:h5wasm@0.10.3";
import { InputError, messageOf } from "../engine/input_error.ts";
import type { DataArray, DataTable } from "./dataset.ts";
import { LIMITS, sizeOf } from "./limits.ts";
import type { Contents, Source } from "./source.ts";
import { quoted } from "./text.ts";

// HDF5's classes of data type.
const [INTEGER, FLOAT, STRING, COMPOUND, ENUM] = [0, 1, 3, 6, 8];

function isNumeric({ type, size }: h5.Metadata): boolean {
  return type === INTEGER || type === ENUM || (type === FLOAT && (size === 4 || size === 8));
}

function numbersIn(value: unknown): Float64Array {
  return Float64Array.from(
    typeof value === "object" ? value as ArrayLike<number> : [value as number],
    Number,
  );
}

class Collector {
  readonly tables: DataTable[] = [];
  readonly arrays: DataArray[] = [];
  readonly labels = new Map<string, string>();
  readonly unread: string[] = [];

  constructor(private readonly source: Source) {}

  visit(entity: unknown, name: string, depth: number): void {
    if (depth > LIMITS.nesting) {
      throw this.source.error(
        `groups are nested deeper than the limit of ${LIMITS.nesting}, or link to themselves`,
      );
    }
    this.source.claim(1, "entries", quoted(name));
    if (entity instanceof h5.Datatype) return;
    if (entity instanceof h5.Group) {
      for (const key of entity.keys()) {
        this.visit(entity.get(key), name === "" ? key : `${name}/${key}`, depth + 1);
      }
    } else if (entity instanceof h5.Dataset) this.#add(entity, name);
    else return this.#skip(name, "is a link to another file or to nothing");
    for (const [key, attribute] of Object.entries(entity.attrs)) {
      // These tie datasets to their dimension scales, and hold only addresses.
      if (key !== "DIMENSION_LIST" && key !== "REFERENCE_LIST") {
        this.#add(attribute, `${name}@${key}`);
      }
    }
  }

  #add(item: h5.Dataset | h5.Attribute, name: string): void {
    const { metadata } = item;
    const { shape, type, size } = metadata;
    if (shape === null) return void this.labels.set(name, "");
    // The parts are in other files, and their absence would read as fill values.
    if (metadata.virtual_sources?.length) return this.#skip(name, "is a virtual dataset");
    const members = type === COMPOUND ? metadata.compound_type!.members : [];
    // The library does not swap the bytes of a record's members.
    const isRecords = members.length > 0 &&
      members.every((member) => isNumeric(member) && (member.littleEndian || member.size === 1));
    const isComplex = isRecords && members.map((member) => member.name).join() === "r,i";
    if (
      !isNumeric(metadata) && type !== STRING && !isComplex && !(isRecords && shape.length === 1)
    ) {
      return this.#skip(
        name,
        "has a type other than numbers, text or a list of little-endian records",
      );
    }
    const count = sizeOf(shape);
    this.source.claim(count * (members.length || 1), "values", quoted(name));
    this.source.claim(count * size, "bytes", quoted(name));
    const value = count === 0 ? [] : item.value;
    if (type === STRING) this.labels.set(name, [value].flat().join("\n"));
    else if (isComplex) {
      this.arrays.push({
        name,
        shape: [...shape, 2],
        values: numbersIn((value as unknown[]).flat()),
      });
    } else if (isRecords) {
      const columns = members.map((member, m) => ({
        name: member.name,
        values: numbersIn((value as unknown[][]).map((record) => record[m])),
      }));
      this.tables.push({ name, rows: count, columns });
    } else this.arrays.push({ name, shape, values: numbersIn(value) });
  }

  #skip(name: string, reason: string): void {
    this.source.warn(`${quoted(name)} ${reason}, and is not read`);
    this.unread.push(name);
  }
}

/** Datasets by their paths, and attributes as "path@name". */
export async function readHdf5(source: Source, bytes: Uint8Array): Promise<Contents> {
  const library = await h5.ready;
  library.activate_throwing_error_handler();
  // The library sees only this copy in its own memory, so no link can reach another file.
  const path = `/${crypto.randomUUID()}.h5`;
  library.FS.writeFile(path, bytes);
  let file: h5.File | undefined;
  try {
    file = new h5.File(path, "r");
    const found = new Collector(source);
    found.visit(file, "", 0);
    const { tables, arrays, labels, unread } = found;
    return { tables, arrays, labels, unread };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const causes = [...messageOf(error).matchAll(/in \w+\(\): (.*)/g)];
    throw source.error(`not readable as HDF5: ${causes.at(-1)?.[1] ?? messageOf(error)}`);
  } finally {
    file?.close();
    library.FS.unlink(path);
  }
}
