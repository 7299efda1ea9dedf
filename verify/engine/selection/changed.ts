import { join } from "node:path";
import type { Dependencies } from "../cache/dependencies.ts";
import { inputFilesBelow } from "../cache/digests.ts";
import { ifPresent, isWithin } from "../files.ts";
import { InputError, messageOf } from "../input_error.ts";
import type { SourcedJob } from "../job.ts";
import { memoised } from "../memoised.ts";
import { HOME, type Project } from "../project.ts";

function git(folder: string, args: string[], complaint: string): string {
  let output: Deno.CommandOutput;
  try {
    output = new Deno.Command("git", { args, cwd: folder }).outputSync();
  } catch (error) {
    throw new InputError(`--changed needs git: ${messageOf(error)}`);
  }
  const [stdout, stderr] = [output.stdout, output.stderr].map((b) => new TextDecoder().decode(b));
  if (!output.success) throw new InputError(`--changed: ${complaint}\n${stderr}`.trim());
  return stdout;
}

/** Tells whether a file or folder may differ between a commit and the working tree. */
function changeTest(project: Project, ref: string): (path: string) => boolean {
  const top = git(project.root, ["rev-parse", "--show-toplevel"], "not in a git repository").trim();
  const commit = git(
    top,
    ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`],
    `git knows no commit "${ref}"; in a shallow clone, fetch it first`,
  ).trim();
  const listed = (args: string[]): string[] =>
    git(top, args, "git failed").split("\0").filter(Boolean);
  const changed = listed(["diff", "--name-only", "--no-renames", "-z", commit, "--"])
    .map((name) => join(top, name));
  // Git does not look at files that are marked assume-unchanged or skip-worktree.
  const watched = new Set(
    listed(["ls-files", "-v", "-z"]).filter((line) => line.startsWith("H "))
      .map((line) => join(top, line.slice(2))),
  );
  for (const path of changed) watched.delete(path);
  // An installed flowproof changes with the project's package files, which every case depends on.
  const installed = !isWithin(HOME, project.root) && !watched.has(join(HOME, "mod.ts")) &&
    !changed.includes(join(HOME, "mod.ts"));

  const differs: (path: string) => boolean = memoised((path) => {
    if (installed && isWithin(HOME, path)) return false;
    if (changed.some((file) => isWithin(path, file) || isWithin(file, path))) return true;
    const real = ifPresent(() => Deno.realPathSync(path));
    if (real === undefined) return false;
    if (real !== path) return differs(real);
    // Of an untracked or ignored file, such as a built solver, git cannot say that it is the same.
    return Deno.statSync(path).isDirectory
      ? inputFilesBelow(path).some(differs)
      : !watched.has(path);
  });
  return differs;
}

/** The jobs whose result may differ from what it was at `ref`, uncommitted work included. */
export function changedJobs(
  jobs: readonly SourcedJob[],
  ref: string,
  { project, dependencies }: { project: Project; dependencies: Dependencies },
): SourcedJob[] {
  const differs = changeTest(project, ref);
  if (dependencies.common.some(differs)) return [...jobs];
  return jobs.filter((job) => {
    const { paths, complete } = dependencies.of(job);
    return !complete || job.exploring || paths.some(differs);
  });
}
