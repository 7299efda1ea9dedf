import {
  optimalSolidDiffusivity,
  type PenalizedSlab,
  penalizedSlabLeak,
} from "../../../schemes/dg/immersed/steady_leak.ts";
import { complex } from "../../../schemes/numerics/complex.ts";
import { bound, defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { INDEPENDENT, kou2022, PUBLISHED } from "../../references/kou_2022.ts";
import { elementTransmission } from "../../references/penalized_element.ts";
import { etaLabels, evenly, RELAXATION_TIMES, TAGS } from "./line.ts";

const common = { source: kou2022, tags: TAGS };
const SLAB = { degree: 3, width: 0.05, relaxationTimes: RELAXATION_TIMES };
const OPTIMUM = { relative: 1e-6, because: "an optimum is the root of a differenced slope" };

function leakPlot(slabs: readonly PenalizedSlab[], labels: readonly string[]): Finding {
  const x = evenly(-3, -1, 81).map((power) => 10 ** power);
  const series = slabs.map((slab, i) => {
    const leak = penalizedSlabLeak(slab);
    const y = x.map((ratio) => Math.abs(leak(ratio * slab.width ** 2 / slab.relaxationTime)));
    return { label: labels[i], x, y };
  });
  return plot("The steady leak", {
    x: { label: "ηη_v/h²", log: true },
    y: { label: "|leak|", log: true },
    series,
  });
}

const transmission = defineCase({
  ...common,
  id: "penalization/transmission",
  claim: "One solid element leaks a Padé approximant of exp(−h/η), which falls only as η/h",
  params: SLAB,
  run({ relaxationTimes, ...slab }) {
    const observed = relaxationTimes.map((relaxationTime) =>
      penalizedSlabLeak({ ...slab, relaxationTime })(0)
    );
    const expected = relaxationTimes.map((eta) =>
      elementTransmission(slab.degree, complex(slab.width / eta)).re
    );
    const labels = etaLabels(relaxationTimes);
    return [
      value("leak", {
        observed,
        expected,
        labels,
        relative: 1e-10,
        evidence: "exact",
        because: "the identity is algebraic",
      }),
      golden("leaks", { observed, labels, relative: 1e-9, because: "one small linear solve" }),
      plot("The steady leak", {
        x: { label: "η", log: true },
        y: { label: "|leak|", log: true },
        series: [
          { label: "FR", x: relaxationTimes, y: observed.map(Math.abs), style: "points" },
          { label: "Padé", x: relaxationTimes, y: expected.map(Math.abs), style: "reference" },
        ],
      }),
    ];
  },
});

const optimum = defineCase({
  ...common,
  id: "penalization/viscous-optimum",
  claim: "At degree 3 the second-order term cancels the steady leak at one η_v",
  params: SLAB,
  run({ relaxationTimes, ...slab }) {
    const slabs = relaxationTimes.map((relaxationTime) => ({ ...slab, relaxationTime }));
    const observed = slabs.map(optimalSolidDiffusivity);
    const labels = etaLabels(relaxationTimes);
    const signChanges = slabs.map(penalizedSlabLeak)
      .map((leak, i) => leak(1.001 * observed[i]) / leak(0.999 * observed[i]));
    return [
      value("η_v", {
        observed,
        expected: INDEPENDENT.bestDiffusivities,
        labels,
        relative: 2e-4,
        evidence: "cross-check",
        because: "the reference has four digits, which is enough to see the jump penalty",
      }),
      value("η_v at η = 1e-3", {
        observed: observed[0],
        expected: PUBLISHED.bestDiffusivity,
        relative: 0.1,
        evidence: "published",
        because: "the paper gives one digit",
      }),
      bound("leak just above the optimum over that just below", {
        observed: signChanges,
        labels,
        atMost: -0.9,
        evidence: "cross-check",
        because: "the ratio is −1 at a simple zero, and 1 at a mere minimum",
      }),
      golden("optima", { observed, labels, ...OPTIMUM }),
      leakPlot(slabs, labels),
    ];
  },
});

const scaling = defineCase({
  ...common,
  id: "penalization/scaling",
  claim:
    "The best η_v follows the published law for ηη_v/r², where r is the solid's share of the line",
  params: { degrees: [2, 3, 4], elements: 40, relaxationTime: 1e-3 },
  run({ degrees, elements, relaxationTime }) {
    const slabs = degrees.map((degree) => ({ degree, width: 2 / elements, relaxationTime }));
    const observed = slabs.map((slab) =>
      relaxationTime * optimalSolidDiffusivity(slab) * elements ** 2
    );
    const labels = degrees.map((degree) => `P = ${degree}`);
    return [
      value("ηη_v/r² against the paper", {
        observed,
        expected: PUBLISHED.scaling,
        labels,
        relative: 0.15,
        evidence: "published",
        because: "the law is a one-digit fit over several meshes and values of η",
      }),
      value("ηη_v/r²", {
        observed,
        expected: INDEPENDENT.scaling,
        labels,
        absolute: 5e-4,
        evidence: "cross-check",
        because: "the reference has three decimals",
      }),
      golden("constants", { observed, labels, ...OPTIMUM }),
      leakPlot(slabs, labels),
    ];
  },
});

export default [transmission, optimum, scaling];
