import { requireInteger, requirePositive } from "../../schemes/numerics/errors.ts";

const EULER_GAMMA = 0.5772156649015329;
const LARGE = 1e200;

/** J_m(x) from m = 0 to where they are negligible, by Miller's downward recurrence. */
export function besselJ(x: number, highest: number): Float64Array {
  requireInteger("the highest order", highest, 0);
  if (x === 0) return new Float64Array(highest + 1).fill(1, 0, 1);
  requirePositive("the argument", x);
  const start = Math.ceil(Math.max(highest, x) + 12 * Math.cbrt(x)) + 10;
  const values = new Float64Array(start + 2);
  values[start] = 1;
  for (let m = start; m > 0; m--) {
    values[m - 1] = 2 * m / x * values[m] - values[m + 1];
    if (Math.abs(values[m - 1]) > LARGE) {
      for (let k = m - 1; k <= start; k++) values[k] /= LARGE;
    }
  }
  // J_0 + 2 J_2 + 2 J_4 + … = 1.
  let sum = values[0];
  for (let m = 2; m <= start; m += 2) sum += 2 * values[m];
  for (let m = 0; m <= start; m++) values[m] /= sum;
  return values;
}

/** J_m(x) and Y_m(x) up to the order `highest`. At a small x, Y overflows in the high orders. */
export function besselJY(x: number, highest: number): { j: Float64Array; y: Float64Array } {
  requirePositive("the argument", x);
  const j = besselJ(x, highest), y = new Float64Array(Math.max(2, highest + 1));
  // Neumann's series for Y_0, and its derivative for Y_1 = −Y_0′.
  let series = 0, slope = 0;
  for (let k = 1; 2 * k + 1 < j.length; k++) {
    const factor = (k % 2 === 0 ? 1 : -1) / k;
    series += factor * j[2 * k];
    slope += factor * (j[2 * k - 1] - j[2 * k + 1]);
  }
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  y[0] = 2 / Math.PI * (logarithm * j[0] - 2 * series);
  y[1] = 2 / Math.PI * (logarithm * j[1] - j[0] / x + slope);
  for (let m = 1; m < highest; m++) y[m + 1] = 2 * m / x * y[m] - y[m - 1];
  return { j, y };
}
