import { PRIMITIVES, type Traced } from "../../schemes/numerics/differentiation/graph.ts";
import { InputError } from "../engine/input_error.ts";
import { c } from "./languages/c.ts";
import { fortran } from "./languages/fortran.ts";
import { type Assignment, type Language, wrapped } from "./languages/language.ts";
import { python } from "./languages/python.ts";
import { typescript } from "./languages/typescript.ts";
import type { Manufactured, Routine } from "./manufacture.ts";
import { literal, straightLine } from "./straight_line.ts";
import { COORDINATES, requireIdentifier } from "./symbols.ts";

export const LANGUAGES = { c, fortran, python, typescript } as const;
export type LanguageName = keyof typeof LANGUAGES;

const COMMENT_WIDTH = 88;

/** A source file with a routine `prefix_name` for the solution, the forcing and so on. */
export function printManufactured(
  manufactured: Manufactured,
  languageName: LanguageName,
  prefix = "mms",
): string {
  const language = LANGUAGES[languageName];
  requireIdentifier(prefix);
  if (languageName === "fortran" && nameGiver(language, [])(prefix) !== prefix) {
    throw new InputError(`${prefix} cannot name the Fortran module; choose another prefix`);
  }
  const header = [
    "A manufactured solution, printed by flowproof mms. To change it, run the command again.",
    ...manufactured.statement.filter(([, formulas]) => formulas.length > 0).flatMap((
      [title, formulas],
    ) => [
      "",
      `${title}:`,
      ...formulas.flatMap(([name, text]) =>
        wrapped(`${name} = ${text}`, COMMENT_WIDTH).map((line, i) => `${i ? "    " : "  "}${line}`)
      ),
    ]),
    ...manufactured.warnings.flatMap((
      text,
    ) => ["", ...wrapped(`Warning: ${text}.`, COMMENT_WIDTH)]),
  ];
  const routines = manufactured.routines.map((routine) =>
    routineLines(manufactured, routine, language, prefix)
  );
  return [...commented(language, header), "", ...language.file(prefix, routines), ""].join("\n");
}

function commented(language: Language, lines: readonly string[]): string[] {
  return lines.map((line) => `${language.commentMark} ${line}`.trimEnd());
}

function routineLines(
  { coordinates, inputs, routines }: Manufactured,
  routine: Routine,
  language: Language,
  prefix: string,
): string[] {
  const giveName = nameGiver(language, [
    prefix,
    ...routines.map(({ name }) => `${prefix}_${name}`),
  ]);
  const constants: Assignment[] = [];
  const unused = new Set(coordinates);
  const input = (node: Traced): string => {
    const { name, value } = inputs.get(node)!;
    unused.delete(name);
    if (value === undefined) return name;
    const given = giveName(name);
    constants.push([given, literal(language, value)]);
    return given;
  };
  let count = 0;
  const temporary = (): string => giveName(`tmp${++count}`);
  return language.routine({
    ...straightLine(routine.values, language, { input, temporary }),
    name: `${prefix}_${routine.name}`,
    comment: commented(language, wrapped(routine.components.join(", "), COMMENT_WIDTH)),
    coordinates,
    unusedCoordinates: [...unused],
    constants,
  });
}

/** Gives out names, adding underscores to one that is reserved or that clashes with another. */
function nameGiver(
  language: Language,
  alreadyTaken: readonly string[],
): (wanted: string) => string {
  const key = (name: string): string => language.ignoresCase ? name.toLowerCase() : name;
  const functions = Object.keys(PRIMITIVES).map(language.functionName);
  const taken = new Set([...alreadyTaken, ...COORDINATES, ...functions, "values"].map(key));
  return (wanted) => {
    let name = wanted;
    while (taken.has(key(name)) || language.isReserved(key(name))) name += "_";
    taken.add(key(name));
    return name;
  };
}
