export { upwindDgBlochScheme } from "./upwind_symbol.ts";
export type { DgBasis, DgNodes } from "./basis.ts";
export { givenStateBoundary, outflowBoundary } from "./boundaries.ts";
export type {
  DgBoundary,
  DgEquation,
  DgNonConservativeTerm,
  DgPairFunction,
  DgViscousTerm,
} from "./equation.ts";
export {
  type CompressibleFlowEquation,
  compressibleFlowEquation,
  type CompressibleFlowOptions,
  gasAt,
  type GasSvv,
} from "./equations/compressible_flow.ts";
export {
  type DgBoundaryValue,
  noSlipBoundary,
  type NoSlipOptions,
  pressureOutflowBoundary,
  subsonicInflowBoundary,
  symmetryBoundary,
} from "./equations/gas_boundaries.ts";
export {
  smagorinskyClosure,
  type SmagorinskyClosureOptions,
  vremanClosure,
  type VremanClosureOptions,
} from "./equations/gas_closures.ts";
export { gasDiagnostics, type GasMeans } from "./equations/gas_diagnostics.ts";
export {
  momentumGradientJumpPenalty,
  momentumJumpPenalty,
  type MomentumPenaltyOptions,
} from "./equations/momentum_penalties.ts";
export { dgEnergySpectrum, type DgSpectrumOptions } from "./energy_spectrum.ts";
export type { DgMirrorOptions } from "./mirrors.ts";
export {
  advectionDiffusionEquation,
  type AdvectionDiffusionOptions,
  burgersEquation,
  type BurgersOptions,
  type ScalarLawOptions,
} from "./equations/scalar_laws.ts";
export type { DgFaceGroup, DgFaceSide } from "./faces.ts";
export { dgErrors, type DgFunction, dgIntegrals, dgInterpolate } from "./fields.ts";
export {
  type DgForm,
  fluxReconstruction,
  type FrCorrection,
  splitForm,
  strongForm,
  weakForm,
} from "./forms.ts";
export { dgLinearCells, type LinearCells } from "./linear_cells.ts";
export { type DgMarchOptions, marchDg } from "./march.ts";
export {
  createDgMesh,
  type DgAxis,
  type DgElement,
  type DgMesh,
  type DgMeshOptions,
  type DgPosition,
} from "./mesh.ts";
export {
  createDgOperator,
  type DgOperator,
  type DgOperatorOptions,
  type DgProbe,
} from "./operator.ts";
export { type NonPhysicalState, NonPhysicalStateError } from "./physical_state.ts";
export type {
  DgAssembly,
  DgFace,
  DgLine,
  DgPoint,
  DgQuantity,
  DgReader,
  DgStage,
} from "./point.ts";
export { type DgGridAxis, sampleDgField } from "./sampling.ts";
export { createDgSpace, type DgSpace, type DgSpaceOptions } from "./space.ts";
export {
  type DgFaceRule,
  divergenceStage,
  filteredStage,
  gradientStage,
  inlineStage,
  inputStage,
  storedStage,
} from "./stages.ts";
export { type DgTerm, faceTerm, type FaceTermOptions, sourceTerm } from "./terms.ts";
export {
  bassiRebay,
  type DgPenalty,
  type DgPenaltySite,
  type DgViscousScheme,
  interiorPenalty,
  localDg,
  type LocalDgOptions,
} from "./viscous_schemes.ts";
