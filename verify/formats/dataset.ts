/** What a file holds, whatever its format. */
export interface Dataset {
  /** The path that was read, for messages. */
  readonly file: string;
  readonly format: FileFormat;
  readonly tables: readonly DataTable[];
  readonly arrays: readonly DataArray[];
  readonly mesh?: FileMesh;
  /** Named pieces of text, such as the strings of a JSON file. */
  readonly labels?: ReadonlyMap<string, string>;
  /** The lines of text among and after the rows of a log's tables. */
  readonly messages?: readonly string[];
  /** The names of entries whose type the reader does not take. */
  readonly unread?: readonly string[];
  /** What the reader passed over or could not be sure of. Show these to the user. */
  readonly warnings: readonly string[];
}

export const FILE_FORMATS = [
  "table",
  "tecplot",
  "json",
  "npy",
  "npz",
  "vtk",
  "vtu",
  "gmsh",
  "hdf5",
] as const;

/** `table` covers CSV, TSV, blank-separated columns and tables inside a log. */
export type FileFormat = typeof FILE_FORMATS[number];

/** Columns of equal length. */
export interface DataTable {
  /** A zone's title or a JSON path; otherwise "table 1", "table 2" and so on. */
  readonly name: string;
  readonly rows: number;
  readonly columns: readonly DataColumn[];
}

/** How finely a text file prints the numbers of one column or array. */
export interface PrintedPrecision {
  /** The most significant digits that any of them shows. */
  readonly digits: number;
  /** The power of ten of the finest decimal place that any of them shows. */
  readonly place: number;
}

/** One column of a table. */
export interface DataColumn {
  /** Unique in its table. An unnamed column is "column 1", "column 2" and so on. */
  readonly name: string;
  readonly unit?: string;
  /** NaN where the file prints NaN, and where the cell is in `text`. */
  readonly values: Float64Array;
  /** The cells that hold no number, by row from 0: a label, "", "-" or Fortran's "****". */
  readonly text?: ReadonlyMap<number, string>;
  /** Absent for binary data and for whole numbers. */
  readonly printed?: PrintedPrecision;
}

/** An array of any rank. A field on a mesh has the shape [count] or [count, components]. */
export interface DataArray {
  readonly name: string;
  /** Empty for a single number. */
  readonly shape: readonly number[];
  /** In row-major order, whatever the order in the file. */
  readonly values: Float64Array;
  /** Whether the first index runs over the mesh's points or its cells. */
  readonly association?: "point" | "cell";
  /** Absent for binary data and for whole numbers. */
  readonly printed?: PrintedPrecision;
}

/** The outline of a cell, whatever its order. */
export type CellShape =
  | "vertex"
  | "line"
  | "triangle"
  | "quadrilateral"
  | "polygon"
  | "tetrahedron"
  | "hexahedron"
  | "prism"
  | "pyramid"
  | "polyhedron";

/** A kind of cell. */
export interface CellType {
  /** The format's own number for it. */
  readonly code: number;
  readonly shape: CellShape;
  readonly dimension: 0 | 1 | 2 | 3;
  /** How many of a cell's first nodes are its corners. Absent when all of them are. */
  readonly corners?: number;
  /** The polynomial order of its geometry. Absent when only the node count tells. */
  readonly order?: number;
}

/** A Gmsh physical group. A cell may be in several. */
export interface CellGroup {
  /** The group's name, or its tag as text when it has none. */
  readonly name: string;
  readonly tag: number;
  readonly dimension: number;
  readonly cells: Int32Array;
}

/** A mesh as its file gives it: cells of every dimension and order, in the file's sequence. */
export interface FileMesh {
  /** x, y and z of each point in turn. */
  readonly points: Float64Array;
  /** One for each cell. */
  readonly cellTypes: readonly CellType[];
  /** Cell c has the nodes from `connectivity[offsets[c]]` up to `offsets[c + 1]`. */
  readonly offsets: Int32Array;
  /** Indices into the points, from 0. */
  readonly connectivity: Int32Array;
  /** Whose convention numbers the cell types and orders the nodes within a cell. */
  readonly convention: "vtk" | "gmsh";
  readonly groups: readonly CellGroup[];
}

export const DELIMITERS = ["comma", "semicolon", "tab", "bar", "blank"] as const;
export const DECIMAL_MARKS = ["point", "comma"] as const;
export const LAST_LINE_RULES = ["keep", "drop"] as const;

/** Settles what a file leaves open. Each is detected when absent. */
export interface ReadOptions {
  readonly format?: FileFormat;
  /** A label that `TextDecoder` knows, such as "utf-16le" or "shift_jis". */
  readonly encoding?: string;
  readonly delimiter?: typeof DELIMITERS[number];
  readonly decimal?: typeof DECIMAL_MARKS[number];
  /** What to do with a table's last line when it has no line end. By default, one that looks cut short is an error. */
  readonly lastLine?: typeof LAST_LINE_RULES[number];
}
