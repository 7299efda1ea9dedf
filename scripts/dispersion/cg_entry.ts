import { primaryCurve } from "../../schemes/analysis/primary_curve.ts";
import { shortestWaveDamping, strengthForDamping } from "../../schemes/analysis/resolution.ts";
import { cgBlochScheme } from "../../schemes/cg/symbol.ts";
import { upwindDgBlochScheme } from "../../schemes/dg/upwind_symbol.ts";
import type { SvvKernel } from "../../schemes/physics/svv_kernels.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import type { SchemeEntry, SchemeOptions } from "./scheme_entry.ts";
import {
  describeViscosity,
  givenPeclet,
  kernelOf,
  requireCoherentViscosity,
  VISCOSITY_OPTIONS,
} from "./viscosity.ts";

/** A derivative has only the modes below P, so a kernel that is zero on them does nothing. */
function isIdle(degree: number, kernel?: SvvKernel): boolean {
  return kernel !== undefined &&
    Array.from({ length: degree }, (_, mode) => kernel(mode, degree)).every((q) => q === 0);
}

const IDLE =
  "the kernel is zero on every mode of the derivative (0 to P − 1), so it adds no damping";

function pecletOf(degree: number, options: SchemeOptions, kernel?: SvvKernel): number {
  if (!options.matchDg) return givenPeclet(degree, options);
  if (isIdle(degree, kernel)) throw new InputError(`--match-dg cannot succeed: ${IDLE}`);
  return 1 / strengthForDamping(
    (amplitude) => cgBlochScheme({ degree, peclet: 1 / amplitude, kernel }),
    shortestWaveDamping(primaryCurve(upwindDgBlochScheme({ degree }))),
  );
}

export const cgEntry: SchemeEntry = {
  takes: [...VISCOSITY_OPTIONS, "matchDg"],
  configure(degree, options) {
    if (degree < 1) throw new InputError("continuous Galerkin needs --degree 1 or more");
    requireCoherentViscosity(options);
    const kernel = kernelOf(degree, options);
    const peclet = pecletOf(degree, options, kernel);
    const { phrases, parameters } = describeViscosity(degree, peclet, options);
    return {
      title: [`CG, P = ${degree}`, ...phrases].join(", "),
      label: "CG",
      scheme: cgBlochScheme({ degree, peclet, kernel }),
      pointsPerElement: degree + 1,
      peclet,
      viscosity: 1 / (peclet * degree),
      filtered: kernel !== undefined,
      parameters,
      notes: isIdle(degree, kernel) ? [IDLE] : [],
    };
  },
};
