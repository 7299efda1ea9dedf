import { LIMITS } from "./limits.ts";
import type { Source } from "./source.ts";
import { textBetween } from "./text.ts";

const [LINE_FEED, RETURN] = [10, 13];

export function isLineEnd(byte: number): boolean {
  return byte === LINE_FEED || byte === RETURN;
}

/** Where the line that holds `at` ends, before its LF, CRLF or CR. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && !isLineEnd(bytes[at])) at++;
  return at;
}

/** Where the next line begins, given the end of this one. */
export function nextLine(bytes: Uint8Array, end: number): number {
  return bytes[end] === RETURN && bytes[end + 1] === LINE_FEED ? end + 2 : end + 1;
}

/** The number, from 1, of the line that holds `at`. */
export function lineNumberAt(bytes: Uint8Array, at: number): number {
  let line = 1;
  for (let end = lineEnd(bytes, 0); end < Math.min(at, bytes.length); line++) {
    end = lineEnd(bytes, nextLine(bytes, end));
  }
  return line;
}

export function lineText(source: Source, bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= LIMITS.lineBytes) return textBetween(bytes, start, end);
  throw source.error(
    `the line is longer than the limit of ${LIMITS.lineBytes} bytes`,
    lineNumberAt(bytes, start),
  );
}
