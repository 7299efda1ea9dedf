export { type PeriodicCgOptions, PeriodicCgSolver } from "./periodic_solver.ts";
export type { SvvScaling } from "./svv_scaling.ts";
export { type CgBlochOptions, cgBlochScheme, cgWaveLoad } from "./symbol.ts";
