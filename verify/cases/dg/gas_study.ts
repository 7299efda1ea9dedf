import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import type { DgBoundary } from "../../../schemes/dg/equation.ts";
import {
  type CompressibleFlowEquation,
  compressibleFlowEquation,
  type CompressibleFlowOptions,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import { dgErrors, type DgFunction, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh, type DgMeshOptions } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperatorOptions } from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpaceOptions } from "../../../schemes/dg/space.ts";
import { sourceTerm } from "../../../schemes/dg/terms.ts";
import { type WavyGas, wavyGasForcing, wavyGasState } from "../../references/manufactured_waves.ts";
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
  readonly map: DgMeshOptions["map"];
  readonly flow?: Pick<CompressibleFlowOptions, "twoPointFlux" | "dissipation">;
  readonly scheme?: Pick<DgOperatorOptions, "form" | "viscousScheme">;
  /** Sides that are left out get the exact state. */
  boundaries?(equation: CompressibleFlowEquation): Record<string, DgBoundary>;
}

/** The L2 error of all the conserved variables, after marching from the exact steady state. */
export function gasError(study: GasStudy, size: number): number {
  const { gas, dimension, viscosity, endTime, map, degree } = study;
  const constants = { gamma: GAMMA, prandtl: PRANDTL, viscosity };
  const exact: DgFunction = (x) => wavyGasState(gas, GAMMA, x);
  const forcing: DgFunction = (x) => wavyGasForcing(gas, constants, x);
  const space = createDgSpace(createDgMesh({ axes: unitBox(dimension, size), map }), study);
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
  const timeStep = stableStep({ size, degree }, speed, viscosity * GAMMA / PRANDTL);
  marchDg(operator, state, { endTime, timeStep });
  return Math.hypot(...dgErrors(space, state, exact));
}
