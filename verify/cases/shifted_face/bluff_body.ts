// A cylinder in a stream, in units of its diameter and the stream's speed and density.
import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import type { DgBoundary } from "../../../schemes/dg/equation.ts";
import {
  type CompressibleFlowEquation,
  compressibleFlowEquation,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import { symmetryBoundary } from "../../../schemes/dg/equations/gas_boundaries.ts";
import { type DgFunction, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { dgFieldFunction } from "../../../schemes/dg/immersed/location.ts";
import {
  gasVolumePenalty,
  type VolumePenaltyOptions,
} from "../../../schemes/dg/immersed/penalization.ts";
import { shiftedNoSlipBoundary } from "../../../schemes/dg/immersed/shifted_boundaries.ts";
import {
  createShiftedFaces,
  keepFluidElements,
} from "../../../schemes/dg/immersed/shifted_faces.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpace } from "../../../schemes/dg/space.ts";
import { interiorPenalty } from "../../../schemes/dg/viscous_schemes.ts";
import { solidCircle } from "../../../schemes/numerics/geometry/primitives.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";

export const RADIUS = 0.5;
export const BODY = solidCircle({ radius: RADIUS });
const GAMMA = 1.4;
/** Just beyond the reversed flow. */
const WAKE_END = 3;

export interface BodyOptions {
  readonly reynolds: number;
  readonly mach: number;
  readonly degree: number;
  /** Elements across the diameter. */
  readonly across: number;
  /** The distances of the inflow and sides, and of the outflow, from the centre. */
  readonly extent: readonly number[];
  /** By how much of its width each element away from the body exceeds the one before. */
  readonly growth: number;
  /** Whether to solve on both sides of the axis. */
  readonly whole?: boolean;
  /** Penalizes the body. Without it the body has shifted faces. */
  readonly penalty?: Omit<VolumePenaltyOptions, "solid">;
  readonly gapFactor?: number;
}

export interface SolvedFlow {
  readonly options: BodyOptions;
  readonly operator: DgOperator;
  readonly state: Float64Array;
}

/** A flow on a Cartesian mesh, with the edges along each axis. */
export interface BodyFlow extends SolvedFlow {
  readonly axes: readonly number[][];
}

/** Section 4.5.1 of Colombo et al. (2025), in the box of Kou et al. (2022). */
export const CYLINDER_FLOW = { reynolds: 40, mach: 0.3, degree: 2, extent: [30, 50], growth: 0.6 };

export const freePressure = ({ mach }: BodyOptions): number => 1 / (GAMMA * mach ** 2);

/** Edges from 0: equal across the body, then growing, at half the rate up to `gentleUntil`. */
function outwardEdges({ across, growth }: BodyOptions, end: number, gentleUntil = 0): number[] {
  const edges = [0];
  for (let last = 0, width = 1 / across; last < end; edges.push(last)) {
    if (last > RADIUS) width *= 1 + (last < gentleUntil ? growth / 2 : growth);
    last = edges.length <= across / 2 ? edges.length / across : last + width;
    if (last + width / 2 > end) last = end;
  }
  return edges;
}

function axesOf(options: BodyOptions): number[][] {
  const { whole, extent: [side, behind] } = options;
  const outward = outwardEdges(options, side);
  const before = outward.slice(1).map((x) => -x).reverse();
  return [
    [...before, ...outwardEdges(options, behind, WAKE_END)],
    whole ? [...before, ...outward] : outward,
  ];
}

function streamAt(options: BodyOptions, speed: number): number[] {
  const velocity = [speed, 0];
  return conservedGasState({ density: 1, velocity, pressure: freePressure(options) }, GAMMA);
}

/** The operator on a space, with Roe's flux and interior penalty, which holds at degree 0 too. */
export function flowOperator(
  space: DgSpace,
  options: BodyOptions,
  wall: (equation: CompressibleFlowEquation) => DgBoundary,
): DgOperator {
  const { reynolds, whole, penalty } = options;
  const equation = compressibleFlowEquation({
    dimension: 2,
    gamma: GAMMA,
    viscosity: 1 / reynolds,
  });
  const condition = (tag: string): DgBoundary => {
    if (tag === "dropped") return wall(equation);
    const isMirror = !whole && tag === "yMin";
    return isMirror ? symmetryBoundary() : givenStateBoundary(() => streamAt(options, 1));
  };
  return createDgOperator(space, {
    equation,
    viscousScheme: interiorPenalty(),
    boundaries: Object.fromEntries(
      space.faces.flatMap(({ tag }) => tag ? [[tag, condition(tag)]] : []),
    ),
    terms: penalty ? [gasVolumePenalty({ solid: BODY, ...penalty })] : [],
  });
}

/** A first guess: a stream that slows to rest at the wall. */
export function slowingStream(options: BodyOptions): DgFunction {
  return (position) =>
    streamAt(options, Math.max(0, 1 - Math.exp(2 - 2 * Math.hypot(...position) / RADIUS)));
}

/** The problem, with the flow on another mesh as its first guess if there is one. */
export function bodyFlow(options: BodyOptions, from?: BodyFlow): BodyFlow {
  const { degree, penalty, gapFactor } = options;
  const axes = axesOf(options);
  const keep = penalty ? undefined : keepFluidElements(BODY);
  const mesh = createDgMesh({ axes: axes.map((edges) => ({ edges })), keep });
  const space = createDgSpace(mesh, { degree, nodes: "gauss" });
  const faces = penalty ? undefined : createShiftedFaces(space, { solid: BODY, gapFactor });
  const operator = flowOperator(space, options, (gas) => shiftedNoSlipBoundary(faces!, gas));
  return {
    options,
    operator,
    axes,
    state: dgInterpolate(space, from ? continued(from) : slowingStream(options)),
  };
}

/** A flow as a function of position. In the body, shifted faces leave only its wall values to use. */
function continued({ operator, state, options }: BodyFlow): DgFunction {
  const stateAt = dgFieldFunction(operator.space, state);
  return (position) => {
    const outwards = options.penalty ? 1 : Math.max(1, RADIUS / Math.hypot(...position));
    return stateAt(position.map((x) => outwards * x));
  };
}
