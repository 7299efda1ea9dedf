import {
  add,
  type Complex,
  complex,
  type ComplexVector,
  exp,
  multiply,
} from "../numerics/complex.ts";
import { factorComplexLu } from "../numerics/dense/complex_lu.ts";
import { eigensystem } from "../numerics/dense/eigen.ts";
import { requireFinite, requireLength } from "../numerics/errors.ts";
import { complexMatrix } from "../numerics/matrix.ts";
import { blochSymbol } from "./bloch_modes.ts";
import { type BlochScheme, foldStencil, unknownsOf } from "./stencil.ts";

/** One mode's share of a wave. */
export interface BlochComponent {
  /** The mode's k*h. */
  readonly modified: Complex;
  /** Its amplitude times its eigenvector: what it adds to the unknowns of element 0 at time 0. */
  readonly unknowns: readonly Complex[];
}

/**
 * Splits a wave of wavenumber kh among the modes (Moura, Sherwin and Peiró 2016, eqs. 22 and
 * 27–29). `load` is the mass matrix times the wave's unknowns in element 0: for a Galerkin
 * projection, its integrals against the basis.
 */
export function blochComponents(
  scheme: BlochScheme,
  kh: number,
  load: ComplexVector,
): BlochComponent[] {
  const size = unknownsOf(scheme);
  requireFinite("the wavenumber", [kh]);
  requireLength("the load", load.re, size);
  // The paper expands the load itself, but the eigenvectors of its eq. 24 are those of the unknowns.
  let projected = load;
  if (scheme.mass) {
    const mass = complexMatrix(size, size);
    foldStencil(mass, scheme.mass, kh);
    projected = factorComplexLu(mass).solve(load);
  }
  const { values, vectors } = eigensystem(blochSymbol(scheme)(kh));
  const amplitudes = factorComplexLu(vectors).solve(projected);
  return Array.from({ length: size }, (_, m) => {
    const amplitude = complex(amplitudes.re[m], amplitudes.im[m]);
    const entry = (i: number): Complex =>
      complex(vectors.re[i * size + m], vectors.im[i * size + m]);
    return {
      modified: complex(-values.im[m], values.re[m]),
      unknowns: Array.from({ length: size }, (_, i) => multiply(amplitude, entry(i))),
    };
  });
}

/** The unknowns of element 0 at `time`, in units of h/a. Element e has exp(i·e·kh) times them. */
export function superposeComponents(
  components: readonly BlochComponent[],
  time: number,
): Complex[] {
  const evolved = components.map(({ modified, unknowns }) => {
    const factor = exp(complex(modified.im * time, -modified.re * time));
    return unknowns.map((unknown) => multiply(factor, unknown));
  });
  return evolved.reduce((sum, next) => sum.map((entry, i) => add(entry, next[i])));
}
