import { InputError } from "../engine/input_error.ts";
import { suggestion } from "../engine/suggest.ts";
import type { DataArray, DataColumn, Dataset, DataTable, FileMesh } from "./dataset.ts";
import { sizeOf } from "./limits.ts";
import { quoted } from "./text.ts";

/** A name, or a position counted from 1. A name wins over a position that is spelled the same. */
export type Selector = string | number;

/** Which numbers to take from a dataset. */
export interface ValueSelector {
  /** Needed when the file has several tables with that column. */
  readonly table?: Selector;
  /** A column or an array. */
  readonly name: Selector;
  /** Of an array's last indices: x, y, z, or a position from 1. All of them when absent. */
  readonly component?: Selector;
}

/** The numbers that {@link selectValues} found. */
export interface SelectedValues {
  readonly name: string;
  /** NaN where a cell is empty, "-" or "****". */
  readonly values: Float64Array;
  /** Numbers per row, point or cell. */
  readonly components: number;
  /** The table that a column came from. */
  readonly table?: DataTable;
  readonly association?: "point" | "cell";
}

interface Named {
  readonly name: string;
}

export function listNames(items: readonly Named[]): string {
  const shown = items.slice(0, 40).map(({ name }) => quoted(name)).join(", ");
  return items.length > 40 ? `${shown} and ${items.length - 40} more` : shown;
}

/** The items with that name; failing that, with that name in any case; failing that, position. */
function matching<T extends Named>(items: readonly T[], selector: Selector): T[] {
  if (typeof selector === "string") {
    const fold = (name: string): string => name.normalize().trim().toLowerCase();
    const exact = items.filter(({ name }) => name === selector);
    const named = exact.length > 0
      ? exact
      : items.filter(({ name }) => fold(name) === fold(selector));
    if (named.length > 0 || !/^\d+$/.test(selector)) return named;
  }
  const item = items[Number(selector) - 1];
  return item === undefined ? [] : [item];
}

function pick<T extends Named>(
  items: readonly T[],
  selector: Selector,
  noun: string,
  file: string,
): T {
  const found = matching(items, selector);
  if (found.length === 1) return found[0];
  const wanted = quoted(String(selector));
  if (found.length > 1) {
    throw new InputError(`${noun} ${wanted} could be any of ${listNames(found)}`, { file });
  }
  const there = items.length === 0
    ? "the file has none"
    : `there ${items.length === 1 ? "is" : "are"} ${listNames(items)}`;
  const hint = /^\d+$/.test(String(selector))
    ? ""
    : suggestion(String(selector), items.map(({ name }) => name));
  throw new InputError(`no ${noun} ${wanted}; ${there}${hint}`, { file });
}

/** One table. The selector may be left out when the file has only one. */
export function selectTable(dataset: Dataset, selector?: Selector): DataTable {
  const { file, tables, arrays } = dataset;
  if (selector !== undefined) return pick(tables, selector, "table", file);
  if (tables.length === 1) return tables[0];
  if (tables.length === 0 && arrays.length > 0) return arraysAsTable(dataset);
  const problem = tables.length === 0
    ? "the file holds no table"
    : `choose one of the tables ${listNames(tables)}`;
  throw new InputError(problem, { file });
}

/** A lone matrix, or vectors of one length, serve as a table: so NumPy and HDF5 files hold one. */
function arraysAsTable({ file, arrays }: Dataset): DataTable {
  const lists = arrays.filter(({ shape }) => shape.length > 0);
  const [rows, width] = lists[0]?.shape ?? [];
  if (lists.length === 1 && lists[0].shape.length === 2 && rows > 0) {
    const columns = Array.from({ length: width }, (_, c) => ({
      name: `column ${c + 1}`,
      values: strided(lists[0].values, c, width),
    }));
    return { name: lists[0].name, rows, columns };
  }
  if (lists.length > 0 && lists.every(({ shape }) => shape.length === 1 && shape[0] === rows)) {
    return { name: "table 1", rows, columns: lists };
  }
  throw new InputError(
    `the file holds no table, and its arrays ${listNames(arrays)} do not form one`,
    { file },
  );
}

