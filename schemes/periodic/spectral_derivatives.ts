import { type ComplexVector, complexVector } from "../numerics/complex.ts";
import type { PeriodicGrid, VectorField } from "./grid.ts";

/** The factors d, in ∂/∂x → i d, of exact derivatives. The Nyquist mode has none on the grid. */
export function spectralDerivatives(grid: PeriodicGrid): VectorField {
  const factor = (k: number): number => 2 * k === grid.n ? 0 : 2 * Math.PI * k;
  return [grid.symbol((kx) => factor(kx)), grid.symbol((_, ky) => factor(ky))];
}

/** The spectrum of v_x − u_y, from those of u and v. */
export function curlOfSpectra(
  { re, im }: ComplexVector,
  { re: uRe, im: uIm }: ComplexVector,
  { re: vRe, im: vIm }: ComplexVector,
  [dx, dy]: VectorField,
): void {
  for (let m = 0; m < re.length; m++) {
    const x = dx[m], y = dy[m];
    re[m] = y * uIm[m] - x * vIm[m];
    im[m] = x * vRe[m] - y * uRe[m];
  }
}

/** The vorticity of the trigonometric interpolant of a velocity. */
export function spectralCurl(grid: PeriodicGrid, [u, v]: VectorField): Float64Array {
  const { fft } = grid;
  const [uHat, vHat, curl] = [0, 1, 2].map(() => complexVector(fft.modes));
  fft.forward(uHat, u);
  fft.forward(vHat, v);
  curlOfSpectra(curl, uHat, vHat, spectralDerivatives(grid));
  const vorticity = grid.field();
  fft.inverse(vorticity, curl);
  return vorticity;
}
