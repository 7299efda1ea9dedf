// Tecplot's ASCII format: ordered and finite-element zones, in POINT or BLOCK packing.
import type { DataArray, DataColumn, DataTable } from "../dataset.ts";
import { LIMITS, sizeOf } from "../limits.ts";
import { type Contents, type Source, withUniqueNames } from "../source.ts";
import { quoted, startsWith } from "../text.ts";
import { type TecplotRecord, tecplotRecords } from "./records.ts";

const NODES_PER_ELEMENT = new Map([["LINESEG", 2], ["TRIANGLE", 3], ["QUADRILATERAL", 4], [
  "TETRAHEDRON",
  4,
], ["BRICK", 8]]);

/** A variable in one zone. A passive one has no values. */
type Variable = { readonly column: DataColumn; readonly centred: boolean } | undefined;

function unquoted(text: string): string {
  return /^(".*"|'.*')$/s.test(text) ? text.slice(1, -1).replaceAll('\\"', '"').trim() : text;
}

function variableNames({ parameters }: TecplotRecord): string[] {
  return (parameters.replace(/^\s*=/, "").match(/"(?:\\.|[^"\\])*"|'[^']*'|[^\s,]+/g) ?? []).map(
    unquoted,
  );
}

class Zone {
  readonly #settings: Map<string, string>;

  constructor(
    readonly source: Source,
    readonly record: TecplotRecord,
    readonly names: readonly string[],
  ) {
    const setting = /(AUXDATA\s+)?\b(\w+)\s*=\s*("(?:\\.|[^"\\])*"|'[^']*'|\([^)]*\)|[^\s,]+)/gi;
    const pairs = [...record.parameters.matchAll(setting)].filter(([, auxiliary]) => !auxiliary);
    this.#settings = new Map(pairs.map(([, , key, value]) => [key.toUpperCase(), unquoted(value)]));
    const stray = record.parameters.replace(setting, "").replace(/PASSIVEVARLIST.*|[\s,]+/gi, " ")
      .trim();
    if (stray !== "") throw this.error(`has ${quoted(stray)} where KEY=value or numbers should be`);
  }

  error(message: string, line: number = this.record.line): Error {
    return this.source.error(`the zone ${message}`, line);
  }

  setting(...keys: string[]): string | undefined {
    return keys.map((key) => this.#settings.get(key)).find((value) => value !== undefined);
  }

  count(...keys: string[]): number | undefined {
    const text = this.setting(...keys);
    if (text !== undefined && !/^\d+$/.test(text)) {
      throw this.error(`has ${keys[0]}=${quoted(text)}, which is no count`);
    }
    return text === undefined ? undefined : Number(text);
  }

  /** For each variable, from 0, that a list such as ([1,3-5]=VALUE, [2]) names: its value, or "". */
  assignments(list: string | undefined): Map<number, string> {
    const result = new Map<number, string>();
    for (const [, ranges, value = ""] of list?.matchAll(/\[([^[\]]*)\](?:\s*=\s*(\w+))?/g) ?? []) {
      for (const [, first, last = first] of ranges.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)) {
        if (Number(first) < 1 || Number(last) > this.names.length) {
          throw this.error(`names variables [${ranges}] of ${this.names.length}`);
        }
        for (let v = Number(first); v <= Number(last); v++) result.set(v - 1, value.toUpperCase());
      }
    }
    return result;
  }

  centredVariables(): boolean[] {
    const list = this.setting("VARLOCATION") ?? "";
    const named = this.assignments(list),
      inOrder = list.includes("[") ? [] : list.toUpperCase().match(/\w+/g) ?? [];
    return this.names.map((_, v) => (named.get(v) ?? inOrder[v]) === "CELLCENTERED");
  }

  /** With no count to check against, only the line ends can show that a value is missing. */
  rowsByLines(width: number): number {
    const { widths, lines, count } = this.record;
    let filled = 0;
    widths.forEach((values, i) => {
      const wraps = widths[0] < width;
      if (wraps ? filled + values > width : values !== width) {
        throw this.error(`has ${width} variables, but this line has ${values} values`, lines[i]);
      }
      filled = (filled + values) % width;
    });
    if (filled > 0 || count === 0) {
      throw this.error(`ends without a full row of ${width} values: it is cut short`, lines.at(-1));
    }
    return count / width;
  }
}

