export { diffuseHpField, type HpDiffusionOptions } from "./diffusion.ts";
export {
  type HpErrorNorms,
  hpErrorNorms,
  type HpExactField,
  type HpField,
  projectHpField,
} from "./field.ts";
export type { HpFlow, HpFlowBoundary, HpFlowProblem, VectorFunction2d } from "./flow_problem.ts";
export {
  type HpFluxDatum,
  type HpHelmholtzOptions,
  type HpScalarBoundary,
  solveHpHelmholtz,
} from "./helmholtz.ts";
export { type HpSamples, sampleHpField } from "./sampling.ts";
export { HpSpace, type HpSpaceOptions } from "./space.ts";
export { type HpSteadyFlow, type HpSteadyFlowOptions, solveHpSteadyFlow } from "./steady_flow.ts";
export {
  type HpSvv,
  productKernel2d,
  type SvvKernel2d,
  tensorKernel2d,
  totalOrderKernel2d,
} from "./svv.ts";
export { HpVelocityCorrection, type HpVelocityCorrectionOptions } from "./velocity_correction.ts";
