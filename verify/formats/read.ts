import type { Dataset, ReadOptions } from "./dataset.ts";
import { parsePrintedNumber } from "./printed_number.ts";
import { decodeText } from "./text.ts";

/** Reads a file of any supported format. Bad input throws `InputError`. */
export async function readDataset(path: string, options: ReadOptions = {}): Promise<Dataset> {
  return await parseDataset(await Deno.readFile(path), path, options);
}

/** As {@link readDataset}, for bytes in memory such as a solver's output. `file` names them in messages. */
export function parseDataset(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions = {},
): Promise<Dataset> {
  const lines = decodeText(bytes, { file, ...options }).trim().split("\n")
    .map((line) => line.replace(/^#/, "").trim().split(/[\s,]+/));
  const rows = lines.filter((cells) => parsePrintedNumber(cells[0]) !== undefined);
  const names = rows[0] === lines[0] ? [] : lines[0];
  const columns = rows[0].map((_, c) => ({
    name: names[c] ?? `column ${c + 1}`,
    values: Float64Array.from(rows, (cells) => parsePrintedNumber(cells[c]) ?? NaN),
  }));
  const tables = [{ name: "table 1", rows: rows.length, columns }];
  return Promise.resolve({ file, format: "table", tables, arrays: [], warnings: [] });
}
