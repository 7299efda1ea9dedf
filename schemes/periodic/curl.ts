import { complexVector } from "../numerics/complex.ts";
import type { PeriodicGrid, VectorField } from "./grid.ts";

/** An undivided first difference of a padded field at index k, with neighbours s apart. */
export type Difference = (f: Float64Array, k: number, s: number) => number;

/** The vorticity v_x − u_y by finite differences. */
export function differenceCurl(
  grid: PeriodicGrid,
  [u, v]: VectorField,
  difference: Difference,
): Float64Array {
  const { n, stride } = grid;
  const [paddedU, paddedV] = [grid.paddedField(), grid.paddedField()];
  grid.pad(paddedU, u);
  grid.pad(paddedV, v);
  return grid.field().map((_, cell) => {
    const k = grid.rowStart(Math.floor(cell / n)) + cell % n;
    return n * (difference(paddedV, k, 1) - difference(paddedU, k, stride));
  });
}

/** The factors d, in ∂/∂x → i d, of exact derivatives. The Nyquist mode has none on the grid. */
export function spectralDerivatives(grid: PeriodicGrid): VectorField {
  const factor = (k: number): number => 2 * k === grid.n ? 0 : 2 * Math.PI * k;
  return [grid.symbol((kx) => factor(kx)), grid.symbol((_, ky) => factor(ky))];
}

/** The vorticity of the trigonometric interpolant of a velocity. */
export function spectralCurl(grid: PeriodicGrid, [u, v]: VectorField): Float64Array {
  const { fft } = grid;
  const [dx, dy] = spectralDerivatives(grid);
  const [uHat, vHat] = [complexVector(fft.modes), complexVector(fft.modes)];
  fft.forward(uHat, u);
  fft.forward(vHat, v);
  const vorticity = grid.field();
  fft.inverse(vorticity, {
    re: dx.map((_, m) => dy[m] * uHat.im[m] - dx[m] * vHat.im[m]),
    im: dx.map((_, m) => dx[m] * vHat.re[m] - dy[m] * uHat.re[m]),
  });
  return vorticity;
}
