import { multiplyMatrices } from "../numerics/dense/product.ts";
import { requireInteger, requireNonNegative, requirePositive } from "../numerics/errors.ts";
import { matrix } from "../numerics/matrix.ts";
import { normalDeviates } from "../numerics/normal_deviates.ts";

/** The force (A/√Δt) Σ σ_n cos(πnx)/√(πn), with σ_n standard normal and new at each step. */
export interface RandomForce {
  /** A. The force adds ½u² at the mean rate A² Σ(1/n)/(4π). */
  readonly amplitude: number;
  /** The last n. */
  readonly modes: number;
  readonly seed: number;
}

/** One matrix product for this many steps is several times quicker than a product for each. */
const BATCH = 64;

/** Gives the force of Kou, Marino and Ferrer (2023), eq. 26, at `positions` for each step in turn. */
export function randomForceSteps(
  { amplitude, modes, seed }: RandomForce,
  positions: Float64Array,
  timeStep: number,
): () => Float64Array {
  requireNonNegative("the amplitude of the force", amplitude);
  requireInteger("the number of forced modes", modes, 1);
  requirePositive("the time step", timeStep);
  const shapes = matrix(modes, positions.length, (row, node) => {
    const wavenumber = Math.PI * (row + 1);
    return amplitude * Math.cos(wavenumber * positions[node]) / Math.sqrt(wavenumber * timeStep);
  });
  const draw = normalDeviates(seed);
  const deviates = matrix(BATCH, modes);
  let forces: Float64Array;
  let step = 0;
  return () => {
    const row = step++ % BATCH;
    if (row === 0) {
      draw(deviates.data);
      forces = multiplyMatrices(deviates, shapes).data;
    }
    return forces.subarray(row * positions.length, (row + 1) * positions.length);
  };
}
