import {
  bound,
  convergence,
  defineCase,
  type Finding,
  plot,
  value,
} from "../../engine/authoring.ts";
import { ADVECTION_ERRORS, diaz2022, LONG_ADVECTION_ERRORS } from "../../references/diaz_2022.ts";
import { advectionGrid, HEXAGON, SQUARE_WITH_DISC, waveErrors } from "./advected_waves.ts";
import { errorGolden, evenTimes, nodePicture, type Norms, TAGS } from "./measures.ts";

const COMMON = { source: diaz2022, tags: TAGS };

const order = defineCase({
  ...COMMON,
  id: "ghost-point/advection-order",
  claim: "Advection past a disc, inside walls that miss the nodes, is fourth order",
  params: { endTime: 1, cfl: 0.9, damping: 0 },
  tiers: {
    quick: { sizes: [55, 109, 217], maxError: 4e-5 },
    full: { sizes: [55, 109, 217, 433], maxError: 3e-6 },
  },
  run({ sizes, endTime, maxError, ...scheme }) {
    const grids = sizes.map((count) => advectionGrid(SQUARE_WITH_DISC, count));
    const runs = grids.map((grid) => waveErrors(grid, { times: [endTime], ...scheme })[0]);
    const spacings = grids.map(({ axes }) => axes[0].spacings[0]),
      labels = sizes.map((n) => `N = ${n}`);
    return [
      ...(["rms", "max"] as const).flatMap((norm) => {
        const errors = runs.map((run) => run[norm]),
          name = norm === "rms" ? "RMS error" : "largest error";
        return [
          convergence(`order of the ${name}`, {
            spacings,
            errors,
            order: 4,
            within: 0.4,
            maxError: norm === "rms" ? maxError / 5 : maxError,
            because: "the walls cut the cells differently on each grid",
          }),
          value(`${name} against an independent implementation`, {
            observed: errors,
            expected: sizes.map((_, level) => ADVECTION_ERRORS[norm][level]),
            labels,
            relative: 0.01,
            evidence: "cross-check",
            because: "the reference has three digits",
          }),
          errorGolden(name, errors, labels),
        ];
      }),
      nodePicture("Error on the coarsest grid", grids[0], {
        label: "error",
        valueAt: (node) => runs[0].field[node],
      }),
    ];
  },
});

const stageData = defineCase({
  ...COMMON,
  id: "ghost-point/sampled-inflow",
  claim: "Taking the inflow at the times of the RK4 stages lowers the order to two",
  params: { endTime: 1, cfl: 0.9 },
  tiers: { full: { sizes: [109, 217, 433] } },
  run({ sizes, endTime, cfl }) {
    const errors = sizes.map((count) =>
      waveErrors(advectionGrid(SQUARE_WITH_DISC, count), {
        times: [endTime],
        cfl,
        stageData: "sampled",
      })[0].max
    );
    const labels = sizes.map((n) => `N = ${n}`);
    return [
      convergence("order of the largest error", {
        spacings: sizes.map((count) => 7 / (count - 1)),
        errors,
        order: 2,
        within: 0.3,
        maxError: 5e-5,
        because: "the error beside a wall depends on where it cuts the cells",
      }),
      value("largest error against an independent implementation", {
        observed: errors,
        expected: sizes.map((_, level) => ADVECTION_ERRORS.sampledMax[level]),
        labels,
        relative: 0.04,
        evidence: "cross-check",
        because: "the reference has two digits",
      }),
      errorGolden("largest error", errors, labels),
    ];
  },
});

/** Ten readings, of which the first and the last are compared. */
function longRun(
  times: readonly number[],
  readings: readonly Norms[],
): { ends: number[]; findings: Finding[] } {
  const ends = [readings[0].rms, readings.at(-1)!.rms];
  const findings = [
    errorGolden("RMS error", ends, [times[0], times.at(-1)].map((time) => `t = ${time}`)),
    plot("Error in a long run", {
      x: { label: "time" },
      y: { label: "error", log: true },
      series: [
        { label: "RMS", x: times, y: readings.map(({ rms }) => rms), style: "line-points" },
        { label: "largest", x: times, y: readings.map(({ max }) => max), style: "line-points" },
      ],
    }),
  ];
  return { ends, findings };
}

function staysLevel(readings: readonly Norms[]): Finding {
  return bound("greatest RMS error over the first", {
    observed: Math.max(...readings.map(({ rms }) => rms)) / readings[0].rms,
    atMost: 2,
    evidence: "published",
    because:
      "figure 5 shows a level error; its ripple with the phase of the waves is well under twofold",
  });
}

const damped = defineCase({
  ...COMMON,
  id: "ghost-point/advection-long",
  claim: "With damping, the error of advection past a disc stays level",
  params: { count: 109, cfl: 0.9, damping: 0.5 },
  tiers: { quick: { endTime: 50 }, full: { endTime: 400 } },
  run({ count, endTime, ...scheme }) {
    const times = evenTimes(endTime, 10);
    const readings = waveErrors(advectionGrid(SQUARE_WITH_DISC, count), { times, ...scheme });
    return [staysLevel(readings), ...longRun(times, readings).findings];
  },
});

const undamped = defineCase({
  ...COMMON,
  id: "ghost-point/advection-growth",
  claim: "Without damping, the error of advection past a disc grows fortyfold from t = 10 to 100",
  params: { count: 109, cfl: 0.9, endTime: 100 },
  tiers: { full: {} },
  run({ count, endTime, cfl }) {
    const times = evenTimes(endTime, 10), [early, late] = LONG_ADVECTION_ERRORS.disc;
    const { ends, findings } = longRun(
      times,
      waveErrors(advectionGrid(SQUARE_WITH_DISC, count), { times, cfl }),
    );
    return [
      value("last RMS error over the first", {
        observed: ends[1] / ends[0],
        expected: late / early,
        relative: 0.04,
        evidence: "cross-check",
        deviation: {
          published: 1,
          reason: "figure 5a shows a level error, but the scheme as described has growing modes",
        },
        because: "the reference is a quotient of two numbers of two digits",
      }),
      ...findings,
    ];
  },
});

const polygon = defineCase({
  ...COMMON,
  id: "ghost-point/advection-polygon",
  claim: "In the paper's hexagon, on the paper's grid, the error stays level without damping",
  params: { count: 105, cfl: 0.9, damping: 0, endTime: 100 },
  run({ count, endTime, ...scheme }) {
    const times = evenTimes(endTime, 10);
    const readings = waveErrors(advectionGrid(HEXAGON, count), { times, ...scheme });
    const { ends, findings } = longRun(times, readings);
    return [
      staysLevel(readings),
      value("first and last RMS error against an independent implementation", {
        observed: ends,
        expected: LONG_ADVECTION_ERRORS.hexagon,
        relative: 0.01,
        evidence: "cross-check",
        because: "the reference has three digits",
      }),
      ...findings,
    ];
  },
});

export default [order, stageData, damped, undamped, polygon];
