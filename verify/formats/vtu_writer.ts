import { Buffer } from "node:buffer";
import type { LinearCells } from "../../schemes/dg/linear_cells.ts";
import { writeAtomically } from "../engine/files.ts";
import { InputError } from "../engine/input_error.ts";

/** VTK's line, quadrilateral and hexahedron, by dimension. */
const CELL_TYPES: Readonly<Record<number, number>> = { 1: 3, 2: 9, 3: 12 };

function attributeText(text: string): string {
  if (text === "" || /\p{Cc}/u.test(text)) {
    throw new InputError(`a field needs a name of printable text, not ${JSON.stringify(text)}`);
  }
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Binary data keeps every bit, and NaN, which ParaView does not read from text. */
function dataArray(name: string, values: Float64Array | Int32Array, components = 1): string {
  const length = new Uint8Array(BigUint64Array.of(BigInt(values.byteLength)).buffer);
  const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const type = values instanceof Float64Array ? "Float64" : "Int32";
  const width = components > 1 ? ` NumberOfComponents="${components}"` : "";
  return `<DataArray type="${type}" Name="${attributeText(name)}"${width} format="binary">` +
    `${Buffer.concat([length, bytes]).toString("base64")}</DataArray>`;
}

/** Writes cells and their fields as a VTK unstructured grid, which ParaView opens. */
export function writeVtu(path: string, { dimension, points, corners, fields }: LinearCells): void {
  const cornersPerCell = 2 ** dimension;
  const [pointCount, cellCount] = [points.length / 3, corners.length / cornersPerCell];
  const isWhole = [pointCount, cellCount].every((count) => Number.isInteger(count) && count > 0);
  if (!CELL_TYPES[dimension] || !isWhole || corners.some((p) => p < 0 || p >= pointCount)) {
    throw new InputError(
      `${points.length} coordinates and ${corners.length} corners do not make ${dimension}D cells`,
      { file: path },
    );
  }
  const pointData = Object.entries(fields).map(([name, values]) => {
    const components = values.length / pointCount;
    if (!Number.isInteger(components) || components < 1) {
      const complaint = `the field "${name}" has ${values.length} values for ${pointCount} points`;
      throw new InputError(complaint, { file: path });
    }
    return dataArray(name, values, components);
  });
  const lines = [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    `<UnstructuredGrid><Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
    `<Points>${dataArray("Points", points, 3)}</Points>`,
    "<Cells>",
    dataArray("connectivity", corners),
    dataArray("offsets", new Int32Array(cellCount).map((_, cell) => (cell + 1) * cornersPerCell)),
    dataArray("types", new Int32Array(cellCount).fill(CELL_TYPES[dimension])),
    "</Cells>",
    "<PointData>",
    ...pointData,
    "</PointData>",
    "</Piece></UnstructuredGrid>",
    "</VTKFile>",
  ];
  writeAtomically(path, `${lines.join("\n")}\n`);
}
