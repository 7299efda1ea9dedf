import { fullyDiscreteRate, largestStableStep } from "../../../schemes/analysis/fully_discrete.ts";
import { supercellRates } from "../../../schemes/analysis/supercell.ts";
import { optimalSolidDiffusivity } from "../../../schemes/dg/immersed/steady_leak.ts";
import { complex } from "../../../schemes/numerics/complex.ts";
import { findRoot } from "../../../schemes/numerics/roots.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { INDEPENDENT, kou2022, PUBLISHED } from "../../references/kou_2022.ts";
import { etaLabels, evenly, LINE, type Line, lineCell, TAGS, widthOf } from "./line.ts";

const common = { source: kou2022, tags: TAGS };
const BISECTED = { relative: 1e-6, because: "limits are found to about eight digits" };

/** With a solid, the modes that limit the step lie in it and hardly depend on the wavenumber. */
const stepLimit = (line: Line): number => largestStableStep(supercellRates(lineCell(line), 0));

const courant = defineCase({
  ...common,
  id: "penalization/cfl",
  claim: "With no solid, RK3 is stable up to the known Courant number at each degree",
  params: { degrees: [1, 2, 3, 4, 5, 6], elements: 8, phases: 9 },
  run({ degrees, elements, phases }) {
    const observed = degrees.map((degree) => {
      const line = { ...LINE, elements, degree };
      const cell = lineCell(line);
      const limits = evenly(0, Math.PI / 2, phases).map((k) =>
        largestStableStep(supercellRates(cell, k))
      );
      return Math.min(...limits) / widthOf(line);
    });
    const labels = degrees.map((degree) => `P = ${degree}`);
    return [
      value("cΔt/h", {
        observed,
        expected: INDEPENDENT.courant,
        labels,
        relative: 2e-3,
        evidence: "cross-check",
        because: "wavenumbers are sampled, and the reference has three or four digits",
      }),
      value("cΔt/h at P = 3", {
        observed: observed[degrees.indexOf(3)],
        expected: PUBLISHED.courant,
        relative: 0.008,
        evidence: "published",
        because: "the paper's step has two digits",
      }),
      golden("Courant numbers", { observed, labels, ...BISECTED }),
      plot("The limit of RK3", {
        x: { label: "P" },
        y: { label: "cΔt/h", log: true },
        series: [{ label: "upwind FR", x: degrees, y: observed, style: "line-points" }],
      }),
    ];
  },
});

const critical = defineCase({
  ...common,
  id: "penalization/critical-eta",
  claim: "RK3 needs η above 0.4 to 0.5 of Δt, and a little more near the Courant limit",
  params: { ...LINE, courant: PUBLISHED.courant, fractions: [0.1, 0.5, 0.7, 0.9] },
  run({ courant, fractions, ...line }) {
    const criticalRatio = (fraction: number): number => {
      const timeStep = fraction * courant * widthOf(line);
      const growth = (ratio: number): number => {
        const { re, im } = supercellRates(
          lineCell({ ...line, relaxationTime: ratio * timeStep }),
          0,
        );
        const inSolid = [...re.keys()].filter((m) => re[m] < -1 / (ratio * timeStep));
        return Math.max(
          ...inSolid.map((m) => fullyDiscreteRate(complex(re[m], im[m]), { timeStep }).re),
        );
      };
      return findRoot(growth, { lower: 0.38, upper: 0.56, tolerance: 1e-8 });
    };
    const observed = fractions.map(criticalRatio);
    const labels = fractions.map((fraction) => `${fraction} of the limit`);
    const decayLimit = findRoot((z) => 2 - z + z ** 2 / 2 - z ** 3 / 6, { lower: 2, upper: 3 });
    return [
      value("η/Δt", {
        observed: observed.slice(0, 3),
        expected: INDEPENDENT.criticalRatios.slice(0, 3),
        labels: labels.slice(0, 3),
        relative: 2e-4,
        evidence: "cross-check",
        because: "the reference has four digits",
      }),
      bound("η/Δt, up to 0.7 of the limit", {
        observed: observed.slice(0, 3),
        ...PUBLISHED.criticalRatio,
        evidence: "published",
        because: "these are the paper's bounds",
      }),
      value("η/Δt at 0.9 of the limit", {
        observed: observed[3],
        expected: INDEPENDENT.criticalRatios[3],
        relative: 2e-4,
        evidence: "cross-check",
        because: "the reference has four digits",
        deviation: {
          published: PUBLISHED.criticalRatio.atMost,
          reason:
            "advection adds to the solid modes' damping, so this bound fails above about 0.8 of the limit",
        },
      }),
      value("η/Δt as Δt → 0", {
        observed: criticalRatio(1e-3),
        expected: 1 / decayLimit,
        relative: 5e-4,
        evidence: "exact",
        tied: true,
        because:
          "RK3 on pure decay has this limit, and advection still adds 0.03% at a thousandth of the step",
      }),
      golden("critical ratios", { observed, labels, ...BISECTED }),
      plot("The least stable η", {
        x: { label: "Δt over its limit with no solid" },
        y: { label: "η/Δt" },
        series: [
          { label: "RK3", x: fractions, y: observed, style: "line-points" },
          { label: "the paper's upper bound", x: [0, 1], y: [0.5, 0.5], style: "reference" },
        ],
      }),
    ];
  },
});

const viscous = defineCase({
  ...common,
  id: "penalization/viscous-step",
  claim: "At its optimum, the second-order term cuts the stable step to about 0.3 η",
  params: { ...LINE, relaxationTimes: [1e-4, 1e-5] },
  run({ relaxationTimes, ...line }) {
    const slab = { degree: line.degree, width: widthOf(line), elements: line.solidElements };
    const observed = relaxationTimes.map((relaxationTime) => {
      const diffusivity = optimalSolidDiffusivity({ ...slab, relaxationTime });
      return stepLimit({ ...line, relaxationTime, diffusivity });
    });
    const plain = relaxationTimes.map((relaxationTime) => stepLimit({ ...line, relaxationTime }));
    const labels = etaLabels(relaxationTimes);
    return [
      value("Δt against the paper", {
        observed,
        expected: PUBLISHED.viscousSteps,
        labels,
        relative: 0.04,
        evidence: "published",
        because: "a stable step of two digits is rounded down, by up to one part in 31",
      }),
      value("Δt", {
        observed,
        expected: INDEPENDENT.viscousSteps,
        labels,
        relative: 3e-4,
        evidence: "cross-check",
        because: "the reference has four digits",
      }),
      golden("steps", { observed, labels, ...BISECTED }),
      plot("The limit of RK3", {
        x: { label: "η", log: true },
        y: { label: "Δt", log: true },
        series: [
          { label: "η_v = 0", x: relaxationTimes, y: plain, style: "line-points" },
          { label: "the best η_v", x: relaxationTimes, y: observed, style: "line-points" },
        ],
      }),
    ];
  },
});

export default [courant, critical, viscous];
