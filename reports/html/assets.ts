// The styles and scripts of browser/, and Chart.js, as text to inline in a page.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
// The smallest import that makes Deno install the package whose bundle is read below.
import "npm:chart.js@4.6.3/helpers";
import { dirname, join } from "node:path";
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

export function scriptElements(): Markup {
  const folder = dirname(createRequire(import.meta.url).resolve("chart.js"));
  const chartJs = readFileSync(join(folder, "chart.umd.min.js"), "utf8")
    .replace(/^\/\/# sourceMappingURL=.*$/m, "");
  return new Markup(
    `<script>${chartJs}</script><script type="module">${linked("main.js")}</script>`,
  );
}
