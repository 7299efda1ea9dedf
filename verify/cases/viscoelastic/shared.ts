import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { type HpSvv, tensorKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { ma2003 } from "../../references/ma_2003.ts";

/** What every case of this family declares. */
export const FAMILY = { source: ma2003, tags: ["svv-viscoelastic"] };

/** The paper's SVV: eq. 17 on the larger of a mode's two degrees. An amplitude of 0 gives none. */
export function paperSvv(amplitude: number, cutoff: number): HpSvv | undefined {
  if (amplitude === 0) return undefined;
  return { viscosity: amplitude, kernel: tensorKernel2d(exponentialKernel(cutoff)) };
}
