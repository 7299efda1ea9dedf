import { writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { InputError, messageOf } from "./input_error.ts";

/**
 * Writes beside the target and renames, so that a kill or a full disk leaves the old file whole.
 * A `disposable` file is not flushed to the disk: that is faster, but a power cut may damage it.
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  { disposable = false }: { disposable?: boolean } = {},
): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${crypto.randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: !disposable });
    Deno.renameSync(draft, path);
  } catch (error) {
    removeIfPresent(draft);
    throw new InputError(`cannot be written: ${messageOf(error)}`, { file: path });
  }
}

export function removeIfPresent(path: string): void {
  ifPresent(() => Deno.removeSync(path, { recursive: true }));
}

/** The result of a file operation, or undefined when there is no such file. */
export function ifPresent<T>(operation: () => T): T | undefined {
  try {
    return operation();
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) {
      return undefined;
    }
    throw error;
  }
}

/** Every file below a folder, sorted. Links are followed; by default, hidden entries are not. */
export function filesBelow(
  folder: string,
  skips: (name: string) => boolean = (name) => name.startsWith("."),
  ancestors: readonly string[] = [],
): string[] {
  const real = Deno.realPathSync(folder);
  if (ancestors.includes(real)) return [];
  return [...Deno.readDirSync(folder)]
    .filter(({ name }) => !skips(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const { isDirectory } = entry.isSymlink
        ? ifPresent(() => Deno.statSync(path)) ?? entry
        : entry;
      return isDirectory ? filesBelow(path, skips, [...ancestors, real]) : [path];
    })
    .sort();
}

/** A path relative to a folder, with forward slashes on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

export function isWithin(folder: string, path: string): boolean {
  const route = portablePath(folder, path);
  return route !== ".." && !route.startsWith("../") && !isAbsolute(route);
}

/** A configuration or results file. PowerShell saves UTF-16; no code page is guessed at. */
export function readUsersText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(path);
  } catch (error) {
    const missing = error instanceof Deno.errors.NotFound;
    throw new InputError(missing ? "no such file" : messageOf(error), { file: path });
  }
  const encoding = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[bytes[0] << 8 | bytes[1]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable] = new TextDecoder(encoding).decode(bytes).split("\uFFFD");
    const line = readable.split("\n").length;
    throw new InputError("expected Unicode text; save the file as UTF-8", { file: path, line });
  }
}
