// Compiles and runs printed code in each language.
import assert from "node:assert/strict";
import { findProgram, run, temporaryFolder } from "../testing.ts";
import type { Manufactured } from "../../verify/mms/manufacture.ts";
import { type LanguageName, printManufactured } from "../../verify/mms/print.ts";

/** Debian's own Python is the one with NumPy. */
const PYTHON = "/usr/bin/python3";

interface Call {
  readonly name: string;
  readonly size: number;
  readonly args: readonly number[];
}

interface Toolchain {
  readonly isInstalled: boolean;
  /** A program, after the printed code, that prints the result of each call. */
  main(calls: readonly Call[]): string[];
  readonly file: string;
  readonly commands: readonly (readonly string[])[];
}

function hasNumPy(): boolean {
  try {
    return new Deno.Command(PYTHON, { args: ["-c", "import numpy"] }).outputSync().success;
  } catch {
    return false;
  }
}

export const TOOLCHAINS: Record<LanguageName, Toolchain> = {
  c: {
    isInstalled: Boolean(findProgram("gcc")),
    main: (calls) => [
      "#include <stdio.h>",
      "int main(void) { double r[99];",
      ...calls.flatMap(({ name, size, args }) => [
        size === 1 ? `r[0] = ${name}(${args});` : `${name}(${args}, r);`,
        `for (int i = 0; i < ${size}; i++) printf("%.17g\\n", r[i]);`,
      ]),
      "}",
    ],
    file: "main.c",
    commands: ["gcc -Wall -Wextra -Wpedantic -Werror main.c -o main -lm".split(" "), ["./main"]],
  },
  fortran: {
    isInstalled: Boolean(findProgram("gfortran")),
    main: (calls) => [
      "program main",
      ...new Set(calls.map(({ name }) => `use ${name.split("_")[0]}`)),
      "double precision :: r(99)",
      ...calls.flatMap(({ name, size, args }) => {
        const list = args.map((value) => `${value}d0`);
        const call = size === 1 ? `r(1) = ${name}(${list})` : `call ${name}(${list}, r)`;
        return [call, `print '(es26.17e3)', r(1:${size})`];
      }),
      "end program",
    ],
    file: "main.f90",
    commands: [
      "gfortran -std=f2008 -Wall -Wconversion-extra -Werror -Wno-unused-dummy-argument main.f90 -o main"
        .split(" "),
      ["./main"],
    ],
  },
  python: {
    isInstalled: hasNumPy(),
    // The first coordinate is an array, so every result must have taken its shape.
    main: (calls) =>
      calls.map(({ name, args: [first, ...rest] }) =>
        `print(*np.atleast_1d(${name}([${first}, ${first}], ${rest})[..., 1]))`
      ),
    file: "main.py",
    commands: [[PYTHON, "main.py"]],
  },
  typescript: {
    isInstalled: true,
    main: (calls) =>
      calls.map(({ name, args }) => `console.log([${name}(${args})].flat().join(" "));`),
    file: "main.ts",
    commands: [[Deno.execPath(), "run", "--check", "--no-config", "main.ts"]],
  },
};

/** Builds and runs a source text, and returns the numbers that it prints. */
export async function numbersPrinted(language: LanguageName, source: string): Promise<number[]> {
  const { file, commands } = TOOLCHAINS[language];
  using folder = temporaryFolder({ [file]: source });
  let output = "";
  for (const [program, ...args] of commands) {
    const command = [program.replace(/^\.(?=\/)/, folder.path), ...args];
    const { code, stdout, stderr } = await run(command, { cwd: folder.path });
    assert.equal(code, 0, stderr);
    output = stdout;
  }
  return output.trim().split(/\s+/).map(Number);
}

/** Every routine's results for each problem, at one point (x, y, z, t), from a single program. */
export async function runPrinted(
  language: LanguageName,
  problems: readonly Manufactured[],
  point: Record<string, number>,
): Promise<Record<string, number[]>[]> {
  const calls = problems.flatMap(({ routines, coordinates }, k) =>
    routines.map(({ name, values }) => (
      { name: `p${k}_${name}`, size: values.length, args: coordinates.map((axis) => point[axis]) }
    ))
  );
  const sources = problems.map((problem, k) => printManufactured(problem, language, `p${k}`));
  const source = [...sources, ...TOOLCHAINS[language].main(calls), ""].join("\n");
  const numbers = await numbersPrinted(language, source);
  return problems.map(({ routines }) =>
    Object.fromEntries(routines.map(({ name, values }) => [name, numbers.splice(0, values.length)]))
  );
}
