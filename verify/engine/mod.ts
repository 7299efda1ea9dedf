export { type Case, type CaseDefinition, type CaseInfo, defineCase, type Finding } from "./case.ts";
export { bound, type BoundOptions } from "./checks/bound.ts";
export type { Check, CheckOptions } from "./checks/check.ts";
export {
  convergence,
  type ConvergenceOptions,
  exponentialConvergence,
  type ExponentialOptions,
} from "./checks/convergence.ts";
export { type Golden, golden, type GoldenOptions } from "./checks/golden.ts";
export { selfConvergence, type SelfConvergenceOptions } from "./checks/self_convergence.ts";
export { value, type ValueOptions } from "./checks/value.ts";
export {
  type Axis,
  type Figure,
  picture,
  type PictureInput,
  plot,
  type SeriesInput,
} from "./figures.ts";
export { registerCases, type RegisterOptions, type TestFramework } from "./register.ts";
export type {
  CaseResult,
  CheckResult,
  Citation,
  Evidence,
  Params,
  Results,
  Tier,
} from "./results.ts";
export {
  type GciOptions,
  type GridConvergence,
  gridConvergence,
  type GridValue,
} from "./richardson.ts";
