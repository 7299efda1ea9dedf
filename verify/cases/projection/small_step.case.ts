import { bound, defineCase, type Finding, plot, value } from "../../engine/authoring.ts";
import {
  CENTRAL_FLUX,
  ferrer2014,
  SMALL_STEP_ERRORS,
  STOKES_MODES,
} from "../../references/ferrer_2014.ts";
import { stokesMode } from "../../references/stokes_mode.ts";
import {
  errorGolden,
  errorsAtEnd,
  type FlowErrors,
  QUANTITIES,
  squareSpace,
  stepLabels,
  TAG,
} from "./measure.ts";

const SCHEMES = [
  { scheme: "CG", method: "cg", stabilised: false },
  { scheme: "DG", method: "dg", stabilised: false },
  { scheme: "stabilised DG", method: "dg", stabilised: true },
] as const;

const THREE_DIGITS = {
  relative: 0.01,
  evidence: "cross-check",
  because: "an independent implementation gives three digits",
} as const;

interface Sweep {
  readonly scheme: string;
  readonly degree: number;
  readonly runs: readonly FlowErrors[];
}

function checksOf({ scheme, degree, runs }: Sweep, timeSteps: readonly number[]): Finding {
  const labels = stepLabels(timeSteps);
  return QUANTITIES.map((name) => {
    const errors = runs.map((run) => run[name]);
    const title = `${scheme}, k = ${degree}: ${name} error`;
    const stored = errorGolden(`${title} at every step`, errors, labels);
    const expected = SMALL_STEP_ERRORS[scheme][degree]?.[name].slice(0, errors.length);
    if (!expected) return stored;
    const count = expected.length;
    return [
      value(title, {
        observed: errors.slice(0, count),
        expected,
        labels: labels.slice(0, count),
        ...THREE_DIGITS,
      }),
      count === errors.length ? [] : bound(`${title} diverges`, {
        observed: errors.slice(count),
        atLeast: 1e10,
        evidence: "cross-check",
        because: "an independent implementation reaches 4e20",
      }),
      stored,
    ];
  });
}

const smallStep = defineCase({
  id: "projection/small-step",
  claim: "Below a certain time step the error grows as the step falls, " +
    "and a larger pressure penalty holds it back",
  source: ferrer2014,
  tags: [TAG],
  params: { ...STOKES_MODES[0], cells: 6, endTime: 0.1 },
  tiers: {
    quick: { degrees: [2], timeSteps: [1e-2, 1e-3, 1e-4] },
    full: { degrees: [2, 4], timeSteps: [1e-2, 1e-3, 1e-4, 2e-5] },
  },
  run({ wavenumber, rate, cells, endTime, degrees, timeSteps }) {
    const exact = stokesMode(wavenumber, rate);
    const sweeps = degrees.flatMap((degree) =>
      SCHEMES.map(({ scheme, method, stabilised }): Sweep => {
        const run = { space: squareSpace(method, cells, degree), exact, endTime, stabilised };
        return {
          scheme,
          degree,
          runs: timeSteps.map((timeStep) => errorsAtEnd({ ...run, timeStep })),
        };
      })
    );
    return [
      sweeps.map((sweep) => checksOf(sweep, timeSteps)),
      QUANTITIES.map((name) =>
        plot(`Error of the ${name} against the time step`, {
          x: { label: "Δt", log: true },
          y: { label: "relative L2 error", log: true, max: 10 },
          series: sweeps.map(({ scheme, degree, runs }) => ({
            label: `${scheme}, k = ${degree}`,
            x: timeSteps,
            y: runs.map((run) => run[name]),
            style: "line-points",
          })),
        })
      ),
    ];
  },
});

const centralFlux = defineCase({
  id: "projection/central-flux",
  claim: "With a central flux in the divergence and the gradient, DG stays accurate at a step " +
    "where it diverges without one",
  tags: [TAG],
  params: { ...STOKES_MODES[0], cells: 6, degree: 2, endTime: 0.1 },
  tiers: { full: { timeSteps: [1e-2, 1e-3, 1e-4, 2e-5] } },
  run({ wavenumber, rate, cells, degree, endTime, timeSteps }) {
    const space = squareSpace("dg", cells, degree, { flux: "central" });
    const exact = stokesMode(wavenumber, rate);
    const runs = timeSteps.map((timeStep) => errorsAtEnd({ space, exact, timeStep, endTime }));
    return [
      QUANTITIES.map((name) => [
        value(`${name} error at the smallest step`, {
          observed: runs.at(-1)![name],
          expected: CENTRAL_FLUX[name],
          ...THREE_DIGITS,
        }),
        errorGolden(`${name} error`, runs.map((run) => run[name]), stepLabels(timeSteps)),
      ]),
      plot("Error against the time step", {
        x: { label: "Δt", log: true },
        y: { label: "relative L2 error", log: true },
        series: QUANTITIES.map((name) => ({
          label: name,
          x: timeSteps,
          y: runs.map((run) => run[name]),
          style: "line-points",
        })),
      }),
    ];
  },
});

export default [smallStep, centralFlux];
