// The numbers that one check takes from one level's output.
import { dirname } from "node:path";
import { filesBelow, ifPresent, portablePath } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";
import type { Dataset } from "../formats/dataset.ts";
import { readDataset } from "../formats/read.ts";
import { fieldCoordinates, type SelectedValues, selectValues } from "../formats/select.ts";
import type { CheckConfig } from "./config_schema.ts";
import type { Variables } from "./placeholders.ts";
import { reduced } from "./reductions.ts";
import type { LevelOutput } from "./run_study.ts";
import { numbersMatching } from "./stdout_pattern.ts";

interface Samples {
  readonly values: Float64Array;
  readonly weights?: Float64Array;
  /** What an exact solution may depend on, with a value for each sample. */
  coordinates(): Map<string, Float64Array>;
}

const IDENTIFIER = /^[A-Za-z_]\w*$/;

function coordinatesOf(dataset: Dataset, selected: SelectedValues): Map<string, Float64Array> {
  if (selected.components > 1 && selected.association) {
    throw new InputError(
      `"${selected.name}" has ${selected.components} components; choose one with "component"`,
    );
  }
  const others = (selected.table?.columns ?? dataset.arrays).filter(({ name, values }) =>
    // Without this an exact solution could name the result itself, and its error would be zero.
    name !== selected.name && values.length === selected.values.length
  );
  return new Map([
    ...others.map(({ name, values }) => [name.toLowerCase(), values] as const),
    ...others.map(({ name, values }) => [name, values] as const),
    ...(selected.association ? Object.entries(fieldCoordinates(dataset, selected)) : []),
  ]);
}

async function samplesOf(check: CheckConfig, output: LevelOutput): Promise<Samples> {
  const { file, table, component, format, encoding, delimiter, decimal, last_line: lastLine } =
    check;
  if (file === undefined) {
    const values = numbersMatching(
      Deno.readTextFileSync(output.stdoutPath),
      check.stdout!,
      decimal,
    );
    return { values, coordinates: () => new Map() };
  }
  const [path, folder] = [output.pathOf(file), output.pathOf(".")];
  if (!ifPresent(() => Deno.statSync(path))) {
    const near = ifPresent(() => filesBelow(dirname(path))) ?? filesBelow(folder);
    const there = near.slice(0, 10).map((found) => portablePath(folder, found)).join(", ") ||
      "nothing";
    throw new InputError(
      `the run did not write ${portablePath(folder, path)}; its folder holds ${there}`,
    );
  }
  const dataset = await readDataset(path, { format, encoding, delimiter, decimal, lastLine });
  dataset.warnings.forEach(output.warn);
  const selected = selectValues(dataset, {
    table,
    name: (check.column ?? check.field)!,
    component,
  });
  if (selected.values.length === 0) {
    throw new InputError(`"${selected.name}" has no values`, { file: path });
  }
  return {
    values: selected.values,
    weights: check.weights === undefined
      ? undefined
      : selectValues(dataset, { table, name: check.weights }).values,
    coordinates: () => coordinatesOf(dataset, selected),
  };
}

async function minusExact(
  samples: Samples,
  exact: string,
  variables: Variables,
): Promise<Float64Array> {
  const { compileExpression } = await import("../expressions/evaluate.ts");
  const constants = Object.entries(variables).filter(([, value]) => typeof value === "number");
  const columns = [...samples.coordinates()].filter(([name]) =>
    IDENTIFIER.test(name) && !Object.hasOwn(variables, name)
  );
  const evaluate = compileExpression(exact, [...columns, ...constants].map(([name]) => name));
  const point = Float64Array.from([
    ...columns.map(() => 0),
    ...constants.map(([, value]) => Number(value)),
  ]);
  return samples.values.map((value, i) => {
    for (let c = 0; c < columns.length; c++) point[c] = columns[c][1][i];
    return value - evaluate(point);
  });
}

/** The values, less the exact solution if there is one, and reduced to one if the check says how. */
export async function readResult(check: CheckConfig, output: LevelOutput): Promise<Float64Array> {
  const { exact, kind } = check;
  const samples = await samplesOf(check, output);
  const values = exact === undefined
    ? samples.values
    : await minusExact(samples, exact, output.level.variables);
  const how = check.reduce ?? (exact !== undefined && kind !== "conserved" ? "l2" : undefined);
  if (how) return Float64Array.of(reduced(values, how, samples.weights));
  if (kind === "conserved" && values.length < 2) {
    throw new InputError(
      "a conserved quantity needs at least two values to compare, but there is one",
    );
  }
  if (values.length > 1 && kind !== "conserved" && kind !== "bound" && kind !== "golden") {
    throw new InputError(
      `${values.length} values were found where one is needed; say which with "reduce", such as reduce = "last"`,
    );
  }
  return values;
}
