// The styles and scripts of browser/, and the libraries that they use, as text to inline in a page.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
// The lightest imports that make Deno install the packages whose bundles are read below.
import "npm:chart.js@4.6.3/helpers";
import "npm:fflate@0.8.3/browser";
import { Markup } from "./markup.ts";

const STYLES = ["page.css", "cases.css", "phone.css", "print.css"];
const LOCAL_IMPORT = /^import [^;]*? from "\.\/(.+?)";\r?\n/gm;

function browserFile(name: string): string {
  return readFileSync(new URL(`browser/${name}`, import.meta.url), "utf8");
}

/**
 * A module after those that it imports, as one script: a page opened from disk cannot import.
 * The modules then share a scope, so their top-level names must differ.
 */
function linked(name: string, seen = new Set<string>()): string {
  if (seen.has(name)) return "";
  seen.add(name);
  const source = browserFile(name);
  const imported = [...source.matchAll(LOCAL_IMPORT)].map(([, file]) => linked(file, seen));
  return imported.join("") + source.replace(LOCAL_IMPORT, "").replace(/^export /gm, "");
}

export function styleElement(): Markup {
  return new Markup(`<style>${STYLES.map(browserFile).join("")}</style>`);
}

/** A package's browser bundle, by its path from the package's entry point. */
function bundle(name: string, path: string): string {
  const folder = dirname(createRequire(import.meta.url).resolve(name));
  return readFileSync(join(folder, path), "utf8").replace(/^\/\/# sourceMappingURL=.*$/m, "");
}

export function scriptElements(): Markup {
  return new Markup(
    `<script>${bundle("chart.js", "chart.umd.min.js")}</script>` +
      `<script>/*! fflate, (c) Arjun Barrett, MIT License */${
        bundle("fflate", "../umd/index.js")
      }</script>` +
      `<script type="module">${linked("main.js")}</script>`,
  );
}
