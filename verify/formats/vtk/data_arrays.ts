import { Buffer } from "node:buffer";
import { bytesPer, decodeScalars, type ScalarType } from "../binary.ts";
import { type Compression, expand } from "../compression.ts";
import { Cursor, type Numbers } from "../cursor.ts";
import { lineNumberAt } from "../lines.ts";
import type { Source } from "../source.ts";
import { asBuffer, quoted } from "../text.ts";
import type { XmlElement } from "./xml.ts";

const TYPES = new Map<string | undefined, ScalarType>(Object.entries(
  {
    Int8: "i1",
    UInt8: "u1",
    Int16: "i2",
    UInt16: "u2",
    Int32: "i4",
    UInt32: "u4",
    Int64: "i8",
    UInt64: "u8",
    Float32: "f4",
    Float64: "f8",
  } as const,
));
const COMPRESSORS = new Map<string, Compression>([
  ["vtkZLibDataCompressor", "zlib"],
  ["vtkLZ4DataCompressor", "lz4"],
  ["vtkLZMADataCompressor", "xz"],
]);
const BASE64_CHUNK = 1 << 26;

export function holdsNumbers(element: XmlElement): boolean {
  return TYPES.has(element.attributes.get("type"));
}

function appendedOffsets(element: XmlElement): number[] {
  const own = element.attributes.get("format") === "appended"
    ? [Number(element.attributes.get("offset"))]
    : [];
  return own.concat(element.children.flatMap(appendedOffsets));
}

/** Decodes the DataArray elements of one file: ASCII or binary, inline or appended, packed or not. */
export class ArrayDecoder {
  readonly #littleEndian: boolean;
  readonly #headerType: ScalarType;
  readonly #compression: Compression | undefined;
  readonly #appended: XmlElement | undefined;
  /** For each offset into the appended data, the next one. */
  readonly #following: Map<number, number | undefined>;

  constructor(readonly source: Source, readonly bytes: Uint8Array, root: XmlElement) {
    const choice = (key: string, allowed: string[]): string => {
      const value = root.attributes.get(key) ?? allowed[0];
      if (!allowed.includes(value)) {
        throw this.error(
          root,
          `${key} ${quoted(value)} is not one of ${allowed.filter(Boolean).join(", ")}`,
        );
      }
      return value;
    };
    this.#littleEndian = choice("byte_order", ["LittleEndian", "BigEndian"]) === "LittleEndian";
    this.#headerType = TYPES.get(choice("header_type", ["UInt32", "UInt64"]))!;
    this.#compression = COMPRESSORS.get(choice("compressor", ["", ...COMPRESSORS.keys()]));
    this.#appended = root.children.find(({ name }) => name === "AppendedData");
    const offsets = [...new Set(appendedOffsets(root))].sort((a, b) => a - b);
    this.#following = new Map(offsets.map((offset, i) => [offset, offsets[i + 1]]));
  }

  error(element: XmlElement, message: string): Error {
    return this.source.error(message, lineNumberAt(this.bytes, element.start));
  }

  /** An attribute that holds a count. */
  count(element: XmlElement, key: string, absent?: number): number {
    const text = element.attributes.get(key)?.trim() || String(absent ?? "");
    if (!/^\d+$/.test(text)) {
      throw this.error(
        element,
        `expected a count in ${key} of <${element.name}>, found ${quoted(text)}`,
      );
    }
    return Number(text);
  }

