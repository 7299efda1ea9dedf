import { EigenvalueDecomposition, Matrix } from "npm:ml-matrix@6.15.1";
import type { FunctionWork } from "../row.ts";
import { sortedSpectrum } from "../sorted_spectrum.ts";

/** The library has no way to leave out the eigenvectors, so its time includes them. */
export default function prepare(
  { n, re }: { n: number; re: Float64Array },
): FunctionWork<EigenvalueDecomposition> {
  const a = Matrix.from1DArray(n, n, re);
  return {
    run: () => new EigenvalueDecomposition(a),
    answer: (found) =>
      sortedSpectrum({ re: found.realEigenvalues, im: found.imaginaryEigenvalues }),
  };
}
