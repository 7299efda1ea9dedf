import { blochSweep } from "../../../schemes/analysis/bloch_modes.ts";
import { primaryCurve, primaryMode } from "../../../schemes/analysis/primary_curve.ts";
import { cgBlochScheme } from "../../../schemes/cg/symbol.ts";
import { largestMagnitude } from "../../../schemes/numerics/dense/operands.ts";
import { bound, convergence, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { moura2016 } from "../../references/moura_2016.ts";
import { eigencurvePlots, type LabelledCurve } from "./eigencurve_plots.ts";
import { degreeLabel, eigenGolden, evenlySpaced, TAGS } from "./measures.ts";

function inviscidCurve(degree: number): LabelledCurve {
  return { label: degreeLabel(degree), curve: primaryCurve(cgBlochScheme({ degree })) };
}

const noDissipation = defineCase({
  id: "dispersion/no-dissipation",
  claim: "Without viscosity, CG neither damps nor amplifies any mode, at any degree",
  source: moura2016,
  tags: TAGS,
  params: { degrees: [1, 2, 3, 4, 5, 6, 7, 8], samples: 201 },
  run({ degrees, samples }) {
    const kh = evenlySpaced(-Math.PI, Math.PI, samples);
    const spectra = degrees.map((degree) => blochSweep(cgBlochScheme({ degree }), kh));
    const labels = degrees.map(degreeLabel);
    return [
      bound("largest |Im k*h|", {
        observed: spectra.map(({ im }) => largestMagnitude(im)),
        labels,
        atMost: 1e-10,
        evidence: "exact",
        because: "the assembled advection matrix is skew-symmetric, so only round-off remains",
      }),
      eigenGolden("largest |Re k*h|", spectra.map(({ re }) => largestMagnitude(re)), labels),
      eigencurvePlots(
        "CG without viscosity, the highest degrees",
        degrees.slice(-3).map(inviscidCurve),
      ),
    ];
  },
});

/** By degree: the order between kh = P/4 and P/8 in an independent implementation. */
const INDEPENDENT_ORDERS: Record<number, number> = { 1: 4.01, 2: 3.98, 3: 8.06, 4: 7.91 };

const phaseOrder = defineCase({
  id: "dispersion/phase-order",
  claim: "CG's relative phase error is of order 2P for even degrees and 2P + 2 for odd ones",
  source: moura2016,
  tags: TAGS,
  // Below kh = P/8 the error of P = 3 is lost in round-off, so the third level lies between.
  params: { degrees: [1, 2, 3, 4], khPerDegree: [1 / 4, Math.SQRT2 / 8, 1 / 8] },
  run({ degrees, khPerDegree }) {
    const studies = degrees.map((degree) => {
      const { label, curve } = inviscidCurve(degree);
      const spacings = khPerDegree.map((kh) => kh * degree);
      const errors = spacings.map((kh) => Math.abs(primaryMode(curve, kh).re / kh - 1));
      const span = (row: number[]): number => Math.log(row[0] / row[row.length - 1]);
      return { degree, label, curve, spacings, errors, order: span(errors) / span(spacings) };
    });
    return [
      studies.map(({ degree, label, spacings, errors }) => [
        convergence(`|k* − k|/k, ${label}`, {
          spacings,
          errors,
          order: 4 * Math.ceil(degree / 2),
          within: 0.2,
          maxError: degree <= 2 ? 2e-6 : 2e-10,
          because: "the next term of the error still shows at kh = P/4",
        }),
        golden(`|k* − k|/k, ${label}, stored`, {
          observed: errors,
          reference: 0,
          relative: 1e-6,
          because: "the error is a difference of nearly equal numbers, each good to about 1e-14",
        }),
      ]),
      value("order from the first level to the last", {
        observed: studies.map(({ order }) => order),
        expected: degrees.map((degree) => INDEPENDENT_ORDERS[degree]),
        labels: degrees.map(degreeLabel),
        absolute: 0.01,
        evidence: "cross-check",
        because: "an independent implementation gives two decimals",
      }),
      eigencurvePlots("CG without viscosity", studies)[0],
    ];
  },
});

const gap = defineCase({
  id: "dispersion/gap",
  claim: "Cubic CG has a band of frequencies at which no wave travels, and its curve jumps over it",
  source: moura2016,
  tags: TAGS,
  params: { samples: 2001 },
  run({ samples }) {
    const cubic = inviscidCurve(3);
    const kh = evenlySpaced(0, Math.PI, samples);
    const { re } = blochSweep(cubic.curve.scheme, kh);
    // Negative wavenumbers give the mirror image. The widest hole below π is the gap.
    const speeds = re.map(Math.abs).filter((speed) => speed < Math.PI).sort();
    const holes = speeds.subarray(1).map((speed, i) => speed - speeds[i]);
    const widest = holes.indexOf(holes.reduce((a, b) => Math.max(a, b)));
    const edges = [speeds[widest], speeds[widest + 1]];
    const labels = ["lower edge", "upper edge"];

    const near = evenlySpaced(2.3, Math.PI, 121);
    const nearModes = blochSweep(cubic.curve.scheme, near).re;
    const branch = (rank: number): number[] =>
      near.map((_, j) => nearModes.slice(3 * j, 3 * j + 3).sort()[rank]);
    const beyond = 4;
    return [
      value("edges of the gap in k*h", {
        observed: edges,
        expected: [2.6458, 2.8445],
        labels,
        absolute: 1e-3,
        evidence: "cross-check",
        because: "both implementations sample the branches rather than find their extremes",
      }),
      value(`primary k*h beyond the gap, at kh = ${beyond}`, {
        observed: primaryMode(cubic.curve, beyond).re,
        expected: beyond,
        relative: 0.05,
        evidence: "exact",
        because: "the primary mode is near k* = k here; a curve that turned back would be negative",
      }),
      eigenGolden("edges of the gap in k*h, stored", edges, labels),
      eigencurvePlots("cubic CG without viscosity", [cubic], { secondary: true })[0],
      plot("The gap between two branches of cubic CG", {
        x: { label: "kh", min: 2.3, max: Math.PI },
        y: { label: "k*h", min: 2, max: 3.5 },
        series: [
          { label: "lower branch", x: near, y: branch(1) },
          { label: "upper branch", x: near, y: branch(2) },
          { label: "exact", x: near, y: near, style: "reference" },
        ],
      }),
    ];
  },
});

export default [noDissipation, phaseOrder, gap];
