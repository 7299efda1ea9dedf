import { blochModes } from "../../../schemes/analysis/bloch_modes.ts";
import { primaryCurve } from "../../../schemes/analysis/primary_curve.ts";
import { blochExtremes, blochStabilityLimit } from "../../../schemes/analysis/stability.ts";
import { dgBlochScheme } from "../../../schemes/dg/bloch.ts";
import { upwindDgBlochScheme } from "../../../schemes/dg/upwind_symbol.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { TABLE_1, TABLE_B2 } from "../../references/kou_2023.ts";
import { modalDgBlocks } from "../../references/modal_dg_blocks.ts";
import { operatorDistance } from "../dg_von_neumann/symbols.ts";
import { eigencurvePlots } from "../dispersion/eigencurve_plots.ts";
import { degreeLabel, eigenGolden, evenlySpaced, setDistance } from "../dispersion/measures.ts";
import { JUMP, penaltyLabel } from "./shared.ts";

/** Keeps the first digit, rounding toward zero. */
function truncated(x: number): number {
  return Number(x.toExponential().replace(/\.\d+/, ""));
}

const limit = defineCase({
  id: "jump/gradient-limit",
  claim: "Table 1's gradient penalties are the limits of stability, cut to one digit",
  ...JUMP,
  params: { degrees: [...TABLE_1.degrees], stepsPerPi: 720 },
  run({ degrees, stepsPerPi }) {
    const observed = degrees.map((degree) =>
      blochStabilityLimit((gradientPenalty) => dgBlochScheme({ degree, gradientPenalty }), {
        stable: 0,
        unstable: -0.5 / (degree + 1) ** 4,
        stepsPerPi,
        tolerance: 1e-5,
      })
    );
    const labels = degrees.map(degreeLabel);
    return [
      value("least stable τ_g", {
        observed,
        labels,
        expected: [-3.1050e-3, -1.0817e-3, -4.7901e-4],
        relative: 1e-4,
        evidence: "cross-check",
        because: "an independent implementation gives five digits, and the bisection stops at 2e-5",
      }),
      value("its first digit", {
        observed: observed.map(truncated),
        labels,
        expected: TABLE_1.gradientPenalty,
        relative: 1e-12,
        evidence: "published",
        because: "the table has one digit, and rounding away from zero would be unstable",
      }),
      golden("least stable τ_g, stored", {
        observed,
        labels,
        relative: 5e-5,
        because: "round-off could turn the last step of the bisection",
      }),
      plot("The limit of the gradient penalty", {
        x: { label: "P" },
        y: { label: "−τ_g", log: true },
        series: [
          { label: "limit", x: degrees, y: observed.map(Math.abs), style: "line-points" },
          {
            label: "Table 1",
            x: TABLE_1.degrees,
            y: TABLE_1.gradientPenalty.map(Math.abs),
            style: "points",
          },
        ],
      }),
    ];
  },
});

const unstable = defineCase({
  id: "jump/gradient-unstable",
  claim: "At P = 3 a gradient penalty of −1e-3 is stable, and −1.2e-3 is not",
  ...JUMP,
  params: { degree: 3, penalties: [-1e-3, -1.2e-3, -2e-3] },
  run({ degree, penalties }) {
    const curves = penalties.map((gradientPenalty) => ({
      label: penaltyLabel({ gradientPenalty }),
      curve: primaryCurve(dgBlochScheme({ degree, gradientPenalty })),
    }));
    const labels = curves.map(({ label }) => label);
    const observed = curves.map(({ curve }) => blochExtremes(curve.scheme).growth / (degree + 1));
    return [
      value("largest Im k*h̄", {
        observed,
        labels,
        expected: [0, 0.02236, 0.28501],
        absolute: 1e-5,
        evidence: "cross-check",
        because: "an independent implementation gives five decimals, at the same wavenumbers",
      }),
      eigenGolden("largest Im k*h̄, stored", observed, labels),
      eigencurvePlots("gradient penalty", curves),
    ];
  },
});

