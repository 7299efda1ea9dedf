// The number-only build of mathjs leaves out matrices, units and big numbers, and loads faster.
import {
  type ConstantNode,
  type FunctionNode,
  type MathNode,
  type OperatorNode,
  type ParenthesisNode,
  parse,
  type SymbolNode,
} from "npm:mathjs@15.3.0/number";
import { InputError, messageOf } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import { CONSTANTS, FUNCTIONS } from "./functions.ts";

/** A checked syntax tree. An operator is a call: `+`, `-`, `*`, `/`, `negate`, and `pow` for `^`. */
export type Syntax =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly operands: readonly Syntax[] };

/** Functions beyond the standard ones, each with the least and the most arguments it takes. */
export type ExtraFunctions = Readonly<Record<string, readonly [least: number, most: number]>>;

const MAX_LENGTH = 50_000;
const MAX_DEPTH = 1000;
const OTHER_SPELLINGS = new Map([
  ["ln", "log"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["arctan2", "atan2"],
  ["fabs", "abs"],
]);

/** An error that quotes the expression at fault. */
export function expressionError(text: string, problem: string): InputError {
  const line = text.replace(/\s+/g, " ").trim();
  const shown = line.length > 80 ? `${line.slice(0, 77)}...` : line;
  return new InputError(`in ${JSON.stringify(shown)}: ${problem}`);
}

/** Parses arithmetic on `names`, `pi` and `e`, and refuses everything else that mathjs knows. */
export function parseExpression(
  text: string,
  names: readonly string[],
  extraFunctions: ExtraFunctions = {},
): Syntax {
  const known = new Set([...names, ...CONSTANTS.keys()]);
  const arities = new Map<string, readonly [number, number]>([
    ...Object.entries(FUNCTIONS).map(([name, f]) => [name, [f.length, f.length]] as const),
    ...Object.entries(extraFunctions),
  ]);

  function refuse(problem: string): never {
    throw expressionError(text, problem);
  }

  function checkName(name: string): void {
    if (known.has(name)) return;
    if (arities.has(name)) refuse(`${name} is a function; write ${name}(...)`);
    refuse(`unknown name "${name}" (known: ${[...known].join(", ")})${suggestion(name, known)}`);
  }

  function checkCall(name: string, count: number): void {
    const arity = arities.get(name);
    if (!arity) {
      if (known.has(name)) refuse(`${name} is not a function; for a product write ${name}*(...)`);
      const hint = suggestion(OTHER_SPELLINGS.get(name) ?? name, arities.keys());
      refuse(`unknown function "${name}"${hint || `; known: ${[...arities.keys()].join(", ")}`}`);
    }
    const [least, most] = arity;
    if (count < least || count > most) {
      const expected = least === most ? `${least}` : `${least} to ${most}`;
      refuse(`${name} takes ${expected} argument${most === 1 ? "" : "s"}, but has ${count}`);
    }
  }

  function convert(node: MathNode, depth: number): Syntax {
    if (depth > MAX_DEPTH) refuse(`operations are nested more than ${MAX_DEPTH} deep`);
    const call = (name: string, args: readonly MathNode[]): Syntax => (
      { kind: "call", name, operands: args.map((arg) => convert(arg, depth + 1)) }
    );
    if (node.type === "ParenthesisNode") {
      return convert((node as ParenthesisNode).content, depth + 1);
    }
    if (node.type === "ConstantNode") {
      const { value } = node as ConstantNode;
      if (!Number.isFinite(value)) refuse(`expected a finite number, but found ${value}`);
      return { kind: "number", value };
    }
    if (node.type === "SymbolNode") {
      const { name } = node as SymbolNode;
      checkName(name);
      return { kind: "name", name };
    }
    if (node.type === "FunctionNode" && (node as FunctionNode).fn.type === "SymbolNode") {
      const { fn, args } = node as FunctionNode;
      checkCall(fn.name, args.length);
      return call(fn.name, args);
    }
    if (node.type === "OperatorNode") {
      const { op, args, implicit } = node as OperatorNode;
      // People disagree on what 1/2x means.
      if (implicit) refuse(`an operator is missing between ${args[0]} and ${args[1]}; write *`);
      if (args.length === 1 && op === "+") return convert(args[0], depth + 1);
      if (args.length === 1 && op === "-") return call("negate", args);
      if (["+", "-", "*", "/", "^"].includes(op)) return call(op === "^" ? "pow" : op, args);
    }
    return refuse(`"${node}" is not arithmetic; use numbers, names, + - * / ^ and functions`);
  }

  if (text.trim() === "") refuse("the expression is empty");
  if (text.length > MAX_LENGTH) refuse(`the expression is longer than ${MAX_LENGTH} characters`);
  // mathjs would give some of these a meaning silently: % is a percentage and # starts a comment.
  const stray = /[^\p{L}\d\s_.,+\-*/^()]/u.exec(text);
  if (stray) refuse(`unexpected ${JSON.stringify(stray[0])} at character ${stray.index + 1}`);
  return convert(mathjsTree(text), 0);
}

function mathjsTree(text: string): MathNode {
  // Each replacement keeps the length, so that positions in mathjs's messages stay right.
  const plain = text.replace(/\s/g, " ").replaceAll("**", "^ ")
    .replace(/(?<![\p{L}\d_.])(\d+\.?\d*|\.\d+)[dD](?=[+-]?\d)/gu, "$1e")
    .replace(/(?<![\p{L}\d_.])(\d+)\.(?=[*/^])/gu, "$1 ");
  try {
    return parse(plain);
  } catch (error) {
    const problem = error instanceof RangeError ? "it is nested too deeply" : messageOf(error);
    throw expressionError(text, problem);
  }
}
