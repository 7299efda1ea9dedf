import { EigenvalueDecomposition, Matrix as Library } from "npm:ml-matrix@6.15.1";
import { type Matrix, transpose } from "../matrix.ts";
import { factorCholesky } from "./cholesky.ts";
import { invertMatrix } from "./lu.ts";
import { symmetricOrderOf } from "./operands.ts";
import { multiplyMatrices } from "./product.ts";

/** Ascending eigenvalues, with the eigenvector of `values[k]` in column k of `vectors`. */
export interface SymmetricEigensystem {
  readonly values: Float64Array;
  readonly vectors: Matrix;
}

/** Solves A x = λ B x, with Xᵀ B X = I; B is positive definite, and the identity if omitted. */
export function symmetricEigensystem(a: Matrix, b?: Matrix): SymmetricEigensystem {
  const n = symmetricOrderOf("the matrix", a);
  const inverse = b && invertMatrix(factorCholesky(b).lower);
  const c = inverse ? multiplyMatrices(multiplyMatrices(inverse, a), transpose(inverse)) : a;
  const found = new EigenvalueDecomposition(Library.from1DArray(n, n, c.data), {
    assumeSymmetric: true,
  });
  const vectors = { ...a, data: Float64Array.from(found.eigenvectorMatrix.to1DArray()) };
  return {
    values: Float64Array.from(found.realEigenvalues),
    vectors: inverse ? multiplyMatrices(transpose(inverse), vectors) : vectors,
  };
}

/** The ascending eigenvalues of A x = λ B x. */
export function symmetricEigenvalues(a: Matrix, b?: Matrix): Float64Array {
  return symmetricEigensystem(a, b).values;
}
