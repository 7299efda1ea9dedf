import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import type { DgBoundary } from "../../../schemes/dg/equation.ts";
import {
  type CompressibleFlowEquation,
  compressibleFlowEquation,
  type CompressibleFlowOptions,
  gasAt,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import {
  dgErrors,
  type DgFunction,
  dgIntegrals,
  dgInterpolate,
} from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh, type DgMeshOptions } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperatorOptions } from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpace, type DgSpaceOptions } from "../../../schemes/dg/space.ts";
import { sourceTerm } from "../../../schemes/dg/terms.ts";
import {
  waveValue,
  type WavyGas,
  wavyGasForcing,
  wavyGasState,
} from "../../references/manufactured_waves.ts";
import { stableStep, unitBox, wave } from "./study.ts";

const [GAMMA, PRANDTL] = [1.4, 0.72];

/** A subsonic flow, oblique to every axis, in which no term of the equations vanishes. */
export const OBLIQUE_GAS: WavyGas = {
  density: wave(1, 0.2, [2, 1.5, 1.7], [0.3, 0.8, 0.5]),
  velocity: [
    wave(0.5, 0.15, [1.6, 2.1, 1.2], [1.1, 0.2, 0.9]),
    wave(0.4, -0.12, [2.2, 1.3, 1.9], [0.6, 1.4, 0.1]),
    wave(-0.4, 0.1, [1.4, 1.8, 2.3], [0.2, 0.5, 1.2]),
  ],
  temperature: wave(1, 0.15, [1.8, 2, 1.4], [1.5, 0.4, 0.7]),
};

/** A manufactured gas on the unit box, and the scheme that is to hold it steady. */
export interface GasStudy extends DgSpaceOptions {
  readonly gas: WavyGas;
  readonly dimension: number;
  readonly viscosity: number;
  readonly endTime: number;
  readonly map?: DgMeshOptions["map"];
  readonly periodic?: boolean;
  readonly flow?: Pick<CompressibleFlowOptions, "twoPointFlux" | "dissipation">;
  readonly scheme?: Pick<DgOperatorOptions, "form" | "viscousScheme">;
  /** How many times stiffer than interior penalty the viscous scheme is: 1 by default. */
  readonly stiffness?: number;
  /** Sides that are left out get the exact state. */
  boundaries?(equation: CompressibleFlowEquation): Record<string, DgBoundary>;
}

/** The end of a march from the exact steady state. */
export interface SettledGas {
  readonly space: DgSpace;
  /** The L2 error of all the conserved variables. */
  readonly error: number;
  /** The errors of ρ, each component of v, and T, at every node. */
  readonly primitiveErrors: Float64Array;
}

export function settleGas(study: GasStudy, size: number): SettledGas {
  const { gas, dimension, viscosity, endTime, map, degree } = study;
  const constants = { gamma: GAMMA, prandtl: PRANDTL, viscosity };
  const exact: DgFunction = (x) => wavyGasState(gas, GAMMA, x);
  const forcing: DgFunction = (x) => wavyGasForcing(gas, constants, x);
  const axes = unitBox(dimension, size).map((axis) => ({ ...axis, periodic: study.periodic }));
  const space = createDgSpace(createDgMesh({ axes, map }), study);
  const equation = compressibleFlowEquation({ dimension, ...constants, ...study.flow });
  const given = givenStateBoundary((point) => point.given(exact));
  const operator = createDgOperator(space, {
    ...study.scheme,
    equation,
    boundaries: {
      ...Object.fromEntries(space.faces.flatMap(({ tag }) => tag ? [[tag, given]] : [])),
      ...study.boundaries?.(equation),
    },
    terms: [sourceTerm((point) => point.given(forcing))],
  });
  const state = dgInterpolate(space, exact);
  // The limit falls with the sum of the speeds along the axes, and Gauss nodes are nearest to it.
  const speed = dimension === 3 && study.nodes === "gauss" ? 3.5 : 2;
  const diffusivity = (study.stiffness ?? 1) * viscosity * GAMMA / PRANDTL;
  const timeStep = stableStep({ size, degree }, speed, diffusivity);
  marchDg(operator, state, { endTime, timeStep });
  const found = operator.probe((point) => {
    const { density, velocity, temperature } = gasAt(point);
    return [density, ...velocity, temperature];
  })(state);
  const waves = [gas.density, ...gas.velocity.slice(0, dimension), gas.temperature];
  const expected = dgInterpolate(space, (x) => waves.map((part) => waveValue(part, x)));
  return {
    space,
    error: Math.hypot(...dgErrors(space, state, exact)),
    primitiveErrors: found.map((value, i) => value - expected[i]),
  };
}

export function gasError(study: GasStudy, size: number): number {
  return settleGas(study, size).error;
}

/** The L2 error of each primitive variable. */
export function primitiveNorms(
  { space, primitiveErrors }: SettledGas,
): Record<"density" | "velocity" | "temperature", number> {
  const [density, ...others] = dgIntegrals(space, primitiveErrors.map((error) => error ** 2))
    .map(Math.sqrt);
  return { density, velocity: Math.hypot(...others.slice(0, -1)), temperature: others.at(-1)! };
}
