import { createHash } from "node:crypto";
import { filesBelow, ifPresent, portablePath } from "../files.ts";
import { canonicalJson } from "../json_text.ts";
import { memoised } from "../memoised.ts";

export function digestOf(value: unknown): string {
  const text = typeof value === "string" ? value : canonicalJson(value);
  return createHash("sha256").update(text).digest("hex");
}

/** The files of a folder that is a case's input, hidden ones included. */
export function inputFilesBelow(folder: string): string[] {
  return filesBelow(folder, (name) => name === ".git" || name === ".flowproof");
}

/** Digests of the contents of files and folders, each read once. */
export class Digests {
  readonly of: (path: string) => string = memoised((path) => this.#read(path));
  // Inputs may be meshes of gigabytes, so they are read in pieces.
  readonly #piece = new Uint8Array(1 << 20);

  #read(path: string): string {
    const status = ifPresent(() => Deno.statSync(path));
    if (!status) return "absent";
    if (status.isDirectory) {
      return digestOf(inputFilesBelow(path).map((f) => [portablePath(path, f), this.of(f)]));
    }
    if (!status.isFile) return "special";
    const hash = createHash("sha256");
    using file = Deno.openSync(path);
    for (let count; (count = file.readSync(this.#piece)) !== null;) {
      hash.update(this.#piece.subarray(0, count));
    }
    return hash.digest("hex");
  }
}
