import {
  ancestry,
  type Scalar,
  type Traced,
} from "../../schemes/numerics/differentiation/graph.ts";
import type { Assignment, Language } from "./languages/language.ts";

/** How tightly an expression holds together. A leading minus counts as a sum. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];

const INFIX: Partial<Record<Traced["operation"], readonly [symbol: string, binding: number]>> = {
  add: ["+", SUM],
  sub: ["-", SUM],
  mul: ["*", PRODUCT],
  div: ["/", PRODUCT],
};

/** An expression that is longer than this has its operands computed on lines of their own. */
const LONGEST = 70;

interface Code {
  readonly text: string;
  readonly binding: number;
}

export function literal(language: Language, value: number): string {
  const digits = String(value);
  return language.literal(/[.e]/.test(digits) ? digits : `${digits}.0`);
}

/** Code for `results` in which whatever is used twice is computed once. */
export function straightLine(
  results: readonly Scalar[],
  language: Language,
  names: { readonly input: (node: Traced) => string; readonly temporary: () => string },
): { temporaries: Assignment[]; results: string[] } {
  const nodes = ancestry(results);
  const uses = new Map<Scalar, number>();
  for (const value of [...results, ...nodes.flatMap(({ operands }) => operands)]) {
    uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  const temporaries: Assignment[] = [];
  const codes = new Map<Traced, Code>();
  const inlined = new Set<Scalar>();
  const codeOf = (value: Scalar): Code =>
    typeof value === "number"
      ? { text: literal(language, value), binding: value < 0 ? SUM : ATOM }
      : codes.get(value)!;
  const assign = (node: Traced): void => {
    const name = names.temporary();
    temporaries.push([name, codeOf(node).text]);
    codes.set(node, { text: name, binding: ATOM });
    inlined.delete(node);
  };

  for (const node of nodes) {
    if (node.operation === "input") {
      codes.set(node, { text: names.input(node), binding: ATOM });
      continue;
    }
    const spell = (): Code => spelled(language, node.operation, node.operands.map(codeOf));
    const longestFirst = node.operands.filter((operand): operand is Traced => inlined.has(operand))
      .sort((a, b) => codeOf(b).text.length - codeOf(a).text.length);
    for (const operand of longestFirst) if (spell().text.length > LONGEST) assign(operand);
    codes.set(node, spell());
    if (uses.get(node)! > 1) assign(node);
    else inlined.add(node);
  }
  return { temporaries, results: results.map((value) => codeOf(value).text) };
}

function spelled(language: Language, operation: Traced["operation"], operands: Code[]): Code {
  const within = ({ text, binding }: Code, least: number): string =>
    binding >= least ? text : `(${text})`;
  const [a, b] = operands;
  const infix = INFIX[operation];
  if (infix) {
    const [symbol, binding] = infix;
    return { text: `${within(a, binding)} ${symbol} ${within(b, binding + 1)}`, binding };
  }
  if (operation === "neg") return { text: `-${within(a, PRODUCT)}`, binding: SUM };
  if (operation === "pow" && language.hasPowerOperator) {
    return { text: `${within(a, ATOM)} ** ${within(b, ATOM)}`, binding: POWER };
  }
  const texts = operands.map(({ text }) => text);
  const text = operation === "ifLess"
    ? language.choice(`${a.text} < ${b.text}`, texts[2], texts[3])
    : `${language.functionName(operation)}(${texts.join(", ")})`;
  return { text, binding: ATOM };
}
