import { primaryCurve, primaryMode } from "../../../schemes/analysis/primary_curve.ts";
import { blochExtremes } from "../../../schemes/analysis/stability.ts";
import { dgBlochScheme } from "../../../schemes/dg/bloch.ts";
import { bassiRebay, interiorPenalty } from "../../../schemes/dg/viscous_schemes.ts";
import { powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import { bound, defineCase, value } from "../../engine/authoring.ts";
import { manzanero2020 } from "../../references/manzanero_2020.ts";
import { eigencurvePlots } from "../dispersion/eigencurve_plots.ts";
import { eigenGolden } from "../dispersion/measures.ts";
import { continuedCurve, operatorDistance } from "./symbols.ts";

const SHARED = { source: manzanero2020, tags: ["dg", "dg-smagorinsky-svv"] };

const kernel = defineCase({
  id: "dgsvv/kernel",
  claim: "A steeper SVV kernel damps long waves less, from plain viscosity down to none",
  ...SHARED,
  params: { degree: 7, viscosity: 0.005, exponents: [0, 0.1, 1, 10] },
  run({ degree, viscosity, exponents }) {
    const base = { degree, nodes: "lobatto" } as const;
    const curves = [
      ...exponents.map((exponent) => ({
        label: `P_SVV = ${exponent}`,
        curve: continuedCurve({ ...base, svv: { viscosity, kernel: powerKernel(exponent) } }),
      })),
      { label: "no SVV", curve: continuedCurve(base) },
    ];
    const kh = (degree + 1) * Math.PI / 4;
    const observed = curves.map(({ curve }) => -primaryMode(curve, kh).im / 2);
    const labels = curves.map(({ label }) => label);
    return [
      value("−Im(ω)h/2 at kh = (N + 1)π/4", {
        observed,
        labels,
        expected: [0.09874894, 0.08629141, 0.02783918, 9.012279e-5, 4.662678e-5],
        relative: 1e-6,
        evidence: "cross-check",
        because: "an independent implementation gives seven digits; Fig. 7 has no scale for h",
      }),
      value("the same for plain viscosity, against μk²h/2", {
        observed: observed[0],
        expected: viscosity * kh ** 2 / 2,
        relative: 1e-3,
        evidence: "exact",
        tied: true,
        because: "the upwind flux adds 0.05% at this wavenumber",
      }),
      eigenGolden("damping, stored", observed, labels),
      eigencurvePlots("SVV on Lobatto nodes", curves),
    ];
  },
});

const stable = defineCase({
  id: "dgsvv/svv-stable",
  claim: "SVV makes no mode grow, on either set of nodes and with either flux",
  ...SHARED,
  params: { degree: 7, viscosity: 0.005, exponents: [0.1, 10] },
  run({ degree, viscosity, exponents }) {
    return (["gauss", "lobatto"] as const).map((nodes) => {
      const curves = [0, 1].flatMap((upwinding) =>
        exponents.map((exponent) => ({
          label: `λ = ${upwinding}, P_SVV = ${exponent}`,
          curve: primaryCurve(
            dgBlochScheme({
              degree,
              nodes,
              upwinding,
              svv: { viscosity, kernel: powerKernel(exponent) },
            }),
          ),
        }))
      );
      const labels = curves.map(({ label }) => label);
      const extremes = curves.map(({ curve }) => blochExtremes(curve.scheme, { stepsPerPi: 320 }));
      return [
        bound(`largest Im k*h, ${nodes} nodes`, {
          observed: extremes.map(({ growth }) => growth),
          labels,
          atMost: 1e-11,
          evidence: "exact",
          because: "the filter is symmetric and not negative, so SVV can only remove energy",
        }),
        eigenGolden(`largest damping, ${nodes} nodes`, extremes.map((e) => e.damping), labels),
        eigencurvePlots(`SVV on ${nodes} nodes`, curves)[1],
      ];
    });
  },
});

const br1 = defineCase({
  id: "dgsvv/br1-ip",
  claim: "On Lobatto nodes BR1 is the interior penalty method with σ = N(N + 1)/(2h)",
  ...SHARED,
  params: { degree: 4, diffusivity: 0.05 },
  run(params) {
    const [lifted, equal, usual] = [
      bassiRebay(),
      interiorPenalty({ penalty: ({ degree, width }) => degree * (degree + 1) / (2 * width) }),
      interiorPenalty(),
    ].map((viscousScheme) => dgBlochScheme({ ...params, nodes: "lobatto", viscousScheme }));
    const labels = ["BR1", "σ = N(N + 1)/(2h)", "σ = (N + 1)(N + 2)/(2h)"];
    const schemes = [lifted, equal, usual];
    return [
      bound("largest difference between the two operators", {
        observed: operatorDistance(lifted, equal),
        atMost: 1e-10,
        evidence: "exact",
        because: "the identity is algebraic",
      }),
      value("the same with σ = (N + 1)(N + 2)/(2h)", {
        observed: operatorDistance(lifted, usual),
        expected: params.diffusivity * params.degree * (params.degree + 1) ** 2,
        relative: 1e-10,
        evidence: "exact",
        because: "σ is larger by N + 1, and an end node has the mass 1/(N(N + 1))",
      }),
      eigenGolden("largest damping", schemes.map((s) => blochExtremes(s).damping), labels),
      eigencurvePlots(
        "BR1 and interior penalty",
        schemes.map((scheme, i) => ({ label: labels[i], curve: primaryCurve(scheme) })),
        { parabolas: [{ label: "exact", factor: params.diffusivity * (params.degree + 1) }] },
      ),
    ];
  },
});

export default [kernel, stable, br1];
