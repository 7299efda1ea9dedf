// The .npy format, versions 1 to 3 (NumPy enhancement proposal 1), and ZIP archives of it.
import { bytesPer, decodeScalars, isScalarType, type ScalarType, viewOf } from "./binary.ts";
import type { DataArray, DataTable } from "./dataset.ts";
import { LIMITS, sizeOf } from "./limits.ts";
import type { Contents, Source } from "./source.ts";
import { decodeText, quoted, startsWith } from "./text.ts";
import { zipEntries } from "./zip.ts";

interface Layout {
  readonly type: ScalarType;
  readonly littleEndian: boolean;
  readonly complex: boolean;
}

function layoutOf(descriptor: string): Layout | undefined {
  const [, order, kind, size] = /^([<>|=])([a-z])(\d+)$/.exec(descriptor) ?? [];
  const complex = kind === "c";
  const type = complex ? `f${Number(size) / 2}` : `${kind === "b" ? "u" : kind}${size}`;
  return isScalarType(type) ? { type, littleEndian: order !== ">", complex } : undefined;
}

/** From column-major to row-major order, `width` numbers to an element. */
function toRowMajor(values: Float64Array, shape: readonly number[], width: number): Float64Array {
  const strides = shape.map((_, axis) => width * sizeOf(shape.slice(axis + 1)));
  const index = shape.map(() => 0);
  const result = new Float64Array(values.length);
  for (let from = 0, to = 0; from < values.length; from += width) {
    for (let k = 0; k < width; k++) result[to + k] = values[from + k];
    for (let axis = 0; axis < shape.length; axis++) {
      to += strides[axis];
      if (++index[axis] < shape[axis]) break;
      to -= strides[axis] * shape[axis];
      index[axis] = 0;
    }
  }
  return result;
}

interface Header {
  /** The type, as a Python literal. */
  readonly descriptor: string;
  readonly shape: number[];
  readonly columnMajor: boolean;
  readonly data: Uint8Array;
}

function parseHeader(source: Source, bytes: Uint8Array, what: string): Header {
  if (!startsWith(bytes, "\x93NUMPY") || bytes.length < 12 || bytes[6] < 1 || bytes[6] > 3) {
    throw source.error(`${what} does not begin as a .npy file of version 1, 2 or 3`);
  }
  const view = viewOf(bytes);
  const [start, length] = bytes[6] === 1
    ? [10, view.getUint16(8, true)]
    : [12, view.getUint32(8, true)];
  const text = decodeText(bytes.subarray(start, start + Math.min(length, 1 << 16))).replaceAll(
    '"',
    "'",
  );
  const descriptor = /'descr':\s*('[^']*'|\[.*\])/s.exec(text)?.[1];
  const order = /'fortran_order':\s*(True|False)/.exec(text)?.[1];
  const shape = /'shape':\s*\(([\d\s,L]*)\)/.exec(text)?.[1].split(/\D+/).filter(Boolean).map(
    Number,
  );
  if (
    !descriptor || !order || !shape || shape.length > LIMITS.nesting ||
    start + length > bytes.length
  ) {
    throw source.error(`${what} has a damaged header: ${quoted(text)}`);
  }
  return { descriptor, shape, columnMajor: order === "True", data: bytes.subarray(start + length) };
}

/** An array, or a table for an array of records. A string describes a type that holds no numbers. */
function parseNpy(source: Source, bytes: Uint8Array, name: string): DataArray | DataTable | string {
  const what = `array ${quoted(name)}`;
  const { descriptor, shape, columnMajor, data } = parseHeader(source, bytes, what);
  const count = sizeOf(shape);
  const claim = (width: number, itemBytes: number): void => {
    source.claim(count * width, "values", what);
    if (data.length === count * itemBytes) return;
    throw source.error(
      `${what} of shape (${shape.join(", ")}) needs ${
        count * itemBytes
      } bytes, but has ${data.length}`,
    );
  };
  const unsupported = `${what} has the type ${descriptor.slice(0, 80)}, which is not read`;

  if (descriptor.startsWith("[")) {
    const fields = [...descriptor.matchAll(/\('([^']*)',\s*'([^']*)'\)/g)];
    const layouts = fields.map((field) => layoutOf(field[2])).filter((layout) =>
      layout?.complex === false
    ) as Layout[];
    const others = fields.reduce((rest, [field]) => rest.replace(field, ""), descriptor);
    if (shape.length !== 1 || layouts.length !== fields.length || /[^[\],\s]/.test(others)) {
      return unsupported;
    }
    const stride = layouts.reduce((sum, { type }) => sum + bytesPer(type), 0);
    claim(fields.length, stride);
    let offset = 0;
    const columns = layouts.map((layout, f) => {
      const values = decodeScalars(data.subarray(offset), { ...layout, count, stride });
      offset += bytesPer(layout.type);
      return { name: fields[f][1], values };
    });
    return { name, rows: count, columns };
  }

  const layout = layoutOf(descriptor.slice(1, -1));
  if (layout === undefined) return unsupported;
  const width = layout.complex ? 2 : 1;
  claim(width, width * bytesPer(layout.type));
  const stored = decodeScalars(data, { ...layout, count: count * width });
  const values = columnMajor ? toRowMajor(stored, shape, width) : stored;
  return { name, shape: layout.complex ? [...shape, 2] : shape, values };
}

/** The one array is called "array", so that files of different names can be compared. */
export function readNpy(source: Source, bytes: Uint8Array): Contents {
  const found = parseNpy(source, bytes, "array");
  if (typeof found === "string") throw source.error(found);
  return "columns" in found ? { tables: [found] } : { arrays: [found] };
}

export async function readNpz(source: Source, bytes: Uint8Array): Promise<Contents> {
  const tables: DataTable[] = [], arrays: DataArray[] = [], unread: string[] = [];
  const entries = zipEntries(source, bytes);
  if (!entries.some(({ name }) => name.endsWith(".npy"))) {
    throw source.error(
      "this ZIP archive holds no .npy file; if it is a spreadsheet, save it as CSV",
    );
  }
  for (const entry of entries) {
    const name = entry.name.replace(/\.npy$/, "");
    const found = name === entry.name
      ? `member ${quoted(name)} is no .npy file, and is not read`
      : parseNpy(source, await entry.read(), name);
    if (typeof found === "string") {
      source.warn(found);
      unread.push(name);
    } else if ("columns" in found) tables.push(found);
    else arrays.push(found);
  }
  return { tables, arrays, unread };
}
