export type { CgEnd, CgEnds } from "./ends.ts";
export { type FourierBurgersOptions, FourierBurgersSolver } from "./fourier_burgers.ts";
export type { MarchOptions1d } from "./march.ts";
export { CgSolver1d, type CgSolver1dOptions, type CgSvv } from "./solver_1d.ts";
export type { SvvScaling } from "./svv_scaling.ts";
export { type CgBlochOptions, cgBlochScheme, cgWaveLoad } from "./symbol.ts";
