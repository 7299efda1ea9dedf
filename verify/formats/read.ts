import { extname } from "node:path";
import { ifPresent } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";
import type { Dataset, FileFormat, ReadOptions } from "./dataset.ts";
import { LIMITS } from "./limits.ts";
import { type Contents, Source, withUniqueNames } from "./source.ts";
import { startsWith, textBetween, wideEncoding } from "./text.ts";

type Reader = (source: Source, bytes: Uint8Array) => Contents | Promise<Contents>;

const READERS: Record<FileFormat, () => Promise<Reader>> = {
  table: async () => (await import("./table/read_table.ts")).readTables,
  tecplot: async () => (await import("./tecplot/read_tecplot.ts")).readTecplot,
  json: async () => (await import("./json.ts")).readJson,
  npy: async () => (await import("./numpy.ts")).readNpy,
  npz: async () => (await import("./numpy.ts")).readNpz,
  vtk: async () => (await import("./vtk/legacy.ts")).readLegacyVtk,
  vtu: async () => (await import("./vtk/read_xml.ts")).readXmlVtk,
  gmsh: async () => (await import("./gmsh/read_gmsh.ts")).readGmsh,
  hdf5: async () => (await import("./hdf5.ts")).readHdf5,
};

/** Consulted when the content does not tell, so that a damaged file gets its own reader's error. */
const EXTENSIONS: Record<string, FileFormat> = {
  ".tec": "tecplot",
  ".json": "json",
  ".jsonl": "json",
  ".npy": "npy",
  ".npz": "npz",
  ".vtk": "vtk",
  ".vtu": "vtu",
  ".msh": "gmsh",
  ".h5": "hdf5",
  ".hdf5": "hdf5",
};

function detectFormat(source: Source, bytes: Uint8Array): FileFormat {
  if (startsWith(bytes, "\x93NUMPY")) return "npy";
  if (startsWith(bytes, "PK\x03\x04")) return "npz";
  // HDF5 allows a user block before its signature.
  if ([0, 512, 1024, 2048, 4096].some((at) => startsWith(bytes, "\x89HDF\r\n", at))) return "hdf5";
  const start = bytes.subarray(0, 1 << 16);
  const wide = wideEncoding(start);
  const text = wide?.startsWith("utf-16")
    ? new TextDecoder(wide).decode(start)
    : textBetween(start, 0, start.length);
  const head = text.trimStart();
  if (/^# vtk DataFile/i.test(head)) return "vtk";
  if (/^[ \t]*\$MeshFormat\s/m.test(head)) return "gmsh";
  if (head.startsWith("<") && /^<\?xml|<VTKFile/.test(head)) return "vtu";
  if (
    /^#!(TDV|SZPLT)/.test(head) || /^[ \t]*(variables[ \t]*=|zone[ \t,]+\w+[ \t]*=)/im.test(head)
  ) return "tecplot";
  if (/^(\{\s*["}]|\[\s*([[{"]|[-+.\deE]+\s*,))/.test(head)) return "json";
  return EXTENSIONS[extname(source.file.replace(/\.gz$/i, "")).toLowerCase()] ?? "table";
}

/** Takes half the time of `Deno.readFileSync` on a large file, since nothing is copied. */
function readWhole(path: string, size: number): Uint8Array<ArrayBuffer> {
  using file = Deno.openSync(path);
  const bytes = new Uint8Array(size);
  let length = 0;
  for (let count; length < size && (count = file.readSync(bytes.subarray(length)));) {
    length += count;
  }
  return bytes.subarray(0, length);
}

/** A user's file, unless it is missing, a folder or too large. */
export function readFileBytes(path: string): Uint8Array<ArrayBuffer> {
  const info = ifPresent(() => Deno.statSync(path));
  const refuse = (problem: string): InputError => new InputError(problem, { file: path });
  if (info === undefined) throw refuse("no such file");
  if (info.isDirectory) throw refuse("expected a file, found a folder");
  if (info.size >= LIMITS.bytes) {
    throw refuse(`the file has ${info.size} bytes; the limit is ${LIMITS.bytes}`);
  }
  return info.isFile ? readWhole(path, info.size) : Deno.readFileSync(path);
}

/**
 * Reads a file of any supported format, which is told from its content and then its extension.
 * A file that is missing, damaged, ambiguous or past a limit throws `InputError`.
 */
export async function readDataset(path: string, options: ReadOptions = {}): Promise<Dataset> {
  const bytes = readFileBytes(path);
  const dataset = await parseDataset(bytes, path, options);
  // No reader keeps a view of the file, so it can be freed before the next one is loaded.
  bytes.buffer.transfer(0);
  return dataset;
}

/** As {@link readDataset}, for bytes in memory such as a solver's output. `file` names them in messages. */
export async function parseDataset(
  content: Uint8Array,
  file: string,
  options: ReadOptions = {},
): Promise<Dataset> {
  const source = new Source(file, content.length, options);
  const bytes = startsWith(content, "\x1f\x8b")
    ? (await import("./compression.ts")).gunzip(source, content)
    : content;
  if (bytes.length === 0) throw source.error("the file is empty");
  const format = options.format ?? detectFormat(source, bytes);
  const { tables = [], arrays = [], ...rest } = await (await READERS[format]())(source, bytes);
  return {
    file,
    format,
    tables: withUniqueNames(tables),
    arrays: withUniqueNames(arrays),
    ...rest,
    warnings: source.warnings,
  };
}
