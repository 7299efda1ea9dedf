import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { colombo2025, INDEPENDENT } from "../../references/colombo_2025.ts";
import { cutWidth, driftError, penalizedDriftError } from "./scalar_runs.ts";
import { SAME_ERRORS, studyDegrees, TAGS } from "./study.ts";

const common = { source: colombo2025, tags: TAGS };

const aligned = defineCase({
  ...common,
  id: "shifted-face/drift-aligned",
  claim: "Advection–diffusion between walls that lie on faces has order P + 1",
  params: {
    degrees: [1, 2, 3, 4],
    sizes: [40, 56, 80],
    linearSizes: [640, 900, 1280],
    endTime: 0.01,
  },
  run: ({ degrees, sizes, linearSizes, endTime }) =>
    studyDegrees({
      degrees,
      sizes: (degree) => degree === 1 ? linearSizes : sizes,
      error: (degree, elements) => driftError({ degree, elements, cut: 0 }, endTime),
      within: 0.1,
      because:
        "the orders are asymptotic once diffusion has crossed an element, which P = 1 needs most",
      maxErrors: [2.2e-5, 7e-5, 4e-7, 7e-10],
    }),
});

const cut = defineCase({
  ...common,
  id: "shifted-face/drift-cut",
  claim: "Advection–diffusion keeps order P + 1 when the walls cut the end elements",
  params: { sizes: [40, 56, 80], cut: 0.5, endTime: 1 },
  tiers: { quick: { degrees: [1, 2, 3] }, full: { degrees: [1, 2, 3, 4] } },
  run: ({ degrees, sizes, cut, endTime }) =>
    studyDegrees({
      degrees,
      sizes: () => sizes,
      spacing: (size) => cutWidth(size, cut),
      error: (degree, elements) => driftError({ degree, elements, cut }, endTime),
      within: 0.2,
      because: "the rays span much of the layer at the outflow, so the order is not yet settled",
      maxErrors: [7e-2, 4e-3, 8e-5, 7e-7],
      known: { size: 80, errors: INDEPENDENT.driftErrors },
    }),
});

const penalized = defineCase({
  ...common,
  id: "shifted-face/drift-penalized",
  claim: "With penalized end elements in place of shifted faces, no degree exceeds first order",
  params: { degrees: [1, 2, 3, 4], sizes: [20, 40, 80], relaxationTime: 1e-7, endTime: 0.01 },
  run({ degrees, sizes, ...run }) {
    const series = degrees.map((degree) => ({
      label: `P = ${degree}`,
      x: sizes,
      y: sizes.map((elements) => penalizedDriftError({ degree, elements }, run)),
      style: "line-points" as const,
    }));
    const refinement = Math.log(sizes.at(-1)! / sizes.at(-2)!);
    return [
      value("the order of the finest pair", {
        observed: series.map(({ y }) => Math.log(y.at(-2)! / y.at(-1)!) / refinement),
        expected: INDEPENDENT.penalizedOrders,
        labels: series.map(({ label }) => label),
        absolute: 0.01,
        evidence: "cross-check",
        because: "the reference has two decimals",
      }),
      ...series.map(({ label, y }) => golden(`errors, ${label}`, { observed: y, ...SAME_ERRORS })),
      plot("The error with penalized ends", {
        x: { label: "N", log: true },
        y: { label: "error", log: true },
        series,
      }),
    ];
  },
});

export default [aligned, cut, penalized];
