// A plane pulse runs along x into a tilted interface, in a box of slip walls.
import { twoPhaseAt } from "../../../schemes/dg/equations/two_phase_fluxes.ts";
import { twoPhaseSlipWall } from "../../../schemes/dg/equations/two_phase_walls.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { dgPointSampler } from "../../../schemes/dg/point_sampler.ts";
import { sampleDgField } from "../../../schemes/dg/sampling.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { flatInterfaceProfile } from "../../../schemes/physics/two_phase_mixture.ts";
import { type Finding, picture } from "../../engine/authoring.ts";
import { DEGREE } from "../../references/interface_scattering.ts";
import { acousticStep, equationOf, type Medium } from "./medium.ts";

/** It is tall, so that the wave diffracted at the upper wall reaches the probe after the peak. */
export const TILTED_BOX = {
  lower: [-0.18, -0.15],
  upper: [0.14, 0.55],
  elements: [32, 14],
  pulseCentre: -0.14,
  pulseWidth: 0.01,
  probe: [0.04, 0],
  endTime: 4.4e-4,
};

/** Small enough for linear acoustics. */
const AMPLITUDE = 1e-5;

/** The angle from the interface's normal, in degrees, at the pressure peak; and the last field. */
export function refractPulse(
  setup: Medium & typeof TILTED_BOX & { incidence: number; degree: number },
): { angle: number; figure(): Finding } {
  const { lower, upper, incidence, degree, densities, soundSpeeds } = setup;
  const axes = setup.elements.map((elements, k) => ({ from: lower[k], to: upper[k], elements }));
  const space = createDgSpace(createDgMesh({ axes }), { degree });
  const equation = equationOf(setup, { dimension: 2 });
  const wall = twoPhaseSlipWall();
  const boundaries = { xMin: wall, xMax: wall, yMin: wall, yMax: wall };
  const operator = createDgOperator(space, { equation, boundaries });
  const state = dgInterpolate(space, ([x, y]) => {
    const distance = x * Math.cos(incidence * DEGREE) + y * Math.sin(incidence * DEGREE);
    const pressure = AMPLITUDE * Math.exp(-(((x - setup.pulseCentre) / setup.pulseWidth) ** 2));
    return equation.stateOf({
      concentration: flatInterfaceProfile(distance, setup.width),
      velocity: [pressure / (densities[0] * soundSpeeds[0]), 0],
      pressure,
    });
  });

  const sample = dgPointSampler(space, setup.probe);
  let peak = { pressure: 0, angle: NaN };
  const steps = axes.map(({ from, to, elements }) =>
    acousticStep(setup, (to - from) / elements, degree)
  );
  marchDg(operator, state, {
    endTime: setup.endTime,
    timeStep: 0.96 / (1 / steps[0] + 1 / steps[1]),
    onStep(): void {
      const [, u, v, pressure] = sample(state);
      if (pressure <= peak.pressure) return;
      // The velocity's direction is measured from x, and the normal is tilted from x.
      peak = { pressure, angle: incidence - Math.atan2(v, u) / DEGREE };
    },
  });

  function figure(): Finding {
    const grid = axes.map((axis) => ({ ...axis, cells: 128 }));
    const pressure = operator.probe((point) => [twoPhaseAt(point).pressure])(state);
    return picture(`The reflected and refracted pulses at the end, degree ${degree}`, {
      label: "p over the incident peak",
      nx: 128,
      ny: 128,
      values: sampleDgField(space, pressure, grid).map((value) => value / AMPLITUDE),
      extent: [lower[0], upper[0], lower[1], upper[1]],
    });
  }
  return { angle: peak.angle, figure };
}