  /** The element's numbers, of which there must be `count` when that is known. */
  async read(element: XmlElement, count?: number): Promise<Numbers> {
    const what = `array ${quoted(element.attributes.get("Name") ?? "")}`;
    const type = TYPES.get(element.attributes.get("type"));
    if (type === undefined) throw this.error(element, `${what} does not have a numeric type`);
    const format = element.attributes.get("format")?.toLowerCase() ?? "ascii";
    if (format === "ascii") return this.#printed(element, what, count);
    if (format !== "binary" && format !== "appended") {
      throw this.error(element, `${what} has the unknown format ${quoted(format)}`);
    }

    const stored = format === "binary"
      ? this.#base64(element, ...this.#textRange(element))
      : this.#appendedBytes(element);
    const words = (first: number, length: number): Float64Array => {
      const size = bytesPer(this.#headerType);
      if ((first + length) * size > stored.length) {
        throw this.error(element, `${what} is cut short in its header`);
      }
      return decodeScalars(stored.subarray(first * size), {
        type: this.#headerType,
        littleEndian: this.#littleEndian,
        count: length,
      });
    };
    const claim = (size: number): void => {
      if (count !== undefined && size !== count * bytesPer(type)) {
        throw this.error(
          element,
          `${what} should have ${count} values, but its header states ${size / bytesPer(type)}`,
        );
      }
      this.source.claim(size / bytesPer(type), "values", what);
    };
    const slice = (start: number, size: number): Uint8Array => {
      if (start + size > stored.length) throw this.error(element, `${what} is cut short`);
      return stored.subarray(start, start + size);
    };

    let data: Uint8Array;
    if (this.#compression === undefined) {
      const [size] = words(0, 1);
      claim(size);
      data = slice(bytesPer(this.#headerType), size);
    } else {
      // The number of blocks, their size, that of a shorter last one, then each one's packed size.
      const [blocks, blockSize, lastSize] = words(0, 3);
      const total = blocks === 0 ? 0 : (blocks - 1) * blockSize + (lastSize || blockSize);
      claim(total);
      data = new Uint8Array(total);
      let at = (3 + blocks) * bytesPer(this.#headerType);
      for (const [block, packedSize] of words(3, blocks).entries()) {
        const size = Math.min(
          total - block * blockSize,
          block === blocks - 1 ? Infinity : blockSize,
        );
        data.set(
          await expand(this.source, slice(at, packedSize), {
            method: this.#compression,
            size,
            what,
          }),
          block * blockSize,
        );
        at += packedSize;
      }
    }
    return {
      values: decodeScalars(data, {
        type,
        littleEndian: this.#littleEndian,
        count: data.length / bytesPer(type),
      }),
    };
  }

  /** ParaView puts information elements before or after the data. */
  #textRange(element: XmlElement): [number, number] {
    const filled = element.text.filter(([start, end]) =>
      new Cursor(this.source, this.bytes, start, end).more()
    );
    if (filled.length > 1) throw this.error(element, "a comment or an element interrupts the data");
    return filled[0] ?? [element.start, element.start];
  }

  #printed(element: XmlElement, what: string, count: number | undefined): Numbers {
    const range = this.#textRange(element);
    if (count === undefined) {
      const counter = new Cursor(this.source, this.bytes, ...range);
      for (count = 0; counter.word() !== "";) count++;
    }
    const cursor = new Cursor(this.source, this.bytes, ...range);
    const numbers = cursor.numbers("f8", count, what);
    if (cursor.more()) {
      throw cursor.error(`${what} has more than the ${count} values that it should`);
    }
    return numbers;
  }

  #appendedBytes(element: XmlElement): Uint8Array {
    const [start, end] = this.#appended?.text[0] ?? [0, 0];
    const first = asBuffer(this.bytes).indexOf("_", start) + 1;
    if (first === 0 || first > end) {
      throw this.error(element, 'found no <AppendedData> that begins with "_"');
    }
    const offset = this.count(element, "offset");
    if (this.#appended!.attributes.get("encoding") !== "base64") {
      return this.bytes.subarray(first + offset, end);
    }
    return this.#base64(
      element,
      first + offset,
      Math.min(end, first + (this.#following.get(offset) ?? Infinity)),
    );
  }

  /** Writers may encode a header and its data apart, which leaves padding in the middle. */
  #base64(element: XmlElement, start: number, end: number): Uint8Array {
    const parts: Uint8Array[] = [];
    let rest = "";
    for (let at = start; at < end; at += BASE64_CHUNK) {
      const text = rest +
        asBuffer(this.bytes).toString("latin1", at, Math.min(end, at + BASE64_CHUNK)).replace(
          /\s+/g,
          "",
        );
      if (/[^A-Za-z\d+/=]/.test(text)) throw this.error(element, "the data are not valid base64");
      const whole = text.length - text.length % 4;
      for (const piece of text.slice(0, whole).split(/=+/)) {
        parts.push(Buffer.from(piece, "base64"));
      }
      rest = text.slice(whole);
    }
    return Buffer.concat([...parts, Buffer.from(rest, "base64")]);
  }
}
