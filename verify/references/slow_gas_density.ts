/**
 * The leading L2 error of the density when cubic DG with interior penalty holds the slow velocity
 * u = A sin 2πx in a gas with ρ = T = 1, on equal elements of the periodic unit interval.
 *
 * In an element, u has the part c L₄ that the space lacks, with c = u⁗ (h/2)⁴/105. Interior penalty
 * alone would make the error a multiple of L₄ − L₂, but its L₂ would compress the gas, so continuity
 * forces the error to be −c L₄. The pressure pays for that, as the multiplier of a constraint: tested
 * against the quadratic bubble, momentum gives it the part −6 c (4μ/3)/h of L₁. Upwinding keeps it
 * continuous, so it is that multiple of L₁ − L₃, and conduction makes the density's error the same.
 */
export function slowGasDensityError(amplitude: number, viscosity: number, h: number): number {
  const rootMeanSquareOfC = amplitude * Math.SQRT1_2 * (Math.PI * h) ** 4 / 105;
  return 8 * viscosity / h * rootMeanSquareOfC * Math.sqrt(1 / 3 + 1 / 7);
}
