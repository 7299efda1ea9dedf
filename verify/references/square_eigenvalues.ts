import { findRoot } from "../../schemes/numerics/roots.ts";

/** The least eigenvalue of −∇² on [−1, 1]² with u = 0 on the boundary. */
export const LEAST_DIRICHLET_EIGENVALUE = Math.PI ** 2 / 2;

/** The same with ∂u/∂n + u = 0: the mode is cos mx cos my, where m tan m = 1. */
export const LEAST_ROBIN_EIGENVALUE = 2 *
  findRoot((m) => m * Math.tan(m) - 1, { lower: 0, upper: 1.5 }) ** 2;
