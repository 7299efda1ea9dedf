// Starts each side of a row in a fresh process, with one thread, on one core.
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InputError } from "../../verify/engine/input_error.ts";
import { type Measurement, takeMeasurement } from "./exchange.ts";
import type { Peer } from "./row.ts";

const RUNNERS = fileURLToPath(new URL("runners", import.meta.url));
const CONFIG = fileURLToPath(new URL("../../deno.json", import.meta.url));
const PERMISSIONS = ["read", "write", "env", "run", "sys"].map((name) => `--allow-${name}`);
const C_FLAGS = ["-O3", "-march=native"];

/** A repetition repeats short work for this long, which keeps the clock's grain out of it. */
const LEAST_SECONDS = 0.1;

export interface LaunchOptions {
  readonly repetitions: number;
  /** The interpreter for Python peers; by default the first python3 that has SciPy. */
  readonly python?: string;
}

function environment(): Record<string, string> {
  const variables = Deno.env.toObject();
  // These would hold OpenBLAS to a kernel that it did not choose for this processor.
  delete variables.OPENBLAS_CORETYPE;
  delete variables.OPENBLAS_L2_SIZE;
  for (const library of ["OMP", "OPENBLAS", "MKL", "BLIS"]) {
    variables[`${library}_NUM_THREADS`] = "1";
  }
  return { ...variables, VECLIB_MAXIMUM_THREADS: "1", NO_COLOR: "1" };
}

/** What a program prints; throws with its error output when it fails. */
function execute([program, ...args]: readonly string[]): string {
  const options = { args, env: environment(), clearEnv: true, stdin: "null" } as const;
  const { success, code, signal, stdout, stderr } = new Deno.Command(program, options).outputSync();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout);
  throw new Error(`ended with ${signal ?? `status ${code}`}\n${decoder.decode(stderr)}`.trim());
}

function attempt(command: readonly string[]): string | undefined {
  try {
    return execute(command);
  } catch {
    return undefined;
  }
}

function isInstalled(program: string): boolean {
  return attempt(["sh", "-c", 'command -v "$1"', "sh", program]) !== undefined;
}

function hasScipy(python: string): boolean {
  return attempt([python, "-c", "import scipy"]) !== undefined;
}

export function findPython(): string | undefined {
  return ["python3", "/usr/bin/python3"].find(hasScipy);
}

export class Launcher {
  /** The core that every process is held to, where `taskset` exists. */
  readonly core = attempt(["taskset", "-cp", String(Deno.pid)])?.match(/(\d+)\s*$/)?.[1];
  readonly #repetitions: number;
  #python: string | undefined;

  constructor({ repetitions, python }: LaunchOptions) {
    if (python !== undefined && !hasScipy(python)) {
      throw new InputError(`--python must be a Python that can import scipy, but is "${python}"`);
    }
    this.#repetitions = repetitions;
    this.#python = python;
  }

  ours(rowFile: string, name: string, size: number, folder: string): Measurement {
    return this.#script(folder, rowFile, name, String(size));
  }

  /** The measurement, or the name of what is missing for it. */
  peer({ needs }: Peer, file: string, folder: string): Measurement | { missing: string } {
    if (needs !== undefined && !isInstalled(needs)) return { missing: needs };
    if (extname(file) === ".py") {
      this.#python ??= findPython();
      if (!this.#python) return { missing: "python3 with SciPy" };
      return this.#measure([this.#python, "-B", join(RUNNERS, "run_python.py")], folder, [file]);
    }
    if (extname(file) === ".c") {
      if (!isInstalled("cc")) return { missing: "a C compiler, cc" };
      const program = join(folder, "peer");
      execute(["cc", ...C_FLAGS, "-I", RUNNERS, file, "-o", program, "-lm"]);
      return this.#measure([program], folder, []);
    }
    return this.#script(folder, file);
  }

  #script(folder: string, file: string, ...rest: string[]): Measurement {
    const deno = [Deno.execPath(), "run", "--quiet", "--no-prompt", "--config", CONFIG];
    const command = [...deno, ...PERMISSIONS, join(RUNNERS, "run_script.ts")];
    return this.#measure(command, folder, [pathToFileURL(file).href, ...rest]);
  }

  #measure(command: readonly string[], folder: string, rest: readonly string[]): Measurement {
    const pin = this.core === undefined ? [] : ["taskset", "-c", this.core];
    // A process inherits its parent's peak memory, so a small shell stands between the two.
    const shell = ["sh", "-c", '"$@"; exit $?', "sh"];
    execute([
      ...shell,
      ...pin,
      ...command,
      folder,
      `${this.#repetitions}`,
      `${LEAST_SECONDS}`,
      ...rest,
    ]);
    return takeMeasurement(folder);
  }
}
