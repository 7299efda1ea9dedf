export { complexConjugateGradient, conjugateGradient } from "./conjugate_gradient.ts";
export { complexGmres, gmres, type GmresOptions } from "./gmres.ts";
export {
  complexIlu0,
  complexIlut,
  ilu0,
  ilut,
  type IlutOptions,
  type Preconditioner,
} from "./incomplete_lu.ts";
export type { KrylovEigenOptions } from "./krylov_schur.ts";
export type { IterativeOptions, IterativeSolution } from "./linear_problem.ts";
export type { ComplexLinearOperator, LinearOperator } from "./operator.ts";
export {
  arnoldi,
  type ArnoldiOptions,
  complexArnoldi,
  type Eigenpairs,
  lanczos,
  type LanczosOptions,
} from "./operator_eigen.ts";
export {
  shiftInvertArnoldi,
  type ShiftInvertArnoldiOptions,
  shiftInvertLanczos,
  type ShiftInvertLanczosOptions,
} from "./shift_invert.ts";
