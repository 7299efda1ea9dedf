import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesBelow, portablePath } from "../../verify/engine/files.ts";
import { ROOT, run } from "../testing.ts";

const LAYERS = ["schemes/numerics/", "schemes/", "verify/", "reports/", "scripts/"];
const isForTests = (file) =>
  /_test\.ts$|(^|\/)(tests?|testing|testdata)[\/_.]|_testing\.ts$/.test(file);
const everyFile = ["schemes", "verify", "reports", "scripts"].flatMap((folder) =>
  filesBelow(join(ROOT, folder))
)
  .map((path) => portablePath(ROOT, path)).filter((file) => file.endsWith(".ts"));
const textOf = (file) => Deno.readTextFileSync(join(ROOT, file));
const specifiers = (text) =>
  [...text.matchAll(/(?:from|import\(?) ?"((?:\.|npm:|node:|jsr:)[^"]+)"/g)].map(([, specifier]) =>
    specifier
  );
const localImports = (file, text) =>
  specifiers(text).filter((s) => s.startsWith(".")).map((s) =>
    portablePath(ROOT, join(ROOT, dirname(file), s))
  );
const sources = everyFile.filter((file) => !isForTests(file));
const edges = sources.flatMap((file) =>
  localImports(file, textOf(file)).map((target) => [file, target])
);
const offenders = (forbidden) =>
  edges.filter(([file, target]) => forbidden(file, target)).map((edge) => edge.join(" → "));

Deno.test("imports run from scripts to reports, verify, schemes and numerics, never back", () => {
  const layer = (file) => LAYERS.findIndex((prefix) => file.startsWith(prefix));
  assert.ok(edges.length > 100);
  assert.deepEqual(
    offenders((file, target) =>
      layer(target) > layer(file) || (isForTests(target) && !file.startsWith("scripts/bench/"))
    ),
    [],
  );
});

Deno.test("the engine and the references import no scheme", () => {
  const isScheme = (file) => /^schemes\/(?!numerics\/)/.test(file);
  assert.deepEqual(
    offenders((file, target) => /^verify\/(engine|references)\//.test(file) && isScheme(target)),
    [],
  );
});

Deno.test("nothing imports a barrel, which would make a case depend on all that it lists", () => {
  assert.deepEqual(
    offenders((file, target) => /(^|\/)mod\.ts$/.test(target) && !file.endsWith("mod.ts")),
    [],
  );
});

Deno.test("schemes use no files, console or runtime", () => {
  const impure = (file) => /\bDeno\.|\bconsole\.|"node:/.test(textOf(file));
  assert.deepEqual(sources.filter((file) => file.startsWith("schemes/") && impure(file)), []);
});

Deno.test("no module loads itself through others", () => {
  const loads = (file) =>
    localImports(file, textOf(file).replace(/^(import|export) type [^;]*;/gm, "")).filter((
      target,
    ) => target.endsWith(".ts"));
  const cleared = new Set();
  const visit = (file, trail) => {
    assert.ok(!trail.includes(file), [...trail, file].join(" → "));
    if (!cleared.has(file)) loads(file).forEach((target) => visit(target, [...trail, file]));
    cleared.add(file);
  };
  sources.filter((file) => !file.endsWith(".as.ts")).forEach((file) => visit(file, []));
});

Deno.test("each package is used at one version, which the lock file holds", () => {
  const used = new Set(
    everyFile.flatMap((file) => specifiers(textOf(file))).flatMap((s) =>
      /^npm:@?[^@]+@[^/]+/.exec(s) ?? []
    ),
  );
  const names = [...used].map((specifier) => specifier.replace(/@[^@]+$/, ""));
  assert.equal(new Set(names).size, names.length, [...used].join(", "));
  const locked = JSON.parse(textOf("deno.lock")).specifiers;
  assert.deepEqual([...used].filter((specifier) => !locked[specifier]), []);
});

Deno.test("the two manifests agree on the version, and no product task gets the network", () => {
  const { version, tasks } = JSON.parse(textOf("deno.json"));
  assert.equal(JSON.parse(textOf("package.json")).version, version);
  const online = Object.keys(tasks).filter((name) => / -A\b|--allow-(all|net)/.test(tasks[name]));
  assert.deepEqual(online, ["test"]);
});

Deno.test("every export of mod.ts has a doc comment", async () => {
  const { stdout } = await run([Deno.execPath(), "doc", "--json", "mod.ts"], { cwd: ROOT });
  const [{ symbols }] = Object.values(JSON.parse(stdout).nodes);
  assert.ok(symbols.length > 100);
  const bare = symbols.filter(({ declarations }) => !declarations.some(({ jsDoc }) => jsDoc?.doc));
  assert.deepEqual(bare.map(({ name }) => name), []);
});

Deno.test("every link in the manual leads to a file, and the README lists every page", () => {
  const pages = filesBelow(join(ROOT, "docs")).map((path) => portablePath(ROOT, path)).filter((
    file,
  ) => file.endsWith(".md"));
  const links = (page) =>
    [...textOf(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)]*\)/g)].map(([, link]) =>
      join(ROOT, dirname(page), link)
    );
  assert.deepEqual(["README.md", ...pages].flatMap(links).filter((path) => !existsSync(path)), []);
  assert.deepEqual(pages.filter((page) => !links("README.md").includes(join(ROOT, page))), []);
});
