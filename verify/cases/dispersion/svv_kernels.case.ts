import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import {
  exponentialKernel,
  powerKernel,
  stepKernel,
  type SvvKernel,
} from "../../../schemes/physics/svv_kernels.ts";
import { bound, defineCase, type Finding, value } from "../../engine/authoring.ts";
import { moura2016, quadraticBubbleDamping } from "../../references/moura_2016.ts";
import { eigencurvePlots } from "./eigencurve_plots.ts";
import { eigenGolden, type Resolution, resolutionGoldens, resolutionOf, TAGS } from "./measures.ts";

function resolutions(degrees: number[], peclet: number, kernel: SvvKernel): Resolution[] {
  return degrees.map((degree) => resolutionOf(degree, cgBlochScheme({ degree, peclet, kernel })));
}

function onePercentCheck(rows: readonly Resolution[], expected: number[]): Finding {
  return value("kh of the 1% rule", {
    observed: rows.map(({ onePercent }) => onePercent),
    expected,
    labels: rows.map(({ label }) => label),
    absolute: 1e-3,
    evidence: "cross-check",
    because: "an independent implementation interpolates between samples 0.01 apart",
  });
}

/** The change in (kh of the 1% rule)/P from each degree to the next, starting at P = 3. */
function gainPerDegree(rows: readonly Resolution[]): { observed: number[]; labels: string[] } {
  const from3 = rows.filter(({ degree }) => degree >= 3);
  const perUnknown = from3.map(({ onePercent, degree }) => onePercent / degree);
  return {
    observed: perUnknown.slice(1).map((next, i) => next - perUnknown[i]),
    labels: from3.slice(1).map(({ degree }, i) => `P = ${from3[i].degree} to ${degree}`),
  };
}

const GAIN = "change in resolution per degree of freedom";

export default [
  defineCase({
    id: "dispersion/svv-power",
    claim: "With the power kernel, resolution per degree of freedom rises with the degree",
    source: moura2016,
    tags: TAGS,
    params: { degrees: [2, 3, 4, 5, 6, 7, 8], peclet: 2, ratio: 0.5 },
    run({ degrees, peclet, ratio }) {
      const rows = resolutions(degrees, peclet, powerKernel((degree) => ratio * degree));
      return [
        onePercentCheck(rows, [1.5561, 2.1721, 2.9730, 4.0582, 5.2546, 6.5715, 7.9888]),
        bound(GAIN, {
          ...gainPerDegree(rows),
          atLeast: 0,
          evidence: "published",
          because: "section 3.3 and Fig. 13 state the trend, not its size",
        }),
        resolutionGoldens(rows),
        eigencurvePlots(`power kernel, P_SVV = ${ratio}P`, rows, { peclet, filtered: true }),
      ];
    },
  }),
  defineCase({
    id: "dispersion/svv-exponential",
    claim: "With the exponential kernel, resolution per degree of freedom falls with the degree",
    source: moura2016,
    tags: TAGS,
    params: { degrees: [3, 4, 5, 6, 7, 8], peclet: 5, cutoff: 0 },
    run({ degrees, peclet, cutoff }) {
      const rows = resolutions(degrees, peclet, exponentialKernel(cutoff));
      return [
        onePercentCheck(rows, [3.8539, 3.8231, 4.7431, 5.6855, 6.5288, 7.4223]),
        bound(GAIN, {
          ...gainPerDegree(rows),
          atMost: 0,
          evidence: "published",
          because: "section 3.3 and Fig. 11 state the trend, not its size",
        }),
        resolutionGoldens(rows),
        eigencurvePlots(`exponential kernel, P_SVV = ${cutoff}`, rows, { peclet, filtered: true }),
      ];
    },
  }),
  defineCase({
    id: "dispersion/svv-quadratic",
    claim: "Each SVV kernel damps the shortest wave of quadratic CG by its weight on mode 1",
    source: moura2016,
    tags: TAGS,
    params: { peclet: 2 },
    run({ peclet }) {
      const kernels = [
        { label: "power, P_SVV = 1.5", kernel: powerKernel(1.5), weight: Math.SQRT2 / 4 },
        {
          label: "exponential, P_SVV = 0.2",
          kernel: exponentialKernel(0.2),
          weight: Math.exp(-25 / 16),
        },
        { label: "step, P_SVV = 0.995", kernel: stepKernel(0.995), weight: 1 },
        { label: "step, P_SVV = 1", kernel: stepKernel(1), weight: 0 },
      ];
      const rows = kernels.map(({ label, kernel }) => ({
        ...resolutionOf(2, cgBlochScheme({ degree: 2, peclet, kernel })),
        label,
      }));
      const labels = rows.map(({ label }) => label);
      const damping = rows.map((row) => row.damping);
      return [
        value("damping of the shortest wave", {
          observed: damping,
          expected: kernels.map(({ weight }) => quadraticBubbleDamping(weight, peclet)),
          labels,
          relative: 1e-11,
          absolute: 1e-11,
          evidence: "exact",
          because: "the shortest wave is the bubble less its mean, so only round-off enters",
        }),
        eigenGolden("damping of the shortest wave, stored", damping, labels),
        eigencurvePlots("quadratic CG with each kernel", rows, { peclet, filtered: true }),
      ];
    },
  }),
];
