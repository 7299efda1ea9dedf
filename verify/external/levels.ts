import { InputError } from "../engine/input_error.ts";
import type { Params, Study } from "../engine/results.ts";
import { REFINABLE, type StudyConfig } from "./config_schema.ts";
import type { Variables } from "./placeholders.ts";

/** One run of a study's command. */
export interface Level {
  /** Such as "n = 32". */
  readonly label: string;
  /** The value of the refined variable. */
  readonly refinement: number;
  readonly variables: Variables;
}

export function refinedVariable(
  { refine, levels, full_levels }: StudyConfig,
): Study["variable"] | undefined {
  return refine ?? REFINABLE.find((name) => Object.hasOwn(levels ?? full_levels ?? {}, name));
}

/** Splits parameters into levels, coarsest first. Lists go in step; a study with none runs once. */
export function levelsOf(study: StudyConfig, params: Params): Level[] {
  const variable = refinedVariable(study);
  if (variable === undefined) {
    return [{ label: "the run", refinement: 1, variables: params as Variables }];
  }
  const refinements = params[variable] as readonly number[];
  for (const [name, values] of Object.entries(params)) {
    if (Array.isArray(values) && values.length !== refinements.length) {
      throw new InputError(
        `"${name}" has ${values.length} levels, but "${variable}" has ${refinements.length}`,
      );
    }
  }
  const growing = variable === "n" || variable === "p" ? 1 : -1;
  return refinements.map((refinement, i) => ({
    label: `${variable} = ${refinement}`,
    refinement,
    variables: Object.fromEntries(
      Object.entries(params).map((
        [name, value],
      ) => [name, Array.isArray(value) ? value[i] : value]),
    ),
  })).sort((a, b) => growing * (a.refinement - b.refinement));
}
