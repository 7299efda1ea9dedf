import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { filesBelow, ifPresent } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { suggestion } from "../../verify/engine/suggest.ts";
import type { Row } from "./row.ts";

export interface FoundRow {
  readonly row: Row;
  readonly file: string;
  readonly peersFolder: string;
}

/** The rows of every `rows/*.row.ts` below a folder. */
export async function findRows(folder: string): Promise<FoundRow[]> {
  const files = ifPresent(() => filesBelow(resolve(folder, "rows"))) ?? [];
  const found: FoundRow[] = [];
  for (const file of files.filter((path) => path.endsWith(".row.ts"))) {
    const rows: Row[] = [(await import(pathToFileURL(file).href)).default].flat();
    for (const row of rows) {
      if (!row?.peers?.length) {
        throw new InputError(`${file}: expected a default export of rows, each with a peer`);
      }
      if (found.some((other) => other.row.name === row.name)) {
        throw new InputError(`${file}: there is already a row named "${row.name}"`);
      }
      found.push({ row, file, peersFolder: resolve(folder, "peers") });
    }
  }
  if (found.length === 0) throw new InputError(`${join(folder, "rows")} has no *.row.ts file`);
  return found;
}

function matches(pattern: string, name: string): boolean {
  return new RegExp(pattern.split("*").map((part) => RegExp.escape(part)).join(".*")).test(name);
}

/** The rows whose names contain a pattern, in which `*` is any text; all, given no pattern. */
export function selectRows(found: readonly FoundRow[], patterns: readonly string[]): FoundRow[] {
  const names = found.map(({ row }) => row.name);
  for (const pattern of patterns) {
    if (names.some((name) => matches(pattern, name))) continue;
    throw new InputError(`no benchmark matches "${pattern}"${suggestion(pattern, names)}`);
  }
  return found.filter(({ row }) =>
    patterns.length === 0 || patterns.some((pattern) => matches(pattern, row.name))
  );
}
