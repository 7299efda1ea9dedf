export type {
  CellGroup,
  CellShape,
  CellType,
  DataArray,
  DataColumn,
  Dataset,
  DataTable,
  FileFormat,
  FileMesh,
  PrintedPrecision,
  ReadOptions,
} from "./dataset.ts";
export { type GmshMesh2dOptions, readGmshMesh2d } from "./gmsh/mesh_2d.ts";
export { parseDataset, readDataset } from "./read.ts";
export {
  fieldCoordinates,
  type SelectedValues,
  type Selector,
  selectTable,
  selectValues,
  type ValueSelector,
} from "./select.ts";
export { parseStl, readStl, type StlModel, type StlOptions } from "./stl.ts";
export { writeVtu } from "./vtu_writer.ts";
