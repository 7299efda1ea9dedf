import { Buffer, isUtf8 } from "node:buffer";
import { InputError } from "../engine/input_error.ts";

/** Options of {@link decodeText}. */
export interface DecodeOptions {
  /** Named in errors. */
  readonly file?: string;
  /** Used when the bytes have no byte-order mark. */
  readonly encoding?: string;
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export function startsWith(bytes: Uint8Array, prefix: string, at = 0): boolean {
  return [...prefix].every((character, i) => bytes[at + i] === character.charCodeAt(0));
}

/** The same memory with Node's fast search and Latin-1 slices. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function textBetween(bytes: Uint8Array, start: number, end: number): string {
  return utf8.decode(bytes.subarray(start, end));
}

/** A piece of a user's file, short and printable enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** UTF-16 by its mark or, without one, by the zero in every other byte of mostly ASCII text. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, "\xff\xfe\0\0") || startsWith(bytes, "\0\0\xfe\xff")) return "utf-32";
  if (startsWith(bytes, "\xff\xfe")) return "utf-16le";
  if (startsWith(bytes, "\xfe\xff")) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, i) => zeros[i % 2] += byte === 0 ? 1 : 0);
  if (zeros[1] > 0.4 * head.length && zeros[0] < 0.05 * head.length) return "utf-16le";
  if (zeros[0] > 0.4 * head.length && zeros[1] < 0.05 * head.length) return "utf-16be";
  return undefined;
}

/** Text as UTF-8 with no byte-order mark. Bytes that already are so are not copied. */
export function toUtf8(bytes: Uint8Array, { file, encoding }: DecodeOptions = {}): Uint8Array {
  if (startsWith(bytes, "\xef\xbb\xbf")) return bytes.subarray(3);
  const label = wideEncoding(bytes) ?? encoding ?? (isUtf8(bytes) ? undefined : "windows-1252");
  if (label === undefined) return bytes;
  try {
    return new TextEncoder().encode(new TextDecoder(label, { fatal: true }).decode(bytes));
  } catch (error) {
    const message = error instanceof RangeError
      ? `the encoding ${quoted(label)} is not supported; save the file as UTF-8`
      : `the text is not valid ${label}; it may be cut short, or need another --encoding`;
    throw new InputError(message, file === undefined ? undefined : { file });
  }
}

/**
 * Text from bytes in UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as
 * Windows-1252 unless `encoding` says otherwise. Every line end becomes "\n".
 */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  return utf8.decode(toUtf8(bytes, options)).replace(/\r+\n|\r/g, "\n");
}

/** Text with its control characters spelled out, so that it cannot move a terminal's cursor. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}
