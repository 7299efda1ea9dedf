export type { TriangleSurface } from "./closed_surface.ts";
export { solidComplement, solidUnion } from "./combinations.ts";
export { solidPolygon, type SolidPolygonOptions } from "./polygon.ts";
export {
  type RoundSolidOptions,
  solidBox,
  type SolidBoxOptions,
  solidCircle,
  solidSphere,
} from "./primitives.ts";
export type { BoxContents, Solid, WallPoint } from "./solid.ts";
export { solidSurface } from "./surface.ts";
