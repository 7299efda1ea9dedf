import { basename, join, resolve } from "node:path";
import { isWithin } from "../engine/files.ts";
import {
  caseFilesBelow,
  DEFAULT_OUT,
  HOME,
  type Project,
  STATE_FOLDER,
} from "../engine/project.ts";
import { readConfig } from "./config.ts";

/** The project that a configuration file describes: its studies, and the case files near it. */
export function userProject(configPath: string): Project {
  const config = readConfig(configPath);
  const { root } = config;
  const caseFiles = config.cases.flatMap((place) => {
    const path = resolve(root, place);
    if (!Deno.statSync(path).isDirectory) {
      if (path.endsWith(".case.ts")) return [path];
      throw config.errorAt({
        path: ["cases"],
        message: `${place} is neither a folder nor a *.case.ts file`,
      });
    }
    // A copy of flowproof kept inside the project brings cases that are not the user's.
    return caseFilesBelow(path).filter((file) => isWithin(HOME, path) || !isWithin(HOME, file));
  });
  const studies = config.study.length > 0 ? [join(root, basename(configPath))] : [];
  return {
    root,
    builtIn: false,
    sources: [...studies, ...new Set(caseFiles)],
    goldenFolder: resolve(root, config.golden),
    outFolder: resolve(root, config.out ?? DEFAULT_OUT),
    stateFolder: join(root, STATE_FOLDER),
  };
}
