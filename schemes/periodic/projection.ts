import type { ComplexVector } from "../numerics/complex.ts";
import type { VectorField } from "./grid.ts";

/** Removes, in place, the gradient part of a velocity given by its two spectra. */
export type SpectralProjection = (u: ComplexVector, v: ComplexVector) => void;

/**
 * The projection I − d dᵀ/|d|² for the derivatives ∂/∂x → i dx and ∂/∂y → i dy, followed by
 * a `filter` if one is given. Modes with d = 0, such as the mean flow, have no gradient part.
 */
export function spectralProjection(
  [dx, dy]: VectorField,
  filter?: Float64Array,
): SpectralProjection {
  const entry = (identity: number, a: Float64Array, b: Float64Array): Float64Array =>
    dx.map((_, m) => {
      const square = dx[m] ** 2 + dy[m] ** 2;
      return (filter?.[m] ?? 1) * (identity - (square > 0 ? a[m] * b[m] / square : 0));
    });
  const [xx, xy, yy] = [entry(1, dx, dx), entry(0, dx, dy), entry(1, dy, dy)];
  return (u, v) => {
    multiplySymmetric(u.re, v.re, xx, xy, yy);
    multiplySymmetric(u.im, v.im, xx, xy, yy);
  };
}

function multiplySymmetric(
  u: Float64Array,
  v: Float64Array,
  xx: Float64Array,
  xy: Float64Array,
  yy: Float64Array,
): void {
  for (let m = 0; m < u.length; m++) {
    const first = u[m], second = v[m], coupling = xy[m];
    u[m] = xx[m] * first + coupling * second;
    v[m] = coupling * first + yy[m] * second;
  }
}
