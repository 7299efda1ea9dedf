import { blochModes } from "../../../schemes/analysis/bloch_modes.ts";
import { primaryCurve, rankedModes } from "../../../schemes/analysis/primary_curve.ts";
import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import { bound, defineCase, type Finding, value } from "../../engine/authoring.ts";
import { classicalCgModes, moura2016 } from "../../references/moura_2016.ts";
import { eigencurvePlots, type Marks } from "./eigencurve_plots.ts";
import { degreeLabel, eigenGolden, evenlySpaced, partsOf, setDistance, TAGS } from "./measures.ts";

const DEGREES = [1, 2] as const;

function closedFormMarks(peclet: number): Marks {
  const points = DEGREES.flatMap((degree) =>
    evenlySpaced(0, Math.PI, 17).flatMap((kh) =>
      classicalCgModes(kh * degree, degree, peclet)
        .map(({ re, im }) => ({ kh, re: re / degree, im: im / degree }))
    )
  );
  return {
    label: "closed form",
    kh: points.map(({ kh }) => kh),
    re: points.map(({ re }) => re),
    im: points.map(({ im }) => im),
  };
}

function againstClosedForms(peclet: number, samples: number): Finding {
  const regime = peclet === Infinity ? "no viscosity" : `Pe* = ${peclet}`;
  const schemes = DEGREES.map((degree) => cgBlochScheme({ degree, peclet }));
  const distances = DEGREES.map((degree, i) =>
    Math.max(
      ...evenlySpaced(-Math.PI, Math.PI, samples).map((kh) =>
        setDistance(blochModes(schemes[i], kh), classicalCgModes(kh, degree, peclet))
      ),
    )
  );
  const curves = DEGREES.map((degree, i) => ({
    label: degreeLabel(degree),
    curve: primaryCurve(schemes[i]),
  }));
  const { observed, labels } = partsOf(curves.flatMap(({ curve }) => rankedModes(curve, 1)));
  return [
    bound(`largest distance of k*h from the closed form, ${regime}`, {
      observed: distances,
      labels: DEGREES.map(degreeLabel),
      atMost: 1e-11,
      evidence: "exact",
      because: "both sides are exact but for round-off; the roots are compared as a set",
    }),
    eigenGolden(`k*h of P = 1, then P = 2, at kh = 1, ${regime}`, observed, labels),
    eigencurvePlots(`linear and quadratic CG, ${regime}`, curves, {
      peclet,
      secondary: true,
      marks: closedFormMarks(peclet),
    }),
  ];
}

function quadraticModesAtOne(peclet: number, expected: number[]): Finding {
  const curve = primaryCurve(cgBlochScheme({ degree: 2, peclet }));
  return value("k*h of P = 2 at kh = 1, primary mode first", {
    ...partsOf(rankedModes(curve, 1)),
    expected,
    absolute: 1e-8,
    evidence: "cross-check",
    because: "an independent implementation gives eight decimals",
  });
}

export default [
  defineCase({
    id: "dispersion/classical-inviscid",
    claim: "Linear and quadratic CG advect waves at the speeds of the classical formulas (eq. 30)",
    source: moura2016,
    tags: TAGS,
    params: { samples: 201 },
    run: ({ samples }) => [
      againstClosedForms(Infinity, samples),
      quadraticModesAtOne(Infinity, [1.00021356, 0, -3.73704089, 0]),
    ],
  }),
  defineCase({
    id: "dispersion/classical-viscous",
    claim: "Linear and quadratic CG with viscosity follow the classical formulas (eqs. 33 and 34)",
    source: moura2016,
    tags: TAGS,
    params: { peclets: [10, 1], samples: 201 },
    run: ({ peclets, samples }) => [
      peclets.map((peclet) => againstClosedForms(peclet, samples)),
      quadraticModesAtOne(10, [1.00017308, -0.05015362, -3.73700041, -2.23965697]),
    ],
  }),
];
