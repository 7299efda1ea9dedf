// Running a study's build and levels, each in a folder made for it.
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { portablePath, removeIfPresent, writeAtomically } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";
import { SolverError } from "../engine/outcome.ts";
import { prepareStateFolder, STATE_FOLDER } from "../engine/project.ts";
import type { StudyConfig } from "./config_schema.ts";
import type { Level } from "./levels.ts";
import { filled, type Variables } from "./placeholders.ts";
import { runProgram } from "./run_program.ts";

/** What one level left behind. */
export interface LevelOutput {
  readonly level: Level;
  readonly stdoutPath: string;
  /** The path of a result file, given as in the configuration. */
  pathOf(file: string): string;
  /** Passes on what a reader passed over or had to guess. */
  warn(warning: string): void;
}

interface Step {
  readonly label: string;
  readonly command: readonly string[];
  readonly folder: string;
  readonly variables: Variables;
  readonly stdin?: string;
}

/** Bytes as characters, so that a template keeps its encoding whatever that is. */
function fillTemplate(bytes: Uint8Array, variables: Variables): Uint8Array {
  const asBytes = Object.entries(variables).map((
    [k, v],
  ) => [k, Buffer.from(String(v)).toString("latin1")]);
  return Buffer.from(
    filled(Buffer.from(bytes).toString("latin1"), Object.fromEntries(asBytes)),
    "latin1",
  );
}

function prepareFolder(study: StudyConfig, root: string, { folder, variables }: Step): void {
  for (const entry of study.copy) {
    const source = resolve(root, filled(entry, variables));
    if (!existsSync(source)) throw new InputError(`there is no ${source} to copy`);
    // As for rsync, a final slash means the folder's contents.
    const target = /[\\/]$/.test(entry) ? folder : join(folder, basename(source));
    copyFollowingLinks(source, target);
  }
  for (const [target, template] of Object.entries(study.templates)) {
    const path = join(folder, filled(target, variables));
    const source = resolve(root, template);
    writeAtomically(path, fillTemplate(Deno.readFileSync(source), variables), { disposable: true });
    if (Deno.build.os !== "windows") Deno.chmodSync(path, Deno.statSync(source).mode! | 0o200);
  }
  // A copied case folder may hold the results of an earlier run.
  for (const { file } of study.check) {
    if (file) removeIfPresent(join(folder, filled(file, variables)));
  }
}

/** A copied link would let the solver write to, and the checks read from, the original. */
function copyFollowingLinks(source: string, target: string): void {
  if (!Deno.statSync(source).isDirectory) return Deno.copyFileSync(source, target);
  Deno.mkdirSync(target, { recursive: true });
  for (const { name } of Deno.readDirSync(source)) {
    if (name !== STATE_FOLDER && name !== ".git") {
      copyFollowingLinks(join(source, name), join(target, name));
    }
  }
}

/** The usual first mistake is to name a file of the project as if the run were beside it. */
function misplacedFileHint(args: readonly string[], root: string, folder: string): string {
  const misplaced = args.find((arg) =>
    /\w\.\w/.test(arg) && existsSync(join(root, arg)) && !existsSync(resolve(folder, arg))
  );
  return misplaced
    ? `; it runs in a clean folder, so write {root}/${misplaced} or list it under "copy"`
    : "";
}

async function runStep(study: StudyConfig, root: string, step: Step): Promise<string> {
  const { label, folder, variables } = step;
  const [name, ...args] = step.command.map((argument) => filled(argument, variables));
  // A relative program is one that was copied or templated, or else one in the project.
  const near = (path: string): string =>
    [folder, root].map((f) => resolve(f, path)).find((p) => existsSync(p)) ?? path;
  const stdin = step.stdin && near(filled(step.stdin, variables));
  if (stdin && !existsSync(stdin)) throw new InputError(`there is no ${stdin} for standard input`);
  const { failure, log } = await runProgram({
    command: [/[\\/]/.test(name) ? near(name) : name, ...args],
    folder,
    env: Object.fromEntries(
      Object.entries(study.env).map(([k, v]) => [k, filled(String(v), variables)]),
    ),
    stdin: stdin ? Deno.readFileSync(stdin) : undefined,
    timeLimit: study.time_limit,
    logPath: folder,
  });
  if (failure === undefined) return log;
  throw new SolverError(
    `${label}: ${basename(name)} ${failure}${misplacedFileHint(args, root, folder)}`,
    log,
  );
}

/**
 * Runs the levels and gives each one's output to `read`. The folders of the latest run stay in
 * the state folder, to be looked at, and are never read again.
 */
export async function runStudy<Reading>(
  study: StudyConfig,
  { root, levels }: { root: string; levels: readonly Level[] },
  read: (output: LevelOutput) => Promise<Reading>,
): Promise<{ readings: Reading[]; warnings: string[] }> {
  const runs = join(prepareStateFolder(join(root, STATE_FOLDER)), "runs");
  Deno.mkdirSync(runs, { recursive: true });
  const work = Deno.makeTempDirSync({ dir: runs, prefix: "running-" });
  const kept = join(runs, study.id.replaceAll("/", "+"));
  const stepIn = (
    name: string,
    label: string,
    command: readonly string[],
    own: Variables,
  ): Step => {
    Deno.mkdirSync(join(work, name));
    return {
      label,
      command,
      folder: join(work, name),
      variables: { ...own, root, build: join(work, "build") },
    };
  };
  try {
    if (study.build) {
      await runStep(study, root, stepIn("build", "build", study.build, levels[0].variables));
    }
    const readings: Reading[] = [];
    const warnings = new Set<string>();
    const asKept = (text: string): string => text.replaceAll(work, portablePath(root, kept));
    const warn = (warning: string): void => void warnings.add(asKept(warning));
    for (const [i, level] of levels.entries()) {
      const step = {
        ...stepIn(`level-${i + 1}`, level.label, study.command, level.variables),
        stdin: study.stdin,
      };
      prepareFolder(study, root, step);
      const log = await runStep(study, root, step);
      const pathOf = (file: string): string => join(step.folder, filled(file, step.variables));
      try {
        readings.push(await read({ level, stdoutPath: `${step.folder}.stdout`, pathOf, warn }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new SolverError(
          `${level.label}: ${asKept(error.message)}`,
          log,
        );
      }
    }
    return { readings, warnings: [...warnings] };
  } finally {
    try {
      removeIfPresent(kept);
      Deno.renameSync(work, kept);
    } catch {
      // Another run of the study has just kept its own folders.
      removeIfPresent(work);
    }
  }
}