/** Whether a cell's text stands for a missing or overflowed number, rather than a label. */
export function isPlaceholder(text: string): boolean {
  return /^(|[-–—]+|\*+|#?n\/?a|null|none)$/i.test(text);
}

/** One column of numbers. It is an error if a cell holds a label; an empty one is NaN. */
export function selectColumn(dataset: Dataset, table: DataTable, selector: Selector): DataColumn {
  const column = pick(table.columns, selector, "column", dataset.file);
  for (const [row, text] of column.text ?? []) {
    if (isPlaceholder(text)) continue;
    throw new InputError(
      `column ${quoted(column.name)} holds ${quoted(text)} in row ${
        row + 1
      }, where a number is needed`,
      { file: dataset.file },
    );
  }
  return column;
}

/** One array. */
export function selectArray(dataset: Dataset, selector: Selector): DataArray {
  return pick(dataset.arrays, selector, "array", dataset.file);
}

function strided(values: Float64Array, first: number, stride: number): Float64Array {
  return new Float64Array(values.length / stride).map((_, i) => values[first + i * stride]);
}

/** A column, an array or one component of an array, whichever the file has under that name. */
export function selectValues(dataset: Dataset, selector: ValueSelector): SelectedValues {
  const { file, tables, arrays } = dataset;
  const { name, component } = selector;
  const holders = tables.filter(({ columns }) => matching(columns, name).length > 0);
  const isArray = selector.table === undefined && holders.length === 0 && arrays.length > 0 &&
    (tables.length === 0 || matching(arrays, name).length > 0);
  if (!isArray) {
    const table = selector.table === undefined && holders.length === 1
      ? holders[0]
      : selectTable(dataset, selector.table);
    const column = selectColumn(dataset, table, name);
    if (component !== undefined) {
      throw new InputError(`column ${quoted(column.name)} has no components`, { file });
    }
    return { name: column.name, values: column.values, components: 1, table };
  }
  const { name: found, values, shape, association } = selectArray(dataset, name);
  const components = sizeOf(shape.slice(1));
  if (component === undefined) return { name: found, values, components, association };
  const axis = components <= 3 ? ["x", "y", "z"].indexOf(String(component).toLowerCase()) : -1;
  const index = axis >= 0 ? axis : Number(component) - 1;
  if (!Number.isInteger(index) || index < 0 || index >= components) {
    throw new InputError(
      `array ${quoted(found)} has no component ${
        quoted(String(component))
      }; its components are 1 to ${components}`,
      { file },
    );
  }
  return {
    name: `${found}[${component}]`,
    values: strided(values, index, components),
    components: 1,
    association,
  };
}

/** The mean of each cell's corners, as x, y and z in turn. It is the centroid of a simplex or a parallelepiped. */
export function cellCentres({ points, cellTypes, offsets, connectivity }: FileMesh): Float64Array {
  const centres = new Float64Array(3 * cellTypes.length);
  cellTypes.forEach((type, cell) => {
    const corners = type.corners ?? offsets[cell + 1] - offsets[cell];
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let k = 0; k < corners; k++) sum += points[3 * connectivity[offsets[cell] + k] + axis];
      centres[3 * cell + axis] = sum / corners;
    }
  });
  return centres;
}

/** Where a field's values sit: at the mesh's points, or at the centres of its cells. */
export function fieldCoordinates(
  { file, mesh }: Dataset,
  field: { readonly name: string; readonly association?: "point" | "cell" },
): { x: Float64Array; y: Float64Array; z: Float64Array } {
  if (mesh === undefined || field.association === undefined) {
    throw new InputError(
      `${quoted(field.name)} is not a field on a mesh, so it has no coordinates`,
      { file },
    );
  }
  const places = field.association === "point" ? mesh.points : cellCentres(mesh);
  return { x: strided(places, 0, 3), y: strided(places, 1, 3), z: strided(places, 2, 3) };
}
