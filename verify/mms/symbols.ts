import {
  ancestry,
  apply,
  Graph,
  type Primitive,
  type Scalar,
  Traced,
} from "../../schemes/numerics/differentiation/graph.ts";
import * as s from "../../schemes/numerics/differentiation/scalar.ts";
import { tangents } from "../../schemes/numerics/differentiation/tangent.ts";
import { InputError } from "../engine/input_error.ts";
import { CONSTANTS, FUNCTIONS } from "../expressions/functions.ts";
import { expressionError, parseExpression, type Syntax } from "../expressions/parse.ts";
import { AXES } from "./equations.ts";
import { type Estimate, evaluateWithError, type SamplePoint } from "./sampling.ts";

export const COORDINATES: readonly string[] = [...AXES, "t"];

const OPERATORS = {
  dx: [1, 1],
  dy: [1, 1],
  dz: [1, 1],
  dt: [1, 1],
  laplacian: [1, 1],
  diff: [2, 3],
} as const;

const COMPOSED: Record<string, (...operands: Scalar[]) => Scalar> = {
  "+": s.add,
  "-": s.sub,
  "*": s.mul,
  "/": s.div,
  negate: s.neg,
  log10: (a) => s.div(s.log(a), Math.LN10),
  sign: (a) => s.select(s.less(a, 0), -1, s.select(s.greater(a, 0), 1, 0)),
};

const BRANCHES: readonly string[] = ["abs", "min", "max", "ifLess"];
const MAX_ORDER = 8;
const MAX_OPERATIONS = 100_000;

/** A named input of the formulas: a coordinate, or a constant with its value. */
export interface NamedInput {
  readonly name: string;
  readonly value?: number;
}

/** Turns named formulas, which may use each other in any order, into one shared graph. */
export class Symbols {
  readonly inputs = new Map<Traced, NamedInput>();
  /** The names that some formula has used. */
  readonly used = new Set<string>();
  /** Whether a derivative was taken across a branch, where it may not exist. */
  crossedBranch = false;
  readonly #graph = new Graph();
  readonly #formulas = new Map<string, string>();
  readonly #values = new Map<string, Scalar>();
  readonly #pending: string[] = [];

  constructor(formulas: readonly (readonly [name: string, text: string])[]) {
    for (const name of COORDINATES) this.#values.set(name, this.#input({ name }));
    this.#values.set("pi", this.#input({ name: "pi", value: Math.PI })).set("e", Math.E);
    for (const [name, text] of formulas) {
      requireFreeName(name);
      if (this.#formulas.has(name)) throw new InputError(`${name} is defined twice`);
      this.#formulas.set(name, text);
    }
  }

  formula(text: string): Scalar {
    const syntax = parseExpression(text, [...COORDINATES, ...this.#formulas.keys()], OPERATORS);
    const value = this.#build(syntax, text);
    const numbers = [value, ...ancestry([value]).flatMap(({ operands }) => operands)];
    if (numbers.some((a) => typeof a === "number" && !Number.isFinite(a))) {
      throw expressionError(text, "a constant part is not a finite real number");
    }
    return value;
  }

  derivative(value: Scalar, coordinate: string): Scalar {
    const variable = this.#values.get(coordinate) as Traced;
    const nodes = ancestry([value]);
    if (nodes.length > MAX_OPERATIONS) {
      throw new InputError(`the derivatives need more than ${MAX_OPERATIONS} operations`);
    }
    const switches = nodes.filter(({ operation }) => BRANCHES.includes(operation))
      .flatMap(({ operands }) => operands.slice(0, 2));
    this.crossedBranch ||= ancestry(switches).includes(variable);
    return tangents([value], new Map([[variable, 1]]), { guardRoots: false })[0];
  }

  /** With no point, only constants have values, and everything else is NaN. */
  evaluate(results: readonly Scalar[], point?: SamplePoint): Estimate[] {
    const values = [...this.inputs].map(([input, { name, value }]) =>
      [input, value ?? point?.[COORDINATES.indexOf(name)] ?? NaN] as const
    );
    return evaluateWithError(results, new Map(values));
  }

  #input(input: NamedInput): Traced {
    const node = this.#graph.input();
    this.inputs.set(node, input);
    return node;
  }

  #constantValue(value: Scalar): number | undefined {
    const isCoordinate = (node: Traced): boolean =>
      this.inputs.has(node) && this.inputs.get(node)!.value === undefined;
    return ancestry([value]).some(isCoordinate) ? undefined : this.evaluate([value])[0].value;
  }

  #named(name: string): Scalar {
    this.used.add(name);
    if (this.#values.has(name)) return this.#values.get(name)!;
    if (this.#pending.includes(name)) {
      const cycle = [...this.#pending.slice(this.#pending.indexOf(name)), name];
      throw new InputError(`${name} is defined in terms of itself: ${cycle.join(" -> ")}`);
    }
    this.#pending.push(name);
    const found = this.formula(this.#formulas.get(name)!);
    this.#pending.pop();
    // A plain number keeps its name in the printed code; a zero is left to remove its terms.
    const value = typeof found === "number" && found !== 0
      ? this.#input({ name, value: found })
      : found;
    this.#values.set(name, value);
    return value;
  }

  #build(node: Syntax, text: string): Scalar {
    if (node.kind === "number") return node.value;
    if (node.kind === "name") return this.#named(node.name);
    const { name } = node;
    const operands = node.operands.map((operand) => this.#build(operand, text));
    const [first, second, third = 1] = operands;
    if (name === "laplacian") {
      return s.add(...AXES.map((axis) => this.derivative(this.derivative(first, axis), axis)));
    }
    if (name === "diff") return this.#repeatedDerivative(first, second, third, text);
    if (name in OPERATORS) return this.derivative(first, name.slice(1));
    if (name === "pow") {
      // Whole powers become products, which every language allows for a negative base.
      const exponent = this.#constantValue(second);
      return s.pow(first, Number.isInteger(exponent) ? exponent! : second);
    }
    return COMPOSED[name]?.(...operands) ?? apply(name as Primitive, ...operands);
  }

  #repeatedDerivative(value: Scalar, variable: Scalar, times: Scalar, text: string): Scalar {
    const coordinate = variable instanceof Traced ? this.inputs.get(variable)?.name ?? "" : "";
    const order = this.#constantValue(times) ?? NaN;
    if (!COORDINATES.includes(coordinate)) {
      throw expressionError(text, "the second argument of diff must be x, y, z or t");
    }
    if (!(Number.isInteger(order) && order >= 1 && order <= MAX_ORDER)) {
      throw expressionError(text, `the order of diff must be a whole number, 1 to ${MAX_ORDER}`);
    }
    for (let k = 0; k < order; k++) value = this.derivative(value, coordinate);
    return value;
  }
}

/** The names that all four languages allow, short enough to leave room in Fortran's 63. */
export function requireIdentifier(name: string): void {
  if (/^[A-Za-z]\w{0,30}$/.test(name)) return;
  throw new InputError(
    `${JSON.stringify(name)} is not a name: expected an ASCII letter, then at most 30 letters, ` +
      "digits or underscores",
  );
}

function requireFreeName(name: string): void {
  requireIdentifier(name);
  const isFunction = Object.hasOwn(FUNCTIONS, name) || Object.hasOwn(OPERATORS, name);
  if (isFunction || COORDINATES.includes(name) || CONSTANTS.has(name)) {
    throw new InputError(`${name} already has a meaning in formulas; choose another name`);
  }
}
