// The options for viscosity and SVV, which mean the same for every scheme.
import { svvViscosity } from "../../schemes/cg/svv_scaling.ts";
import type { SvvKernel } from "../../schemes/physics/svv_kernels.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import { type ConfiguredScheme, flagOf, KERNELS, type SchemeOptions } from "./scheme_entry.ts";

export const VISCOSITY_OPTIONS = [
  "peclet",
  "mu0",
  "scaling",
  "speed",
  "elementSize",
  "kernel",
  "svvOrder",
] as const;

export function requireCoherentViscosity(options: SchemeOptions): void {
  const given = (...keys: (keyof SchemeOptions)[]): string[] =>
    keys.filter((key) => options[key] !== undefined).map(flagOf);

  const strengths = given("peclet", "mu0", "matchDg");
  if (strengths.length > 1) {
    throw new InputError(`${strengths.join(" and ")} each set the viscosity; give one of them`);
  }
  if (options.svvOrder !== undefined && !options.kernel) {
    throw new InputError("--svv-order needs --kernel, which says what the order means");
  }
  if (options.kernel && (strengths.length === 0 || options.peclet === Infinity)) {
    throw new InputError(
      "--kernel has no viscosity to filter; give a finite --peclet, --mu0 or, for CG, --match-dg",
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

export function kernelOf(
  degree: number,
  { kernel, svvOrder }: SchemeOptions,
): SvvKernel | undefined {
  return kernel && KERNELS[kernel](svvOrder ?? degree / 2);
}

/** Pe* = ah/(μP), from --peclet or --mu0. */
export function givenPeclet(degree: number, options: SchemeOptions): number {
  const { peclet = Infinity, mu0, scaling = "proposed", speed = 1, elementSize = 1 } = options;
  if (mu0 === undefined) return peclet;
  const viscosity = svvViscosity({ scaling, amplitude: mu0, degree, speed, elementSize });
  return speed * elementSize / (viscosity * degree);
}

/** The viscosity in force, as phrases for a title and as parameters. */
export function describeViscosity(
  degree: number,
  peclet: number,
  options: SchemeOptions,
): { phrases: string[]; parameters: ConfiguredScheme["parameters"] } {
  const { kernel, svvOrder = degree / 2, scaling = "proposed" } = options;
  const mu0 = options.matchDg ? 1 / peclet : options.mu0;
  return {
    phrases: [
      peclet === Infinity ? "no viscosity" : `Pe* = ${numberText(peclet)}`,
      ...kernel ? [`${kernel} kernel, P_SVV = ${svvOrder}`] : [],
      ...mu0 === undefined ? [] : [`μ0 = ${numberText(mu0)} in the ${scaling} scaling`],
    ],
    parameters: {
      peclet,
      ...(kernel && { kernel, svvOrder }),
      ...(mu0 !== undefined && { mu0, scaling }),
    },
  };
}
