import { primaryCurve } from "../../schemes/analysis/primary_curve.ts";
import { shortestWaveDamping, strengthForDamping } from "../../schemes/analysis/resolution.ts";
import { svvViscosity } from "../../schemes/cg/svv_scaling.ts";
import { cgBlochScheme } from "../../schemes/cg/symbol.ts";
import { upwindDgBlochScheme } from "../../schemes/dg/upwind_symbol.ts";
import type { SvvKernel } from "../../schemes/physics/svv_kernels.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import { flagOf, KERNELS, type SchemeEntry, type SchemeOptions } from "./scheme_entry.ts";

function requireCoherent(degree: number, options: SchemeOptions): void {
  const given = (...keys: (keyof SchemeOptions)[]): string[] =>
    keys.filter((key) => options[key] !== undefined).map(flagOf);
  if (degree < 1) throw new InputError("continuous Galerkin needs --degree 1 or more");

  const strengths = given("peclet", "mu0", "matchDg");
  if (strengths.length > 1) {
    throw new InputError(`${strengths.join(" and ")} each set the viscosity; give one of them`);
  }
  if (options.svvOrder !== undefined && !options.kernel) {
    throw new InputError("--svv-order needs --kernel, which says what the order means");
  }
  if (options.kernel && (strengths.length === 0 || options.peclet === Infinity)) {
    throw new InputError(
      "--kernel has no viscosity to filter; give a finite --peclet, --mu0 or --match-dg",
    );
  }
  const [scalingFlag] = given("scaling", "speed", "elementSize");
  if (scalingFlag && options.mu0 === undefined) {
    throw new InputError(`${scalingFlag} only serves to turn --mu0 into Pe*, and needs --mu0`);
  }
  if (options.scaling === "traditional" && given("speed", "elementSize").length < 2) {
    throw new InputError(
      "--scaling traditional needs --speed and --element-size, because its Pe* is ah/μ0",
    );
  }
}

/** A derivative has only the modes below P, so a kernel that is zero on them does nothing. */
function isIdle(degree: number, kernel?: SvvKernel): boolean {
  return kernel !== undefined &&
    Array.from({ length: degree }, (_, mode) => kernel(mode, degree)).every((q) => q === 0);
}

const IDLE =
  "the kernel is zero on every mode of the derivative (0 to P − 1), so it adds no damping";

function pecletOf(degree: number, options: SchemeOptions, kernel?: SvvKernel): number {
  const { peclet = Infinity, mu0, scaling = "proposed", speed = 1, elementSize = 1 } = options;
  if (mu0 !== undefined) {
    const viscosity = svvViscosity({ scaling, amplitude: mu0, degree, speed, elementSize });
    return speed * elementSize / (viscosity * degree);
  }
  if (!options.matchDg) return peclet;
  if (isIdle(degree, kernel)) throw new InputError(`--match-dg cannot succeed: ${IDLE}`);
  return 1 / strengthForDamping(
    (amplitude) => cgBlochScheme({ degree, peclet: 1 / amplitude, kernel }),
    shortestWaveDamping(primaryCurve(upwindDgBlochScheme({ degree }))),
  );
}

export const cgEntry: SchemeEntry = {
  takes: ["peclet", "mu0", "matchDg", "scaling", "speed", "elementSize", "kernel", "svvOrder"],
  configure(degree, options) {
    requireCoherent(degree, options);
    const { svvOrder = degree / 2, scaling = "proposed" } = options;
    const kernel = options.kernel && KERNELS[options.kernel](svvOrder);
    const peclet = pecletOf(degree, options, kernel);
    const mu0 = options.matchDg ? 1 / peclet : options.mu0;
    return {
      title: [
        `CG, P = ${degree}`,
        peclet === Infinity ? "no viscosity" : `Pe* = ${numberText(peclet)}`,
        ...kernel ? [`${options.kernel} kernel, P_SVV = ${svvOrder}`] : [],
        ...mu0 === undefined ? [] : [`μ0 = ${numberText(mu0)} in the ${scaling} scaling`],
      ].join(", "),
      label: "CG",
      scheme: cgBlochScheme({ degree, peclet, kernel }),
      pointsPerElement: degree + 1,
      peclet,
      filtered: kernel !== undefined,
      parameters: {
        peclet,
        ...(options.kernel && { kernel: options.kernel, svvOrder }),
        ...(mu0 !== undefined && { mu0, scaling }),
      },
      notes: isIdle(degree, kernel) ? [IDLE] : [],
    };
  },
};
