import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { filesBelow, isWithin } from "./files.ts";

/** Where this copy of flowproof is. */
export const HOME = resolve(fileURLToPath(new URL("../..", import.meta.url)));

/** A set of cases and the folders that go with them: the built-in suite, or a user's own. */
export interface Project {
  readonly root: string;
  readonly builtIn: boolean;
  /** The files that declare cases: `*.case.ts`, and a user's configuration. */
  readonly sources: readonly string[];
  readonly goldenFolder: string;
  readonly outFolder: string;
  /** Holds the cache and the solvers' working folders. Deleting it loses nothing. */
  readonly stateFolder: string;
}

export const DEFAULT_OUT = "reports/out";
export const STATE_FOLDER = ".flowproof";

export function caseFilesBelow(folder: string): string[] {
  const skips = (name: string): boolean => name.startsWith(".") || name === "node_modules";
  return filesBelow(folder, skips).filter((path) => path.endsWith(".case.ts"));
}

/** The built-in suite. Run from outside the checkout, it writes only in the working folder. */
export function builtInProject(workingFolder: string): Project {
  const writable = isWithin(HOME, workingFolder) ? HOME : workingFolder;
  return {
    root: HOME,
    builtIn: true,
    sources: caseFilesBelow(join(HOME, "verify/cases")),
    goldenFolder: join(HOME, "golden"),
    outFolder: join(writable, DEFAULT_OUT),
    stateFolder: join(writable, STATE_FOLDER),
  };
}

/** The Deno configuration that a project's cases are loaded with: its own, or else flowproof's. */
export function denoConfigOf({ root }: Project): string {
  const own = ["deno.json", "deno.jsonc"].map((name) => join(root, name)).find((p) =>
    existsSync(p)
  );
  return own ?? join(HOME, "deno.json");
}

/** Flags for a Deno process that loads the project's cases. */
export function denoFlagsOf(project: Project): string[] {
  const config = denoConfigOf(project);
  // A user's imports must not be added to the lock file of the installed package.
  const borrowed = !project.builtIn && config === join(HOME, "deno.json");
  return ["--quiet", "--config", config, ...(borrowed ? ["--no-lock"] : [])];
}

/** Creates the state folder so that git ignores it without being told to. */
export function prepareStateFolder(folder: string): string {
  Deno.mkdirSync(folder, { recursive: true });
  const ignore = join(folder, ".gitignore");
  if (!existsSync(ignore)) Deno.writeTextFileSync(ignore, "*\n");
  return folder;
}
