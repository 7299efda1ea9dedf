import { elementMatrices } from "../../../schemes/cg/element_1d.ts";
import { factorCholesky } from "../../../schemes/numerics/dense/cholesky.ts";
import { multiplyMatrices } from "../../../schemes/numerics/dense/product.ts";
import { symmetricEigenvalues } from "../../../schemes/numerics/dense/symmetric_eigen.ts";
import { type Matrix, matrix, transpose } from "../../../schemes/numerics/matrix.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { orthonormalLegendre } from "../../../schemes/numerics/polynomials/jacobi.ts";
import { modalBasisMatrix } from "../../../schemes/numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../../../schemes/numerics/polynomials/quadrature.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { massMatrix } from "../../../schemes/spectral_hp/element_matrices.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { svvMatrix, tensorKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { SVV_RATES } from "../../references/ma_2003.ts";
import { FAMILY } from "./shared.ts";

/** B, which takes C0 modal coefficients to orthonormal Legendre ones. */
function toLegendre(degree: number): Matrix {
  const { points, weights } = gaussRule(degree + 1);
  const size = degree + 1;
  const tested = matrix(size, size, (k, q) => weights[q] * orthonormalLegendre(k, points[q]));
  return multiplyMatrices(tested, modalBasisMatrix(degree, points));
}

function relativeDistance(a: Matrix, b: Matrix): number {
  return Math.hypot(...a.data.map((entry, k) => entry - b.data[k])) / Math.hypot(...b.data);
}

export default defineCase({
  ...FAMILY,
  id: "viscoelastic/svv-operator",
  claim: "The SVV matrix is the product of eq. 23: symmetric, and zero on all but the top modes",
  params: { degree: 7, cutoff: 4 },
  run({ degree, cutoff }) {
    const kernel = exponentialKernel(cutoff), size = degree + 1;
    const { mass, advection, diffusion } = elementMatrices(degree, kernel);
    const b = toLegendre(degree), massFactors = factorCholesky(mass);
    const slopes = multiplyMatrices(b, massFactors.solveMatrix(advection));
    const filtered = matrix(size, size, (k, j) => kernel(k, degree) * slopes.data[k * size + j]);
    const identity = matrix(size, size, (i, j) => Number(i === j));
    const rates = symmetricEigenvalues(diffusion, mass);

    const mesh = rectangleMesh2d({ x: [-1, 1], y: [-1, 1] });
    const [{ geometry }] = new HpSpace({ mesh, degree }).elements;
    const onSquare = symmetricEigenvalues(
      svvMatrix(geometry, tensorKernel2d(kernel)),
      massMatrix(geometry),
    );
    return [
      bound("relative errors of the identities", {
        observed: [
          relativeDistance(diffusion, multiplyMatrices(transpose(slopes), filtered)),
          relativeDistance(transpose(diffusion), diffusion),
          relativeDistance(multiplyMatrices(b, massFactors.solveMatrix(transpose(b))), identity),
        ],
        labels: ["eq. 23", "symmetry", "B⁻¹ = M⁻¹Bᵀ"],
        atMost: 1e-11,
        evidence: "exact",
        because: "the quadrature is exact, which leaves round-off",
      }),
      value("eigenvalues against the mass matrix", {
        observed: rates,
        expected: [0, 0, 0, 0, 0, 0, ...SVV_RATES],
        relative: 1e-7,
        absolute: 1e-10,
        evidence: "cross-check",
        because: "they do not depend on the basis, and are given to eight digits",
      }),
      bound("distance from each to an eigenvalue on the square", {
        observed: rates.map((rate) => Math.min(...onSquare.map((other) => Math.abs(other - rate)))),
        atMost: 1e-8,
        evidence: "exact",
        because: "on a function of one coordinate the 2D operator is the 1D one",
      }),
      golden("the two largest eigenvalues", {
        observed: rates.slice(-2),
        relative: 1e-10,
        because: "only round-off may change them",
      }),
      plot("Damping rates of SVV on [−1, 1]", {
        x: { label: "eigenvalue number" },
        y: { label: "eigenvalue of M⁻¹A" },
        series: [{ label: "eq. 23", x: rates.map((_, k) => k + 1), y: rates, style: "points" }],
      }),
    ];
  },
});
