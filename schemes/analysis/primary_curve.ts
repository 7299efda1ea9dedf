import { type Complex, complex, type ComplexVector, complexVector } from "../numerics/complex.ts";
import { requireFinite, requireInteger } from "../numerics/errors.ts";
import { blochModes, blochSweep } from "./bloch_modes.ts";
import { type BlochScheme, unknownsOf } from "./stencil.ts";

/** The mode that tends to k* = k for long waves, from kh = 0 to π times the number of modes. */
export interface PrimaryCurve {
  readonly scheme: BlochScheme;
  /** Equally spaced wavenumbers. */
  readonly kh: Float64Array;
  /** The modified wavenumber k*h at each. Damping is a negative imaginary part. */
  readonly modified: ComplexVector;
  /**
   * False when the branches are separated by gaps, so that the curve has to jump. Where it jumps is
   * a convention, and so are the quantities read from it beyond a jump.
   */
  readonly continuous: boolean;
}

/** Options of {@link primaryCurve}. */
export interface PrimaryCurveOptions {
  /** The number of steps in each interval of length π, 320 by default. */
  readonly stepsPerPi?: number;
  /**
   * What to do at a gap between branches: `jump`, the default, or `turn` back along the same
   * branch, as plain continuation does. A curve that turns misses some modes.
   */
  readonly atGaps?: "jump" | "turn";
}

/**
 * Follows the primary mode from kh = 0, taking at each step the mode nearest to a linear
 * extrapolation. Every other mode should then be a replica of it (Moura, Sherwin and Peiró 2016,
 * eq. 31). At a gap between branches, continuation turns back and meets some modes twice and others
 * never; then each wave in turn, longest first, takes the unclaimed mode nearest to k* = k instead.
 */
export function primaryCurve(scheme: BlochScheme, options: PrimaryCurveOptions = {}): PrimaryCurve {
  const { stepsPerPi = 320, atGaps = "jump" } = options;
  if (atGaps !== "jump" && atGaps !== "turn") {
    throw new RangeError(`atGaps must be "jump" or "turn", but is ${atGaps}`);
  }
  requireInteger("the number of steps per π", stepsPerPi, 2);
  const size = unknownsOf(scheme);
  const kh = Float64Array.from(
    { length: size * stepsPerPi + 1 },
    (_, step) => Math.PI * (step / stepsPerPi),
  );
  // The spectrum has period 2π and, the blocks being real, mirror symmetry: [0, π] holds all of it.
  const spectra = blochSweep(scheme, kh.subarray(0, stepsPerPi + 1));
  const modified = complexVector(kh.length);
  const { re, im } = modified;

  /** Fills in the curve, and tells whether it took no mode twice. */
  const trace = (continuing: boolean): boolean => {
    const claimed = new Uint8Array(spectra.re.length);
    for (let step = 0; step < kh.length; step++) {
      const phase = step % (2 * stepsPerPi);
      const mirror = phase > stepsPerPi ? -1 : 1;
      const first = size * (mirror < 0 ? 2 * stepsPerPi - phase : phase);
      // At a multiple of π, a wave and its mirror image share a spectrum, so nothing is claimed.
      const onSeam = step % stepsPerPi === 0;
      const extrapolate = step >= 2 && (continuing || onSeam);
      const guessRe = extrapolate ? 2 * re[step - 1] - re[step - 2] : kh[step];
      const guessIm = extrapolate ? 2 * im[step - 1] - im[step - 2] : 0;

      let nearest = first;
      let least = Infinity;
      for (let mode = first; mode < first + size; mode++) {
        if (claimed[mode] && !continuing) continue;
        const distance = (mirror * spectra.re[mode] - guessRe) ** 2 +
          (spectra.im[mode] - guessIm) ** 2;
        if (distance < least) [nearest, least] = [mode, distance];
      }
      if (claimed[nearest] && atGaps === "jump") return false;
      if (!onSeam) claimed[nearest] = 1;
      re[step] = mirror * spectra.re[nearest];
      im[step] = spectra.im[nearest];
    }
    return true;
  };

  const continuous = trace(true);
  if (!continuous) trace(false);
  return { scheme, kh, modified, continuous };
}

/** The sampled curve, extended by its period and by k*(−k) = −conj k*(k), and interpolated. */
function interpolate({ kh: samples, modified: { re, im } }: PrimaryCurve, kh: number): Complex {
  const steps = samples.length - 1;
  const end = samples[steps];
  const folded = kh - 2 * end * Math.round(kh / (2 * end));
  const position = Math.min(Math.abs(folded) / end, 1) * steps;
  const left = Math.min(Math.floor(position), steps - 1);
  const between = (values: Float64Array): number =>
    values[left] + (position - left) * (values[left + 1] - values[left]);
  return complex(folded < 0 ? -between(re) : between(re), between(im));
}

/**
 * Every mode's k*h at any wavenumber: the primary one first, then the others from the least damped.
 * The curve only tells which is primary; the values are eigenvalues, not interpolated.
 */
export function rankedModes(curve: PrimaryCurve, kh: number): Complex[] {
  requireFinite("the wavenumber", [kh]);
  const guess = interpolate(curve, kh);
  const distance = ({ re, im }: Complex): number => Math.hypot(re - guess.re, im - guess.im);
  const modes = blochModes(curve.scheme, kh);
  const primary = modes.reduce((best, mode) => distance(mode) < distance(best) ? mode : best);
  // Rounding keeps the order of undamped modes from depending on round-off.
  const damping = ({ im }: Complex): number => Math.round(-1e8 * im);
  const others = modes.filter((mode) => mode !== primary)
    .sort((a, b) => damping(a) - damping(b) || a.re - b.re);
  return [primary, ...others];
}

/** The primary mode's k*h at any wavenumber. */
export function primaryMode(curve: PrimaryCurve, kh: number): Complex {
  return rankedModes(curve, kh)[0];
}
