import { gunzipSync, inflateRawSync, inflateSync } from "node:zlib";
import { messageOf } from "../engine/input_error.ts";
import { viewOf } from "./binary.ts";
import type { Source } from "./source.ts";

/** Expands `packed`, and stops as soon as that gives more than `size` bytes. */
type Expander = (packed: Uint8Array, size: number) => Uint8Array | Promise<Uint8Array>;

/** The LZ4 block format: runs of literal bytes alternate with copies of earlier output. */
function expandLz4(packed: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let from = 0, to = 0;
  const runLength = (nibble: number): number => {
    let length = nibble;
    for (let more = nibble === 15; more && from < packed.length; more = packed[from++] === 255) {
      length += packed[from];
    }
    return length;
  };
  while (from < packed.length) {
    const token = packed[from++];
    const literals = runLength(token >> 4);
    if (from + literals > packed.length || to + literals > size) {
      throw new RangeError("a run is too long");
    }
    output.set(packed.subarray(from, from += literals), to);
    to += literals;
    if (from === packed.length) break;
    const distance = packed[from++] | packed[from++] << 8;
    const end = to + runLength(token & 15) + 4;
    if (distance === 0 || distance > to || end > size) {
      throw new RangeError("a copy is out of range");
    }
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return output.subarray(0, to);
}

async function expandXz(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const { XzReadableStream } = (await import("npm:xz-decompress@0.2.3")).default;
  const output = new Uint8Array(size);
  let length = 0;
  for await (const chunk of new XzReadableStream(new Blob([new Uint8Array(packed)]).stream())) {
    output.set(chunk, length);
    length += chunk.length;
  }
  return output.subarray(0, length);
}

const EXPANDERS = {
  zlib: (packed, size) => inflateSync(packed, { maxOutputLength: size + 1 }),
  deflate: (packed, size) => inflateRawSync(packed, { maxOutputLength: size + 1 }),
  lz4: expandLz4,
  xz: expandXz,
} satisfies Record<string, Expander>;

export type Compression = keyof typeof EXPANDERS;

/** Expands data whose header states its size, which the caller has claimed. */
export async function expand(
  source: Source,
  packed: Uint8Array,
  { method, size, what }: { method: Compression; size: number; what: string },
): Promise<Uint8Array> {
  try {
    const bytes = await EXPANDERS[method](packed, size);
    if (bytes.length !== size) throw new RangeError(`it gives ${bytes.length}`);
    return bytes;
  } catch (error) {
    throw source.error(
      `${what} does not expand to the ${size} bytes that its header states: ${messageOf(error)}`,
    );
  }
}

export function gunzip(source: Source, packed: Uint8Array): Uint8Array {
  try {
    // The last four bytes state the size, unless the file is cut short or lies.
    const stated = viewOf(packed).getUint32(packed.length - 4, true);
    if (stated > source.byteLimit) throw new RangeError(`it claims ${stated} bytes`);
    return gunzipSync(packed, { maxOutputLength: source.byteLimit });
  } catch (error) {
    throw source.error(
      `the gzip data are damaged, or expand past the limit of ${source.byteLimit} bytes: ${
        messageOf(error)
      }`,
    );
  }
}
