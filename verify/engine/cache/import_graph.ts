// The files that a module really loads, as Deno resolves them.
import { fileURLToPath, pathToFileURL } from "node:url";
import { denoFlagsOf, type Project } from "../project.ts";

interface InfoModule {
  readonly specifier: string;
  readonly dependencies?: readonly { readonly code?: { readonly specifier?: string } }[];
}

interface Info {
  readonly modules: readonly InfoModule[];
  readonly redirects: Record<string, string>;
}

/** A command line cannot be much longer than this. */
const LONGEST_ROOT = 90_000;

async function infoOf(roots: readonly string[], project: Project): Promise<Info | undefined> {
  const imports = roots.map((root) => `import ${JSON.stringify(pathToFileURL(root).href)};`);
  const root = `data:text/javascript;base64,${btoa(imports.join(""))}`;
  if (root.length > LONGEST_ROOT && roots.length > 1) {
    const half = roots.length >> 1;
    const [a, b] = await Promise.all(
      [roots.slice(0, half), roots.slice(half)].map((part) => infoOf(part, project)),
    );
    return a && b &&
      { modules: [...a.modules, ...b.modules], redirects: { ...a.redirects, ...b.redirects } };
  }
  const args = ["info", "--json", ...denoFlagsOf(project), root];
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, cwd: project.root })
    .output();
  return success ? JSON.parse(new TextDecoder().decode(stdout)) : undefined;
}

/**
 * For each root, itself and every local file that it imports, missing ones and `.wasm` included.
 * Imports of types alone load nothing and are left out. Packages are the lock file's business.
 * A root is absent from the result when Deno could not build the graph.
 */
export async function importGraphs(
  roots: readonly string[],
  project: Project,
): Promise<Map<string, string[]>> {
  const graphs = new Map<string, string[]>();
  const info = roots.length > 0 ? await infoOf(roots, project) : undefined;
  if (!info) return graphs;
  const modules = new Map(info.modules.map((module) => [module.specifier, module]));
  for (const root of roots) {
    const reached = new Set([pathToFileURL(root).href]);
    if (!modules.has(pathToFileURL(root).href)) continue;
    for (const specifier of reached) {
      if (info.redirects[specifier]) reached.add(info.redirects[specifier]);
      for (const { code } of modules.get(specifier)?.dependencies ?? []) {
        if (code?.specifier) reached.add(code.specifier);
      }
    }
    const local = [...reached].filter((specifier) => specifier.startsWith("file:"));
    graphs.set(root, local.map((specifier) => fileURLToPath(specifier)).sort());
  }
  return graphs;
}
