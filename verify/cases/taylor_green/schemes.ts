// The stabilised schemes that several cases run.
import type { GasSvv } from "../../../schemes/dg/equations/compressible_flow.ts";
import { smagorinskyClosure } from "../../../schemes/dg/equations/gas_closures.ts";
import { lowDissipationRoe } from "../../../schemes/physics/gas_dissipation.ts";
import { powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import type { VortexOptions } from "./vortex.ts";

type Flow = NonNullable<VortexOptions["flow"]>;

/** The base of every scheme of Manzanero et al. (2020). */
export const NO_CLOSURE: Flow = { dissipation: lowDissipationRoe };

export const SMAGORINSKY: Flow = { ...NO_CLOSURE, eddyViscosity: smagorinskyClosure() };

/** SVV with the power kernel. By default its viscosity is Smagorinsky's. */
export function svvFlow(
  power: number,
  viscosity: GasSvv["viscosity"] = smagorinskyClosure(),
): Flow {
  return { ...NO_CLOSURE, svv: { kernel: powerKernel(power), viscosity } };
}
