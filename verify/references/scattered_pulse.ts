// A Gaussian pulse of pressure, released from rest and scattered by a rigid cylinder at the origin.
// With ρ the distance from the source, H the Hankel function, ε_0 = 1 and ε_m = 2,
//   p = ∫ (ω/2b) exp(−ω²/4b) cos ωt Re[J_0(ωρ) − Σ ε_m J_m′(ωa)/H_m′(ωa) H_m(ωR) H_m(ωx_s) cos mθ] dω.
import { barycentricWeights } from "../../schemes/numerics/polynomials/lagrange.ts";
import { gaussRule } from "../../schemes/numerics/polynomials/quadrature.ts";
import { besselJ, besselJY } from "./bessel.ts";

/** The speed of sound is 1, and the pulse must start clear of the cylinder. */
export interface PulseProblem {
  readonly radius: number;
  /** The pulse starts at (source, 0). */
  readonly source: number;
  /** The distance at which it has half of its height. */
  readonly halfWidth: number;
}

export type PressureField = (x: number, y: number) => number;

export interface PulseSampling {
  readonly time: number;
  /** The number of Gauss points in frequency. */
  readonly frequencies?: number;
}

/** The pressure at one time, as an incident wave and the cosine series in θ of a scattered one. */
interface PulseParts {
  readonly highestFrequency: number;
  incident(distance: number): number;
  scattered(radius: number): Float64Array;
}

/** Beyond this size of H_m′(ωa), the terms are below round-off and their factors would overflow. */
const LARGEST_HANKEL = 1e100;

export function initialPulse({ source, halfWidth }: PulseProblem): PressureField {
  return (x, y) => Math.exp(-Math.LN2 * ((x - source) ** 2 + y ** 2) / halfWidth ** 2);
}

/** The real and imaginary parts of −ε_m J_m′(ωa) H_m(ωx_s) / H_m′(ωa). */
function scatteringCoefficients({ radius, source }: PulseProblem, omega: number): number[][] {
  const orders = Math.ceil(omega * radius + 25), coefficients: number[][] = [];
  const wall = besselJY(omega * radius, orders), far = besselJY(omega * source, orders);
  for (let m = 0; m < orders; m++) {
    const [dj, dy] = [wall.j, wall.y].map((f) => m / (omega * radius) * f[m] - f[m + 1]);
    if (!(Math.abs(dy) < LARGEST_HANKEL)) break;
    const factor = -(m === 0 ? 1 : 2) * dj, size = dj ** 2 + dy ** 2;
    const quotient = [
      (far.j[m] * dj + far.y[m] * dy) / size,
      (far.y[m] * dj - far.j[m] * dy) / size,
    ];
    coefficients.push(quotient.map((part) => factor * part));
  }
  return coefficients;
}

function pulseParts(problem: PulseProblem, { time, frequencies = 400 }: PulseSampling): PulseParts {
  const b = Math.LN2 / problem.halfWidth ** 2;
  // The spectrum has fallen by exp(−28) here.
  const highestFrequency = Math.sqrt(112 * b);
  const { points, weights } = gaussRule(frequencies);
  const waves = Array.from(points, (point, k) => {
    const omega = highestFrequency * (1 + point) / 2;
    const spectrum = omega / (2 * b) * Math.exp(-(omega ** 2) / (4 * b));
    const amplitude = highestFrequency / 2 * weights[k] * spectrum * Math.cos(omega * time);
    return { omega, amplitude, coefficients: scatteringCoefficients(problem, omega) };
  });
  const orders = Math.max(...waves.map(({ coefficients }) => coefficients.length));
  return {
    highestFrequency,
    incident: (distance) =>
      waves.reduce(
        (sum, { omega, amplitude }) => sum + amplitude * besselJ(omega * distance, 0)[0],
        0,
      ),
    scattered(radius): Float64Array {
      const series = new Float64Array(orders);
      for (const { omega, amplitude, coefficients } of waves) {
        const { j, y } = besselJY(omega * radius, coefficients.length);
        coefficients.forEach((c, m) => series[m] += amplitude * (c[0] * j[m] - c[1] * y[m]));
      }
      return series;
    },
  };
}

function cosineSum(series: Float64Array, angle: number): number {
  return series.reduce((sum, term, m) => sum + term * Math.cos(m * angle), 0);
}

/** The exact pressure at one time. Each point costs about a millisecond. */
export function scatteredPulse(problem: PulseProblem, sampling: PulseSampling): PressureField {
  const { incident, scattered } = pulseParts(problem, sampling);
  return (x, y) =>
    incident(Math.hypot(x - problem.source, y)) +
    cosineSum(scattered(Math.hypot(x, y)), Math.atan2(y, x));
}

/** Interpolates at enough Chebyshev points to hold waves up to `wavenumber` to round-off. */
function tabulated(
  f: (at: number) => ArrayLike<number>,
  [from, to]: readonly number[],
  wavenumber: number,
): (at: number) => Float64Array {
  const count = Math.ceil(wavenumber * (to - from) / 2) + 20;
  // On [−2, 2] the barycentric weights neither overflow nor vanish.
  const nodes = Array.from({ length: count }, (_, k) => 2 * Math.cos(Math.PI * (k + 0.5) / count));
  const weights = barycentricWeights(nodes);
  const rows = nodes.map((node) => f(from + (to - from) * (node + 2) / 4));
  return (at) => {
    const target = 4 * (at - from) / (to - from) - 2, sums = new Float64Array(rows[0].length);
    if (Math.abs(target) > 2 + 1e-9) throw new RangeError(`${at} is not in [${from}, ${to}]`);
    let total = 0;
    for (let k = 0; k < count; k++) {
      const weight = weights[k] / (target - nodes[k] || 1e-100), row = rows[k];
      total += weight;
      for (let m = 0; m < sums.length; m++) sums[m] += weight * row[m];
    }
    return sums.map((sum) => sum / total);
  };
}

/** The same pressure for many points, all within `reach` of the origin. */
export function scatteredPulseNear(
  problem: PulseProblem,
  sampling: PulseSampling,
  reach: number,
): PressureField {
  const { radius, source } = problem, parts = pulseParts(problem, sampling);
  const distances = [Math.max(0, source - reach), source + reach];
  const incident = tabulated(
    (distance) => [parts.incident(distance)],
    distances,
    parts.highestFrequency,
  );
  const scattered = tabulated(parts.scattered, [radius, reach], parts.highestFrequency);
  return (x, y) =>
    incident(Math.hypot(x - source, y))[0] +
    cosineSum(scattered(Math.hypot(x, y)), Math.atan2(y, x));
}
