import { crc32 } from "node:zlib";
import { scalarAt, viewOf } from "./binary.ts";
import { expand } from "./compression.ts";
import type { Source } from "./source.ts";
import { asBuffer, quoted, startsWith, textBetween } from "./text.ts";

/** One member of a ZIP archive. */
export interface ZipEntry {
  readonly name: string;
  read(): Promise<Uint8Array>;
}

/** Marks a field whose value is in the ZIP64 extension. */
const EXTENDED = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

/** The members of an archive, from its central directory. All their sizes are claimed first. */
export function zipEntries(source: Source, bytes: Uint8Array): ZipEntry[] {
  const view = viewOf(bytes);
  const damaged = (): Error => source.error("the ZIP archive is damaged or cut short");
  const field = (at: number, type: "u2" | "u4" | "u8"): number => {
    if (at < 0 || at + Number(type[1]) > bytes.length) throw damaged();
    return scalarAt(view, at, type, true);
  };

  const end = asBuffer(bytes).lastIndexOf("PK\x05\x06");
  if (end < 0) throw damaged();
  const end64 = startsWith(bytes, "PK\x06\x07", end - 20) ? field(end - 12, "u8") : undefined;
  const count = end64 === undefined ? field(end + 10, "u2") : field(end64 + 32, "u8");
  let at = end64 === undefined ? field(end + 16, "u4") : field(end64 + 48, "u8");

  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    if (!startsWith(bytes, "PK\x01\x02", at)) throw damaged();
    const [flags, method, checksum] = [
      field(at + 8, "u2"),
      field(at + 10, "u2"),
      field(at + 16, "u4"),
    ];
    const nameEnd = at + 46 + field(at + 28, "u2");
    const extrasEnd = nameEnd + field(at + 30, "u2");
    const name = textBetween(bytes, at + 46, nameEnd);
    const what = `member ${quoted(name)}`;

    let extra = nameEnd;
    while (extra < extrasEnd && field(extra, "u2") !== 1) extra += 4 + field(extra + 2, "u2");
    let next = extra - 4;
    const [size, packedSize, local] = [24, 20, 42].map((offset) => field(at + offset, "u4"))
      .map((value) => value === EXTENDED ? field(next += 8, "u8") : value);
    at = extrasEnd + field(at + 32, "u2");

    if (flags & 1 || (method !== STORED && method !== DEFLATED)) {
      throw source.error(`${what} is encrypted, or packed by a method other than deflate`);
    }
    source.claim(1, "entries", what);
    source.claim(size, "bytes", what);
    const start = local + 30 + field(local + 26, "u2") + field(local + 28, "u2");
    const packed = bytes.subarray(start, start + packedSize);
    entries.push({
      name,
      async read(): Promise<Uint8Array> {
        const content = method === STORED
          ? packed
          : await expand(source, packed, { method: "deflate", size, what });
        if (content.length !== size || crc32(content) !== checksum) {
          throw source.error(`${what} fails its checksum`);
        }
        return content;
      },
    });
  }
  if (startsWith(bytes, "PK\x01\x02", at)) throw damaged();
  return entries;
}
