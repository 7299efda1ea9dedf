import { join } from "node:path";
import { writeAtomically } from "../files.ts";
import { prepareStateFolder } from "../project.ts";
import { digestOf } from "./digests.ts";

/**
 * Values kept between runs, one file per slot. A checksum covers the key and the value, so a stale
 * entry and a damaged one are both misses. The cache never fails a run.
 */
export class Cache {
  readonly #stateFolder: string;
  #prepared = false;

  constructor(stateFolder: string) {
    this.#stateFolder = stateFolder;
  }

  get<T>(slot: string, key: string): T | undefined {
    try {
      const [checksum, text] = Deno.readTextFileSync(this.#pathOf(slot)).split("\n");
      return checksum === digestOf(key + text) ? JSON.parse(text) : undefined;
    } catch {
      return undefined;
    }
  }

  set(slot: string, key: string, value: unknown): void {
    const text = JSON.stringify(value);
    try {
      if (!this.#prepared) prepareStateFolder(this.#stateFolder);
      this.#prepared = true;
      writeAtomically(this.#pathOf(slot), `${digestOf(key + text)}\n${text}`, { disposable: true });
    } catch {
      // On a full or read-only disk the next run does the work again.
    }
  }

  /** Empties a slot, so that a case which has since failed cannot pass from the cache. */
  forget(slot: string): void {
    try {
      Deno.removeSync(this.#pathOf(slot));
    } catch {
      // Usually there was no entry.
    }
  }

  #pathOf(slot: string): string {
    return join(this.#stateFolder, "cache", digestOf(slot).slice(0, 32));
  }
}
