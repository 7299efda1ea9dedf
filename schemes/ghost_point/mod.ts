export { ghostPointAcoustics, type GhostPointAcousticsOptions } from "./acoustics.ts";
export { ghostPointAdvection, type GhostPointAdvectionOptions } from "./advection.ts";
export type { GridAxis, UniformGridAxis } from "./axis.ts";
export { ghostPointStepLimit } from "./differences.ts";
export {
  type GhostCondition,
  type GhostExtrapolationOptions,
  ghostExtrapolationWeights,
} from "./extrapolation.ts";
export type { LineFit } from "./fit.ts";
export type { GhostPointSteadyOptions } from "./gas_steady.ts";
export { type GhostMap, ghostMap } from "./ghost_map.ts";
export { type GhostNode, GhostPointGrid, type GhostPointGridOptions } from "./grid.ts";
export {
  type GhostPointGas,
  type GhostPointGasBoundary,
  type GhostPointGasOptions,
  ghostPointNavierStokes,
} from "./navier_stokes.ts";
export type { GhostPointMarchOptions, GhostPointSolver } from "./solver.ts";
