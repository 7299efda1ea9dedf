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
  const [xx, xy, yy] = [0, 1, 2].map(() => new Float64Array(dx.length));
  for (let m = 0; m < dx.length; m++) {
    const square = dx[m] ** 2 + dy[m] ** 2 || 1, kept = filter?.[m] ?? 1;
    xx[m] = kept * (1 - dx[m] ** 2 / square);
    xy[m] = -kept * dx[m] * dy[m] / square;
    yy[m] = kept * (1 - dy[m] ** 2 / square);
  }
  return (u, v) => multiplySymmetric(u, v, xx, xy, yy);
}

function multiplySymmetric(
  { re: uRe, im: uIm }: ComplexVector,
  { re: vRe, im: vIm }: ComplexVector,
  xx: Float64Array,
  xy: Float64Array,
  yy: Float64Array,
): void {
  for (let m = 0; m < xx.length; m++) {
    const a = xx[m], b = xy[m], c = yy[m];
    const ur = uRe[m], ui = uIm[m], vr = vRe[m], vi = vIm[m];
    uRe[m] = a * ur + b * vr;
    uIm[m] = a * ui + b * vi;
    vRe[m] = b * ur + c * vr;
    vIm[m] = b * ui + c * vi;
  }
}
