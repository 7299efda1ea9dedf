// The time-harmonic reference solver, against closed forms and an independent implementation.
import { defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { ballout2025 } from "../../references/ballout_2025.ts";
import {
  epsteinReflection,
  harmonicScattering,
  scatteredPower,
  type ScatteringProblem,
} from "../../references/interface_scattering.ts";
import { AS_STATED, COEFFICIENTS, MIXINGS, tags } from "./medium.ts";

/** Power is conserved, and the coefficients are the expected ones, for each of some problems. */
function referenceChecks(
  problems: Readonly<Record<string, ScatteringProblem>>,
  expected: readonly number[],
  absolute: number,
): Finding {
  const found = Object.values(problems).map(harmonicScattering);
  const labels = Object.keys(problems)
    .flatMap((name) => COEFFICIENTS.map((symbol) => `${symbol}, ${name}`));
  // The last transmitted wave may be one that only decays, which has no expected value.
  const compared = <Entry>(row: Entry[]): Entry[] => row.slice(0, expected.length);
  return [
    value("R and T", {
      observed: compared(found.flat()),
      expected,
      labels: compared(labels),
      absolute,
      evidence: "cross-check",
      because: "an independent implementation of the same equation is this accurate",
    }),
    value("scattered over incident power", {
      observed: Object.values(problems).map((problem, i) => scatteredPower(problem, found[i])),
      expected: 1,
      labels: Object.keys(problems),
      absolute: 1e-12,
      evidence: "exact",
      because: "no interface absorbs sound, and the integration's error is near round-off",
    }),
    golden("R and T, in full", {
      observed: found.flat(),
      labels,
      relative: 1e-11,
      because: "round-off adds up over the steps of the integration",
    }),
  ];
}

function sweepPlot(
  title: string,
  label: string,
  x: readonly number[],
  problemAt: (x: number) => ScatteringProblem,
): Finding {
  const found = x.map((at) => harmonicScattering(problemAt(at)));
  return plot(title, {
    x: { label },
    y: { label: "amplitude over the incident one" },
    series: COEFFICIENTS.map((symbol, c) => ({
      label: symbol,
      x,
      y: found.map((pair) => pair[c]),
      style: "line-points",
    })),
  });
}

export default [
  defineCase({
    id: "acoustics/harmonic",
    claim:
      "The time-harmonic reference gives the reflection and transmission of a diffuse interface",
    source: ballout2025,
    tags,
    params: { ...AS_STATED, frequency: 1000 },
    run(problem) {
      const problems = Object.fromEntries(
        MIXINGS.map((mixing) => [`linear ${mixing}`, { ...problem, mixing }]),
      );
      const { densities: [first, second], soundSpeeds: [speed] } = problem;
      const layers = [1, 10].map((factor) => ({
        ...problem,
        mixing: "bulk-modulus",
        soundSpeeds: [speed, speed * Math.sqrt(first / second)],
        frequency: factor * problem.frequency,
      }));
      return [
        referenceChecks(problems, [0.7911261517, 1.797424217, 0.7909915794, 1.7979355958], 1e-9),
        value("R of an Epstein layer, at this frequency and ten times it", {
          observed: layers.map((layer) => harmonicScattering(layer)[0]),
          expected: layers.map(epsteinReflection),
          absolute: 1e-12,
          evidence: "exact",
          because: "the integration's error is near round-off",
        }),
        sweepPlot(
          "A diffuse interface reflects less of a shorter wave",
          "frequency (kHz)",
          [0.1, 2, 4, 6, 8, 10, 14, 20],
          (kilohertz) => ({ ...problem, frequency: 1000 * kilohertz }),
        ),
      ];
    },
  }),
  defineCase({
    id: "acoustics/oblique",
    claim: "The time-harmonic reference holds at oblique incidence, and reflects all past 13.39°",
    source: ballout2025,
    tags,
    params: { ...AS_STATED, frequency: 1e4 },
    run(problem) {
      const problems = Object.fromEntries(
        [10, 13, 20].map((incidence) => [`${incidence}°`, { ...problem, incidence }]),
      );
      return [
        referenceChecks(problems, [0.77776, 2.25341295, 0.91462924, 2.40441196, 1], 1e-7),
        sweepPlot(
          "Reflection and transmission up to the critical angle",
          "angle of incidence (degrees)",
          [0, 4, 7, 10, 12, 13, 13.3, 13.39],
          (incidence) => ({ ...problem, incidence }),
        ),
      ];
    },
  }),
];
