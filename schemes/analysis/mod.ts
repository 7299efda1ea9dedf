export { type BlochComponent, blochComponents, superposeComponents } from "./bloch_components.ts";
export { blochModes, blochSweep } from "./bloch_modes.ts";
export {
  type PrimaryCurve,
  primaryCurve,
  type PrimaryCurveOptions,
  primaryMode,
} from "./primary_curve.ts";
export {
  type OnePercentOptions,
  onePercentWavenumber,
  shortestWaveDamping,
  strengthForDamping,
} from "./resolution.ts";
export {
  assembledStencil,
  type BlochScheme,
  type BlockStencil,
  type StencilBlock,
} from "./stencil.ts";
export {
  type BlochExtremes,
  blochExtremes,
  type BlochExtremesOptions,
  blochStabilityLimit,
  type BlochStabilityLimitOptions,
} from "./stability.ts";
export {
  type DispersionErrorOptions,
  dispersionLimit,
  largestDispersionError,
} from "./dispersion_error.ts";
export {
  type FullyDiscreteOptions,
  fullyDiscreteRate,
  largestStableStep,
} from "./fully_discrete.ts";
export {
  shortTermGrowthRate,
  type Supercell,
  supercellPrimaryRate,
  supercellRates,
} from "./supercell.ts";
