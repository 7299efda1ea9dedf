import { randomMatrix } from "../../../schemes/numerics/dense/random_matrices.ts";
import { type HpVector3d, triple } from "../../../schemes/spectral_hp/fourier/problem.ts";

export interface DisturbanceOptions {
  /** The periods in x and z. */
  readonly width: number;
  readonly length: number;
  /** Roughly the root mean square of each component. */
  readonly amplitude: number;
  readonly seed: number;
}

/** The highest harmonic in x, and in z. */
const HARMONICS = [4, 3];

/**
 * A seeded solenoidal field that vanishes at y = ±1: the curl of (1 − y²)² Σ a sin(k·x + φ), with
 * random vectors a, phases φ and wall-normal wavenumbers. It has no mean over a plane.
 */
export function channelDisturbance(
  options: DisturbanceOptions,
): (x: number, y: number, z: number) => HpVector3d {
  const { width, length, amplitude, seed } = options;
  const wavenumbers: [number, number][] = [];
  for (let i = -HARMONICS[0]; i <= HARMONICS[0]; i++) {
    for (let m = i > 0 ? 0 : 1; m <= HARMONICS[1]; m++) {
      wavenumbers.push([2 * Math.PI * i / width, 2 * Math.PI * m / length]);
    }
  }
  const { data } = randomMatrix(wavenumbers.length, 5, seed);
  const waves = wavenumbers.map(([kx, kz], n) => {
    const k = [kx, 6 * data[5 * n + 3], kz];
    const size = 4 * amplitude / (Math.hypot(...k) * Math.sqrt(wavenumbers.length));
    return { k, a: triple((c) => size * data[5 * n + c]), phase: Math.PI * data[5 * n + 4] };
  });
  return (x, y, z) => {
    const envelope = (1 - y * y) ** 2, slope = -4 * y * (1 - y * y);
    let u = 0, v = 0, w = 0;
    for (const { k, a, phase } of waves) {
      const angle = k[0] * x + k[1] * y + k[2] * z + phase;
      const cosine = envelope * Math.cos(angle);
      const dx = k[0] * cosine, dy = k[1] * cosine + slope * Math.sin(angle), dz = k[2] * cosine;
      u += dy * a[2] - dz * a[1];
      v += dz * a[0] - dx * a[2];
      w += dx * a[1] - dy * a[0];
    }
    return [u, v, w];
  };
}
