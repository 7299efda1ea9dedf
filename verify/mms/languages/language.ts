/** `name = value`, both as code. */
export type Assignment = readonly [name: string, value: string];

/** A routine whose expressions are already in the language. */
export interface RoutineCode {
  readonly name: string;
  /** Comment lines to go above it. */
  readonly comment: readonly string[];
  readonly coordinates: readonly string[];
  readonly unusedCoordinates: readonly string[];
  readonly constants: readonly Assignment[];
  readonly temporaries: readonly Assignment[];
  /** A single result is returned; several fill the array called `values`, or are returned as one. */
  readonly results: readonly string[];
}

/** The spelling of one language. Operands arrive as code. */
export interface Language {
  readonly commentMark: string;
  readonly ignoresCase?: boolean;
  /** Whether a power is the operator `**`, rather than a call. */
  readonly hasPowerOperator?: boolean;
  /** Whether a variable cannot have this name. */
  isReserved(name: string): boolean;
  /** A double-precision literal, from digits that have a point or an exponent. */
  literal(digits: string): string;
  functionName(name: string): string;
  choice(condition: string, yes: string, no: string): string;
  routine(code: RoutineCode): string[];
  file(name: string, routines: readonly string[][]): string[];
}

/** A test for membership of a blank-separated list. */
export function oneOf(words: string): (name: string) => boolean {
  const set = new Set(words.trim().split(/\s+/));
  return (name) => set.has(name);
}

/** Lines of at most `width` characters, broken at blanks where there are any. */
export function wrapped(text: string, width: number): string[] {
  const line = new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S{${width}}`, "g");
  return text.replace(/\s+/g, " ").trim().match(line) ?? [];
}
