import { add, type Complex, complex, divide, multiply } from "../../schemes/numerics/complex.ts";

/** The numerator of the [m/n] Padé approximant of exp(z). */
function padeNumerator(m: number, n: number, z: Complex): Complex {
  let sum = complex(1);
  for (let j = m; j >= 1; j--) {
    const ratio = (m - j + 1) / (j * (m + n - j + 1));
    sum = add(complex(1), multiply(complex(ratio * z.re, ratio * z.im), sum));
  }
  return sum;
}

/**
 * The factor by which one upwind DG element multiplies a signal that varies as exp(−i a k* t): the
 * [P/(P+1)] Padé approximant of exp(i k*h). A Bloch mode's k*h makes it equal exp(i kh).
 */
export function upwindDgTransmission(degree: number, modified: Complex): Complex {
  return divide(
    padeNumerator(degree, degree + 1, complex(-modified.im, modified.re)),
    padeNumerator(degree + 1, degree, complex(modified.im, -modified.re)),
  );
}
