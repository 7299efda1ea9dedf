const KOLMOGOROV_CONSTANT = 2.1;

/**
 * The spectral eddy viscosity of Chollet and Lesieur at `wavenumber`, in units of √(E(N)/N), where
 * N is the `highest` wavenumber kept and E the energy spectrum (Karamanos and Karniadakis 2000,
 * eq. 9). It has the signature of an SVV kernel, but does not vanish on the low modes.
 */
export function cholletLesieurViscosity(wavenumber: number, highest: number): number {
  if (!(wavenumber >= 0 && highest > 0 && wavenumber + highest < Infinity)) {
    throw new RangeError(
      "the wavenumber must be at least 0 and the highest positive, both finite, " +
        `but they are ${wavenumber} and ${highest}`,
    );
  }
  const cusp = wavenumber > 0 ? 15.2 * Math.exp(-3.03 * highest / wavenumber) : 0;
  return KOLMOGOROV_CONSTANT ** -1.5 * (0.441 + cusp);
}
