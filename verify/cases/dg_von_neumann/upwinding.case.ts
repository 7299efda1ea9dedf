import { primaryCurve } from "../../../schemes/analysis/primary_curve.ts";
import { blochExtremes } from "../../../schemes/analysis/stability.ts";
import type { DgNodes } from "../../../schemes/dg/basis.ts";
import { dgBlochScheme, secondaryModeError } from "../../../schemes/dg/bloch.ts";
import {
  bound,
  convergence,
  defineCase,
  type Finding,
  golden,
  plot,
  value,
} from "../../engine/authoring.ts";
import { FIGURE_5_PEAKS, manzanero2020 } from "../../references/manzanero_2020.ts";
import { eigencurvePlots, type LabelledCurve } from "../dispersion/eigencurve_plots.ts";
import { eigenGolden } from "../dispersion/measures.ts";
import { continuedCurve, peakDamping } from "./symbols.ts";

const SHARED = { source: manzanero2020, tags: ["dg", "dg-smagorinsky-svv"], params: { degree: 7 } };

interface Sweep {
  readonly curves: readonly LabelledCurve[];
  /** The peak of the primary mode, in the paper's measure −Im(ω)h/2. */
  readonly observed: number[];
  readonly labels: string[];
}

function sweep(degree: number, nodes: DgNodes, upwindings: readonly number[]): Sweep {
  const curves = upwindings.map((upwinding) => ({
    label: `λ = ${upwinding}`,
    curve: continuedCurve({ degree, nodes, upwinding }),
  }));
  const observed = curves.map(({ curve }) => peakDamping(curve) / 2);
  return { curves, observed, labels: curves.map(({ label }) => label) };
}

function record(subject: string, { curves, observed, labels }: Sweep): Finding {
  return [eigenGolden("peak damping, stored", observed, labels), eigencurvePlots(subject, curves)];
}

const INDEPENDENT = {
  relative: 1e-6,
  evidence: "cross-check",
  because: "an independent implementation gives six digits or more",
} as const;

const central = defineCase({
  id: "dgsvv/central",
  claim: "With the central flux no mode is damped and none grows",
  ...SHARED,
  run({ degree }) {
    return (["gauss", "lobatto"] as const).map((nodes) => {
      const scheme = dgBlochScheme({ degree, nodes, upwinding: 0 });
      const { growth, damping, radius } = blochExtremes(scheme);
      const curves = [{ label: nodes, curve: primaryCurve(scheme) }];
      return [
        bound(`largest |Im k*h|, ${nodes} nodes`, {
          observed: Math.max(growth, damping),
          atMost: 1e-11,
          evidence: "exact",
          because: "the operator is skew, which leaves round-off",
        }),
        eigenGolden(`largest |k*h|, ${nodes} nodes`, [radius]),
        eigencurvePlots(`central flux, ${nodes} nodes`, curves, { secondary: true }),
      ];
    });
  },
});

const peaks = defineCase({
  id: "dgsvv/peak-damping",
  claim: "On Lobatto nodes the primary mode's peak damping is that of Fig. 5, for λ = 0.1 and 1",
  ...SHARED,
  run({ degree }) {
    const found = sweep(degree, "lobatto", [0.1, 1]);
    const { observed, labels } = found;
    return [
      [[FIGURE_5_PEAKS.weak, 5e-5], [FIGURE_5_PEAKS.upwind, 5e-3]].map(([expected, absolute], i) =>
        value(`peak damping, ${labels[i]}`, {
          observed: observed[i],
          expected,
          absolute,
          evidence: "published",
          because: "half a unit of the last printed digit",
        })
      ),
      value("peak damping", { observed, labels, expected: [0.703797, 17.27296], ...INDEPENDENT }),
      record("Lobatto nodes", found),
    ];
  },
});

const hyperUpwind = defineCase({
  id: "dgsvv/hyper-upwind",
  claim: "At λ = 10 the primary mode is damped as at λ = 0.1, and one spurious mode takes the rest",
  ...SHARED,
  run({ degree }) {
    const found = sweep(degree, "lobatto", [10, 0.1]);
    return [
      value("peak damping of the primary mode", {
        observed: found.observed[0],
        expected: 0.703797,
        ...INDEPENDENT,
        deviation: {
          published: FIGURE_5_PEAKS.hyperUpwind,
          reason: "no mode peaks at the printed value on either set of nodes, while the " +
            "caption's other two values are reproduced",
        },
      }),
      value("peak damping of any mode", {
        observed: blochExtremes(found.curves[0].curve.scheme).damping / 2,
        expected: 279.147,
        ...INDEPENDENT,
        relative: 2e-6,
      }),
      record("Lobatto nodes", found),
    ];
  },
});

const gauss = defineCase({
  id: "dgsvv/gauss-damping",
  claim: "Gauss nodes damp the primary mode about twice as much as Lobatto nodes do",
  ...SHARED,
  run({ degree }) {
    const found = sweep(degree, "gauss", [0.1, 1, 10]);
    const { observed, labels } = found;
    const expected = [1.517438, 30.74074, 1.517438];
    return [
      value("peak damping", { observed, labels, expected, ...INDEPENDENT }),
      record("Gauss nodes", found),
    ];
  },
});

const lambdaSweep = defineCase({
  id: "dgsvv/lambda-sweep",
  claim: "The primary mode's damping rises with λ up to 1, and has fallen again by 1.5",
  ...SHARED,
  params: { degree: 7, upwindings: [0.5, 0.8, 1, 1.5, 2] },
  run({ degree, upwindings }) {
    const found = sweep(degree, "lobatto", upwindings);
    const { observed, labels } = found;
    return [
      value("peak damping", {
        observed,
        labels,
        expected: [4.081, 10.383, 17.273, 6.383, 4.081],
        absolute: 1e-3,
        evidence: "cross-check",
        because: "an independent implementation gives three decimals, from a sampled curve",
      }),
      record("Lobatto nodes", found),
      plot("Peak damping of the primary mode", {
        x: { label: "λ" },
        y: { label: "−Im(ω)h/2", min: 0 },
        series: [{ label: `N = ${degree}`, x: upwindings, y: observed, style: "line-points" }],
      }),
    ];
  },
});

const secondary = defineCase({
  id: "dgsvv/secondary-modes",
  claim: "The error that the secondary modes carry falls as (kh)^(N + 1)",
  ...SHARED,
  params: { degree: 3, time: 10, wavenumbers: [1, 0.5, 0.25, 0.125] },
  run({ degree, time, wavenumbers }) {
    return (["gauss", "lobatto"] as const).map((nodes) => {
      const scheme = dgBlochScheme({ degree, nodes });
      const curve = primaryCurve(scheme);
      const errors = wavenumbers.map((kh) => secondaryModeError(scheme, { curve, kh, time }));
      return [
        convergence(`${nodes} nodes`, {
          spacings: wavenumbers,
          errors,
          order: degree + 1,
          within: 0.05,
          maxError: 3e-7,
          because: "the primary eigenvector is the wave but for an error of projection",
        }),
        golden(`${nodes} nodes, errors`, {
          observed: errors,
          reference: 0,
          relative: 1e-6,
          floor: 1e-12,
          because: "each is a small difference of numbers of size 1",
        }),
      ];
    });
  },
});

export default [central, peaks, hyperUpwind, gauss, lambdaSweep, secondary];
