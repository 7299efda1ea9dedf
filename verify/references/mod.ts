export {
  type FluidPair,
  harmonicScattering,
  type ScatteringCoefficients,
  type ScatteringProblem,
} from "./interface_scattering.ts";
