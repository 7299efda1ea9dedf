// Closed forms for upwind DG at unit speed with penalized elements.
import { type Complex, complex, modulus, multiply } from "../../schemes/numerics/complex.ts";
import { upwindDgTransmission } from "./upwind_dg_pade.ts";

/** A ring of elements, of which some are solid. */
export interface PenalizedRing {
  readonly degree: number;
  readonly elements: number;
  readonly solidElements: number;
  readonly width: number;
  readonly relaxationTime: number;
}

/** T(z), the [P/(P+1)] Padé approximant of exp(−z). A solid element has z = (s + 1/η)h. */
export function elementTransmission(degree: number, z: Complex): Complex {
  return upwindDgTransmission(degree, complex(-z.im, z.re));
}

/** The gain of exp(st) once round the ring. It is the ring's phase factor if s is an eigenvalue. */
export function ringGain(ring: PenalizedRing, rate: Complex): Complex {
  const { degree, elements, solidElements, width, relaxationTime } = ring;
  let gain = complex(1);
  for (let element = 0; element < elements; element++) {
    const penalty = element < solidElements ? 1 / relaxationTime : 0;
    const z = complex((rate.re + penalty) * width, rate.im * width);
    gain = multiply(gain, elementTransmission(degree, z));
  }
  return gain;
}

/** γ h/(P + 1), if the fluid's elements are exact and s is small beside 1/η. */
export function approximateDamping(ring: PenalizedRing): number {
  const { degree, elements, solidElements, width, relaxationTime } = ring;
  const leak = modulus(elementTransmission(degree, complex(width / relaxationTime)));
  return solidElements * Math.log(leak) / ((elements - solidElements) * (degree + 1));
}
