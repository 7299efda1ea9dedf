import { primaryMode } from "../../../schemes/analysis/primary_curve.ts";
import { strengthForDamping } from "../../../schemes/analysis/resolution.ts";
import type { BlochScheme } from "../../../schemes/analysis/stencil.ts";
import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import { upwindDgBlochScheme } from "../../../schemes/dg/upwind_symbol.ts";
import { powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import { defineCase, type Finding, plot, value } from "../../engine/authoring.ts";
import { moura2016, TABLE_1, TABLE_2 } from "../../references/moura_2016.ts";
import { eigencurvePlots } from "./eigencurve_plots.ts";
import { eigenGolden, type Resolution, resolutionGoldens, resolutionOf, TAGS } from "./measures.ts";

/** The power kernel with P_SVV = rP, in the proposed scaling: Pe* = 1/μ0. */
function powerSvv(degree: number, ratio: number, amplitude: number): BlochScheme {
  return cgBlochScheme({ degree, peclet: 1 / amplitude, kernel: powerKernel(ratio * degree) });
}

/** Table 2's entries that do not follow from its rule, with an independent implementation's kh. */
const DEVIATIONS: Record<number, { onePercent: number; reason: string }> = {
  3: {
    onePercent: 3.9707,
    reason: "at the printed kh, which equals π, Im k*h is −0.0018 against a threshold of −0.040",
  },
  4: {
    onePercent: 6.4137,
    reason: "at the printed kh Im k*h is −0.029 against a threshold of −0.050; it is the " +
      "dispersion error Re k*h − kh that reaches the threshold there",
  },
};

function againstTable2({ label, degree, onePercent }: Resolution): Finding {
  const column = TABLE_1.degrees.findIndex((tabulated) => tabulated === degree);
  if (column < 0) return [];
  const perWavelength = (kh: number): number => 2 * Math.PI * (degree + 1) / kh;
  const published = [TABLE_2.cg.onePercent[column], TABLE_2.cg.pointsPerWavelength[column]];
  const known = DEVIATIONS[degree];
  return value(`1% rule, ${label}`, {
    observed: [onePercent, perWavelength(onePercent)],
    labels: ["kh", "degrees of freedom per wavelength"],
    absolute: 0.002,
    because: "the table has three decimals, read from a sampled curve",
    ...(known
      ? {
        expected: [known.onePercent, perWavelength(known.onePercent)],
        evidence: "cross-check",
        deviation: { published, reason: known.reason },
      }
      : { expected: published, evidence: "published" }),
  });
}

const table2 = defineCase({
  id: "dispersion/svv-table-2",
  claim: "CG with the SVV of Table 1 resolves the wavenumbers of Table 2, but for P = 3 and 4",
  source: moura2016,
  tags: TAGS,
  params: {
    degrees: [...TABLE_1.degrees],
    ratios: [...TABLE_1.ratios],
    amplitudes: [...TABLE_1.amplitudes],
  },
  run({ degrees, ratios, amplitudes }) {
    const rows = degrees.map((degree, i) =>
      resolutionOf(degree, powerSvv(degree, ratios[i], amplitudes[i]))
    );
    const labels = rows.map(({ label }) => label);
    const deviating = rows.filter(({ degree }) => degree in DEVIATIONS);
    const printedKh = (degree: number): number => TABLE_2.cg.onePercent[degree - 2];
    const damping = rows.map((row) => row.damping);
    return [
      rows.map(againstTable2),
      deviating.length === 0 ? [] : value("Im k*h at the printed kh that deviate", {
        observed: deviating.map(({ degree, curve }) => primaryMode(curve, printedKh(degree)).im),
        expected: [-0.0018, -0.029],
        labels: deviating.map(({ label }) => label),
        relative: 0.03,
        evidence: "cross-check",
        because: "an independent implementation gives two digits",
      }),
      value("damping of the shortest wave", {
        observed: damping,
        expected: [11.8500, 19.1384, 27.6581, 38.3195, 48.7764, 60.8754, 75.2375],
        labels,
        absolute: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives four decimals",
      }),
      value("damping of the shortest wave, against the table", {
        observed: damping,
        expected: TABLE_2.damping,
        labels,
        relative: 0.02,
        evidence: "published",
        because: "the rounding of r and μ0 in Table 1 moves the damping by up to 1%",
      }),
      resolutionGoldens(rows),
      eigencurvePlots("CG with the SVV of Table 1", rows),
      plot("Resolution by the 1% rule", {
        x: { label: "degree P" },
        y: { label: "kh at 1% damping" },
        series: [
          { label: "CG", x: degrees, y: rows.map((row) => row.onePercent), style: "line-points" },
          { label: "CG, Table 2", x: TABLE_1.degrees, y: TABLE_2.cg.onePercent, style: "points" },
          {
            label: "DG, Table 2",
            x: TABLE_1.degrees,
            y: TABLE_2.dg.onePercent,
            style: "reference",
          },
        ],
      }),
    ];
  },
});

const table1 = defineCase({
  id: "dispersion/svv-table-1",
  claim: "The SVV amplitudes of Table 1 are those that damp the shortest wave as upwind DG does",
  source: moura2016,
  tags: TAGS,
  params: { degrees: [...TABLE_1.degrees], ratios: [...TABLE_1.ratios] },
  run({ degrees, ratios }) {
    const rows = degrees.map((degree, i) => {
      const { damping } = resolutionOf(degree, upwindDgBlochScheme({ degree }));
      const amplitude = strengthForDamping((mu0) => powerSvv(degree, ratios[i], mu0), damping);
      return { amplitude, ...resolutionOf(degree, powerSvv(degree, ratios[i], amplitude)) };
    });
    const labels = rows.map(({ label }) => label);
    const amplitudes = rows.map(({ amplitude }) => amplitude);
    return [
      value("μ0, against the table", {
        observed: amplitudes,
        expected: TABLE_1.amplitudes,
        labels,
        relative: 0.02,
        evidence: "published",
        because: "r is printed to two decimals, and the paper's DG damping is up to 1.1% off",
      }),
      value("μ0", {
        observed: amplitudes,
        expected: [1.5790, 13.4730, 7.4089, 4.8071, 2.1320, 1.5957, 1.3871],
        labels,
        relative: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives four decimals",
      }),
      value("matched damping of the shortest wave", {
        observed: rows.map(({ damping }) => damping),
        expected: TABLE_2.damping,
        labels,
        relative: 0.02,
        evidence: "published",
        because: "the printed column is approximate, by 1.1% at P = 7",
      }),
      value("−ln of the damping factor per degree of freedom", {
        observed: rows.map(({ degree, damping }) => damping / (degree + 1)),
        expected: TABLE_2.dampingFactor.map((factor) => -Math.log(factor)),
        labels,
        relative: 0.02,
        evidence: "published",
        because: "the table derives this column from its approximate damping",
      }),
      eigenGolden("μ0, stored", amplitudes, labels),
      eigencurvePlots("CG with SVV matched to upwind DG", rows),
      plot("SVV amplitude that matches upwind DG", {
        x: { label: "degree P" },
        y: { label: "μ0" },
        series: [
          { label: "computed", x: degrees, y: amplitudes, style: "line" },
          { label: "Table 1", x: TABLE_1.degrees, y: TABLE_1.amplitudes, style: "points" },
        ],
      }),
    ];
  },
});

export default [table1, table2];
