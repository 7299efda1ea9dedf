import { bound, defineCase, type Finding, value } from "../../engine/authoring.ts";
import { humpedSpeedPeriod } from "../../references/manzanero_2018.ts";
import {
  ALIASING,
  growthOf,
  isMatched,
  rateGolden,
  spectraPlot,
  type Spectrum,
  spectrumOf,
  VARIANTS,
} from "./variants.ts";

const SIZES = {
  params: { degree: 5 },
  tiers: { quick: { elements: 40 }, full: { elements: 200 } },
};

/** σ from an independent implementation, by the number of elements. */
type Rates = Readonly<Record<number, readonly number[]>>;

function independentRates(spectra: readonly Spectrum[], rates: Rates, elements: number): Finding {
  return value("largest growth rate", {
    ...growthOf(spectra),
    expected: rates[elements] ?? rates[200],
    relative: 1e-6,
    evidence: "cross-check",
    because: "an independent implementation gives six decimals; the paper prints none",
  });
}

function noGrowth(name: string, spectra: readonly Spectrum[], tied: boolean): Finding {
  return bound(name, {
    ...growthOf(spectra),
    atMost: 1e-9,
    evidence: tied ? "cross-check" : "exact",
    because: "round-off in the eigenvalues is below 1e-10, and the unstable forms grow at about 1",
  });
}

function byEquation(title: string, spectra: readonly Spectrum[]): Finding {
  return ["conservative", "non-conservative"].map((equation, theta) =>
    spectraPlot(
      `${title}, ${equation} equation`,
      spectra.filter((_, i) => VARIANTS[i].theta === theta),
    )
  );
}

const lobatto = defineCase({
  id: "aliasing/gll-spectra",
  claim: "On Lobatto nodes only the split form that matches its equation is free of growing modes",
  ...ALIASING,
  ...SIZES,
  run(setting) {
    const spectra = VARIANTS.map((variant) => spectrumOf(variant, setting));
    const matched = spectra.filter((_, i) => isMatched(VARIANTS[i]));
    const frequency = 2 * Math.PI / humpedSpeedPeriod();
    return [
      independentRates(spectra.filter((spectrum) => !matched.includes(spectrum)), {
        40: [2.057754, 1.028869, 1.028869, 2.057754],
        200: [2.062513, 1.031256, 1.031256, 2.062513],
      }, setting.elements),
      noGrowth("largest growth rate of the matched forms", matched, false),
      bound("distance from 2πi/T to the nearest eigenvalue", {
        observed: spectra.map(({ values: { re, im } }) =>
          Math.min(...re.map((part, i) => Math.hypot(part, im[i] - frequency)))
        ),
        labels: growthOf(spectra).labels,
        atMost: 1e-9,
        evidence: "exact",
        tied: true,
        because: "every form resolves the longest wave, of period ∫dx/a, to round-off",
      }),
      rateGolden("largest growth rate, stored", growthOf(spectra)),
      byEquation("Lobatto nodes", spectra),
    ];
  },
});

const gauss = defineCase({
  id: "aliasing/gauss-spectra",
  claim: "On Gauss nodes every split form has growing modes, for both equations",
  ...ALIASING,
  ...SIZES,
  run(setting) {
    const spectra = VARIANTS.map((variant) => spectrumOf(variant, { ...setting, nodes: "gauss" }));
    return [
      independentRates(spectra, {
        40: [4.983793, 2.963363, 0.941925, 3.096542, 1.075962, 0.944576],
        200: [5.011598, 2.980163, 0.948701, 3.114095, 1.082662, 0.948805],
      }, setting.elements),
      rateGolden("largest growth rate, stored", growthOf(spectra)),
      byEquation("Gauss nodes", spectra),
    ];
  },
});

const CONSERVATIVE = { theta: 0, alpha: 1 };

const overIntegration = defineCase({
  id: "aliasing/over-integration",
  claim: "Over-integration makes the neutral conservative scheme grow",
  ...ALIASING,
  ...SIZES,
  params: { degree: 5, quadratureDegree: 10 },
  run({ quadratureDegree, ...setting }) {
    const spectra = [{ ...CONSERVATIVE, quadratureDegree }, CONSERVATIVE]
      .map((variant) => spectrumOf(variant, setting));
    return [
      independentRates(spectra.slice(0, 1), { 40: [0.935003], 200: [0.937492] }, setting.elements),
      noGrowth("largest growth rate without over-integration", spectra.slice(1), false),
      rateGolden("largest growth rate, stored", growthOf(spectra)),
      spectraPlot("With and without over-integration", spectra),
    ];
  },
});

const exactQuadrature = defineCase({
  id: "aliasing/quadrature-exact",
  claim: "Over-integration is exact from M = 3N/2, so more points change nothing",
  ...ALIASING,
  params: { degree: 5, elements: 40 },
  run(setting) {
    const least = Math.ceil(1.5 * setting.degree);
    const spectra = [least - 1, least, least + 2]
      .map((quadratureDegree) => spectrumOf({ ...CONSERVATIVE, quadratureDegree }, setting));
    const [tooFew, enough, more] = growthOf(spectra).observed;
    return [
      bound("change of the growth rate with two more points", {
        observed: Math.abs(more - enough),
        atMost: 1e-9,
        evidence: "exact",
        because: "both rules are exact for an integrand of degree 3N − 1, which leaves round-off",
      }),
      bound("change of the growth rate with one point fewer", {
        observed: Math.abs(tooFew - enough),
        atLeast: 1e-8,
        evidence: "cross-check",
        because: "that rule is inexact; an independent implementation finds a change of 1e-7",
      }),
      rateGolden("largest growth rate, stored", growthOf(spectra)),
      spectraPlot("Three rules for the volume term", spectra),
    ];
  },
});

const upwind = defineCase({
  id: "aliasing/upwind",
  claim: "The upwind flux removes the growth of every form, on both sets of nodes",
  ...ALIASING,
  params: { degree: 5, elements: 40, upwinding: 1 },
  run(setting) {
    const splits = VARIANTS.filter(({ theta }) => theta === 0);
    const overIntegrated = { ...CONSERVATIVE, quadratureDegree: 2 * setting.degree };
    return (["lobatto", "gauss"] as const).map((nodes) => {
      const name = nodes === "gauss" ? "Gauss nodes" : "Lobatto nodes";
      const spectra = (nodes === "gauss" ? splits : [...splits, overIntegrated])
        .map((variant) => spectrumOf(variant, { ...setting, nodes }));
      return [
        noGrowth(`largest growth rate, ${name}`, spectra, true),
        rateGolden(`mean of the eigenvalues, ${name}`, {
          observed: spectra.map(({ values: { re } }) => re.reduce((a, b) => a + b) / re.length),
          labels: growthOf(spectra).labels,
        }),
        spectraPlot(`Upwind flux, ${name}`, spectra),
      ];
    });
  },
});

export default [lobatto, gauss, overIntegration, exactQuadrature, upwind];
