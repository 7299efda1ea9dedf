/** Every primitive operation, as a function of plain numbers. */
export const PRIMITIVES = {
  add: (a: number, b: number): number => a + b,
  sub: (a: number, b: number): number => a - b,
  mul: (a: number, b: number): number => a * b,
  div: (a: number, b: number): number => a / b,
  neg: (a: number): number => -a,
  frozen: (a: number): number => a,
  ifLess: (a: number, b: number, yes: number, no: number): number => a < b ? yes : no,
  ifEqual: (a: number, b: number, yes: number, no: number): number => a === b ? yes : no,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  sqrt: Math.sqrt,
  pow: Math.pow,
  exp: Math.exp,
  log: Math.log,
  log1p: Math.log1p,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2: Math.atan2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
} as const;

export type Primitive = keyof typeof PRIMITIVES;

/** A value in a pointwise function: a plain number, or one that is known only when a loop runs. */
export type Scalar = number | Traced;

/** An input of a traced function, or one operation on earlier values. */
export class Traced {
  constructor(
    readonly graph: Graph,
    /** The order of creation, so operands have smaller ids than their results. */
    readonly id: number,
    readonly operation: Primitive | "input",
    readonly operands: readonly Scalar[],
  ) {}

  /** Stops `a < b` and `Math.abs(a)` from quietly giving false or NaN. */
  valueOf(): never {
    throw new TypeError("a traced value is not a number; use add, mul, select and the like on it");
  }
}

/** The values of one trace. An operation that is asked for twice is recorded once. */
export class Graph {
  readonly #recorded = new Map<string, Traced>();
  #size = 0;

  input(): Traced {
    return new Traced(this, this.#size++, "input", []);
  }

  record(operation: Primitive, operands: readonly Scalar[]): Traced {
    const keys = operands.map((operand) => {
      if (typeof operand === "number") return Object.is(operand, -0) ? "-0" : `${operand}`;
      if (operand.graph !== this) throw new RangeError("a traced value was used outside its loop");
      return `#${operand.id}`;
    });
    if (operation === "add" || operation === "mul") keys.sort();
    const key = `${operation} ${keys}`;
    let value = this.#recorded.get(key);
    if (!value) {
      this.#recorded.set(key, value = new Traced(this, this.#size++, operation, operands));
    }
    return value;
  }
}

/** Computes an operation on plain numbers at once, and records any other. */
export function apply(operation: Primitive, ...operands: Scalar[]): Scalar {
  let graph: Graph | undefined;
  for (const operand of operands) {
    if (operand instanceof Traced) graph = operand.graph;
    else if (typeof operand !== "number") {
      throw new RangeError(`${operation} needs numbers or traced values, but got ${operand}`);
    }
  }
  if (graph) return graph.record(operation, operands);
  return (PRIMITIVES[operation] as (...values: number[]) => number)(...operands as number[]);
}

/** All that `results` are computed from, themselves included, with operands before their uses. */
export function ancestry(results: readonly Scalar[]): Traced[] {
  const found = new Set(results.filter((value) => value instanceof Traced));
  for (const value of found) {
    for (const operand of value.operands) if (operand instanceof Traced) found.add(operand);
  }
  return [...found].sort((a, b) => a.id - b.id);
}
