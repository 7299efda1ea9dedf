import { type DgBlochOptions, dgBlochScheme } from "../../schemes/dg/bloch.ts";
import { upwindDgBlochScheme } from "../../schemes/dg/upwind_symbol.ts";
import { InputError } from "../../verify/engine/input_error.ts";
import { flagOf, type SchemeEntry, type SchemeOptions, VISCOUS_SCHEMES } from "./scheme_entry.ts";
import {
  describeViscosity,
  givenPeclet,
  kernelOf,
  requireCoherentViscosity,
  VISCOSITY_OPTIONS,
} from "./viscosity.ts";

/** Beyond this the solver's operator takes too long to compile, so only the closed form is offered. */
const MAX_COMPILED_DEGREE = 48;

function requireCoherent(degree: number, options: SchemeOptions): void {
  requireCoherentViscosity(options);
  const viscous = options.mu0 !== undefined || (options.peclet ?? Infinity) < Infinity;
  if (viscous && degree < 1) throw new InputError("Pe* = ah/(μP) needs --degree 1 or more");
  const [choice] = (["viscousScheme", "viscousPenalty"] as const)
    .filter((key) => options[key] !== undefined).map(flagOf);
  if (choice && !viscous) {
    throw new InputError(`${choice} has no viscosity to act on; give a finite --peclet or --mu0`);
  }
  if (options.kernel && ((options.viscousScheme ?? "br1") !== "br1" || options.viscousPenalty)) {
    throw new InputError("with --kernel the viscous scheme is br1, and has no penalty");
  }
  const [first] = Object.keys(options).map(flagOf);
  if (first && degree > MAX_COMPILED_DEGREE) {
    throw new InputError(`for DG, ${first} needs --degree ${MAX_COMPILED_DEGREE} or less`);
  }
}

function diffusionOf(
  degree: number,
  viscosity: number,
  options: SchemeOptions,
): Partial<DgBlochOptions> {
  const { viscousScheme = "br1", viscousPenalty } = options;
  const kernel = kernelOf(degree, options);
  if (kernel) return { svv: { viscosity, kernel } };
  const penalty = viscousPenalty === undefined ? undefined : (): number => viscousPenalty;
  return { diffusivity: viscosity, viscousScheme: VISCOUS_SCHEMES[viscousScheme]({ penalty }) };
}

export const dgEntry: SchemeEntry = {
  takes: [
    ...VISCOSITY_OPTIONS,
    ...["nodes", "upwinding", "solutionPenalty", "gradientPenalty"] as const,
    ...["viscousScheme", "viscousPenalty"] as const,
  ],
  configure(degree, options) {
    requireCoherent(degree, options);
    const { nodes = "gauss", upwinding = 1, solutionPenalty = 0, gradientPenalty = 0 } = options;
    const { kernel, viscousScheme = "br1", viscousPenalty } = options;
    const inviscid = { nodes, upwinding, solutionPenalty, gradientPenalty };
    const peclet = givenPeclet(degree, options);
    const viscosity = peclet === Infinity ? 0 : 1 / (peclet * degree);
    const { phrases, parameters } = describeViscosity(degree, peclet, options);
    const filter = kernelOf(degree, options);
    return {
      title: [
        ["central DG", "upwind DG"][upwinding] ?? `DG, λ = ${upwinding}`,
        `P = ${degree}`,
        ...nodes === "lobatto" ? ["Lobatto nodes"] : [],
        ...solutionPenalty ? [`τ_s = ${solutionPenalty}`] : [],
        ...gradientPenalty ? [`τ_g = ${gradientPenalty}`] : [],
        ...viscosity ? [...phrases, viscousScheme.toUpperCase()] : [],
        ...viscousPenalty === undefined ? [] : [`σh = ${viscousPenalty}`],
      ].join(", "),
      label: "DG",
      scheme: degree > MAX_COMPILED_DEGREE
        ? upwindDgBlochScheme({ degree })
        : dgBlochScheme({ degree, ...inviscid, ...diffusionOf(degree, viscosity, options) }),
      pointsPerElement: degree + 1,
      peclet,
      viscosity,
      filtered: kernel !== undefined,
      parameters: {
        ...inviscid,
        ...(viscosity > 0 && { ...parameters, viscousScheme }),
        ...(viscousPenalty !== undefined && { viscousPenalty }),
      },
      // DG's lifted derivative has the mode P, on which a kernel that acts at all is 1.
      notes: filter?.(degree, degree) === 0
        ? ["the kernel is zero on every mode, so it adds no damping"]
        : [],
    };
  },
};
