import { eigensystem, eigenvalues } from "../../../schemes/numerics/dense/eigen.ts";
import { factorLu } from "../../../schemes/numerics/dense/lu.ts";
import {
  randomComplexMatrix,
  randomMatrix,
} from "../../../schemes/numerics/dense/random_matrices.ts";
import { defineRow } from "../row.ts";
import { sortedSpectrum } from "../sorted_spectrum.ts";

export default [
  defineRow({
    name: "dense/eigenvalues",
    work: "eigenvalues of a real non-symmetric matrix",
    size: 256,
    peers: [
      { name: "ml-matrix", file: "ml_matrix_eigenvalues.ts", target: 8 },
      { name: "LAPACK", file: "eigenvalues.py", target: 0.5 },
    ],
    tolerance: 1e-10,
    prepare(n) {
      const a = randomMatrix(n, n, 1);
      return { inputs: { n, re: a.data }, run: () => eigenvalues(a), answer: sortedSpectrum };
    },
  }),
  defineRow({
    name: "dense/eigenvectors",
    work: "the same with eigenvectors, which ml-matrix always computes",
    size: 256,
    peers: [{ name: "ml-matrix", file: "ml_matrix_eigenvalues.ts" }],
    tolerance: 1e-10,
    prepare(n) {
      const a = randomMatrix(n, n, 1);
      return {
        inputs: { n, re: a.data },
        run: () => eigensystem(a).values,
        answer: sortedSpectrum,
      };
    },
  }),
  defineRow({
    name: "dense/complex-eigenvalues",
    work: "eigenvalues of a complex non-Hermitian matrix",
    size: 256,
    peers: [{ name: "LAPACK", file: "eigenvalues.py" }],
    tolerance: 1e-10,
    prepare(n) {
      const a = randomComplexMatrix(n, n, 1);
      const inputs = { n, re: a.re, im: a.im };
      return { inputs, run: () => eigenvalues(a), answer: sortedSpectrum };
    },
  }),
  defineRow({
    name: "dense/lu",
    work: "real LU factorisation and one solve",
    size: 1000,
    peers: [{ name: "LAPACK", file: "dense_solve.py" }],
    tolerance: 1e-9,
    prepare(n) {
      const a = randomMatrix(n, n, 1);
      const b = randomMatrix(n, 1, 2).data;
      return { inputs: { n, a: a.data, b }, run: () => factorLu(a).solve(b) };
    },
  }),
];
