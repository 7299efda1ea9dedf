// Waves in an endless row of cells that are not uniform within, such as a mesh with a penalized
// solid (Kou et al. 2022, section 3). The speed is 1, and modes vary as exp(st) = exp(−i k* t).
import {
  type Complex,
  complex,
  type ComplexVector,
  modulus,
  scale,
  subtract,
} from "../numerics/complex.ts";
import { eigenvalues } from "../numerics/dense/eigen.ts";
import { requireFinite, requirePositive } from "../numerics/errors.ts";
import { blochSymbol } from "./bloch_modes.ts";
import type { BlockStencil } from "./stencil.ts";

/** du/dt = Σ X_o u_o for the nodal values of a cell and of those o places to its right. */
export interface Supercell {
  readonly stencil: BlockStencil;
  readonly length: number;
  readonly positions: ArrayLike<number>;
  /** The nodes' quadrature weights. */
  readonly weights: ArrayLike<number>;
}

/** Every eigenvalue s, in no order, for a wave that gains the phase k × length over a cell. */
export function supercellRates({ stencil, length }: Supercell, wavenumber: number): ComplexVector {
  requireFinite("the wavenumber", [wavenumber]);
  const { rows, columns, re, im } = blochSymbol({ operator: stencil })(wavenumber * length);
  const isReal = Number.isInteger(wavenumber * length / Math.PI);
  return eigenvalues(isReal ? { rows, columns, data: re } : { rows, columns, re, im });
}

/**
 * The rate at which the norm of the wave exp(ikx) first grows: Re(uᴴWMu)/(uᴴWu). It is equation 17
 * with the weights W, without which a stable scheme on Gauss nodes seems to amplify some waves.
 */
export function shortTermGrowthRate(cell: Supercell, wavenumber: number): number {
  requireFinite("the wavenumber", [wavenumber]);
  const { stencil, length, positions, weights } = cell;
  let power = 0;
  for (const { offset, block: { columns, data } } of stencil) {
    data.forEach((entry, at) => {
      if (entry === 0) return;
      const [i, j] = [Math.floor(at / columns), at % columns];
      const separation = positions[j] + offset * length - positions[i];
      power += weights[i] * entry * Math.cos(wavenumber * separation);
    });
  }
  return power / Array.from(weights).reduce((a, b) => a + b);
}

function nearest({ re, im }: ComplexVector, guess: Complex): Complex {
  return Array.from(re, (part, m) => complex(part, im[m])).reduce((best, rate) =>
    modulus(subtract(rate, guess)) < modulus(subtract(best, guess)) ? rate : best
  );
}

/**
 * The function k̂ ↦ s of the primary mode, where k̂ is the wavenumber in the fluid and a wave crosses
 * the solid at once (equation 19). Re s at k̂ = 0 is the solid's own damping γ.
 *
 * A solid may invert what it lets through, which adds half a turn to the phase. Wavenumbers that
 * differ by a whole turn share a spectrum, so the mode is continued from k̂ ≈ 0 within one.
 */
export function supercellPrimaryRate(
  cell: Supercell,
  { fluidLength = cell.length }: { readonly fluidLength?: number } = {},
): (wavenumber: number) => Complex {
  requirePositive("the length of the fluid", fluidLength);
  const ratesAt = (phase: number): ComplexVector => supercellRates(cell, phase / cell.length);
  const [upright, inverted] = [0, Math.PI].map((phase) => nearest(ratesAt(phase), complex(0)));
  const [atRest, shift] = modulus(upright) <= modulus(inverted)
    ? [upright, 0]
    : [inverted, Math.PI];
  const turn = 2 * Math.PI / fluidLength;
  return (wavenumber) => {
    if (wavenumber === 0) return atRest;
    const rates = ratesAt(wavenumber * fluidLength + shift);
    let rate = nearest(rates, complex(atRest.re, -(wavenumber % turn)));
    let guess = complex(rate.re, rate.im - Math.sign(wavenumber) * turn);
    for (
      let turns = Math.round(Math.abs(wavenumber - wavenumber % turn) / turn);
      turns > 0;
      turns--
    ) {
      const next = nearest(rates, guess);
      [rate, guess] = [next, subtract(scale(next, 2), rate)];
    }
    return rate;
  };
}
