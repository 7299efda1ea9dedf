export { adamsBashforth3 } from "./adams_bashforth.ts";
export { integratingFactorRk4 } from "./integrating_factor.ts";
export { carpenterKennedyRk4, williamsonRk3 } from "./low_storage.ts";
export { classicalRk4 } from "./rk4.ts";
export { sspRk3, type SspRk3Options } from "./ssp_rk3.ts";
export type { RightHandSide, Stepper, TimeScheme } from "./stepper.ts";
