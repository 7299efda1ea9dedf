// Shared by the tests of the readers and of comparison.
import assert from "node:assert/strict";
import { InputError } from "../engine/input_error.ts";
import type { Dataset, DataTable, ReadOptions } from "./dataset.ts";
import { parseDataset } from "./read.ts";

export const SEEDED = { seed: 20_26, numRuns: 60 };

export function parse(content: string | Uint8Array, options?: ReadOptions): Promise<Dataset> {
  return parseDataset(
    typeof content === "string" ? new TextEncoder().encode(content) : content,
    "f",
    options,
  );
}

/** A table as plain lists by column name, with text in place of NaN where a cell has it. */
export function plain({ columns }: DataTable): Record<string, (number | string)[]> {
  return Object.fromEntries(
    columns.map(({ name, values, text }) => [
      name,
      [...values].map((value, row) => text?.get(row) ?? value),
    ]),
  );
}

export function valuesOf({ arrays }: Dataset, name: string): number[] {
  return [...arrays.find((array) => array.name === name)!.values];
}

export function refuses(
  content: string | Uint8Array,
  message: RegExp,
  options?: ReadOptions,
): Promise<void> {
  return assert.rejects(parse(content, options), { name: "InputError", message });
}

/** The dataset, or undefined if it is refused. Any other error is a crash, and is thrown. */
export async function parseOrRefuse(
  content: string | Uint8Array,
  options?: ReadOptions,
): Promise<Dataset | undefined> {
  try {
    return await parse(content, options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
