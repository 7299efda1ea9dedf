export type {
  EqualOrderBoundary,
  EqualOrderBoundaryKinds,
  VelocityGradient2d,
} from "./conditions.ts";
export {
  EqualOrderProjection,
  type EqualOrderProjectionOptions,
} from "./equal_order_projection.ts";
export { EqualOrderSpace, type EqualOrderSpaceOptions } from "./equal_order_space.ts";
export { projectionGrowthFactor, type ProjectionGrowthOptions } from "./growth.ts";
export {
  type InteriorPenaltyHelmholtzOptions,
  solveInteriorPenaltyHelmholtz,
} from "./interior_penalty.ts";
export type { EqualOrderScheme } from "./projection_step.ts";
export {
  pressurePoissonEigenvalue,
  type PressurePoissonEigenvalueOptions,
  type PressureSchurOptions,
  pressureSchurSpectrum,
} from "./spectra.ts";
export {
  type ProjectionStepLimit,
  projectionStepLimit,
  type ProjectionStepLimitOptions,
  type ProjectionStepWindow,
  projectionStepWindow,
  type ProjectionStepWindowOptions,
} from "./step_limit.ts";
