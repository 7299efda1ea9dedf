// Shared by the tests that run the command line or need an outside program.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeAtomically } from "../verify/engine/files.ts";
import { flowproofCommand } from "./verify_flags.ts";

export { flowproofCommand };
export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export interface Finished {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunOptions {
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

export function start(command: readonly string[], options: RunOptions = {}): Deno.ChildProcess {
  const [program, ...args] = command;
  const env = { NO_COLOR: "1", GITHUB_ACTIONS: "", GITHUB_STEP_SUMMARY: "", ...options.env };
  const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  return new Deno.Command(program, { args, cwd: options.cwd, env, ...streams }).spawn();
}

export async function finished(child: Deno.ChildProcess): Promise<Finished> {
  const { code, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

export function run(command: readonly string[], options?: RunOptions): Promise<Finished> {
  return finished(start(command, options));
}

export function flowproof(args: readonly string[], options?: RunOptions): Promise<Finished> {
  return run([...flowproofCommand(), ...args], options);
}

/** A temporary folder holding `files`, removed at the end of a `using` block. */
export function temporaryFolder(
  files: Record<string, string | Uint8Array> = {},
): Disposable & { readonly path: string } {
  const path = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "flowproof-test-" }));
  for (const [name, content] of Object.entries(files)) writeAtomically(join(path, name), content);
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

export function findProgram(name: string): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(delimiter).map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

/**
 * A test's `ignore` option: true when something that it needs is absent. `.ci/run` sets
 * FLOWPROOF_TEST_ALL, under which nothing is skipped and the test fails instead.
 */
export function skippedUnless(present: unknown): boolean {
  return !present && !Deno.env.get("FLOWPROOF_TEST_ALL");
}

/** A process that has ended but that nothing has reaped does not count. */
export function isRunning(pid: number | string): boolean {
  const { stdout } = new Deno.Command("ps", { args: ["-o", "stat=", "-p", String(pid)] })
    .outputSync();
  return /^[^Z]/.test(new TextDecoder().decode(stdout).trim());
}

/** Waits for something that another process is to bring about. */
export async function until(what: string, holds: () => unknown): Promise<void> {
  const deadline = Date.now() + 90_000;
  while (!await holds()) {
    if (Date.now() > deadline) throw new Error(`gave up waiting until ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}
