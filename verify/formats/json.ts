import { messageOf } from "../engine/input_error.ts";
import { ColumnBuilder } from "./column_builder.ts";
import type { DataArray, DataColumn, DataTable } from "./dataset.ts";
import { LIMITS } from "./limits.ts";
import { parsePrintedNumber } from "./printed_number.ts";
import { type Contents, type Source, withUniqueNames } from "./source.ts";
import { decodeText, printable, quoted } from "./text.ts";

type Scalar = number | string | boolean | null;
type Json = Scalar | Json[] | { [key: string]: Json };

function isScalar(value: Json): value is Scalar {
  return value === null || typeof value !== "object";
}

function isRecord(value: Json): value is Record<string, Json> {
  return !isScalar(value) && !Array.isArray(value);
}

/** The index after the string that opens at `start`. */
function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/**
 * The documents in a text (several, for JSON Lines), with the bare NaN and Infinity that Python
 * writes put in quotes. Refuses deep nesting, and a repeated key, which `JSON.parse` would hide.
 */
function documentsIn(source: Source, text: string): { text: string; line: number }[] {
  const documents: { text: string; line: number }[] = [];
  const keys: (Set<string> | undefined)[] = [];
  const marks = /["{}[\]\n]|-?Infinity|NaN/g, colon = /\s*:/y;
  let line = 1, firstLine = 1, copied = 0, document = "";
  for (let found = marks.exec(text); found; found = marks.exec(text)) {
    const [mark] = found;
    if (mark === "\n") line++;
    else if (mark === '"') {
      colon.lastIndex = marks.lastIndex = stringEnd(text, found.index);
      if (keys.length === 0 || !colon.test(text)) continue;
      const key = text.slice(found.index + 1, marks.lastIndex - 1);
      const seen = keys[keys.length - 1] ??= new Set();
      if (seen.has(key)) throw source.error(`the key ${quoted(key)} appears twice`, line);
      seen.add(key);
    } else if (mark === "{" || mark === "[") {
      if (keys.push(undefined) > LIMITS.nesting) {
        throw source.error(`nested deeper than the limit of ${LIMITS.nesting}`, line);
      }
    } else if (mark === "}" || mark === "]") {
      keys.pop();
      if (keys.length > 0) continue;
      documents.push({
        text: document + text.slice(copied, copied = marks.lastIndex),
        line: firstLine,
      });
      [document, firstLine] = ["", line];
    } else {
      document += `${text.slice(copied, found.index)}"${mark}"`;
      copied = marks.lastIndex;
    }
  }
  if (keys.length > 0) {
    throw source.error("the JSON ends inside a list or object: it is cut short", line);
  }
  document += text.slice(copied);
  return document.trim() === "" ? documents : [...documents, { text: document, line: firstLine }];
}

function parse(source: Source, text: string): Json {
  const values = documentsIn(source, text).map(({ text, line }): Json => {
    try {
      return JSON.parse(text);
    } catch (error) {
      const [place = "", inner = "1"] = / at position \d+ \(line (\d+).*/.exec(messageOf(error)) ??
        [];
      throw source.error(
        `not valid JSON: ${printable(messageOf(error).replace(place, ""))}`,
        place ? line + Number(inner) - 1 : undefined,
      );
    }
  });
  return values.length === 1 ? values[0] : values;
}

function numberIn(value: Scalar): number | undefined {
  return typeof value === "string"
    ? parsePrintedNumber(value)
    : value === null
    ? undefined
    : Number(value);
}

function columnOf(name: string, cells: readonly (Scalar | undefined)[]): DataColumn {
  const column = new ColumnBuilder();
  for (const cell of cells) {
    const number = cell === undefined ? undefined : numberIn(cell);
    if (number === undefined) column.addText(cell === undefined ? "" : String(cell));
    else column.add(number);
  }
  return column.finish(name);
}

/** The shape of a number or of evenly nested lists of numbers. */
function shapeOf(value: Json): number[] | undefined {
  if (isScalar(value)) return value === null || numberIn(value) !== undefined ? [] : undefined;
  if (!Array.isArray(value)) return undefined;
  const inner = value.length === 0 ? [] : shapeOf(value[0]);
  const even = inner &&
    value.every((item, i) =>
      i === 0 || typeof item === "number" && inner.length === 0 ||
      shapeOf(item)?.join() === inner.join()
    );
  return even ? [value.length, ...inner] : undefined;
}

/** A record's scalars by path, such as "error.u" or "force.2". */
function flatten(value: Json, path: string, into: Map<string, Scalar>): Map<string, Scalar> {
  if (isScalar(value)) return into.set(into.has(path) ? `${path} (${into.size})` : path, value);
  for (const [key, child] of childrenOf(value, path)) flatten(child, key, into);
  return into;
}

function childrenOf(value: Json[] | Record<string, Json>, path: string): [string, Json][] {
  const prefix = path === "" ? "" : `${path}.`;
  return Object.entries(value).map((
    [key, child],
  ) => [prefix + (Array.isArray(value) ? Number(key) + 1 : key), child]);
}

/** Whether a value is a scalar, a short vector or a record of them, and so belongs in a row. */
function fitsInRow(value: Json): boolean {
  if (Array.isArray(value)) return value.length <= 3 && value.every(isScalar);
  return isScalar(value) || Object.values(value).every(fitsInRow);
}

/** Lists of records, and lists of one length side by side, are tables; other numbers are arrays. */
export function readJson(source: Source, bytes: Uint8Array): Contents {
  if (bytes.length > LIMITS.jsonBytes) {
    throw source.error(`JSON is limited to ${LIMITS.jsonBytes} bytes`);
  }
  const tables: DataTable[] = [], arrays: DataArray[] = [];
  const labels = new Map<string, string>();

  function visit(value: Json, path: string): void {
    source.claim(1, "entries", quoted(path));
    const shape = value === null ? undefined : shapeOf(value);
    if (shape) {
      const cells = ([value] as unknown[]).flat(LIMITS.nesting + 1) as Scalar[];
      arrays.push({
        name: path || "array",
        shape,
        values: Float64Array.from(cells, (cell) => numberIn(cell) ?? NaN),
      });
    } else if (isScalar(value)) {
      labels.set(labels.has(path) ? `${path} (${labels.size})` : path, String(value));
    } else if (Array.isArray(value) && value.every((item) => isRecord(item) && fitsInRow(item))) {
      const records = value.map((record) => flatten(record, "", new Map()));
      const names = new Set(records.flatMap((record) => [...record.keys()]));
      source.claim(names.size * records.length, "values", `table ${quoted(path)}`);
      const columns = [...names].map((name) =>
        columnOf(name, records.map((record) => record.get(name)))
      );
      tables.push({ name: path || "table 1", rows: records.length, columns });
    } else {
      const lists = Array.isArray(value) ? [] : Object.entries(value)
        .filter((entry): entry is [string, Scalar[]] =>
          Array.isArray(entry[1]) && entry[1].every(isScalar)
        );
      const rows = lists[0]?.[1].length;
      const isTable = lists.length > 1 && rows > 0 &&
        lists.every(([, list]) => list.length === rows);
      if (isTable) {
        tables.push({
          name: path || "table 1",
          rows,
          columns: withUniqueNames(lists.map(([name, list]) => columnOf(name, list))),
        });
      }
      const used = new Set<Json>(isTable ? lists.map(([, list]) => list) : []);
      for (const [key, child] of childrenOf(value, path)) if (!used.has(child)) visit(child, key);
    }
  }

  const text = decodeText(source.utf8(bytes));
  if (text.trim() === "") throw source.error("the file is empty");
  visit(parse(source, text), "");
  return { tables, arrays, labels };
}
