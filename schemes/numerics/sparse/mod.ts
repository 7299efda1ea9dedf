export { analyseSparse, type SparseAnalysis } from "./analysis.ts";
export {
  complexSparseCholesky,
  type ComplexSparseFactorisation,
  complexSparseLu,
  sparseCholesky,
  type SparseFactorisation,
  type SparseFactorOptions,
  sparseLu,
} from "./factorisation.ts";
export {
  addComplexSparse,
  addSparse,
  adjointSparse,
  type ComplexSparseMatrix,
  multiplyComplexSparse,
  multiplySparse,
  multiplySparseTransposed,
  SparseBuilder,
  sparseDiagonal,
  type SparseMatrix,
  type SparsePattern,
  sparseProduct,
  sparseToDense,
  transposeSparse,
} from "./sparse_matrix.ts";
