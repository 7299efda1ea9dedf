// A flow whose nonlinear term is not a gradient: three waves of vorticity, of different lengths, in
// a uniform stream. In the frame of the stream its Fourier modes obey
//   dω_k/dt = −4π²ν|k|² ω_k − Σ_{p+q=k} (p × q)/|p|² ω_p ω_q,
// which gives their Taylor series in time term by term, with no grid, FFT or time stepper.
import type { ComplexVector } from "../../schemes/numerics/complex.ts";
import { NumericalError } from "../../schemes/numerics/errors.ts";
import type { PeriodicSolution } from "./travelling_wave.ts";

const DRIFT = [0.3, -0.2];

/** The initial vorticity is the sum of amplitude cos(2π k·x + phase). */
const WAVES = [
  { kx: 1, ky: 0, amplitude: 5, phase: 0.3 },
  { kx: 1, ky: 1, amplitude: 4, phase: 1.1 },
  { kx: -1, ky: 2, amplitude: 3, phase: 2.3 },
];

/** Smaller contributions to a mode of the vorticity are dropped. */
const NEGLIGIBLE = 1e-13;
const MOST_TERMS = 30;
/** No wavenumber of the series exceeds this. */
const REACH = 2 * (MOST_TERMS + 1);
const SIDE = 2 * REACH + 1;

interface Mode {
  readonly kx: number;
  readonly ky: number;
  readonly re: number;
  readonly im: number;
}

function sizeOf({ re, im }: Mode): number {
  return Math.abs(re) + Math.abs(im);
}

/** Gathers contributions to Fourier modes. */
class ModeSum {
  readonly #re = new Float64Array(SIDE * SIDE);
  readonly #im = new Float64Array(SIDE * SIDE);

  add(kx: number, ky: number, re: number, im: number): void {
    const index = (ky + REACH) * SIDE + kx + REACH;
    this.#re[index] += re;
    this.#im[index] += im;
  }

  /** The modes that are not negligible, largest first. */
  modes(): Mode[] {
    const modes: Mode[] = [];
    for (let index = 0; index < SIDE * SIDE; index++) {
      const re = this.#re[index], im = this.#im[index];
      if (Math.abs(re) + Math.abs(im) < NEGLIGIBLE) continue;
      modes.push({ kx: index % SIDE - REACH, ky: Math.floor(index / SIDE) - REACH, re, im });
    }
    return modes.sort((a, b) => sizeOf(b) - sizeOf(a));
  }
}

/** The next term of the series, with its power of the time included. */
function nextTerm(terms: readonly Mode[][], viscosity: number, time: number): Mode[] {
  const weight = -time / terms.length;
  const sum = new ModeSum();
  for (const { kx, ky, re, im } of terms[terms.length - 1]) {
    const decay = weight * 4 * Math.PI ** 2 * viscosity * (kx * kx + ky * ky);
    sum.add(kx, ky, decay * re, decay * im);
  }
  terms.forEach((term, order) => {
    for (const p of term) {
      const scale = weight / (p.kx * p.kx + p.ky * p.ky);
      // |p × q|/|p|² is below the reach, so a smaller q adds under a tenth of what is negligible.
      const least = NEGLIGIBLE / (10 * REACH * Math.abs(weight) * sizeOf(p));
      for (const q of terms[terms.length - 1 - order]) {
        if (sizeOf(q) < least) break;
        const coupling = scale * (p.kx * q.ky - p.ky * q.kx);
        const re = p.re * q.re - p.im * q.im, im = p.re * q.im + p.im * q.re;
        sum.add(p.kx + q.kx, p.ky + q.ky, coupling * re, coupling * im);
      }
    }
  });
  return sum.modes();
}

function vorticityModes(viscosity: number, time: number): Mode[] {
  const initial = WAVES.flatMap(({ kx, ky, amplitude, phase }) =>
    [1, -1].map((sign) => ({
      kx: sign * kx,
      ky: sign * ky,
      re: amplitude / 2 * Math.cos(phase),
      im: sign * amplitude / 2 * Math.sin(phase),
    }))
  );
  const terms = [initial.sort((a, b) => sizeOf(b) - sizeOf(a))];
  while (time !== 0 && terms[terms.length - 1].length > 0) {
    if (terms.length > MOST_TERMS) {
      throw new NumericalError(
        `the series of the interacting modes needs over ${MOST_TERMS} terms at t = ${time}, ` +
          `ν = ${viscosity}; take a shorter time`,
      );
    }
    terms.push(nextTerm(terms, viscosity, time));
  }
  const total = new ModeSum();
  for (const { kx, ky, re, im } of terms.flat()) total.add(kx, ky, re, im);
  return total.modes();
}

/** exp(2πik(x − shift)) for every k, by x. A grid asks for the same few x again and again. */
function harmonics(shift: number): (x: number) => ComplexVector {
  const known = new Map<number, ComplexVector>();
  return (x) => {
    if (!known.has(x)) {
      const angles = Float64Array.from(
        { length: SIDE },
        (_, index) => 2 * Math.PI * (index - REACH) * (x - shift),
      );
      known.set(x, { re: angles.map(Math.cos), im: angles.map(Math.sin) });
    }
    return known.get(x)!;
  };
}

/** The flow at a short time, to about 1e-12 in the velocity. */
export function interactingModes(viscosity: number, time: number): PeriodicSolution {
  // Each mode stands for its conjugate too.
  const modes = vorticityModes(viscosity, time).filter(({ kx, ky }) => (ky || kx) > 0);
  const [alongX, alongY] = DRIFT.map((speed) => harmonics(speed * time));

  function evaluate(x: number, y: number): { velocity: [number, number]; vorticity: number } {
    const a = alongX(x), b = alongY(y);
    let u = DRIFT[0], v = DRIFT[1], vorticity = 0;
    for (const { kx, ky, re, im } of modes) {
      const i = kx + REACH, j = ky + REACH;
      const cos = a.re[i] * b.re[j] - a.im[i] * b.im[j],
        sin = a.re[i] * b.im[j] + a.im[i] * b.re[j];
      const speed = (re * sin + im * cos) / (Math.PI * (kx * kx + ky * ky));
      u -= ky * speed;
      v += kx * speed;
      vorticity += 2 * (re * cos - im * sin);
    }
    return { velocity: [u, v], vorticity };
  }

  return {
    velocity: (x, y) => evaluate(x, y).velocity,
    vorticity: (x, y) => evaluate(x, y).vorticity,
  };
}
