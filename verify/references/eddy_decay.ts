/** A wave whose eddy viscosity is uniform and proportional to its own amplitude A. */
export interface SelfDampedWave {
  readonly initial: number;
  /** a and b of dA/dt = −(a + b A) A. */
  readonly linearRate: number;
  readonly quadraticRate: number;
}

/** exp(−b ∫ A dt), the share of the amplitude that the eddy viscosity has left by `time`. */
export function eddyDecay(
  { initial, linearRate, quadraticRate }: SelfDampedWave,
  time: number,
): number {
  return 1 / (1 - quadraticRate * initial * Math.expm1(-linearRate * time) / linearRate);
}
