// The public API: re-exports only.
export * from "./schemes/numerics/differentiation/mod.ts";
export * from "./schemes/numerics/nonlinear/mod.ts";
export * from "./verify/engine/mod.ts";
export * from "./schemes/analysis/mod.ts";
export * from "./schemes/cg/mod.ts";
export * from "./schemes/dg/mod.ts";
export * from "./schemes/physics/mod.ts";
