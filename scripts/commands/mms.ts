import { type Command, Option } from "npm:commander@15.1.0";
import { writeAtomically } from "../../verify/engine/files.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { READY_MADE } from "../../verify/mms/equations.ts";
import type { LanguageName } from "../../verify/mms/print.ts";
import type { Definition } from "../../verify/mms/problem.ts";
import { positiveInteger, repeated } from "../option_parsers.ts";
import { printOutcome } from "../output.ts";

interface MmsOptions {
  readonly solution: readonly string[];
  readonly equation?: readonly string[];
  readonly param?: readonly string[];
  readonly language: LanguageName;
  readonly dimension?: number;
  readonly massSource?: boolean;
  readonly gradient?: boolean;
  readonly prefix: string;
  readonly out?: string;
  readonly json?: boolean;
}

const LANGUAGE_NAMES: readonly LanguageName[] = ["c", "fortran", "python", "typescript"];

const EXAMPLES = `
Examples:
  flowproof mms poisson --solution "sin(pi*x)*sin(pi*y)" --language fortran
  flowproof mms --equation "dt(u) + dx(u^3) = nu*diff(u, x, 2)" --solution "u=sin(x - t)" \\
    --param nu=0.01 --language c`;

export function configure(command: Command): void {
  command
    .description("Print a manufactured solution and its forcing as source code.")
    .argument("[pde]", `a ready-made equation: ${[...READY_MADE.keys()].join(", ")}`)
    .requiredOption("--solution <name=formula>", "one unknown, u if unnamed; repeatable", repeated)
    .option("--equation <formula>", "your own equation, in place of a PDE; repeatable", repeated)
    .option("--param <name=formula>", "a named number or formula; repeatable", repeated)
    .addOption(
      new Option("--language <name>", "what to print").choices(LANGUAGE_NAMES).default("c"),
    )
    .option("--dimension <n>", "space dimensions, if more than the formulas use", positiveInteger)
    .option("--mass-source", "accept a velocity with divergence, and print that as a source")
    .option("--gradient", "print the gradient of the solution too")
    .option("--prefix <name>", "the start of each routine's name, and the Fortran module", "mms")
    .option("--out <file>", "write the code to a file")
    .option("--json", "print one JSON document")
    .addHelpText("after", EXAMPLES)
    .action(printForcing);
}

async function printForcing(name: string | undefined, options: MmsOptions): Promise<void> {
  const pde = name ?? options.equation;
  if (pde === undefined || (name !== undefined && options.equation)) {
    throw new InputError(
      `give either --equation or a ready-made PDE: ${[...READY_MADE.keys()].join(", ")}`,
    );
  }
  // These load mathjs, which --help should not wait for.
  const { manufacture } = await import("../../verify/mms/manufacture.ts");
  const { printManufactured } = await import("../../verify/mms/print.ts");
  const { language, prefix, dimension, massSource, gradient, out, json } = options;
  const manufactured = manufacture({
    pde,
    solution: options.solution.map((text) => definition(text.includes("=") ? text : `u=${text}`)),
    parameters: options.param?.map(definition),
    ...{ dimension, massSource, gradient },
  });
  const code = printManufactured(manufactured, language, prefix);
  const { coordinates, warnings } = manufactured;
  const routines = manufactured.routines.map(({ name, components }) => (
    { name: `${prefix}_${name}`, components }
  ));
  for (const warning of warnings) console.error("%s", `warning: ${warning}`);
  if (out !== undefined) writeAtomically(out, code);
  const text = out === undefined ? code.trimEnd() : `Wrote ${out}`;
  printOutcome(json, { language, coordinates, routines, warnings, code }, text);
}

function definition(text: string): Definition {
  const at = text.indexOf("=");
  if (at < 0) throw new InputError(`expected NAME=FORMULA, but got ${JSON.stringify(text)}`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}
