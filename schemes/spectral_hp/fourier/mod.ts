export {
  HpFourierAverages,
  type HpFourierAveragesOptions,
  type HpFourierStatistics,
} from "./averages.ts";
export { type HpFourierField, sliceHpFourierField } from "./field.ts";
export type {
  HpCholletLesieur,
  HpFourierBoundary,
  HpFourierFlow,
  HpFourierProblem,
  HpSmagorinsky,
  HpVector3d,
  HpVectorFunction3d,
} from "./problem.ts";
export { HpFourierSpace, type HpFourierSpaceOptions } from "./space.ts";
export {
  HpFourierVelocityCorrection,
  type HpFourierVelocityCorrectionOptions,
} from "./velocity_correction.ts";
export { hpFourierWallForces } from "./wall_forces.ts";
export type { HpMarchOptions } from "../velocity_correction.ts";
