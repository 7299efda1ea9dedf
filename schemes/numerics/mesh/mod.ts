export { circularArc } from "./circular_arc.ts";
export {
  type CellSide,
  createMesh2d,
  type EdgeCurve,
  type EdgeEnds,
  type Mesh2d,
  type Mesh2dOptions,
  type MeshCell,
} from "./mesh_2d.ts";
export type { Point2d } from "./point.ts";
export { type MeshLines, rectangleMesh2d, type RectangleMesh2dOptions } from "./rectangle.ts";
