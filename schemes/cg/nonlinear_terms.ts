// The terms of the 1D solver that depend on the state, and so are formed at quadrature points.
import { largestMagnitude } from "../numerics/dense/operands.ts";
import { matrix } from "../numerics/matrix.ts";
import { modalBasisMatrix, modalDerivativeMatrix } from "../numerics/polynomials/modal_basis.ts";
import { gaussRule } from "../numerics/polynomials/quadrature.ts";
import { addToModes, type SegmentSpace, toPoints } from "./segments.ts";

/** Adds a term of ∂u/∂t, tested with each mode, to `load`. */
export type LoadTerm = (state: Float64Array, load: Float64Array) => void;

/** −∫ φ u u_x, integrated exactly, so that it conserves ∫ u² on a periodic mesh. */
export function burgersTerm({ degree, elements }: SegmentSpace): LoadTerm {
  const { points, weights } = gaussRule(Math.ceil(3 * degree / 2));
  const [basis, slopes] = [modalBasisMatrix(degree, points), modalDerivativeMatrix(degree, points)];
  const [values, product] = [0, 1].map(() => new Float64Array(points.length));
  return (state, load) => {
    for (const element of elements) {
      toPoints(basis, element, state, values);
      toPoints(slopes, element, state, product);
      for (let q = 0; q < product.length; q++) product[q] *= -weights[q] * values[q];
      addToModes(basis, element, product, load);
    }
  };
}

/**
 * −∫ μ |u_x|/max|u_x| (√Q⋆φ_x)(√Q⋆u_x): SVV with the amplitude of Karamanos and Karniadakis (2000),
 * eq. 12. Sharing the filter between both factors keeps the term dissipative. `filter` is Q on each
 * Legendre mode of a slope, and `viscosities` is μ in each element.
 */
export function adaptiveSvvTerm(
  { degree, elements }: SegmentSpace,
  filter: readonly number[],
  viscosities: readonly number[],
): LoadTerm {
  const { points, weights } = gaussRule(2 * degree);
  const slopes = modalDerivativeMatrix(degree, points);
  // The slope of bubble m is Legendre mode m, and that of either vertex mode is mode 0.
  const filtered = matrix(
    slopes.rows,
    slopes.columns,
    (q, m) => Math.sqrt(filter[m % degree]) * slopes.data[q * slopes.columns + m],
  );
  const steepness = elements.map(() => new Float64Array(points.length));
  const flux = new Float64Array(points.length);
  return (state, load) => {
    let steepest = 0;
    for (let e = 0; e < elements.length; e++) {
      toPoints(slopes, elements[e], state, steepness[e]);
      steepest = Math.max(steepest, largestMagnitude(steepness[e]) / elements[e].jacobian);
    }
    if (steepest === 0) return;
    for (let e = 0; e < elements.length; e++) {
      const scale = -viscosities[e] / (steepest * elements[e].jacobian ** 2), local = steepness[e];
      toPoints(filtered, elements[e], state, flux);
      for (let q = 0; q < flux.length; q++) flux[q] *= scale * weights[q] * Math.abs(local[q]);
      addToModes(filtered, elements[e], flux, load);
    }
  };
}
