// The cases that a project declares. Their files are loaded in workers, like the cases themselves,
// since a file can crash, hang or exit while it loads.
import type { CaseInfo } from "./case.ts";
import type { Cache } from "./cache/cache.ts";
import type { Dependencies } from "./cache/dependencies.ts";
import { portablePath } from "./files.ts";
import { InputError } from "./input_error.ts";
import type { Breakdown } from "./outcome.ts";
import type { Project } from "./project.ts";
import type { Pool, Task } from "./runner/pool.ts";
import type { DescribeRequest } from "./runner/protocol.ts";

export interface Entry {
  readonly info: CaseInfo;
  readonly source: string;
}

export interface Catalogue {
  /** Sorted by id. */
  readonly entries: readonly Entry[];
  /** Files that do not load. Their cases are unknown, so they fail every selection. */
  readonly broken: readonly (Breakdown & { readonly source: string })[];
}

const LOAD_TIME_LIMIT = 60;

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Ids name golden files, and some file systems ignore letter case. */
function requireDistinctIds(entries: readonly Entry[], root: string): void {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const other = seen.get(entry.info.id.toLowerCase());
    if (other) {
      throw new InputError(
        `the id "${entry.info.id}" is already used in ${portablePath(root, other.source)}`,
        { file: portablePath(root, entry.source) },
      );
    }
    seen.set(entry.info.id.toLowerCase(), entry);
  }
}

export async function loadCatalogue(
  project: Project,
  pool: Pool,
  { cache, dependencies, timeLimit = LOAD_TIME_LIMIT }: {
    cache?: Cache;
    dependencies?: Dependencies;
    timeLimit?: number;
  } = {},
): Promise<Catalogue> {
  const slot = `catalogue ${project.root}`;
  const stored = cache?.get<Record<string, readonly CaseInfo[]>>(slot, "") ?? {};
  const declared = new Map<string, readonly CaseInfo[]>();
  const broken: Catalogue["broken"][number][] = [];
  const tasks: Task<DescribeRequest>[] = [];
  const keys = new Map(project.sources.map((source) => [source, dependencies?.sourceKey(source)]));
  for (const [source, key] of keys) {
    if (key && stored[key]) {
      declared.set(source, stored[key]);
      continue;
    }
    tasks.push({
      request: { source },
      timeLimit,
      finished(answer): void {
        if ("error" in answer) broken.push({ ...answer, source });
        else declared.set(source, answer.cases);
      },
    });
  }
  await pool.run(tasks);
  if (cache && dependencies && tasks.some(({ request }) => keys.get(request.source))) {
    const now = dependencies.reread();
    const settled = [...declared].filter(([s]) => keys.get(s) && keys.get(s) === now.sourceKey(s));
    cache.set(
      slot,
      "",
      Object.fromEntries(settled.map(([source, cases]) => [keys.get(source), cases])),
    );
  }

  const entries = [...declared]
    .flatMap(([source, cases]) => cases.map((info) => ({ info, source })))
    .sort((a, b) => compareText(a.info.id, b.info.id) || compareText(a.source, b.source));
  requireDistinctIds(entries, project.root);
  return { entries, broken: broken.sort((a, b) => compareText(a.source, b.source)) };
}
