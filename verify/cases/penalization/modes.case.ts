import { shortTermGrowthRate, supercellRates } from "../../../schemes/analysis/supercell.ts";
import { complex, exp, modulus, subtract } from "../../../schemes/numerics/complex.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { INDEPENDENT, kou2022 } from "../../references/kou_2022.ts";
import { approximateDamping, ringGain } from "../../references/penalized_element.ts";
import {
  etaLabels,
  evenly,
  LINE,
  lineCell,
  primaryWavenumber,
  RELAXATION_TIMES,
  spacingOf,
  TAGS,
  widthOf,
} from "./line.ts";

const common = { source: kou2022, tags: TAGS };
const ROUND_OFF = { relative: 1e-7, because: "eigenvalues of a stiff matrix lose a few digits" };

const spectrum = defineCase({
  ...common,
  id: "penalization/spectrum",
  claim:
    "The global matrix's eigenvalues obey its characteristic equation, and P + 1 belong to the solid",
  params: { ...LINE, relaxationTime: 1e-4, wavenumber: 3 },
  run({ wavenumber, ...line }) {
    const { re, im } = supercellRates(lineCell(line), wavenumber);
    const rates = Array.from(re, (part, m) => complex(part, im[m]));
    const ring = { ...line, width: widthOf(line) };
    const misfits = rates.filter((rate) => rate.re > -50)
      .map((rate) => modulus(subtract(ringGain(ring, rate), exp(complex(0, 2 * wavenumber)))));
    const inSolid = rates.filter((rate) => rate.re < -1 / line.relaxationTime);
    const pairs = inSolid.filter((rate) => rate.im > 0).sort((a, b) => b.re - a.re)
      .flatMap((rate) => [-rate.re, rate.im]);
    const inFluid = rates.filter((rate) => !inSolid.includes(rate));
    return [
      value("characteristic equation", {
        observed: Math.max(...misfits),
        expected: 0,
        absolute: 1e-8,
        evidence: "exact",
        because: "only the eigensolver's error remains, for modes with Re s > −50",
      }),
      value("number of solid modes", {
        observed: inSolid.length,
        expected: line.solidElements * (line.degree + 1),
        absolute: 0,
        evidence: "exact",
        tied: true,
        because: "a stiff penalty takes one mode for each node in the solid",
      }),
      value("solid modes, −Re s and Im s", {
        observed: pairs,
        expected: INDEPENDENT.solidModes,
        absolute: 0.05,
        evidence: "cross-check",
        because: "the reference has one decimal",
      }),
      golden("least damping", { observed: Math.max(...re), ...ROUND_OFF }),
      plot("Eigenvalues of the modes in the fluid", {
        x: { label: "Im s" },
        y: { label: "Re s" },
        series: [{
          label: "modes",
          x: inFluid.map((s) => s.im),
          y: inFluid.map((s) => s.re),
          style: "points",
        }],
      }),
    ];
  },
});

const damping = defineCase({
  ...common,
  id: "penalization/damping",
  claim: "The solid damps the primary mode at a rate that grows only as log(1/η)",
  params: { ...LINE, relaxationTimes: RELAXATION_TIMES },
  run({ relaxationTimes, ...line }) {
    const lines = relaxationTimes.map((relaxationTime) => ({ ...line, relaxationTime }));
    const observed = lines.map((each) => primaryWavenumber(each)(0).im);
    const expected = lines.map((each) => approximateDamping({ ...each, width: widthOf(line) }));
    const labels = etaLabels(relaxationTimes);
    return [
      value("γ against the closed form", {
        observed,
        expected,
        labels,
        relative: 1e-3,
        evidence: "exact",
        tied: true,
        because: "the closed form neglects s beside 1/η",
      }),
      value("γ", {
        observed,
        expected: INDEPENDENT.damping,
        labels,
        relative: 1e-5,
        evidence: "cross-check",
        because: "the reference has six digits",
      }),
      golden("damping", { observed, labels, ...ROUND_OFF }),
      plot("Damping of the longest wave", {
        x: { label: "η", log: true },
        y: { label: "γ h/(P + 1)" },
        series: [
          { label: "primary mode", x: relaxationTimes, y: observed, style: "points" },
          { label: "closed form", x: relaxationTimes, y: expected, style: "reference" },
        ],
      }),
    ];
  },
});

