import { ARITHMETIC, CONSTANTS, FUNCTIONS } from "./functions.ts";
import { parseExpression, type Syntax } from "./parse.ts";

type Evaluator = (values: ArrayLike<number>) => number;

const OPERATIONS: Record<string, (...operands: number[]) => number> = {
  ...ARITHMETIC,
  ...FUNCTIONS,
};

/**
 * A user's formula as a function of the values of `variables`, in that order. The text is parsed
 * and evaluated by closures, never run as code. A variable named `pi` or `e` hides the constant.
 * Outside a function's real domain the value is NaN.
 *
 * @throws InputError for bad syntax or an unknown name.
 */
export function compileExpression(
  text: string,
  variables: readonly string[],
): (values: ArrayLike<number>) => number {
  return evaluator(parseExpression(text, variables), variables);
}

function evaluator(node: Syntax, variables: readonly string[]): Evaluator {
  if (node.kind === "number") return () => node.value;
  if (node.kind === "name") {
    const index = variables.indexOf(node.name);
    if (index >= 0) return (values) => values[index];
    const constant = CONSTANTS.get(node.name)!;
    return () => constant;
  }
  const operation = OPERATIONS[node.name];
  const [first, second] = node.operands.map((operand) => evaluator(operand, variables));
  if (!second) return (values) => operation(first(values));
  return (values) => operation(first(values), second(values));
}
