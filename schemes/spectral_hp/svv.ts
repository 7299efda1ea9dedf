// Spectral vanishing viscosity (SVV) in two dimensions, after Kirby and Sherwin (2006).
import { multiplyMatrices } from "../numerics/dense/product.ts";
import { type Matrix, matrix, transpose } from "../numerics/matrix.ts";
import type { SvvKernel } from "../physics/svv_kernels.ts";
import { addScaled } from "./element_matrices.ts";
import { type ElementGeometry, pointValues } from "./element_geometry.ts";

/** The fraction of the SVV viscosity that acts on orthogonal mode (p, q) of an element. */
export type SvvKernel2d = (p: number, q: number, degree: number) => number;

/** The term ∇·(viscosity Q ⋆ ∇u), where Q filters each element's gradient by `kernel`. */
export interface HpSvv {
  /** An absolute viscosity: Kirby and Sherwin's ε is this divided by the fluid's viscosity. */
  readonly viscosity: number;
  readonly kernel: SvvKernel2d;
}

/**
 * Q(p + q) (Kirby and Sherwin 2006, eq. 15). On quadrilaterals p + q exceeds the degree: there the
 * exponential kernel declines again, and the power kernel grows past 1.
 */
export function totalOrderKernel2d(kernel: SvvKernel): SvvKernel2d {
  return (p, q, degree) => kernel(p + q, degree);
}

/** max(Q(p), Q(q)), which is zero where eq. 16 of Kirby and Sherwin (2006) is. */
export function tensorKernel2d(kernel: SvvKernel): SvvKernel2d {
  return (p, q, degree) => Math.max(kernel(p, degree), kernel(q, degree));
}

/** Q(p) Q(q) (Moura, Sherwin and Peiró 2016, eqs. 56 and 57). */
export function productKernel2d(kernel: SvvKernel): SvvKernel2d {
  return (p, q, degree) => kernel(p, degree) * kernel(q, degree);
}

/**
 * Σ_l S_lᵀ Q S_l, where S_l takes the C0 modes to the orthonormal coefficients of their derivative
 * in x_l (Kirby and Sherwin 2006, eq. 14). The orthonormal modes are divided by the root of the
 * Jacobian, which keeps them orthonormal, and the matrix semi-definite, on any element.
 */
export function svvMatrix(geometry: ElementGeometry, kernel: SvvKernel2d): Matrix {
  const { reference, weights } = geometry;
  const count = reference.modeCount;
  const scales = weights.map((weight, k) => Math.sqrt(reference.weights[k] / weight));
  const { value: filtered, dx: zeros } = pointValues(weights.length);
  const projections = [matrix(count, count), matrix(count, count)];
  reference.orthonormalModes().forEach(({ p, q, values }, row) => {
    const strength = kernel(p, q, reference.degree);
    if (!(strength >= 0 && strength < Infinity)) {
      throw new RangeError(
        `the SVV kernel must be finite and at least 0, but is ${strength} on mode (${p}, ${q})`,
      );
    }
    if (strength === 0) return;
    for (let k = 0; k < values.length; k++) {
      filtered[k] = Math.sqrt(strength) * scales[k] * values[k];
    }
    const [inX, inY] = projections.map(({ data }) => data.subarray(row * count, (row + 1) * count));
    geometry.integrate({ dx: filtered, dy: zeros }, inX);
    geometry.integrate({ dx: zeros, dy: filtered }, inY);
  });
  const [sum, other] = projections.map((s) => multiplyMatrices(transpose(s), s));
  addScaled(sum.data, 1, other.data);
  return sum;
}
