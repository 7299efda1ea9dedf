// Runs `deno check` on the source alone. Tests need no annotations, AssemblyScript has types of its
// own, and the example for @std needs JSR.
import { fileURLToPath } from "node:url";
import { filesBelow } from "../verify/engine/files.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const sources = filesBelow(root, (name) => name.startsWith(".") || name === "node_modules")
  .filter((path) => path.endsWith(".ts") && !/(_test|\.as|with_std_bdd)\.ts$/.test(path));
const check = new Deno.Command(Deno.execPath(), { args: ["check", "--quiet", ...sources] });
Deno.exitCode = (await check.spawn().status).code;
