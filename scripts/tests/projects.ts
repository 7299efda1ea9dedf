// Small projects for the tests that drive the command line.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { writeAtomically } from "../../verify/engine/files.ts";
import type { Results } from "../../verify/engine/results.ts";
import { type Finished, flowproof, ROOT, run, temporaryFolder } from "../testing.ts";

type Folder = ReturnType<typeof temporaryFolder>;

/** A case file whose `run` has this body. `one(x)` checks that x is 1, and `kept(x)` is a golden. */
export function caseFile(
  id: string,
  body: string,
  { head = "", more = "", from = join(ROOT, "verify/engine/authoring.ts") } = {},
): string {
  return `import { defineCase, golden, value } from ${JSON.stringify(from)};
${head}
const one = (observed) => value("one", { observed, expected: 1, relative: 0.01, evidence: "exact", because: "a test" });
const kept = (observed) => golden("kept", { observed, relative: 1e-9, reference: 1, because: "a test" });
export default defineCase({ id: "${id}", claim: "It holds", ${more} async run(params) { ${body} } });
`;
}

export function userProject(files: Record<string, string>): Folder {
  return temporaryFolder({
    "flowproof.toml": "format = 1\n",
    ".gitignore": "reports/out\n",
    ...files,
  });
}

/** A copy of the engine and command line, with these files in place of the built-in suite. */
export function smallCheckout(files: Record<string, string | Uint8Array>): Folder {
  const folder = temporaryFolder(files);
  const filter = (path: string): boolean =>
    !/_test\.ts$|^(out|testdata|cases)$/.test(basename(path));
  for (
    const entry of [
      "deno.json",
      "deno.lock",
      "package.json",
      ".gitignore",
      "reports",
      "scripts",
      "verify",
    ]
  ) {
    cpSync(join(ROOT, entry), join(folder.path, entry), { recursive: true, filter });
  }
  writeAtomically(join(folder.path, "mod.ts"), "");
  return folder;
}

export async function git(cwd: string, ...args: string[]): Promise<string> {
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  const { code, stdout, stderr } = await run(["git", ...identity, ...args], { cwd });
  assert.equal(code, 0, stderr);
  return stdout.trim();
}

/** Commits everything, in a new repository if need be, and gives the commit. */
export async function commitAll(cwd: string): Promise<string> {
  await git(cwd, "init", "--quiet");
  await git(cwd, "add", "--all");
  await git(cwd, "commit", "--quiet", "--allow-empty", "--message", "A change");
  return await git(cwd, "rev-parse", "HEAD");
}

export function edit(path: string, from: string | RegExp, to: string): void {
  const text = Deno.readTextFileSync(path);
  assert.notEqual(text.replace(from, to), text, `${path} has no ${from}`);
  Deno.writeTextFileSync(path, text.replace(from, to));
}

export function resultsOf({ code, stdout, stderr }: Finished): Results & { code: number } {
  assert.ok(stdout.startsWith("{"), stderr);
  return { ...JSON.parse(stdout), code };
}

export async function verify(cwd: string, ...args: string[]): Promise<Results & { code: number }> {
  return resultsOf(await flowproof(["verify", "--json", ...args], { cwd }));
}

/** What must be the same however a run is divided up. */
export function verdictsAndValues({ cases }: Results): unknown {
  return cases.map(({ id, status, params, checks, figures }) => ({
    id,
    status,
    params,
    checks,
    figures,
  }));
}
