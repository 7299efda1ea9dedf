// VTK's serial XML formats: .vtu, .vtp, .vts, .vtr and .vti.
import { joinValues } from "../binary.ts";
import type { DataArray } from "../dataset.ts";
import { sizeOf } from "../limits.ts";
import type { Contents, Source } from "../source.ts";
import { quoted } from "../text.ts";
import { ArrayDecoder, holdsNumbers } from "./data_arrays.ts";
import {
  assembleMesh,
  type CellList,
  fieldShape,
  gridCells,
  gridPoints,
  POLY_SECTIONS,
  polyCells,
} from "./mesh.ts";
import { parseVtkXml, type XmlElement } from "./xml.ts";

const KINDS = ["UnstructuredGrid", "PolyData", "StructuredGrid", "RectilinearGrid", "ImageData"];

interface Geometry {
  readonly points: Float64Array;
  readonly lists: CellList[];
}

function arraysIn(parent: XmlElement, section: string): XmlElement[] {
  return parent.children.filter(({ name }) => name === section)
    .flatMap(({ children }) =>
      children.filter(({ name }) => name === "DataArray" || name === "Array")
    );
}

/** The array of a section with that name, in any case, or at that position. */
async function required(
  decoder: ArrayDecoder,
  piece: XmlElement,
  [section, key]: [string, string | number],
  count: number,
): Promise<Float64Array> {
  const all = arraysIn(piece, section);
  const element = typeof key === "number"
    ? all[key]
    : all.find(({ attributes }) => attributes.get("Name")?.toLowerCase() === key);
  if (element) return (await decoder.read(element, count)).values;
  if (count === 0) return new Float64Array(0);
  throw decoder.error(
    piece,
    `<${section}> lacks ${typeof key === "number" ? "an array" : `the array "${key}"`}`,
  );
}

async function unstructured(
  decoder: ArrayDecoder,
  grid: XmlElement,
  piece: XmlElement,
): Promise<Geometry> {
  const points = await required(
    decoder,
    piece,
    ["Points", 0],
    3 * decoder.count(piece, "NumberOfPoints"),
  );
  const lists: CellList[] = [];
  for (const section of grid.name === "PolyData" ? POLY_SECTIONS : ["Cells"] as const) {
    const count = decoder.count(piece, `NumberOf${section}`, section === "Cells" ? undefined : 0);
    const ends = await required(decoder, piece, [section, "offsets"], count);
    const nodes = await required(decoder, piece, [section, "connectivity"], ends.at(-1) ?? 0);
    lists.push(
      section === "Cells"
        ? { ends, nodes, codes: await required(decoder, piece, [section, "types"], count) }
        : polyCells(section, ends, nodes),
    );
  }
  return { points, lists };
}

async function structured(
  decoder: ArrayDecoder,
  grid: XmlElement,
  piece: XmlElement,
): Promise<Geometry> {
  const { source } = decoder;
  const numbers = (element: XmlElement, key: string, absent: number[]): number[] => {
    const values = element.attributes.get(key)?.trim().split(/\s+/).map(Number) ?? absent;
    if (values.length === absent.length && values.every(Number.isFinite)) return values;
    throw decoder.error(element, `expected ${absent.length} numbers in ${key}`);
  };
  const extent = numbers(piece, "Extent", Array(6).fill(NaN));
  const sizes = [0, 2, 4].map((i) => Math.max(0, extent[i + 1] - extent[i] + 1));
  let points: Float64Array;
  if (grid.name === "StructuredGrid") {
    points = await required(decoder, piece, ["Points", 0], 3 * sizeOf(sizes));
  } else if (grid.name === "RectilinearGrid") {
    const axes: Float64Array[] = [];
    for (const [axis, size] of sizes.entries()) {
      axes.push(await required(decoder, piece, ["Coordinates", axis], size));
    }
    points = gridPoints(source, sizes, (axis, i) => axes[axis][i]);
  } else {
    const [origin, spacing] = [
      numbers(grid, "Origin", [0, 0, 0]),
      numbers(grid, "Spacing", [1, 1, 1]),
    ];
    const direction = numbers(grid, "Direction", [1, 0, 0, 0, 1, 0, 0, 0, 1]);
    const steps = gridPoints(source, sizes, (axis, i) => (extent[2 * axis] + i) * spacing[axis]);
    points = steps.map((_, at) => {
      const axis = at % 3;
      let sum = origin[axis];
      for (let k = 0; k < 3; k++) sum += direction[3 * axis + k] * steps[at - axis + k];
      return sum;
    });
  }
  return { points, lists: [gridCells(source, sizes)] };
}

