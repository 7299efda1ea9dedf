// The public API: re-exports only.
export * from "./schemes/numerics/differentiation/mod.ts";
export * from "./schemes/numerics/nonlinear/mod.ts";
export * from "./verify/engine/mod.ts";
export * from "./schemes/analysis/mod.ts";
export * from "./schemes/cg/mod.ts";
export * from "./schemes/dg/mod.ts";
export * from "./schemes/physics/mod.ts";
export * from "./schemes/numerics/sparse/mod.ts";
export * from "./schemes/numerics/iterative/mod.ts";
export * from "./schemes/numerics/polynomials/mod.ts";
export * from "./schemes/numerics/mesh/mod.ts";
export * from "./schemes/spectral_hp/mod.ts";
export * from "./schemes/numerics/fft/mod.ts";
export * from "./schemes/numerics/time/mod.ts";
export * from "./schemes/periodic/mod.ts";
export * from "./schemes/numerics/dense/mod.ts";
