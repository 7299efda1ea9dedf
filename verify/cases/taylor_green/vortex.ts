import { dgEnergySpectrum } from "../../../schemes/dg/energy_spectrum.ts";
import {
  compressibleFlowEquation,
  type CompressibleFlowOptions,
  gasAt,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import { symmetryBoundary } from "../../../schemes/dg/equations/gas_boundaries.ts";
import { gasDiagnostics, type GasMeans } from "../../../schemes/dg/equations/gas_diagnostics.ts";
import {
  momentumGradientJumpPenalty,
  momentumJumpPenalty,
} from "../../../schemes/dg/equations/momentum_penalties.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { splitForm } from "../../../schemes/dg/forms.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import {
  createDgOperator,
  type DgOperator,
  type DgOperatorOptions,
} from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpace } from "../../../schemes/dg/space.ts";
import type { DgTerm } from "../../../schemes/dg/terms.ts";
import { requireInteger, requirePositive } from "../../../schemes/numerics/errors.ts";
import { pirozzoliFlux } from "../../../schemes/physics/euler_fluxes.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";
import { taylorGreenStart } from "../../references/taylor_green_vortex.ts";

/** A Taylor–Green vortex on Lobatto nodes. By default: split form, Pirozzoli, Roe and BR1. */
export interface VortexOptions {
  /** Along an edge of the whole box, whether or not only an octant is computed. */
  readonly elements: number;
  readonly degree: number;
  /** Without it the flow is inviscid. */
  readonly reynolds?: number;
  /** 0.1 by default. */
  readonly mach?: number;
  /** By default only [0, π]³ is computed, between mirrors. */
  readonly wholeBox?: boolean;
  /** Fluxes and closures. */
  readonly flow?: Omit<CompressibleFlowOptions, "dimension" | "viscosity">;
  readonly scheme?: Pick<DgOperatorOptions, "form" | "viscousScheme">;
  /** τ_s and τ_g of the jump penalties, whose strength is τ/Re. */
  readonly solutionPenalty?: number;
  readonly gradientPenalty?: number;
}

/** How far to run, and how often to measure. */
export interface VortexSchedule {
  readonly endTime: number;
  readonly timeStep: number;
  /** The longest time between samples, 0.1 by default. */
  readonly interval?: number;
}

/** A vortex that can be advanced again and again. */
export interface Vortex {
  readonly operator: DgOperator;
  readonly state: Float64Array;
  /** The box means now. */
  sample(): GasMeans;
  /** The energy in each shell of wavenumbers now. */
  spectrum(): Float64Array;
  /** Advances to `endTime`. Returns equally spaced samples, the first and last instants included. */
  advance(schedule: VortexSchedule): GasMeans[];
}

function vortexSpace({ elements, degree, wholeBox }: VortexOptions): DgSpace {
  if (!wholeBox) requireInteger("half the number of elements, for an octant,", elements / 2, 1);
  const axis = wholeBox
    ? { from: -Math.PI, to: Math.PI, elements, periodic: true }
    : { from: 0, to: Math.PI, elements: elements / 2 };
  return createDgSpace(createDgMesh({ axes: [axis, axis, axis] }), { degree });
}

function penaltyTerms(options: VortexOptions, mirrors: readonly string[]): DgTerm[] {
  const { reynolds = Infinity, solutionPenalty, gradientPenalty } = options;
  if (solutionPenalty || gradientPenalty) requirePositive("with a penalty, Re", reynolds);
  const scaled = (tau: number) => ({ strength: tau / reynolds, mirrors });
  return [
    ...solutionPenalty ? [momentumJumpPenalty(scaled(solutionPenalty))] : [],
    ...gradientPenalty ? [momentumGradientJumpPenalty(scaled(gradientPenalty))] : [],
  ];
}

export function createVortex(options: VortexOptions): Vortex {
  const { reynolds = Infinity, mach = 0.1, wholeBox = false } = options;
  requirePositive("the Mach number", mach);
  const space = vortexSpace(options);
  const equation = compressibleFlowEquation({
    twoPointFlux: pirozzoliFlux,
    prandtl: 0.71,
    ...options.flow,
    dimension: 3,
    viscosity: 1 / reynolds,
  });
  const { gamma } = equation;
  const mirrors = space.faces.flatMap(({ tag }) => tag ?? []);
  const boundaries = Object.fromEntries(mirrors.map((tag) => [tag, symmetryBoundary()]));
  const scheme = { form: splitForm, ...options.scheme, terms: penaltyTerms(options, mirrors) };
  const operator = createDgOperator(space, { ...scheme, equation, boundaries });
  const state = dgInterpolate(
    space,
    (x) => conservedGasState(taylorGreenStart(x, { gamma, mach }), gamma),
  );
  const measure = gasDiagnostics(operator, { mirrors });
  let time = 0;
  const sample = (): GasMeans => measure(state, time);

  function spectrum(): Float64Array {
    const velocity = operator.probe((point) => gasAt(point).velocity)(state);
    const cube = { from: wholeBox ? -Math.PI : 0, to: Math.PI, mirrored: !wholeBox };
    return dgEnergySpectrum(space, velocity, cube);
  }

  function advance({ endTime, timeStep, interval = 0.1 }: VortexSchedule): GasMeans[] {
    requirePositive("the time to advance by", endTime - time);
    requirePositive("the interval", interval);
    const [start, history] = [time, [sample()]];
    const count = Math.ceil((endTime - start) / interval * (1 - 1e-12));
    for (let i = 1; i <= count; i++) {
      const next = start + (endTime - start) * i / count;
      marchDg(operator, state, { startTime: time, endTime: next, timeStep });
      time = next;
      history.push(sample());
    }
    return history;
  }
  return { operator, state, sample, spectrum, advance };
}
