// Compiles each AssemblyScript kernel `name.as.ts` to `name.wasm` beside it. A file whose name
// starts with an underscore is only imported by others. Arguments select kernels by path;
// `--check` writes nothing and fails when a committed file is not what its source compiles to.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "npm:assemblyscript@0.28.20/asc";
import { filesBelow, ifPresent, writeAtomically } from "../verify/engine/files.ts";

const FLAGS = "-O3 --noAssert --runtime stub --use abort= --enable simd,relaxed-simd".split(" ");

async function compile(source: string): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([source, "--outFile", "kernel.wasm", ...FLAGS], {
    writeFile(_name: string, content: string | Uint8Array): void {
      if (typeof content !== "string") binary = content;
    },
  });
  if (error || !binary) throw new Error(`${source} does not compile:\n${stderr.toString()}`);
  return binary;
}

const checkOnly = Deno.args.includes("--check");
const patterns = Deno.args.filter((argument) => argument !== "--check");
const files = filesBelow(fileURLToPath(new URL("../schemes", import.meta.url)))
  .map((path) => relative(Deno.cwd(), path))
  .filter((path) => patterns.length === 0 || patterns.some((pattern) => path.includes(pattern)));

for (const source of files.filter((path) => /(^|[\\/])[^_\\/][^\\/]*\.as\.ts$/.test(path))) {
  const target = source.replace(/\.as\.ts$/, ".wasm");
  const binary = await compile(source);
  const committed = ifPresent(() => Deno.readFileSync(target));
  if (committed?.length === binary.length && committed.every((byte, i) => byte === binary[i])) {
    console.log(`${target} matches its source`);
  } else if (checkOnly) {
    console.error(`${target} does not match ${source}; run "deno task wasm"`);
    Deno.exitCode = 1;
  } else {
    writeAtomically(target, binary);
    console.log(`${target} built, ${binary.length} bytes`);
  }
}
for (const target of files.filter((path) => path.endsWith(".wasm"))) {
  if (!ifPresent(() => Deno.statSync(target.replace(/\.wasm$/, ".as.ts")))) {
    console.error(`${target} has no source`);
    Deno.exitCode = 1;
  }
}
