export { type BlockCoupling, blockPattern } from "./block_pattern.ts";
export { colourColumns, type ColumnColouring } from "./colouring.ts";
export type { Field, PointSelection } from "./field.ts";
export type { Scalar } from "./graph.ts";
export { colouredJacobian, type JacobianFunction, type JacobianOptions } from "./jacobian.ts";
export type { NumberSystem } from "./number_system.ts";
export { DifferentiableResidual, type ResidualSteps } from "./residual.ts";
export type { JacobianMethod } from "./responses.ts";
/** Arithmetic on plain or traced numbers, from which pointwise functions are written. */
export * as scalar from "./scalar.ts";
export { partialDerivatives } from "./tangent.ts";
export type { LoopTurn } from "./trace.ts";
export { Workspace } from "./workspace.ts";
