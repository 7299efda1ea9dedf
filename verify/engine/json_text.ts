import { InputError, messageOf } from "./input_error.ts";

/** JSON with sorted keys, so that equal values give equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, entry) => {
    if (typeof entry !== "object" || entry === null || Array.isArray(entry)) return entry;
    return Object.fromEntries(Object.entries(entry).sort(([a], [b]) => a < b ? -1 : 1));
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A file from a later release, which this one must neither judge by nor overwrite. */
export class NewerFormatError extends InputError {}

export function requireFormat(file: string, format: unknown, newest: number): void {
  if (!Number.isInteger(format) || (format as number) < 1) {
    throw new InputError(`expected "format" to be a version number, such as ${newest}`, { file });
  }
  if ((format as number) > newest) {
    throw new NewerFormatError(
      `format ${format} is newer than this flowproof, which reads up to format ${newest}; upgrade flowproof`,
      { file },
    );
  }
}

/** Parses one of flowproof's own files and checks its format version. */
export function parseVersioned(
  text: string,
  file: string,
  newest: number,
): Record<string, unknown> {
  let document: unknown;
  try {
    document = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    const marker = text.split("\n").findIndex((line) => /^(<{7}|={7}|>{7})/.test(line));
    if (marker >= 0) {
      throw new InputError("has unresolved merge-conflict markers", { file, line: marker + 1 });
    }
    const line = Number(/\(line (\d+)/.exec(messageOf(error))?.[1]) || undefined;
    throw new InputError(`expected JSON: ${messageOf(error)}`, { file, line });
  }
  if (!isRecord(document)) throw new InputError("expected a JSON object", { file });
  requireFormat(file, document.format, newest);
  return document;
}
