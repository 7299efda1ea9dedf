// The exact solutions of Colombo et al. (2025), section 4.

/** Equations 20 and 21: u_t + c u_x = ν u_xx with u = 0 at x = 0 and 1. */
export const DRIFT = { speed: 0.1, diffusivity: 0.01 };

export function driftingMode(x: number, time: number): number {
  const { speed, diffusivity } = DRIFT;
  const tilt = speed / (2 * diffusivity);
  return Math.exp(tilt * x - diffusivity * (Math.PI ** 2 + tilt ** 2) * time) *
    Math.sin(Math.PI * x);
}

/** A solution of ∇²u = f, which continues smoothly into the solid. */
export interface PoissonSolution {
  value(position: readonly number[]): number;
  gradient(position: readonly number[]): number[];
  laplacian(position: readonly number[]): number;
}

/** exp(x + y/2 + z/3), none of whose derivatives vanishes anywhere. */
export const exponential: PoissonSolution = {
  value: (position) => Math.exp(position.reduce((sum, x, k) => sum + x / (k + 1), 0)),
  gradient: (position) => position.map((_, k) => exponential.value(position) / (k + 1)),
  laplacian: (position) =>
    exponential.value(position) * position.reduce((sum, _, k) => sum + (k + 1) ** -2, 0),
};

/** Equation 24. */
export const sineProduct: PoissonSolution = {
  value: ([x, y]) => Math.sin(Math.PI * x) * Math.sin(Math.PI * y),
  gradient: ([x, y]) => [
    Math.PI * Math.cos(Math.PI * x) * Math.sin(Math.PI * y),
    Math.PI * Math.sin(Math.PI * x) * Math.cos(Math.PI * y),
  ],
  laplacian: (position) => -2 * Math.PI ** 2 * sineProduct.value(position),
};

export const ANNULUS = { inner: 0.2, outer: 0.38 };
const RISE = 5 / Math.log(ANNULUS.outer / ANNULUS.inner);

/** Equation 27: conduction from 10 on the outer circle to 5 on the inner. */
export const annulusTemperature: PoissonSolution = {
  value: ([x, y]) => 5 + RISE * Math.log(Math.hypot(x, y) / ANNULUS.inner),
  gradient: ([x, y]) => [x, y].map((along) => RISE * along / (x * x + y * y)),
  laplacian: () => 0,
};

/** cos 2x cos 2y cos 2z, which is even in each coordinate. */
export const cosineProduct: PoissonSolution = {
  value: (position) => position.reduce((product, x) => product * Math.cos(2 * x), 1),
  gradient: (position) =>
    position.map((x, k) => -2 * Math.sin(2 * x) * cosineProduct.value(position.with(k, 0))),
  laplacian: (position) => -4 * position.length * cosineProduct.value(position),
};
