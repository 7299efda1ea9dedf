import {
  dispersionLimit,
  largestDispersionError,
} from "../../../schemes/analysis/dispersion_error.ts";
import { primaryMode } from "../../../schemes/analysis/primary_curve.ts";
import { onePercentWavenumber } from "../../../schemes/analysis/resolution.ts";
import { defineCase, plot, value } from "../../engine/authoring.ts";
import { TABLE_1 } from "../../references/kou_2023.ts";
import { continuedCurve, peakDamping } from "../dg_von_neumann/symbols.ts";
import { eigencurvePlots, type LabelledCurve } from "../dispersion/eigencurve_plots.ts";
import { degreeLabel, eigenGolden, evenlySpaced } from "../dispersion/measures.ts";
import { eachPenalty, JUMP, type Penalties, penaltyLabel } from "./shared.ts";

function curvesOf(degree: number, choices: readonly Penalties[]): LabelledCurve[] {
  return choices.map((penalties) => ({
    label: `${degreeLabel(degree)}, ${penaltyLabel(penalties)}`,
    curve: continuedCurve({ degree, ...penalties }),
  }));
}

const optimum = defineCase({
  id: "jump/solution-optimum",
  claim: "Table 1's τ_s = 0.25 gives the least dispersion error up to kh̄ = 2.5, for P = 3 and 4",
  ...JUMP,
  params: { degrees: [...TABLE_1.degrees], upTo: 2.5 },
  run({ degrees, upTo }) {
    const penalties = evenlySpaced(0, 0.5, 11);
    const rows = degrees.map((degree) => {
      const errors = penalties.map((solutionPenalty) =>
        largestDispersionError(continuedCurve({ degree, solutionPenalty }), {
          upTo: upTo * (degree + 1),
        }) / (degree + 1)
      );
      const least = Math.min(...errors);
      return { degree, errors, least, best: penalties[errors.indexOf(least)] };
    });
    return [
      rows.map(({ degree, best }) =>
        value(`best τ_s, ${degreeLabel(degree)}`, {
          observed: best,
          absolute: 0.01,
          because: "it must be the same one of the candidates, which are 0.05 apart",
          ...degree > 2 ? { expected: TABLE_1.solutionPenalty, evidence: "published" } : {
            expected: 0.1,
            evidence: "cross-check",
            deviation: {
              published: TABLE_1.solutionPenalty,
              reason: "the paper does not define its optimum; by this measure 0.25 still beats " +
                "no penalty at P = 2, but 0.1 is better",
            },
          },
        })
      ),
      value("dispersion error without the penalty and at its best, for P = 3 and 4", {
        observed: rows.slice(1).flatMap(({ errors, least }) => [errors[0], least]),
        expected: [0.54, 0.10, 0.83, 0.22],
        absolute: 0.005,
        evidence: "cross-check",
        because: "an independent implementation gives two decimals",
      }),
      eigenGolden("least error", rows.map(({ least }) => least), degrees.map(degreeLabel)),
      plot("Dispersion error against the solution penalty", {
        x: { label: "τ_s" },
        y: { label: `largest |Re k*h̄ − kh̄| up to kh̄ = ${upTo}`, min: 0 },
        series: rows.map(({ degree, errors }) => ({
          label: degreeLabel(degree),
          x: penalties,
          y: errors,
          style: "line-points",
        })),
      }),
    ];
  },
});

const pointValues = defineCase({
  id: "jump/point-values",
  claim: "At kh̄ = π/2 each optimal penalty lessens the damping of the primary mode",
  ...JUMP,
  params: { degree: 3, solutionPenalty: 0.25, gradientPenalty: -1e-3 },
  run({ degree, ...penalties }) {
    const curves = curvesOf(degree, eachPenalty(penalties));
    const observed = curves.flatMap(({ curve }) => {
      const { re, im } = primaryMode(curve, (degree + 1) * Math.PI / 2);
      return [re / (degree + 1), im / (degree + 1)];
    });
    const labels = curves.flatMap(({ label }) => [`Re, ${label}`, `Im, ${label}`]);
    return [
      value("k*h̄", {
        observed,
        labels,
        expected: [1.65209642, -0.10538985, 1.63455034, -0.07294727, 1.65418487, -0.01183534],
        absolute: 1e-8,
        evidence: "cross-check",
        because: "an independent implementation gives eight decimals",
      }),
      eigenGolden("k*h̄, stored", observed, labels),
      eigencurvePlots("the optimal penalties", curves),
    ];
  },
});

