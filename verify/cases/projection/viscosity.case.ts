import { bound, defineCase, plot, value } from "../../engine/authoring.ts";
import {
  ferrer2014,
  KAPPA_INVARIANT_ERRORS,
  STOKES_MODES,
  VISCOSITY_ERRORS,
} from "../../references/ferrer_2014.ts";
import { stokesMode } from "../../references/stokes_mode.ts";
import {
  errorGolden,
  errorsAtEnd,
  METHODS,
  QUANTITIES,
  squareSpace,
  stepLabels,
  TAG,
} from "./measure.ts";

const viscosity = defineCase({
  id: "projection/viscosity",
  claim: "At a small time step, a tenth of the viscosity gives a much larger pressure error",
  source: ferrer2014,
  tags: [TAG],
  params: { cells: 8, degree: 4, endTime: 0.1 },
  tiers: { full: { timeSteps: [1e-2, 2.5e-3, 1e-3, 2.5e-4, 1e-4] } },
  run({ cells, degree, endTime, timeSteps }) {
    const flows = STOKES_MODES.map(({ wavenumber, rate }) => stokesMode(wavenumber, rate));
    const labels = STOKES_MODES.map(({ wavenumber }, k) =>
      `ν = ${flows[k].viscosity.toFixed(1)}, a = ${wavenumber.toFixed(1)}`
    );
    return METHODS.map((method) => {
      const [space, scheme] = [squareSpace(method, cells, degree), method.toUpperCase()];
      const errors = flows.map((exact) =>
        timeSteps.map((timeStep) => errorsAtEnd({ space, exact, timeStep, endTime }).pressure)
      );
      const last = errors.map((row) => row.at(-1)!);
      return [
        value(`${scheme}: pressure error at the smallest step`, {
          observed: last,
          expected: VISCOSITY_ERRORS[method],
          labels,
          relative: 0.01,
          evidence: "cross-check",
          because: "an independent implementation gives three digits",
        }),
        bound(`${scheme}: that error over the one at ν = 1`, {
          observed: last.slice(1).map((error) => error / last[0]),
          labels: labels.slice(1),
          atLeast: 1,
          evidence: "published",
          because: "the paper reports the trend, and prints no values",
        }),
        errors.map((row, k) =>
          errorGolden(`${scheme}: pressure error, ${labels[k]}`, row, stepLabels(timeSteps))
        ),
        plot(`${scheme}: pressure error against the time step`, {
          x: { label: "Δt", log: true },
          y: { label: "relative L2 error", log: true },
          series: errors.map((y, k) => ({
            label: labels[k],
            x: timeSteps,
            y,
            style: "line-points",
          })),
        }),
      ];
    });
  },
});

const invariance = defineCase({
  id: "projection/kappa-invariance",
  claim: "The errors depend on the viscosity and the time step only through their product",
  source: ferrer2014,
  tags: [TAG],
  params: { ...STOKES_MODES[0], cells: 8, degree: 4, timeStep: 1e-3, endTime: 0.1, slowdown: 10 },
  run({ wavenumber, rate, cells, degree, timeStep, endTime, slowdown }) {
    const space = squareSpace("dg", cells, degree);
    const factors = [1, slowdown];
    const runs = factors.map((factor) =>
      errorsAtEnd({
        space,
        exact: stokesMode(wavenumber, rate / factor),
        timeStep: timeStep * factor,
        endTime: endTime * factor,
      })
    );
    const [fast, slow] = runs.map((run) => QUANTITIES.map((name) => run[name]));
    return [
      value("errors of the slower flow", {
        observed: slow,
        expected: fast,
        labels: QUANTITIES,
        relative: 1e-6,
        evidence: "exact",
        because: "the two discrete problems are one, rescaled, so only round-off separates them",
      }),
      value("errors", {
        observed: fast,
        expected: QUANTITIES.map((name) => KAPPA_INVARIANT_ERRORS[name]),
        labels: QUANTITIES,
        relative: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation projects the initial flow with another quadrature",
      }),
      errorGolden("errors of the faster flow", fast, QUANTITIES),
      plot("Errors at one value of νΔt", {
        x: { label: "Δt", log: true },
        y: { label: "relative L2 error", log: true },
        series: QUANTITIES.map((name) => ({
          label: name,
          x: factors.map((factor) => factor * timeStep),
          y: runs.map((run) => run[name]),
          style: "line-points",
        })),
      }),
    ];
  },
});

export default [viscosity, invariance];
