import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import {
  type HpFourierField,
  sliceHpFourierField,
} from "../../../schemes/spectral_hp/fourier/field.ts";
import type { HpFourierFlow, HpVector3d } from "../../../schemes/spectral_hp/fourier/problem.ts";

/** The root mean square over the volume of a field's error, taken between its planes. */
export function rmsError(
  field: HpFourierField,
  exact: (x: number, y: number, z: number) => number,
): number {
  const { length, lanes } = field.space.axis;
  let squares = 0;
  for (let plane = 0; plane < lanes; plane++) {
    const z = length * (plane + 0.3) / lanes;
    const { l2, area } = hpErrorNorms(sliceHpFourierField(field, z), {
      value: (x, y) => exact(x, y, z),
    });
    squares += l2 * l2 / area;
  }
  return Math.sqrt(squares / lanes);
}

export function rmsVelocityError(
  { u, v, w }: HpFourierFlow,
  exact: (x: number, y: number, z: number) => HpVector3d,
): number {
  return Math.hypot(
    ...[u, v, w].map((field, c) => rmsError(field, (x, y, z) => exact(x, y, z)[c])),
  );
}

/** The mean of ½|u|² over the volume. */
export function kineticEnergy(flow: HpFourierFlow): number {
  return rmsVelocityError(flow, () => [0, 0, 0]) ** 2 / 2;
}
