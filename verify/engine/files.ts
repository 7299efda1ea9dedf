import { basename, dirname, join } from "node:path";

/** Writes beside the target and renames, so that a kill or a full disk leaves the old file whole. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.${basename(path)}.${crypto.randomUUID()}.tmp`);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  try {
    using file = Deno.openSync(draft, { write: true, createNew: true });
    for (let written = 0; written < bytes.length;) {
      written += file.writeSync(bytes.subarray(written));
    }
    file.syncSync();
  } catch (error) {
    removeIfPresent(draft);
    throw error;
  }
  Deno.renameSync(draft, path);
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

/** Every file below a folder, sorted. Links are followed; hidden entries are passed over. */
export function filesBelow(folder: string, ancestors: readonly string[] = []): string[] {
  const real = Deno.realPathSync(folder);
  if (ancestors.includes(real)) return [];
  return [...Deno.readDirSync(folder)]
    .filter(({ name }) => !name.startsWith("."))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const { isDirectory } = entry.isSymlink
        ? ifPresent(() => Deno.statSync(path)) ?? entry
        : entry;
      return isDirectory ? filesBelow(path, [...ancestors, real]) : [path];
    })
    .sort();
}
