export type { ComplexVector } from "../complex.ts";
export { NumericalError } from "../errors.ts";
export { type ComplexMatrix, complexMatrix, type Matrix, matrix } from "../matrix.ts";
export { type Cholesky, factorCholesky } from "./cholesky.ts";
export { type ComplexLu, factorComplexLu } from "./complex_lu.ts";
export { type Eigensystem, eigensystem, eigenvalues } from "./eigen.ts";
export { factorLu, type Lu, type LuOptions } from "./lu.ts";
export { multiplyMatrices, multiplyVector } from "./product.ts";
export {
  type SymmetricEigensystem,
  symmetricEigensystem,
  symmetricEigenvalues,
} from "./symmetric_eigen.ts";
