// What the acoustic runs share: the fluids, their equation and the time step.
import {
  type TwoPhaseFlowEquation,
  twoPhaseFlowEquation,
  type TwoPhaseFlowOptions,
} from "../../../schemes/dg/equations/two_phase_flow.ts";
import type { DgOperator } from "../../../schemes/dg/operator.ts";
import type { PhaseMixing } from "../../../schemes/physics/two_phase_mixture.ts";
import { TABLE_1 } from "../../references/ballout_2025.ts";
import type { FluidPair } from "../../references/interface_scattering.ts";

export const tags = ["diffuse-interface-acoustics", "dg"];

/** Two fluids and their interface, as the parameters of a case. */
export interface Medium extends FluidPair {
  readonly width: number;
  readonly mixing: string;
  readonly viscosities?: readonly number[];
  readonly tension?: number;
  readonly mobility?: number;
}

/** The paper's fluids, mixed as its equation 6 says. */
export const AS_STATED = { ...TABLE_1, mixing: "sound-speed" };

/** Fluids in which convection, sound, friction and capillarity are all of one size. */
export const BALANCED = {
  densities: [1, 3],
  soundSpeeds: [2, 3],
  viscosities: [0.02, 0.05],
  mixing: "sound-speed",
  tension: 0.02,
  width: 0.2,
  mobility: 0.01,
};

export const MIXINGS = ["sound-speed", "bulk-modulus"] as const;
export const COEFFICIENTS = ["R", "T"];

export function equationOf(
  medium: Medium,
  options: Omit<TwoPhaseFlowOptions, "fluids">,
): TwoPhaseFlowEquation {
  const { densities, soundSpeeds, viscosities, width, tension = 0, mobility = 0 } = medium;
  return twoPhaseFlowEquation({
    fluids: densities.map((density, i) => ({
      density,
      soundSpeed: soundSpeeds[i],
      viscosity: viscosities?.[i],
    })),
    mixing: medium.mixing as PhaseMixing,
    cahnHilliard: { width, tension, mobility },
    ...options,
  });
}

/** A step at which RK3 is stable on a line of elements of that length. */
export function acousticStep({ soundSpeeds }: FluidPair, length: number, degree: number): number {
  return length / (Math.max(...soundSpeeds) * (degree * (degree + 1) / 2 + 1));
}

export function rateOf({ residual }: DgOperator, state: Float64Array): Float64Array {
  const rate = new Float64Array(state.length);
  residual.evaluate(rate, state);
  return rate;
}
