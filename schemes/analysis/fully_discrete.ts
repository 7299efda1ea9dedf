// What an explicit one-step method does to the modes of du/dt = M u.
import { type Complex, complex, type ComplexVector, modulus } from "../numerics/complex.ts";
import { NumericalError, requireFinite, requirePositive } from "../numerics/errors.ts";
import { williamsonRk3 } from "../numerics/time/low_storage.ts";
import type { TimeScheme } from "../numerics/time/stepper.ts";

/** The method of a fully discrete analysis. */
export interface FullyDiscreteOptions {
  /** Third-order Runge–Kutta by default. */
  readonly scheme?: TimeScheme;
}

/** The factor by which one step multiplies a mode, found by taking that step. */
function amplification(scheme: TimeScheme): (rate: Complex, timeStep: number) => Complex {
  let s = complex(0);
  const mode = new Float64Array(2);
  const advance = scheme(2, (out, u) => {
    out[0] = s.re * u[0] - s.im * u[1];
    out[1] = s.re * u[1] + s.im * u[0];
  });
  return (rate, timeStep) => {
    s = rate;
    mode[0] = 1;
    mode[1] = 0;
    advance(mode, 0, timeStep);
    return complex(mode[0], mode[1]);
  };
}

/** ln(g)/Δt: the rate that a mode of rate s has once time is discrete (Kou et al. 2022, eq. 23). */
export function fullyDiscreteRate(
  rate: Complex,
  { timeStep, scheme = williamsonRk3 }: FullyDiscreteOptions & { readonly timeStep: number },
): Complex {
  requirePositive("the time step", timeStep);
  const factor = amplification(scheme)(rate, timeStep);
  return complex(Math.log(modulus(factor)) / timeStep, Math.atan2(factor.im, factor.re) / timeStep);
}

/** Growth that is the round-off of an eigenvalue on the imaginary axis. */
const NEUTRAL = 1e-10;
/** The search goes out in these steps of |s|Δt, and no further than the limit. */
const [STRIDE, LIMIT] = [0.1, 1000];

/** The step at which a mode first grows. It is 0 if one grows before time is discrete. */
export function largestStableStep(
  { re, im }: ComplexVector,
  { scheme = williamsonRk3 }: FullyDiscreteOptions = {},
): number {
  const rates = Array.from(re, (part, m) => complex(part, im[m]));
  const sizes = rates.map(modulus);
  requireFinite("the eigenvalues", sizes);
  const radius = sizes.reduce((a, b) => Math.max(a, b), 0);
  requirePositive("the spectral radius", radius);
  if (re.some((part) => part > NEUTRAL * radius)) return 0;
  const factor = amplification(scheme);
  const isStable = (reach: number): boolean =>
    rates.every((rate) => modulus(factor(rate, reach / radius)) <= 1 + NEUTRAL);
  let stable = 0;
  while (isStable(stable + STRIDE)) {
    stable += STRIDE;
    if (stable > LIMIT) throw new NumericalError("no step is unstable: is the method explicit?");
  }
  for (let stride = STRIDE / 2; stride > 1e-13; stride /= 2) {
    if (isStable(stable + stride)) stable += stride;
  }
  return stable / radius;
}
