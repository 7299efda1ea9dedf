// Advection at unit speed round [−1, 1], through a solid on 0 < x < Zh (Kou et al. 2022, section 3).
import { type Supercell, supercellPrimaryRate } from "../../../schemes/analysis/supercell.ts";
import { advectionDiffusionEquation } from "../../../schemes/dg/equations/scalar_laws.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { fluxReconstruction } from "../../../schemes/dg/forms.ts";
import { dgSupercell } from "../../../schemes/dg/immersed/line_matrix.ts";
import { volumePenalty } from "../../../schemes/dg/immersed/penalization.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { type Complex, complex } from "../../../schemes/numerics/complex.ts";
import { solidBox } from "../../../schemes/numerics/geometry/primitives.ts";

export const TAGS = ["fr-volume-penalization"];
export const LINE = { elements: 40, solidElements: 1, degree: 3 };
export const RELAXATION_TIMES = [1e-3, 1e-4, 1e-5];

export interface Line {
  readonly elements: number;
  readonly solidElements: number;
  readonly degree: number;
  /** Without it there is no solid. */
  readonly relaxationTime?: number;
  readonly diffusivity?: number;
}

export const widthOf = ({ elements }: Line): number => 2 / elements;

/** h/(P + 1), by which the paper scales wavenumbers and rates. */
export const spacingOf = (line: Line): number => widthOf(line) / (line.degree + 1);

export const etaLabels = (times: readonly number[]): string[] =>
  times.map((eta) => `η = ${eta.toExponential()}`);

/** `count` equally spaced values, both ends included. */
export function evenly(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + (to - from) * i / (count - 1));
}

function lineOperator(line: Line): DgOperator {
  const { elements, solidElements, degree, relaxationTime, diffusivity } = line;
  const mesh = createDgMesh({ axes: [{ from: -1, to: 1, elements, periodic: true }] });
  const solid = solidBox({ lower: [0], upper: [solidElements * widthOf(line)] });
  return createDgOperator(createDgSpace(mesh, { degree, nodes: "gauss" }), {
    equation: advectionDiffusionEquation({ dimension: 1, velocity: [1] }),
    form: fluxReconstruction(),
    terms: relaxationTime ? [volumePenalty({ solid, relaxationTime, diffusivity })] : [],
  });
}

export function lineCell(line: Line): Supercell {
  return dgSupercell(lineOperator(line));
}

/** The primary mode's k* as a function of k̂, both times h/(P + 1). */
export function primaryWavenumber(line: Line): (wavenumber: number) => Complex {
  const fluidLength = 2 - (line.relaxationTime ? line.solidElements * widthOf(line) : 0);
  const rateAt = supercellPrimaryRate(lineCell(line), { fluidLength });
  const spacing = spacingOf(line);
  return (wavenumber) => {
    const rate = rateAt(wavenumber / spacing);
    return complex(-rate.im * spacing, rate.re * spacing);
  };
}

export interface Remainder {
  /** Equation 26: the RMS of the nodal values behind the solid, where the wave should be gone. */
  readonly error: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** What is left of sin kx at t = 1.1. */
export function remainder(line: Line, wavenumber: number): Remainder {
  const { degree, relaxationTime = Infinity, diffusivity = 0 } = line;
  const operator = lineOperator(line);
  const width = widthOf(line);
  const state = dgInterpolate(operator.space, ([x]) => Math.sin(wavenumber * x));
  // A bound on the spectral radius, of which RK3 can take 2.5 times the inverse.
  const stiffness = (degree + 1) ** 2 / width;
  const radius = 4 * stiffness + 1 / relaxationTime + 2 * diffusivity * stiffness ** 2;
  marchDg(operator, state, { endTime: 1.1, timeStep: 2 / radius });
  const first = operator.space.positions.findIndex((x) => x > line.solidElements * width);
  const y = state.slice(first);
  return {
    error: Math.hypot(...y) / Math.sqrt(y.length),
    x: operator.space.positions.slice(first),
    y,
  };
}
