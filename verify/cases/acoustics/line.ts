// Reflection and transmission at normal incidence, measured by two probes.
import { gaussianSoundSource } from "../../../schemes/dg/equations/sound_source.ts";
import { twoPhaseNoSlipWall } from "../../../schemes/dg/equations/two_phase_walls.ts";
import { dgInterpolate } from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { dgPointSampler } from "../../../schemes/dg/point_sampler.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { leastSquares } from "../../../schemes/numerics/dense/svd.ts";
import { matrix } from "../../../schemes/numerics/matrix.ts";
import { flatInterfaceProfile } from "../../../schemes/physics/two_phase_mixture.ts";
import { type Finding, golden, plot } from "../../engine/authoring.ts";
import {
  gaussianSourceAmplitude,
  type ScatteringCoefficients,
} from "../../references/interface_scattering.ts";
import { acousticStep, equationOf, type Medium } from "./medium.ts";

const SOURCE = { frequency: 1000, sourceWidth: 0.01, amplitude: 1 };
/** Each run ends before an echo from a wall reaches a probe. */
export const SHORT_LINE = {
  ...SOURCE,
  ends: [-0.32, 1.28],
  source: -0.1,
  probe: 0.048,
  endTime: 1.2e-3,
};
/** The probes stand further out, since at 4.8 widths the interface's tail leaves an error near 3e-10. */
export const PAPER_LINE = { ...SOURCE, ends: [-2, 2], source: -0.55, probe: 0.08, endTime: 2.5e-3 };

export type LineSetup = Medium & typeof SHORT_LINE & { elements: number; degree: number };

/** The signals are divided by the incident amplitude. */
export interface LineRun {
  readonly coefficients: ScatteringCoefficients;
  readonly times: readonly number[];
  readonly reflected: readonly number[];
  readonly transmitted: readonly number[];
}

/** The amplitude of the sinusoid that best fits the last quarter period of a signal. */
function finalAmplitude(times: number[], signal: number[], frequency: number): number {
  const first = times.findIndex((time) => time >= times.at(-1)! - 0.25 / frequency);
  const waves = matrix(
    times.length - first,
    2,
    (i, k) => (k === 0 ? Math.cos : Math.sin)(2 * Math.PI * frequency * times[first + i]),
  );
  return Math.hypot(...leastSquares(waves, signal.slice(first)));
}

export function runLine(setup: LineSetup): LineRun {
  const { ends: [from, to], elements, degree, frequency, source, sourceWidth, probe } = setup;
  const { amplitude, endTime, soundSpeeds: [speed] } = setup;
  const space = createDgSpace(createDgMesh({ axes: [{ from, to, elements }] }), { degree });
  const pulse = { frequency, amplitude, centre: [source], width: sourceWidth };
  const equation = equationOf(setup, { dimension: 1, pressureSource: gaussianSoundSource(pulse) });
  const boundaries = { xMin: twoPhaseNoSlipWall(), xMax: twoPhaseNoSlipWall() };
  const state = dgInterpolate(
    space,
    ([x]) => equation.stateOf({ concentration: flatInterfaceProfile(x, setup.width) }),
  );

  const [left, right] = [-probe, probe].map((x) => dgPointSampler(space, [x]));
  const incidentAmplitude = amplitude * gaussianSourceAmplitude(frequency, sourceWidth, speed);
  const delay = (-probe - source) / speed;
  const [times, reflected, transmitted]: number[][] = [[], [], []];
  marchDg(createDgOperator(space, { equation, boundaries }), state, {
    endTime,
    timeStep: acousticStep(setup, (to - from) / elements, degree),
    onStep(time): void {
      // The incident wave is a pure cosine once its front, as wide as the source, has passed.
      if (time < delay + 3 * sourceWidth / speed) return;
      times.push(time);
      const incident = Math.cos(2 * Math.PI * frequency * (time - delay));
      reflected.push(left(state).at(-1)! / incidentAmplitude - incident);
      transmitted.push(right(state).at(-1)! / incidentAmplitude);
    },
  });
  const [R, T] = [reflected, transmitted].map((signal) => finalAmplitude(times, signal, frequency));
  return { coefficients: [R, T], times, reflected, transmitted };
}

export function signalPlot({ times, reflected, transmitted }: LineRun): Finding {
  const thinned = (values: readonly number[]): number[] =>
    values.filter((_, i) => i % Math.ceil(values.length / 300) === 0);
  const x = thinned(times).map((time) => 1000 * time);
  return plot("Pressure at the two probes", {
    x: { label: "t (ms)" },
    y: { label: "p over the incident amplitude" },
    series: [
      { label: "reflected", x, y: thinned(reflected) },
      { label: "transmitted", x, y: thinned(transmitted) },
    ],
  });
}

export function coefficientGolden(
  name: string,
  observed: readonly number[],
  more: { readonly reference?: readonly number[]; readonly labels?: readonly string[] } = {},
): Finding {
  return golden(name, {
    observed,
    relative: 1e-10,
    because: "the run is nearly linear, so round-off only adds up from step to step",
    ...more,
  });
}

/** The larger of the errors in R and T. */
export function largerError(
  found: ScatteringCoefficients,
  expected: ScatteringCoefficients,
): number {
  return Math.max(...found.map((coefficient, c) => Math.abs(coefficient - expected[c])));
}
