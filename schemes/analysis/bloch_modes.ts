import { type Complex, complex, type ComplexVector, complexVector } from "../numerics/complex.ts";
import { type ComplexLu, factorComplexLu } from "../numerics/dense/complex_lu.ts";
import { eigenvalues } from "../numerics/dense/eigen.ts";
import { requireFinite } from "../numerics/errors.ts";
import { type ComplexMatrix, complexMatrix } from "../numerics/matrix.ts";
import { type BlochScheme, foldStencil, unknownsOf } from "./stencil.ts";

/**
 * The function kh ↦ Z, where du/dt = Z u for a wave whose unknowns are u exp(i·e·kh) in element e
 * (Moura, Sherwin and Peiró 2016, eq. 24). Each call overwrites the matrix that the last returned.
 */
export function blochSymbol(scheme: BlochScheme): (kh: number) => ComplexMatrix {
  const size = unknownsOf(scheme);
  const symbol = complexMatrix(size, size);
  const mass = complexMatrix(size, size);
  let factors: ComplexLu | undefined;
  return (kh) => {
    foldStencil(symbol, scheme.operator, kh);
    if (!scheme.mass) return symbol;
    foldStencil(mass, scheme.mass, kh);
    factors = factors?.refactor(mass) ?? factorComplexLu(mass);
    return factors.solveMatrix(symbol, symbol);
  };
}

/**
 * Every mode's modified wavenumber k*h at each of `wavenumbers` (kh), for waves proportional to
 * exp(i(kx − a k* t)). With n modes, those of wavenumber j start at index j·n, in no order.
 */
export function blochSweep(scheme: BlochScheme, wavenumbers: ArrayLike<number>): ComplexVector {
  requireFinite("the wavenumbers", wavenumbers);
  const size = unknownsOf(scheme);
  const symbolAt = blochSymbol(scheme);
  const rates = complexVector(size);
  const modes = complexVector(size * wavenumbers.length);
  for (let j = 0; j < wavenumbers.length; j++) {
    eigenvalues(symbolAt(wavenumbers[j]), rates);
    // k*h is i times the eigenvalue.
    for (let m = 0; m < size; m++) {
      modes.re[j * size + m] = -rates.im[m];
      modes.im[j * size + m] = rates.re[m];
    }
  }
  return modes;
}

/** Every mode's k*h at one wavenumber kh, by ascending real part. */
export function blochModes(scheme: BlochScheme, kh: number): Complex[] {
  const { re, im } = blochSweep(scheme, [kh]);
  return Array.from(re, (part, m) => complex(part, im[m])).sort((a, b) => a.re - b.re);
}
