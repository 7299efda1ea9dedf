import { NumericalError } from "./errors.ts";

/** Options of {@link findRoot}. The function must change sign between `lower` and `upper`. */
export interface RootOptions {
  readonly lower: number;
  readonly upper: number;
  /** The width of bracket at which to stop. By default the root is found to round-off. */
  readonly tolerance?: number;
}

/** Enough for bisection alone to close the widest bracket of doubles. */
const MAX_ITERATIONS = 2200;

/**
 * A point where `f` changes sign, by Chandrupatla's (1997) method: inverse quadratic interpolation
 * where that is monotone, and bisection elsewhere. The root stays bracketed, so a jump across zero
 * is located as well.
 */
export function findRoot(f: (x: number) => number, options: RootOptions): number {
  const { lower, upper, tolerance = 0 } = options;
  if (!(lower < upper && Number.isFinite(upper - lower))) {
    throw new RangeError(`the bracket must be finite and ascending, but is [${lower}, ${upper}]`);
  }
  if (!(tolerance >= 0 && tolerance < Infinity)) {
    throw new RangeError(`the tolerance must be finite and at least 0, but is ${tolerance}`);
  }
  const sample = (x: number): { x: number; f: number } => {
    const value = f(x);
    if (!Number.isFinite(value)) throw new NumericalError(`the function is ${value} at ${x}`);
    return { x, f: value };
  };

  // The root lies between `a`, the newest point, and `b`; `c` is the point dropped last.
  let [a, b] = [sample(lower), sample(upper)];
  if (Math.sign(a.f) * Math.sign(b.f) > 0) {
    throw new NumericalError(
      `the function must change sign in the bracket, but is ${a.f} at ${lower} and ${b.f} at ${upper}`,
    );
  }
  let fraction = 0.5;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const best = Math.abs(a.f) < Math.abs(b.f) ? a : b;
    const shortestStep = tolerance / 2 + Number.EPSILON * Math.abs(best.x) + Number.MIN_VALUE;
    const margin = shortestStep / Math.abs(b.x - a.x);
    if (best.f === 0 || margin >= 0.5) return best.x;

    // Stepping from the nearer end keeps a step much shorter than the bracket from rounding away.
    const next = sample(
      fraction <= 0.5
        ? a.x + Math.max(fraction, margin) * (b.x - a.x)
        : b.x + Math.max(1 - fraction, margin) * (a.x - b.x),
    );
    const sameSide = Math.sign(next.f) === Math.sign(a.f);
    const c = sameSide ? a : b;
    if (!sameSide) b = a;
    a = next;

    const xi = (a.x - b.x) / (c.x - b.x);
    const phi = (a.f - b.f) / (c.f - b.f);
    fraction = phi ** 2 < xi && (1 - phi) ** 2 < 1 - xi
      ? a.f / (b.f - a.f) * c.f / (b.f - c.f) +
        (c.x - a.x) / (b.x - a.x) * a.f / (c.f - a.f) * b.f / (c.f - b.f)
      : 0.5;
  }
  throw new NumericalError(`no root was isolated in [${lower}, ${upper}]`);
}
