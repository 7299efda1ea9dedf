#!/usr/bin/env node
// Starts the command line with the Deno that npm installed beside this package.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const home = fileURLToPath(new URL("..", import.meta.url));

/** The binary itself: the package's own launcher would not pass signals on. */
function findDeno() {
  const name = process.platform === "win32" ? "deno.exe" : "deno";
  const system = `@deno/${process.platform}-${process.arch}`;
  const require = createRequire(import.meta.url);
  for (const owner of ["deno", `${system}-glibc`, `${system}-musl`, system]) {
    try {
      const path = join(dirname(require.resolve(`${owner}/package.json`)), name);
      if (existsSync(path)) return path;
    } catch {
      continue;
    }
  }
  return name;
}

const permissions = ["--no-prompt", "--allow-read", "--allow-write", "--allow-env", "--allow-run"];
const script = ["--config", join(home, "deno.json"), join(home, "scripts", "cli.ts")];
const child = spawn(findDeno(), [
  "run",
  "--quiet",
  ...permissions,
  ...script,
  ...process.argv.slice(2),
], {
  stdio: "inherit",
  env: { ...process.env, FLOWPROOF_INSTALLED: "1", DENO_NO_UPDATE_CHECK: "1" },
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
child.on("error", (error) => {
  console.error(`error: cannot start Deno: ${error.message}`);
  process.exit(2);
});
child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