const peak = defineCase({
  id: "jump/peak-damping",
  claim: "The optimal solution penalty damps the shortest waves half as much again",
  ...JUMP,
  params: { degrees: [...TABLE_1.degrees], solutionPenalty: 0.25 },
  run({ degrees, solutionPenalty }) {
    const rows = degrees.flatMap((degree) =>
      curvesOf(degree, [{}, { solutionPenalty }]).map((row) => ({ ...row, degree }))
    );
    const observed = rows.map(({ curve, degree }) => peakDamping(curve) / (degree + 1));
    const labels = rows.map(({ label }) => label);
    return [
      value("largest −Im k*h̄", {
        observed,
        labels,
        expected: [3.947452, 5.963867, 4.789220, 7.354105, 5.568386, 8.703471],
        absolute: 1e-6,
        evidence: "cross-check",
        because: "an independent implementation gives six decimals",
      }),
      eigenGolden("largest −Im k*h̄, stored", observed, labels),
      eigencurvePlots("the solution penalty", rows)[1],
    ];
  },
});

const onePercent = defineCase({
  id: "jump/one-percent",
  claim: "Table 1's penalties extend the 1% rule at P = 2 and 3, and shorten it at P = 4",
  ...JUMP,
  params: {
    degrees: [...TABLE_1.degrees],
    solutionPenalty: TABLE_1.solutionPenalty,
    gradientPenalties: [...TABLE_1.gradientPenalty],
  },
  run({ degrees, solutionPenalty, gradientPenalties }) {
    const groups = degrees.map((degree, i) =>
      curvesOf(degree, eachPenalty({ solutionPenalty, gradientPenalty: gradientPenalties[i] }))
    );
    const limits = groups.map((curves, i) => {
      const pointsPerElement = degrees[i] + 1;
      return curves.map(({ curve }) =>
        (onePercentWavenumber(curve, { pointsPerElement }) ?? NaN) / pointsPerElement
      );
    });
    const labels = groups.flat().map(({ label }) => label);
    return [
      value("kh̄ of the 1% rule", {
        observed: limits.flat(),
        labels,
        expected: [0.8721, 0.9412, 1.4152, 1.0825, 1.1184, 1.1290, 1.2327, 1.1721, 1.1696],
        absolute: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives four decimals",
      }),
      eigenGolden("kh̄ of the 1% rule, stored", limits.flat(), labels),
      plot("The 1% rule with Table 1's penalties", {
        x: { label: "P" },
        y: { label: "kh̄" },
        series: ["no penalty", "solution penalty", "gradient penalty"].map((label, k) => ({
          label,
          x: degrees,
          y: limits.map((row) => row[k]),
          style: "line-points",
        })),
      }),
    ];
  },
});

const centralMode = defineCase({
  id: "jump/central-mode",
  claim: "With the central flux the physical mode is accurate to kh̄ = 1.1, and reverses at π/2",
  ...JUMP,
  params: { degree: 3 },
  run({ degree }) {
    const curve = continuedCurve({ degree, upwinding: 0 });
    // A speed that is wrong by 100% from below is zero.
    const observed = [0.01, 1]
      .map((fraction) => (dispersionLimit(curve, { fraction }) ?? NaN) / (degree + 1));
    const labels = ["speed is wrong by 1%", "speed changes sign"];
    return [
      [[1.1, 0.05], [1.57, 0.005]].map(([expected, absolute], i) =>
        value(`kh̄ where the ${labels[i]}`, {
          observed: observed[i],
          expected,
          absolute,
          evidence: "published",
          because: "half a unit of the last digit in appendix B.1",
        })
      ),
      value("both, to more digits", {
        observed,
        labels,
        expected: [1.126, Math.PI / 2],
        absolute: 2e-3,
        evidence: "cross-check",
        because: "an independent implementation gives three decimals, from a sampled curve",
      }),
      eigenGolden("both, stored", observed, labels),
      eigencurvePlots("central flux", [{ label: degreeLabel(degree), curve }])[0],
    ];
  },
});

export default [optimum, pointValues, peak, onePercent, centralMode];
