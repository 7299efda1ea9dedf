/**
 * The sorted real parts, imaginary parts and moduli of some eigenvalues. Unlike a sort of the
 * complex numbers themselves, this cannot be upset by rounding where two of them nearly tie.
 */
export function sortedSpectrum({ re, im }: Record<"re" | "im", ArrayLike<number>>): number[] {
  const moduli = Array.from(re, (x, k) => Math.hypot(x, im[k]));
  return [re, im, moduli].flatMap((part) => [...Float64Array.from(part).sort()]);
}
