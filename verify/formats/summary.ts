import type { DataArray, Dataset, DataTable, FileFormat, FileMesh } from "./dataset.ts";

/** A number, or the text of a cell that holds none. Null for an empty cell or a dash. */
type Cell = number | string | null;

export interface TableSummary {
  readonly name: string;
  readonly columns: readonly string[];
  readonly units?: readonly string[];
  readonly rows: number;
  readonly first: readonly Cell[];
  readonly last: readonly Cell[];
}

export interface ArraySummary extends Pick<DataArray, "name" | "shape" | "association"> {
  readonly head: readonly number[];
  /** Of the values that are not NaN; null when there are none. */
  readonly min: number | null;
  readonly max: number | null;
  readonly nans: number;
}

export interface MeshSummary {
  readonly points: number;
  readonly cells: number;
  readonly cellTypes: readonly { shape: string; nodes: number; count: number }[];
  readonly groups: readonly { name: string; tag: number; dimension: number; cells: number }[];
}

/** What `inspect --json` prints. */
export interface DatasetSummary {
  readonly format: FileFormat;
  readonly tables: readonly TableSummary[];
  readonly arrays: readonly ArraySummary[];
  readonly mesh: MeshSummary | null;
  readonly labels?: Record<string, string>;
  readonly warnings: readonly string[];
}

export function rangeOf(values: Float64Array): Pick<ArraySummary, "min" | "max" | "nans"> {
  let min = Infinity, max = -Infinity, nans = 0;
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
    if (Number.isNaN(value)) nans++;
  }
  return nans === values.length ? { min: null, max: null, nans } : { min, max, nans };
}

function summariseTable({ name, rows, columns }: DataTable): TableSummary {
  const rowAt = (row: number): Cell[] =>
    rows === 0 ? [] : columns.map(({ values, text }) => {
      const cell = text?.get(row);
      return cell === undefined ? values[row] : /^-?$/.test(cell) ? null : cell;
    });
  return {
    name,
    columns: columns.map((column) => column.name),
    ...(columns.some(({ unit }) => unit) && { units: columns.map(({ unit }) => unit ?? "") }),
    rows,
    first: rowAt(0),
    last: rowAt(rows - 1),
  };
}

function summariseMesh({ points, cellTypes, offsets, groups }: FileMesh): MeshSummary {
  const kinds = new Map<string, { shape: string; nodes: number; count: number }>();
  cellTypes.forEach(({ shape }, cell) => {
    const nodes = offsets[cell + 1] - offsets[cell], key = shape + nodes;
    if (!kinds.has(key)) kinds.set(key, { shape, nodes, count: 0 });
    kinds.get(key)!.count++;
  });
  return {
    points: points.length / 3,
    cells: cellTypes.length,
    cellTypes: [...kinds.values()],
    groups: groups.map((group) => ({ ...group, cells: group.cells.length })),
  };
}

export function summariseDataset(
  { format, tables, arrays, mesh, labels, warnings }: Dataset,
): DatasetSummary {
  return {
    format,
    tables: tables.map(summariseTable),
    arrays: arrays.map(({ name, shape, association, values }) => ({
      name,
      shape,
      association,
      head: [...values.subarray(0, 10)],
      ...rangeOf(values),
    })),
    mesh: mesh ? summariseMesh(mesh) : null,
    ...(labels?.size && { labels: Object.fromEntries(labels) }),
    warnings,
  };
}
