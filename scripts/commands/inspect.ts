import { join } from "node:path";
import type { Command } from "npm:commander@15.1.0";
import { type Figure, plot } from "../../verify/engine/figures.ts";
import { writeAtomically } from "../../verify/engine/files.ts";
import { countText, numberText } from "../../verify/engine/number_text.ts";
import type { Dataset, ReadOptions } from "../../verify/formats/dataset.ts";
import { envelope } from "../../verify/formats/envelope.ts";
import {
  type ArraySummary,
  type DatasetSummary,
  type MeshSummary,
  rangeOf,
  summariseDataset,
} from "../../verify/formats/summary.ts";
import { printable } from "../../verify/formats/text.ts";
import { alignedRows, printOutcome } from "../output.ts";
import { addReaderOptions, readAndWarn } from "../reader_options.ts";

interface Options extends ReadOptions {
  readonly json?: boolean;
  readonly out?: string;
}

const MOST_FIGURES = 24;

function rangeText({ min, max, nans }: Pick<ArraySummary, "min" | "max" | "nans">): string {
  if (min === null || max === null) return "no numbers";
  return `${numberText(min, 7)} to ${numberText(max, 7)}${
    nans > 0 ? `, ${nans} missing or NaN` : ""
  }`;
}

function arrayText(array: ArraySummary): string {
  const shape = array.shape.join(" × ") || "one number";
  return `${shape}${array.association ? ` on ${array.association}s` : ""}; ${rangeText(array)}`;
}

function meshFacts({ points, cells, cellTypes, groups }: MeshSummary): [string, string][] {
  return [
    ["mesh", `${countText(points, "point")}, ${countText(cells, "cell")}`],
    ...cellTypes.map((
      { shape, nodes, count },
    ): [string, string] => [`${nodes}-node ${shape}`, countText(count, "cell")]),
    ...groups.map((
      { name, dimension, cells },
    ): [string, string] => [
      `group ${name}`,
      `${countText(cells, "cell")} of dimension ${dimension}`,
    ]),
  ];
}

/** Everything but the tables, as a label and its value. */
function facts({ format, mesh, arrays, labels = {} }: DatasetSummary): [string, string][] {
  return [
    ["format", format],
    ...mesh ? meshFacts(mesh) : [],
    ...arrays.map((array): [string, string] => [`array ${array.name}`, arrayText(array)]),
    ...Object.entries(labels).map((
      [name, text],
    ): [string, string] => [`text ${name}`, text.slice(0, 80)]),
  ];
}

function describe(dataset: Dataset, summary: DatasetSummary): string {
  const aligned = (rows: string[][]): string => alignedRows(rows.map((row) => row.map(printable)));
  const tables = summary.tables.map(({ name, rows, first, last }, t) => {
    const columns = dataset.tables[t].columns.map(({ name, unit, values }, c) => [
      `  ${c + 1}`,
      unit ? `${name} [${unit}]` : name,
      String(first[c] ?? "-"),
      String(last[c] ?? "-"),
      rangeText(rangeOf(values)),
    ]);
    return `${printable(name)}: ${countText(rows, "row")}\n${
      aligned([["", "column", "first", "last", "range"], ...columns])
    }`;
  });
  return [aligned(facts(summary)), ...tables].join("\n\n");
}

/** Each column against the first that rises or falls throughout, and each array against its index. */
function* figuresOf({ tables, arrays }: Dataset): Generator<Figure> {
  const curve = (
    title: string,
    label: string,
    values: Float64Array,
    xLabel: string,
    xs?: Float64Array,
  ): Figure => {
    const { index, value } = envelope(values.length, (i) => values[i]);
    const style = values.length > 40 ? "line" : "line-points";
    const series = [{ label, x: index.map((i) => xs?.[i] ?? i + 1), y: value, style } as const];
    return plot(title, { x: { label: xLabel }, y: { label }, series });
  };
  for (const { name, columns } of tables) {
    const abscissa = columns.slice(0, -1).find(({ values: v }) =>
      v.every((x, i) => i === 0 || (x - v[i - 1]) * (v[1] - v[0]) > 0)
    );
    for (const column of columns) {
      if (column === abscissa || !column.values.some(Number.isFinite)) continue;
      yield curve(
        `${name}: ${column.name}`,
        column.name,
        column.values,
        abscissa?.name ?? "row",
        abscissa?.values,
      );
    }
  }
  for (const { name, values } of arrays) {
    if (values.length > 1) yield curve(name, name, values, "position in the array");
  }
}

async function writePage(folder: string, dataset: Dataset, summary: DatasetSummary): Promise<void> {
  const { renderFiguresPage } = await import("../../reports/html/report.ts");
  const rows: [string, string][] = [
    ...facts(summary),
    ...summary.tables.map((
      { name, rows, columns },
    ): [string, string] => [name, `${countText(rows, "row")} of ${columns.join(", ")}`]),
    ...summary.warnings.map((warning): [string, string] => ["warning", warning]),
  ];
  const figures = [...figuresOf(dataset).take(MOST_FIGURES)];
  const path = join(folder, "index.html");
  writeAtomically(path, renderFiguresPage({ title: dataset.file, summary: rows, figures }));
  console.error("%s", `Report: ${path}`);
}

export function configure(command: Command): void {
  addReaderOptions(command)
    .description("Show the tables, arrays and mesh that a file holds.")
    .argument("<file>", "a table, log, Tecplot, JSON, NumPy, VTK, Gmsh or HDF5 file")
    .option(
      "--out <dir>",
      `write a page with plots of the first ${MOST_FIGURES} columns and arrays`,
    )
    .option("--json", "print one JSON document")
    .action(async (file: string, options: Options) => {
      const dataset = await readAndWarn(file, options);
      const summary = summariseDataset(dataset);
      if (options.out !== undefined) await writePage(options.out, dataset, summary);
      printOutcome(options.json, summary, describe(dataset, summary));
    });
}
