// The doubly periodic shear layer of Kirby and Sherwin (2006), and what is measured of it.
import { largestMagnitude } from "../../../schemes/numerics/dense/operands.ts";
import { NumericalError } from "../../../schemes/numerics/errors.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { pointValues } from "../../../schemes/spectral_hp/element_geometry.ts";
import { type HpField, projectValues } from "../../../schemes/spectral_hp/field.ts";
import type { HpFlow } from "../../../schemes/spectral_hp/flow_problem.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import type { HpSvv } from "../../../schemes/spectral_hp/svv.ts";
import { HpVelocityCorrection } from "../../../schemes/spectral_hp/velocity_correction.ts";

export interface ShearLayer {
  readonly cells: number;
  readonly degree: number;
  readonly viscosity: number;
  readonly timeStep: number;
  readonly endTime: number;
  readonly order: 1 | 2;
  readonly svv?: HpSvv;
}

export interface ShearSample {
  readonly time: number;
  /** ½∫|u|². */
  readonly energy: number;
  /** ½∫ω². */
  readonly enstrophy: number;
  /** The largest component of the velocity. */
  readonly speed: number;
}

export interface ShearRun {
  /** From the start to the end, or to the first sample that has blown up. */
  readonly history: readonly ShearSample[];
  readonly last: ShearSample;
  /** At the last sample that has not blown up. */
  readonly vorticity: HpField;
}

/** Ten times the speed of the streams. */
export const BLOWN_UP = 10;
const STEPS_PER_SAMPLE = 20;

function measure(flow: HpFlow, time: number, vorticity: Float64Array): ShearSample {
  const { space } = flow.u, { weights } = space.points;
  const [u, v] = [flow.u, flow.v].map(({ coefficients }) => {
    const values = pointValues(weights.length);
    space.evaluate(coefficients, values);
    return values;
  });
  let [energy, enstrophy] = [0, 0];
  weights.forEach((weight, k) => {
    vorticity[k] = v.dx[k] - u.dy[k];
    energy += weight * (u.value[k] ** 2 + v.value[k] ** 2) / 2;
    enstrophy += weight * vorticity[k] ** 2 / 2;
  });
  const speed = Math.max(largestMagnitude(u.value), largestMagnitude(v.value));
  return { time, energy, enstrophy, speed };
}

export function rollUp({ cells, degree, endTime, ...flow }: ShearLayer): ShearRun {
  const lines = { from: -1, to: 1, cells };
  const mesh = rectangleMesh2d({ x: lines, y: lines, periodic: ["x", "y"] });
  const space = new HpSpace({ mesh, degree });
  const solver = new HpVelocityCorrection({
    ...flow,
    space,
    initial: (x, y) => [Math.tanh(40 * (0.5 - Math.abs(y))), 0.05 * Math.cos(Math.PI * x)],
  });
  const vorticity = new Float64Array(space.points.x.length);
  const history = [measure(solver.flow(), 0, vorticity)];
  const lastSound = vorticity.slice();
  let left = Math.round(endTime / flow.timeStep);
  while (left > 0 && history.at(-1)!.speed <= BLOWN_UP) {
    const count = Math.min(left, STEPS_PER_SAMPLE);
    try {
      solver.step(count);
    } catch (error) {
      // An overflow between two samples: the flow that it left shows the growth.
      if (!(error instanceof NumericalError)) throw error;
      left = 0;
    }
    left -= count;
    history.push(measure(solver.flow(), solver.time, vorticity));
    if (history.at(-1)!.speed <= BLOWN_UP) lastSound.set(vorticity);
  }
  const coefficients = projectValues(space, lastSound);
  return { history, last: history.at(-1)!, vorticity: { space, coefficients } };
}

/** The energy lost over `history`, divided by the 2ν∫Z dt that the Navier–Stokes equations lose. */
export function lossOverViscous(history: readonly ShearSample[], viscosity: number): number {
  const viscous = history.slice(1).reduce(
    (sum, { time, enstrophy }, k) =>
      sum + viscosity * (time - history[k].time) * (enstrophy + history[k].enstrophy),
    0,
  );
  return (history[0].energy - history.at(-1)!.energy) / viscous;
}
