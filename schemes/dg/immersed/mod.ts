export { dgFluxInto } from "./flux_balance.ts";
export { dgSupercell } from "./line_matrix.ts";
export { dgFieldFunction } from "./location.ts";
export { gasVolumePenalty, volumePenalty, type VolumePenaltyOptions } from "./penalization.ts";
export {
  shiftedDirichletBoundary,
  shiftedNeumannBoundary,
  shiftedNoSlipBoundary,
  type ShiftedNoSlipOptions,
  type ShiftedWallData,
} from "./shifted_boundaries.ts";
export {
  createShiftedFaces,
  keepFluidElements,
  type ShiftedCondition,
  type ShiftedFaceOptions,
  type ShiftedFaces,
  type ShiftedWallPoint,
} from "./shifted_faces.ts";
export { optimalSolidDiffusivity, type PenalizedSlab, penalizedSlabLeak } from "./steady_leak.ts";
export { type WallRay, wallRay, type WallRayOptions } from "./wall_ray.ts";