function readZone(
  zone: Zone,
  earlier: readonly Variable[][],
): { variables: Variable[]; connectivity?: Omit<DataArray, "name"> } {
  const { record, names } = zone;
  const packing = zone.setting("DATAPACKING", "F")?.toUpperCase();
  const shape = zone.setting("ZONETYPE", "ET")?.toUpperCase().replace(/^FE/, "") ??
    (packing?.startsWith("FE") ? "" : "ORDERED");
  const corners = shape === "ORDERED" ? 0 : NODES_PER_ELEMENT.get(shape);
  if (corners === undefined) {
    throw zone.error(`has the element type ${quoted(shape)}, which is not supported`);
  }
  if (packing !== undefined && !/^(FE)?(POINT|BLOCK)$/.test(packing)) {
    throw zone.error(`has the unknown packing ${quoted(packing)}`);
  }

  const centred = zone.centredVariables();
  const shared = zone.assignments(zone.setting("VARSHARELIST"));
  const passive = zone.assignments(
    /PASSIVEVARLIST\s*=\s*\(?(\[[^\]]*\])/i.exec(record.parameters)?.[1],
  );
  const stored = names.flatMap((_, v) => shared.has(v) || passive.has(v) ? [] : [v]);
  const sizes = ["I", "J", "K"].map((key) => zone.count(key));
  const unsized = corners === 0 && sizes.every((size) => size === undefined);
  const points = corners > 0
    ? zone.count("NODES", "N", "I")
    : !unsized
    ? sizeOf(sizes.map((size) => size ?? 1))
    : undefined;
  const cells = corners > 0
    ? zone.count("ELEMENTS", "E", "J")
    : sizeOf(sizes.map((size = 1) => Math.max(1, size - 1)));
  const block = packing?.endsWith("BLOCK") ?? centred.includes(true);
  if (cells === undefined || (points === undefined && (corners > 0 || block))) {
    throw zone.error("does not state its size");
  }
  if (!block && centred.includes(true)) {
    throw zone.error("has cell-centred variables, which need BLOCK packing");
  }
  const rows = points ?? zone.rowsByLines(stored.length);

  const lengths = stored.map((v) => centred[v] ? cells : rows);
  const data = lengths.reduce((sum, length) => sum + length, 0);
  const nodes = zone.setting("CONNECTIVITYSHAREZONE") === undefined ? corners * cells : 0;
  if (record.count !== data + nodes) {
    const cause = record.count < data + nodes ? ": it is cut short, or its header is wrong" : "";
    throw zone.error(`should have ${data + nodes} values, but has ${record.count}${cause}`);
  }
  // Tecplot's default has changed between versions, so only the layout of the lines can tell.
  if (
    packing === undefined && !block && !unsized && rows > 1 &&
    record.widths.slice(0, rows).some((width) => width !== stored.length)
  ) {
    throw zone.error(
      "does not have one point on each line, so it must state DATAPACKING=POINT or BLOCK",
    );
  }

  const variables: Variable[] = names.map((name, v) => {
    if (!shared.has(v)) return undefined;
    const variable = earlier.at(Number(shared.get(v)) - 1)?.[v];
    if (variable?.column.values.length !== (variable?.centred ? cells : rows)) {
      throw zone.error(`shares ${quoted(name)} with no earlier zone of its size`);
    }
    return variable;
  });
  let first = 0;
  stored.forEach((v, k) => {
    variables[v] = {
      column: record.column(names[v], first, lengths[k], block ? 1 : stored.length),
      centred: centred[v],
    };
    first += block ? lengths[k] : 1;
  });
  if (nodes === 0) return { variables };
  return {
    variables,
    connectivity: { shape: [cells, corners], values: record.column("", data, nodes, 1).values },
  };
}

/** Each zone is a table. Its cell-centred variables are a second one, and its elements an array. */
export function readTecplot(source: Source, bytes: Uint8Array): Contents {
  if (startsWith(bytes, "#!TDV") || startsWith(bytes, "#!SZPLT")) {
    throw source.error("binary Tecplot is not supported; write the file as ASCII");
  }
  const tables: DataTable[] = [], arrays: DataArray[] = [], zones: Variable[][] = [];
  let names: string[] | undefined;
  for (const record of tecplotRecords(source, source.utf8(bytes))) {
    if (record.keyword === "VARIABLES") names = variableNames(record);
    if (record.keyword !== "ZONE") continue;
    const width = names?.length ?? record.widths[0] ?? 0;
    if (width === 0 || width > LIMITS.columns) {
      throw source.error(`expected 1 to ${LIMITS.columns} variables, found ${width}`, record.line);
    }
    names ??= Array.from({ length: width }, (_, v) => `column ${v + 1}`);
    source.claim(width, "values", `the zone at line ${record.line}`);
    const zone = new Zone(source, record, names);
    const { variables, connectivity } = readZone(zone, zones);
    const number = zones.push(variables);
    const name = zone.setting("T") || `zone ${number}`;
    for (const centred of [false, true]) {
      const columns = withUniqueNames(
        variables.flatMap((variable) => variable?.centred === centred ? [variable.column] : []),
      );
      if (columns.length > 0) {
        tables.push({
          name: centred ? `${name} cells` : name,
          rows: columns[0].values.length,
          columns,
        });
      }
    }
    if (connectivity) arrays.push({ name: `${name} connectivity`, ...connectivity });
  }
  if (tables.length === 0) throw source.error("found no zone with numbers");
  return { tables, arrays };
}