const dispersion = defineCase({
  ...common,
  id: "penalization/dispersion",
  claim:
    "Apart from a constant damping, the primary mode is close to that of the scheme with no solid",
  params: { ...LINE, relaxationTime: 1e-4 },
  run({ relaxationTime, ...line }) {
    const x = evenly(0, 2.5, 11);
    const labels = ["k̂h/(P + 1) = 0.5", "k̂h/(P + 1) = 1"];
    const curves = [
      { label: "penalized", of: { ...line, relaxationTime }, expected: INDEPENDENT.penalizedWaves },
      { label: "no solid", of: line, expected: INDEPENDENT.plainWaves },
    ].map(({ of, ...curve }) => ({ ...curve, modes: x.map(primaryWavenumber(of)) }));
    return [
      ...curves.flatMap(({ label, expected, modes }) => {
        const gated = [0.5, 1].map((at) => modes[x.indexOf(at)]);
        return [
          value(`Re k*, ${label}`, {
            observed: gated.map(({ re }) => re),
            expected: expected.phase,
            labels,
            absolute: 1e-6,
            evidence: "cross-check",
            because: "the reference has six decimals",
          }),
          value(`Im k* − γ, ${label}`, {
            observed: gated.map(({ im }) => im - modes[0].im),
            expected: expected.damping,
            labels,
            relative: 2e-3,
            evidence: "cross-check",
            because: "the reference has three digits",
          }),
          golden(`Re k* up to 2.5, ${label}`, {
            observed: modes.slice(1).map(({ re }) => re),
            ...ROUND_OFF,
          }),
        ];
      }),
      ...([["Dispersion", "re", "Re"], ["Dissipation", "im", "Im"]] as const).map((
        [title, part, name],
      ) =>
        plot(`${title} of the primary mode`, {
          x: { label: "k̂h/(P + 1)" },
          y: { label: `${name} k*h/(P + 1)` },
          series: curves.map(({ label, modes }) => ({
            label,
            x,
            y: modes.map((k) => k[part]),
            style: "line-points",
          })),
        })
      ),
    ];
  },
});

const shortTerm = defineCase({
  ...common,
  id: "penalization/short-term",
  claim: "A wave's norm first decays at the solid's share of 1/η, and never grows without a solid",
  params: { ...LINE, relaxationTimes: RELAXATION_TIMES },
  run({ relaxationTimes, ...line }) {
    const spacing = spacingOf(line);
    const observed = relaxationTimes.map((relaxationTime) =>
      spacing * shortTermGrowthRate(lineCell({ ...line, relaxationTime }), 0)
    );
    const plain = lineCell(line);
    const growth = (at: number): number => spacing * shortTermGrowthRate(plain, at / spacing);
    const x = evenly(0, Math.PI, 41);
    const y = x.map(growth);
    return [
      value("a constant, with a solid", {
        observed,
        expected: relaxationTimes.map((eta) => -spacing * line.solidElements / line.elements / eta),
        labels: etaLabels(relaxationTimes),
        relative: 1e-10,
        evidence: "exact",
        because: "advection leaves a constant alone, so only the penalty acts",
      }),
      bound("the most growth, with no solid", {
        observed: Math.max(...y),
        atMost: 1e-12,
        evidence: "exact",
        because: "the upwind scheme is stable in the norm of its quadrature, to round-off",
      }),
      value("kh/(P + 1) = 1, with no solid", {
        observed: growth(1),
        expected: INDEPENDENT.shortTerm,
        relative: 1e-5,
        evidence: "cross-check",
        because: "the reference has six digits",
      }),
      golden("kh/(P + 1) = 1, 2 and 3", {
        observed: [1, 2, 3].map(growth),
        relative: 1e-9,
        because: "a short sum",
      }),
      plot("Short-term dissipation with no solid", {
        x: { label: "kh/(P + 1)" },
        y: { label: "growth rate × h/(P + 1)" },
        series: [{ label: `P = ${line.degree}`, x, y }],
      }),
    ];
  },
});

export default [spectrum, damping, dispersion, shortTerm];
