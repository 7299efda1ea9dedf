import type { GhostPointSolver } from "../../../schemes/ghost_point/solver.ts";
import {
  bound,
  convergence,
  defineCase,
  type Finding,
  plot,
  value,
} from "../../engine/authoring.ts";
import { diaz2022, PULSE_ERRORS, PULSE_REMAINDER } from "../../references/diaz_2022.ts";
import { errorGolden, evenTimes, nodePicture, normsOf, TAGS } from "./measures.ts";
import {
  exactPressure,
  openCircle,
  periodicBox,
  pulseError,
  pulsePressures,
  radiatingSquare,
} from "./pulse_runs.ts";

const COMMON = { source: diaz2022, tags: TAGS };

/** The error on each grid, and a picture of the last. */
function refine(
  solvers: readonly (() => GhostPointSolver)[],
  { time, cfl }: { time: number; cfl: number },
): { errors: number[]; figure: Finding } {
  const exact = exactPressure(time);
  const runs = solvers.map((build) => {
    const solver = build();
    return { grid: solver.grid, pressure: pulsePressures(solver, [time], cfl)[0] };
  });
  const finest = runs.at(-1)!;
  return {
    errors: runs.map(({ grid, pressure }) => pulseError(grid, pressure, exact)),
    figure: nodePicture(`Pressure at t = ${time}`, finest.grid, {
      label: "p",
      valueAt: (node) => finest.pressure[node],
    }),
  };
}

const order = defineCase({
  ...COMMON,
  id: "ghost-point/pulse-order",
  claim: "A pulse scattered by a rigid cylinder converges to the exact solution at fourth order",
  params: { time: 5.5, cfl: 0.9 },
  tiers: {
    quick: { spacings: [0.08, 0.05, 0.04], dampings: [0], within: 0.8, maxError: 6e-4 },
    full: { spacings: [0.08, 0.04, 0.02], dampings: [0, 0.5], within: 0.5, maxError: 4e-5 },
  },
  run({ spacings, dampings, within, maxError, ...march }) {
    return dampings.flatMap((damping) => {
      const { errors, figure } = refine(spacings.map((h) => () => periodicBox(h, damping)), march);
      const known = spacings.filter((h) => PULSE_ERRORS[damping]?.[h]), name = `damping ${damping}`;
      const lastOrder = Math.log(errors.at(-2)! / errors.at(-1)!) /
        Math.log(spacings.at(-2)! / spacings.at(-1)!);
      return [
        convergence(`${name}: RMS error near the cylinder`, {
          spacings,
          errors,
          order: 4,
          within,
          maxError,
          because:
            "the coarsest grid has 2.5 nodes in the pulse's half-width, which lowers the fitted order",
        }),
        value(`${name}: order of the finest pair`, {
          observed: lastOrder,
          expected: 4,
          absolute: 0.4,
          evidence: "exact",
          because: "these two grids resolve the pulse, but the wall cuts their cells differently",
        }),
        ...known.map((h) =>
          value(`${name}: error at h = ${h} against an independent implementation`, {
            observed: errors[spacings.indexOf(h)],
            expected: PULSE_ERRORS[damping][h],
            relative: 0.005,
            evidence: "cross-check",
            because: "the reference has three digits",
          })
        ),
        errorGolden(`${name}: RMS error`, errors, spacings.map((h) => `h = ${h}`)),
        ...(damping === dampings[0] ? [figure] : []),
      ];
    });
  },
});

/** The largest |p| as the sound leaves, without damping and with it. */
function decay(
  build: (damping: number) => GhostPointSolver,
  { endTime, damping, cfl }: { endTime: number; damping: number; cfl: number },
): { atTwenty: number[]; findings: Finding[] } {
  const times = evenTimes(endTime, Math.ceil(endTime / 2)), labels = ["undamped", "damped"];
  const peaks = [0, damping].map((strength) =>
    pulsePressures(build(strength), times, cfl).map((p) => normsOf(p).max)
  );
  const findings = [
    bound("largest |p| from t = 20 on, with damping", {
      observed: Math.max(...peaks[1].filter((_, k) => times[k] >= Math.min(20, endTime))),
      atMost: 1e-3,
      evidence: "published",
      because: "figure 8 shows the field dying away; this is a thousandth of the pulse, " +
        "and about ten times the tail that two dimensions leave at t = 20",
    }),
    errorGolden("largest |p| at the end", peaks.map((series) => series.at(-1)!), labels),
    plot("The field as the sound leaves", {
      x: { label: "time" },
      y: { label: "largest |p|", log: true },
      series: peaks.map((y, k) => ({
        label: labels[k],
        x: times,
        y,
        style: "line-points" as const,
      })),
    }),
  ];
  return { atTwenty: peaks.map((series) => series[times.indexOf(20)]), findings };
}

const long = defineCase({
  ...COMMON,
  id: "ghost-point/pulse-long",
  claim: "Inside a characteristic open boundary, the scattered pulse dies away with damping, " +
    "and leaves a remainder that grows without it",
  params: { spacing: 0.08, cfl: 0.9, damping: 0.5 },
  tiers: { quick: { endTime: 20 }, full: { endTime: 80 } },
  run({ spacing, ...march }) {
    const { atTwenty, findings } = decay((damping) => openCircle(spacing, damping), march);
    return [
      value("largest |p| at t = 20 against an independent implementation", {
        observed: atTwenty,
        expected: [PULSE_REMAINDER.undamped, PULSE_REMAINDER.damped],
        labels: ["undamped", "damped"],
        relative: 0.05,
        evidence: "cross-check",
        because: "the reference has two digits",
      }),
      ...findings,
    ];
  },
});

const radiation = defineCase({
  ...COMMON,
  id: "ghost-point/pulse-radiation",
  claim: "In a square with the radiation condition of Tam and Webb, the damped scattered pulse " +
    "is fourth order on the paper's four grids, and dies away",
  params: { time: 5.5, cfl: 0.9, damping: 0.5, endTime: 40 },
  tiers: { full: { sizes: [150, 300, 600, 900] } },
  run({ sizes, time, ...march }) {
    const [undamped, damped] = [0, march.damping].map((damping) =>
      refine(sizes.map((cells) => () => radiatingSquare(cells, damping)), { time, cfl: march.cfl })
    );
    const labels = sizes.map((cells) => `h = 12/${cells}`);
    return [
      convergence("RMS error near the cylinder, damped", {
        sizes,
        errors: damped.errors,
        order: 4,
        within: 0.4,
        maxError: 8e-6,
        because:
          "the coarsest grid has 2.5 nodes in the pulse's half-width, which lowers the fitted order",
      }),
      errorGolden("RMS error, damped", damped.errors, labels),
      // The wall's modes grow at a rate proportional to 1/h, so this error has no order to gate.
      errorGolden("RMS error, undamped", undamped.errors, labels),
      plot("Without damping, the finest grid loses the order", {
        x: { label: "cells along a side", log: true },
        y: { label: "RMS error near the cylinder", log: true },
        series: [
          { label: "undamped", x: sizes, y: undamped.errors, style: "line-points" },
          { label: "damped", x: sizes, y: damped.errors, style: "line-points" },
        ],
      }),
      damped.figure,
      ...decay((damping) => radiatingSquare(sizes[0], damping), march).findings,
    ];
  },
});

export default [order, long, radiation];
