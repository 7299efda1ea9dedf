import { InputError } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import { expressionError } from "../expressions/parse.ts";
import { AXES, type Equations, READY_MADE, VELOCITY } from "./equations.ts";

export type Definition = readonly [name: string, formula: string];

/** What a user asks for. */
export interface ManufacturedProblem {
  /** The name of a ready-made equation, or the user's own equations. */
  readonly pde: string | readonly string[];
  readonly solution: readonly Definition[];
  /** Numbers, or formulas in the coordinates, the unknowns and each other. */
  readonly parameters?: readonly Definition[];
  /** By default, the least that holds the coordinates and velocity components that are named. */
  readonly dimension?: number;
  /** Prints the divergence as one more forcing, rather than require it to vanish. */
  readonly massSource?: boolean;
  /** Prints the gradient of the solution too, for flux boundary conditions. */
  readonly gradient?: boolean;
}

/** A problem with its equations written out and nothing missing. */
export interface PosedProblem {
  readonly equations: Equations;
  readonly coordinates: readonly string[];
  /** The user's, then the defaults that are left. */
  readonly parameters: readonly Definition[];
}

export function poseProblem(problem: ManufacturedProblem): PosedProblem {
  const { pde, solution, parameters = [] } = problem;
  const isReadyMade = typeof pde === "string";
  const texts = [...solution, ...parameters].map(([, text]) => text).concat(isReadyMade ? [] : pde);
  const words = new Set(texts.flatMap((text) => text.match(/\w+/g) ?? []));
  const given = new Set(solution.map(([name]) => name));
  const least = 1 +
    AXES.findLastIndex((axis) =>
      axis === "x" || words.has(axis) || (isReadyMade && given.has(VELOCITY[axis]))
    );
  const { dimension = least } = problem;
  if (![1, 2, 3].includes(dimension) || dimension < least) {
    throw new InputError(
      `the dimension must be from ${least}, which the formulas need, to 3, but is ${dimension}`,
    );
  }
  const axes = AXES.slice(0, dimension);
  const equations = isReadyMade ? readyMade(pde)(axes) : ownEquations(pde, [...given]);

  const missing = equations.unknowns.filter((name) => !given.has(name));
  const extra = [...given].filter((name) => !equations.unknowns.includes(name));
  if (missing.length + extra.length > 0) {
    throw new InputError(
      `${pde} in ${dimension}D needs a solution for ${equations.unknowns.join(", ")}, ` +
        `but has one for ${[...given].join(", ") || "nothing"}`,
    );
  }
  const named = new Set(parameters.map(([name]) => name));
  const unset = equations.coefficients?.filter((name) => !named.has(name)) ?? [];
  if (unset.length > 0) {
    const options = unset.map((name) => `--param ${name}=VALUE`).join(" ");
    throw new InputError(`${pde} in ${dimension}D needs ${options}`);
  }
  if (problem.massSource && !equations.divergence) {
    throw new InputError("--mass-source applies only to incompressible-navier-stokes");
  }
  const defaults = Object.entries(equations.defaults ?? {}).filter(([name]) => !named.has(name));
  return {
    equations,
    coordinates: words.has("t") ? [...axes, "t"] : axes,
    parameters: [...parameters, ...defaults],
  };
}

function readyMade(name: string): NonNullable<ReturnType<typeof READY_MADE.get>> {
  const equations = READY_MADE.get(name);
  if (equations) return equations;
  const names = [...READY_MADE.keys()];
  throw new InputError(
    `unknown PDE ${JSON.stringify(name)} (ready-made: ${names.join(", ")}; ` +
      `give your own with --equation)${suggestion(name, names)}`,
  );
}

function ownEquations(texts: readonly string[], unknowns: readonly string[]): Equations {
  const leftSides = texts.map((text, i) => {
    const [left, right, ...more] = text.split("=");
    if (more.length > 0) throw expressionError(text, 'an equation has at most one "="');
    // The sides are about to be joined, which could hide a fault in one of them.
    if (right !== undefined && ![left, right].every(isWhole)) {
      throw expressionError(text, 'each side of "=" must be a formula with matching parentheses');
    }
    const name = texts.length === 1 ? "f" : `f${i + 1}`;
    return [name, right === undefined ? left : `${left.trim()} - (${right.trim()})`];
  });
  return { unknowns, leftSides: Object.fromEntries(leftSides) };
}

function isWhole(side: string): boolean {
  let depth = 0;
  for (const character of side) {
    if (character === "(") depth++;
    if (character === ")" && --depth < 0) return false;
  }
  return depth === 0 && /[\w.)]\s*$/.test(side);
}