async function fieldsIn(
  decoder: ArrayDecoder,
  elements: readonly XmlElement[],
  unread: Set<string>,
  on?: { association: "point" | "cell"; count: number },
): Promise<DataArray[]> {
  const arrays: DataArray[] = [];
  for (const element of elements) {
    const name = element.attributes.get("Name") ?? "unnamed";
    if (!holdsNumbers(element)) {
      unread.add(name);
      continue;
    }
    const components = decoder.count(element, "NumberOfComponents", 1);
    const tuples = on?.count ??
      (element.attributes.has("NumberOfTuples")
        ? decoder.count(element, "NumberOfTuples")
        : undefined);
    const numbers = await decoder.read(
      element,
      tuples === undefined ? undefined : tuples * components,
    );
    const count = tuples ?? numbers.values.length / components;
    if (!Number.isInteger(count)) {
      throw decoder.error(
        element,
        `array ${quoted(name)} does not divide into ${components} components`,
      );
    }
    arrays.push({
      name,
      shape: fieldShape(count, components),
      ...numbers,
      ...(on && { association: on.association }),
    });
  }
  return arrays;
}

/** The fields of all pieces, end to end. */
function joinFields(source: Source, pieces: readonly DataArray[][]): DataArray[] {
  const signatures = pieces.map((arrays) =>
    JSON.stringify(arrays.map(({ name, shape, association }) => [name, shape[1], association]))
  );
  if (new Set(signatures).size > 1) {
    throw source.error("the pieces do not all have the same arrays");
  }
  return pieces[0].map((array, a) => ({
    ...array,
    shape: [pieces.reduce((sum, arrays) => sum + arrays[a].shape[0], 0), ...array.shape.slice(1)],
    values: joinValues(pieces.map((arrays) => arrays[a].values)),
  }));
}

export async function readXmlVtk(source: Source, content: Uint8Array): Promise<Contents> {
  const bytes = source.unmarked(content);
  const root = parseVtkXml(source, bytes);
  const grid = root.children.find(({ name }) => KINDS.includes(name));
  if (root.name !== "VTKFile" || grid === undefined) {
    throw source.error(
      `expected a VTKFile with one of ${KINDS.join(", ")}, found ${
        quoted(root.attributes.get("type") ?? root.name)
      }; ` +
        "for a parallel file or a collection, name the files that it lists",
    );
  }
  const decoder = new ArrayDecoder(source, bytes, root);
  const pieces = grid.children.filter(({ name }) => name === "Piece");
  if (pieces.length === 0) throw decoder.error(grid, `<${grid.name}> has no <Piece>`);

  const unread = new Set<string>();
  const pointSets: Float64Array[] = [], allLists: CellList[] = [], fields: DataArray[][] = [];
  let first = 0;
  for (const piece of pieces) {
    const { points, lists } = await (KINDS.indexOf(grid.name) < 2 ? unstructured : structured)(
      decoder,
      grid,
      piece,
    );
    const count = points.length / 3,
      cells = lists.reduce((sum, { codes }) => sum + codes.length, 0);
    pointSets.push(points);
    allLists.push(...lists.map((list) => ({ ...list, points: { first, count } })));
    first += count;
    fields.push([
      ...await fieldsIn(decoder, arraysIn(piece, "PointData"), unread, {
        association: "point",
        count,
      }),
      ...await fieldsIn(decoder, arraysIn(piece, "CellData"), unread, {
        association: "cell",
        count: cells,
      }),
    ]);
  }
  const globals = await fieldsIn(
    decoder,
    [grid, ...pieces].flatMap((parent) => arraysIn(parent, "FieldData")),
    unread,
  );
  for (const name of unread) {
    source.warn(`array ${quoted(name)} does not have a numeric type, and is not read`);
  }
  const mesh = assembleMesh(source, joinValues(pointSets), allLists);
  return { mesh, arrays: [...joinFields(source, fields), ...globals], unread: [...unread] };
}