const equivalence = defineCase({
  id: "jump/upwind-equivalence",
  claim: "The solution penalty is more upwinding, and both penalties have the paper's modal blocks",
  ...JUMP,
  params: { degrees: [...TABLE_1.degrees] },
  run({ degrees }) {
    const labels = degrees.map(degreeLabel);
    const exact = {
      labels,
      atMost: 1e-11,
      evidence: "exact",
      because: "the identity is algebraic, among numbers of up to 100",
    } as const;
    const mixed = { upwinding: 0.6, solutionPenalty: 0.1, gradientPenalty: 2e-3 };
    const curves = degrees.map((degree) => ({
      label: degreeLabel(degree),
      curve: primaryCurve(dgBlochScheme({ degree, upwinding: 0, solutionPenalty: 0.5 })),
    }));
    const modal = [
      {
        name: "upwind DG",
        options: {},
        blocks: (degree: number) => upwindDgBlochScheme({ degree }),
      },
      {
        name: "both penalties",
        options: mixed,
        blocks: (degree: number) => ({ operator: modalDgBlocks(degree, mixed) }),
      },
    ];
    return [
      [[0.5, 0], [TABLE_B2.solutionPenalty, TABLE_1.solutionPenalty]].map(([central, upwind]) =>
        bound(`central with τ_s = ${central}, less upwind with τ_s = ${upwind}`, {
          observed: degrees.map((degree) =>
            operatorDistance(
              dgBlochScheme({ degree, upwinding: 0, solutionPenalty: central }),
              dgBlochScheme({ degree, solutionPenalty: upwind }),
            )
          ),
          ...exact,
          atMost: 1e-13,
        })
      ),
      modal.map(({ name, options, blocks }) =>
        bound(`distance from the modes of the modal blocks, ${name}`, {
          observed: degrees.map((degree) => {
            const schemes = [dgBlochScheme({ degree, ...options }), blocks(degree)];
            return Math.max(
              ...evenlySpaced(-3, 3, 7).map((kh) =>
                setDistance(blochModes(schemes[0], kh), blochModes(schemes[1], kh))
              ),
            );
          }),
          ...exact,
        })
      ),
      eigenGolden(
        "largest |k*h|",
        curves.map(({ curve }) => blochExtremes(curve.scheme).radius),
        labels,
      ),
      eigencurvePlots("central flux with τ_s = 0.5", curves),
    ];
  },
});

const central = defineCase({
  id: "jump/central-gradient",
  claim:
    "With the central flux Table B.2's gradient penalties damp, and a negative one is unstable",
  ...JUMP,
  params: { degrees: [...TABLE_1.degrees], penalties: [...TABLE_B2.gradientPenalty] },
  run({ degrees, penalties }) {
    const labels = degrees.map(degreeLabel);
    const schemes = degrees.map((degree, i) =>
      dgBlochScheme({ degree, upwinding: 0, gradientPenalty: penalties[i] })
    );
    const extremes = schemes.map((scheme) => blochExtremes(scheme));
    const observed = extremes.map(({ damping }, i) => damping / (degrees[i] + 1));
    return [
      bound("largest Im k*h", {
        observed: extremes.map(({ growth }) => growth),
        labels,
        atMost: 1e-11,
        evidence: "exact",
        because: "each face removes τ_g h² times its squared jump, which leaves round-off",
      }),
      value("largest −Im k*h̄", {
        observed,
        labels,
        expected: [1.55931, 2.12288, 3.11634],
        absolute: 1e-5,
        evidence: "cross-check",
        because: "an independent implementation gives five decimals",
      }),
      bound("largest Im k*h with τ_g = −1e-4", {
        observed: degrees.map((degree) =>
          blochExtremes(dgBlochScheme({ degree, upwinding: 0, gradientPenalty: -1e-4 })).growth
        ),
        labels,
        atLeast: 1e-3,
        evidence: "exact",
        because: "nothing offsets the energy that it adds; the limit is far above round-off",
      }),
      eigenGolden("largest −Im k*h̄, stored", observed, labels),
      eigencurvePlots(
        "central flux with Table B.2's τ_g",
        schemes.map((scheme, i) => ({ label: labels[i], curve: primaryCurve(scheme) })),
      ),
    ];
  },
});

export default [limit, unstable, equivalence, central];
