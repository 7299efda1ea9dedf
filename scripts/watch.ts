import { basename, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isWithin, portablePath } from "../verify/engine/files.ts";
import type { Project } from "../verify/engine/project.ts";
import { flowproofCommand } from "./verify_flags.ts";

/** An editor saves in several steps, and a checkout touches many files. */
const SETTLE_MILLISECONDS = 150;
const GENERATED = /(^|\/)(\.git|\.flowproof|node_modules|__pycache__)(\/|$)/;
const DRAFT = /^\..*\.(tmp|sw.)$|~$/;

/** Runs the command, then again after each save, each time in a new process that loads it afresh. */
export async function watch(
  { project, outFolder, signal }: { project: Project; outFolder: string; signal: AbortSignal },
  args: readonly string[],
): Promise<void> {
  const out = resolve(outFolder);
  const isReport = (path: string): boolean =>
    isWithin(out, project.root)
      ? /^(results\.json|index\.html|junit\.xml|summary\.md)$/.test(portablePath(out, path))
      : isWithin(out, path) || isWithin(path, out);
  const matters = (path: string): boolean =>
    !GENERATED.test(portablePath(project.root, path)) && !DRAFT.test(basename(path)) &&
    !isReport(path);

  const watcher = Deno.watchFs(project.root);
  let saved = Promise.withResolvers<void>();
  let child: Deno.ChildProcess | undefined;
  signal.addEventListener("abort", () => {
    watcher.close();
    child?.kill("SIGINT");
    saved.resolve();
  }, { once: true });
  const watching = (async (): Promise<void> => {
    for await (const { kind, paths } of watcher) {
      if (kind !== "access" && paths.some(matters)) saved.resolve();
    }
  })();

  const [program, ...start] = flowproofCommand();
  while (!signal.aborted) {
    saved = Promise.withResolvers<void>();
    child = new Deno.Command(program, { args: [...start, ...args] }).spawn();
    Deno.exitCode = (await child.status).code;
    child = undefined;
    if (signal.aborted) break;
    console.error("\nWatching for changes. Ctrl-C stops.");
    await saved.promise;
    await sleep(SETTLE_MILLISECONDS);
  }
  await watching;
}
