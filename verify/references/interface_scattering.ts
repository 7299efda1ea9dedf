// A plane sound wave that meets a flat interface between two fluids at rest, in the frequency domain.
import { requireLength, requirePositive } from "../../schemes/numerics/errors.ts";
import { classicalRk4 } from "../../schemes/numerics/time/rk4.ts";

/** Two fluids. The wave comes from the first. */
export interface FluidPair {
  readonly densities: readonly number[];
  readonly soundSpeeds: readonly number[];
}

/** A wave, and an interface with the concentration c = ½(1 − tanh(2ξ/ε)). */
export interface ScatteringProblem extends FluidPair {
  /** ε. */
  readonly width: number;
  readonly frequency: number;
  /** The angle of incidence in degrees, 0 by default. */
  readonly incidence?: number;
  /** What is linear in c besides the density: "sound-speed", or "bulk-modulus". */
  readonly mixing: string;
}

/** |R| and |T|: the amplitudes of the reflected and transmitted pressure over the incident one. */
export type ScatteringCoefficients = [reflection: number, transmission: number];

export const DEGREE = Math.PI / 180;

/** Snell's law, in degrees. It is NaN beyond the critical angle. */
export function refractionAngle({ soundSpeeds }: FluidPair, incidence: number): number {
  return Math.asin(Math.sin(incidence * DEGREE) * soundSpeeds[1] / soundSpeeds[0]) / DEGREE;
}

/** z₁/z₂ for the normal impedances z = ρc_s/cos θ, or 0 where the wave cannot enter. */
function impedanceRatio(fluids: FluidPair, incidence: number): number {
  const refraction = refractionAngle(fluids, incidence);
  if (Number.isNaN(refraction)) return 0;
  const [first, second] = [incidence, refraction].map((angle, i) =>
    fluids.densities[i] * fluids.soundSpeeds[i] / Math.cos(angle * DEGREE)
  );
  return first / second;
}

/** The limit ε → 0 at normal incidence. */
export function sharpCoefficients(fluids: FluidPair): ScatteringCoefficients {
  const ratio = impedanceRatio(fluids, 0);
  return [Math.abs(1 - ratio) / (1 + ratio), 2 / (1 + ratio)];
}

/** The reflected and transmitted power over the incident power, which is 1 for any interface. */
export function scatteredPower(problem: ScatteringProblem, [R, T]: ScatteringCoefficients): number {
  return R ** 2 + T ** 2 * impedanceRatio(problem, problem.incidence ?? 0);
}

/**
 * |R| in closed form at normal incidence when both fluids have one bulk modulus, mixed linearly. The
 * velocity then solves Helmholtz's equation with a tanh step in k², an Epstein layer.
 */
export function epsteinReflection({ soundSpeeds, frequency, width }: ScatteringProblem): number {
  const [k1, k2] = soundSpeeds.map((speed) => 2 * Math.PI * frequency / speed);
  const scale = Math.PI * width / 4;
  return Math.abs(Math.sinh(scale * (k1 - k2)) / Math.sinh(scale * (k1 + k2)));
}

/** Beyond this many widths the fluids are pure to round-off. */
const REACH = 10;

/**
 * Integrates (p′/ρ)′ + (ω²/K − k_y²/ρ) p = 0 from a purely outgoing or decaying wave in the second
 * fluid back to the first, and splits what arrives there into an incident and a reflected wave.
 * Past the critical angle T is the decaying wave's amplitude, continued back to ξ = 0.
 */
export function harmonicScattering(problem: ScatteringProblem): ScatteringCoefficients {
  const { densities, soundSpeeds, width, frequency, mixing, incidence = 0 } = problem;
  requireLength("the densities", densities, 2);
  requireLength("the sound speeds", soundSpeeds, 2);
  for (const value of [...densities, ...soundSpeeds, width, frequency]) {
    requirePositive("each density and sound speed, the width and the frequency", value);
  }
  requirePositive("90° less the angle of incidence", 90 - Math.abs(incidence));
  if (mixing !== "sound-speed" && mixing !== "bulk-modulus") {
    throw new RangeError(`the mixing must be "sound-speed" or "bulk-modulus", but is ${mixing}`);
  }
  const omega = 2 * Math.PI * frequency;
  const [k1, k2] = soundSpeeds.map((speed) => omega / speed);
  const along = k1 * Math.sin(incidence * DEGREE);
  const moduli = densities.map((density, i) => density * soundSpeeds[i] ** 2);

  // The unknowns are the real and imaginary parts of p, then those of p′/ρ.
  const advance = classicalRk4(4, (slope, y, xi) => {
    const c = 1 / (1 + Math.exp(4 * xi / width));
    const density = c * densities[0] + (1 - c) * densities[1];
    const modulus = mixing === "sound-speed"
      ? density * (c * soundSpeeds[0] + (1 - c) * soundSpeeds[1]) ** 2
      : c * moduli[0] + (1 - c) * moduli[1];
    const stiffness = omega ** 2 / modulus - along ** 2 / density;
    for (let part = 0; part < 2; part++) {
      slope[part] = density * y[2 + part];
      slope[2 + part] = -stiffness * y[part];
    }
  });

  const across = Math.sqrt(Math.abs(k2 ** 2 - along ** 2));
  const decays = Math.abs(along) > k2;
  const y = decays
    ? Float64Array.of(1, 0, -across / densities[1], 0)
    : Float64Array.of(1, 0, 0, across / densities[1]);
  // A step is 1/500 of the shorter of ε/4 and 1/k, where RK4's error is near round-off.
  const steps = Math.ceil(2 * REACH * 500 * Math.max(4, k1 * width, k2 * width));
  const step = 2 * REACH * width / steps;
  for (let i = 0; i < steps; i++) advance(y, REACH * width - i * step, -step);

  // p = I + R and p′ = ik(I − R).
  const factor = densities[0] / (k1 * Math.cos(incidence * DEGREE));
  const [re, im] = [factor * y[3], -factor * y[2]];
  const incident = Math.hypot(y[0] + re, y[1] + im) / 2;
  const reflected = Math.hypot(y[0] - re, y[1] - im) / 2;
  const transmitted = decays ? Math.exp(across * REACH * width) : 1;
  return [reflected / incident, transmitted / incident];
}

/** The amplitude of the wave that cos(ωt) exp(−(x/b)²), added to p_t, sends each way. */
export function gaussianSourceAmplitude(frequency: number, b: number, soundSpeed: number): number {
  const wavenumber = 2 * Math.PI * frequency / soundSpeed;
  return Math.sqrt(Math.PI) * b * Math.exp(-((wavenumber * b / 2) ** 2)) / (2 * soundSpeed);
}
