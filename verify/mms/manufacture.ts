import type { Scalar, Traced } from "../../schemes/numerics/differentiation/graph.ts";
import { InputError } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import type { Formulas } from "./equations.ts";
import { type Definition, type ManufacturedProblem, poseProblem } from "./problem.ts";
import { type SamplePoint, unitBoxPoints, widelySpreadPoints } from "./sampling.ts";
import { COORDINATES, type NamedInput, Symbols } from "./symbols.ts";

/** One function of the coordinates that is to be printed. */
export interface Routine {
  readonly name: "solution" | "conserved" | "gradient" | "forcing";
  readonly components: readonly string[];
  readonly values: readonly Scalar[];
}

/** A solution and its forcing, ready to print in any language. */
export interface Manufactured {
  readonly coordinates: readonly string[];
  readonly inputs: ReadonlyMap<Traced, NamedInput>;
  readonly routines: readonly Routine[];
  /** The problem in full, as titled lists of formulas. */
  readonly statement: readonly (readonly [title: string, formulas: readonly Definition[]])[];
  readonly warnings: readonly string[];
}

/** How many times its round-off bound a divergence must be to count as real. */
const ROUND_OFF_MARGIN = 32;

/** Derives the forcing that makes a chosen solution exact (Roache 2002). */
export function manufacture(problem: ManufacturedProblem): Manufactured {
  const { equations, coordinates, parameters } = poseProblem(problem);
  const { unknowns, divergence, conserved, definitions = {} } = equations;
  const symbols = new Symbols([...problem.solution, ...parameters, ...Object.entries(definitions)]);
  const routine = (name: Routine["name"], formulas: Formulas): Routine => ({
    name,
    components: Object.keys(formulas),
    values: Object.values(formulas).map((text) => symbols.formula(text)),
  });

  const leftSides = { ...equations.leftSides, ...problem.massSource ? { mass: divergence! } : {} };
  const derivatives = unknowns.flatMap((u) =>
    coordinates.filter((axis) => axis !== "t").map((axis) => [`d${u}/d${axis}`, `d${axis}(${u})`])
  );
  const routines = [
    routine("solution", Object.fromEntries(unknowns.map((name) => [name, name]))),
    ...conserved ? [routine("conserved", conserved)] : [],
    ...problem.gradient ? [routine("gradient", Object.fromEntries(derivatives))] : [],
    routine("forcing", leftSides),
  ];

  // A mistyped name would otherwise leave a default in force.
  const unused = problem.parameters?.find(([name]) => !symbols.used.has(name))?.[0];
  if (unused) {
    const hint = suggestion(unused, parameters.map(([name]) => name).filter((n) => n !== unused));
    const dimension = coordinates.filter((name) => name !== "t").length;
    throw new InputError(
      `no formula of this ${dimension}D problem uses the parameter ${unused}${hint}`,
    );
  }
  requireFiniteSomewhere(symbols, routines.flatMap(({ values }) => values));
  if (divergence && !problem.massSource) requireNoDivergence(symbols, divergence, coordinates);

  const warnings = (equations.positive ?? []).flatMap((name) => {
    const value = symbols.formula(name);
    const point = unitBoxPoints(256).find((at) => symbols.evaluate([value], at)[0].value <= 0);
    if (!point) return [];
    return `${name} is not positive at ${placeText(point, coordinates)}; it must be in your domain`;
  });
  if (symbols.crossedBranch) {
    warnings.push(
      "abs, sign, min or max is differentiated; the forcing leaves out any point or sheet source " +
        "where it switches",
    );
  }
  if (problem.massSource) {
    warnings.push(
      "with a mass source, conservative or full-stress momentum equations need a different " +
        "forcing; if your solver uses them, give them with --equation",
    );
  }
  const statement: Manufactured["statement"] = [
    ["Solution", problem.solution],
    ["Parameters", parameters],
    ["Definitions", Object.entries(definitions)],
    ["Forcing, to be added to the right side of each equation", Object.entries(leftSides)],
  ];
  return { coordinates, inputs: symbols.inputs, routines, statement, warnings };
}

function requireFiniteSomewhere(symbols: Symbols, values: readonly Scalar[]): void {
  const isFiniteAt = (point: SamplePoint): boolean =>
    symbols.evaluate(values, point).every(({ value }) => Number.isFinite(value));
  if (widelySpreadPoints().some(isFiniteAt)) return;
  throw new InputError(
    "the solution or its forcing is NaN or infinite at every point tried; look for a division " +
      "by zero, or a root or logarithm of a negative number",
  );
}

function requireNoDivergence(symbols: Symbols, text: string, coordinates: readonly string[]): void {
  const divergence = symbols.formula(text);
  let isEvaluated = false;
  for (const point of widelySpreadPoints()) {
    const [{ value, error }] = symbols.evaluate([divergence], point);
    isEvaluated ||= Number.isFinite(value + error);
    if (!(Math.abs(value) > ROUND_OFF_MARGIN * error)) continue;
    throw new InputError(
      `the velocity is not divergence-free: ${text} is ${value.toPrecision(3)} at ` +
        `${placeText(point, coordinates)}. Derive it from a stream function, as in u=dy(psi) and ` +
        "v=-dx(psi), or pass --mass-source to print the source that continuity needs",
    );
  }
  if (!isEvaluated) throw new InputError("the divergence is not finite at any point tried");
}

function placeText(point: SamplePoint, coordinates: readonly string[]): string {
  return coordinates.map((name) => `${name} = ${point[COORDINATES.indexOf(name)].toPrecision(3)}`)
    .join(", ");
}
