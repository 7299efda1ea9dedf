// What `order` and `gci` share: a table with one row for each grid.
import { type Command, Option } from "npm:commander@15.1.0";
import { InputError } from "../verify/engine/input_error.ts";
import type { GridValue } from "../verify/engine/richardson.ts";
import type { ReadOptions } from "../verify/formats/dataset.ts";
import { selectColumn, selectTable } from "../verify/formats/select.ts";
import { numberOption } from "./option_parsers.ts";
import { addReaderOptions, readAndWarn } from "./reader_options.ts";

export interface RefinementFlags extends ReadOptions {
  readonly h?: string;
  readonly cells?: string;
  readonly dimension?: number;
  readonly table?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export interface RefinementTable {
  /** The name of the quantity's column. */
  readonly name: string;
  /** Coarsest first. */
  readonly grids: readonly GridValue[];
  /** Advice for a study that fails with its spacings looking like counts. */
  readonly hint: string;
}

export function addRefinementOptions(command: Command): Command {
  const dimension = numberOption("1, 2 or 3", (d) => [1, 2, 3].includes(d));
  command.argument("<file>", "a table with one row for each grid, in any order")
    .addOption(
      new Option("--h <column>", "the spacing or time step, by name or position from 1").conflicts([
        "cells",
        "dimension",
      ]),
    )
    .option("--cells <column>", "the number of cells instead, so that h = cells^(-1/dimension)")
    .option("--dimension <d>", "goes with --cells; 1 for cells along one side", dimension)
    .option("--table <name>", "the table or zone, if the file has several")
    .option("--out <dir>", "write a report there")
    .option("--json", "print one JSON document");
  return addReaderOptions(command);
}

export async function readRefinementTable(
  file: string,
  quantity: string,
  flags: RefinementFlags,
): Promise<RefinementTable> {
  const { h, cells, dimension } = flags;
  const sizeColumn = h ?? cells;
  if (sizeColumn === undefined || (cells !== undefined && dimension === undefined)) {
    throw new InputError(
      "name the grids with --h COLUMN, or with --cells COLUMN and --dimension D",
    );
  }
  const dataset = await readAndWarn(file, flags);
  const table = selectTable(dataset, flags.table);
  const [sizes, { name, values }] = [sizeColumn, quantity].map((column) =>
    selectColumn(dataset, table, column)
  );
  // The error of a column against itself is of order one, whatever the solver does.
  if (sizes.name === name) {
    throw new InputError(`column "${name}" cannot be both the grid and the result`, { file });
  }
  const seen = new Set<number>();
  sizes.values.forEach((size, row) => {
    if (!(size > 0 && size < Infinity) || seen.has(size)) {
      const expected = seen.has(size) ? "each grid once" : "a positive number";
      throw new InputError(
        `column "${sizes.name}" holds ${size} in row ${row + 1}; expected ${expected}`,
        { file },
      );
    }
    seen.add(size);
  });
  const grids = Array.from(sizes.values, (size, row) => ({
    h: dimension === undefined ? size : size ** (-1 / dimension),
    value: values[row],
  }));
  const countLike = h !== undefined &&
    sizes.values.every((size) => Number.isInteger(size) && size > 1);
  const hint = countLike
    ? `\nIf "${sizes.name}" counts cells, use --cells and --dimension in place of --h.`
    : "";
  return { name, grids: grids.sort((a, b) => b.h - a.h), hint };
}
