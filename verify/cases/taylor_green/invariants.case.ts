import type { GasMeans } from "../../../schemes/dg/equations/gas_diagnostics.ts";
import { chandrashekarFlux } from "../../../schemes/physics/euler_fluxes.ts";
import { bound, defineCase, type Finding, plot, value } from "../../engine/authoring.ts";
import { HISTORIES, laminarGolden, spectrumPlot } from "./figures.ts";
import { svvFlow } from "./schemes.ts";
import { createVortex, type VortexOptions, type VortexSchedule } from "./vortex.ts";

const tags = ["dg-taylor-green", "dg"];
/** Long enough to break the symmetry by which every identity holds at t = 0. */
const SHORT = { elements: 4, degree: 3, endTime: 0.4, timeStep: 0.004 };
const ALGEBRAIC = {
  evidence: "exact",
  because: "the identity is algebraic, so only round-off remains",
} as const;

function entropyPlot(runs: Readonly<Record<string, readonly GasMeans[]>>): Finding {
  const series = Object.entries(runs).map(([label, history]) => ({
    label,
    x: history.map(({ time }) => time),
    y: history.map(({ entropyRate }) => entropyRate),
  }));
  return plot("Rate of change of entropy", { x: { label: "t" }, y: { label: "⟨W·R⟩" }, series });
}

function octantAgainstBox(suffix: string, run: VortexOptions & VortexSchedule): Finding {
  const [octant, box] = [false, true].map((wholeBox) => {
    const vortex = createVortex({ ...run, wholeBox });
    const end = vortex.advance(run).at(-1)!;
    const means = HISTORIES.map((quantity) => end[quantity]);
    return { end, means, spectrum: vortex.spectrum() };
  });
  const same = {
    relative: 1e-10,
    evidence: "exact",
    because: "the scheme keeps the mirror symmetries, so only round-off differs",
  } as const;
  return [
    value(`K, ε and ζ${suffix}`, { observed: octant.means, expected: box.means, ...same }),
    value(`energy spectrum${suffix}`, {
      observed: octant.spectrum,
      expected: box.spectrum,
      absolute: 1e-16,
      ...same,
    }),
    laminarGolden(`means in the whole box${suffix}`, box.end),
    spectrumPlot(
      `Energy spectrum${suffix}`,
      { octant: octant.spectrum, "whole box": box.spectrum },
      run.elements * (run.degree + 1) / 2,
    ),
  ];
}

export default [
  defineCase({
    id: "tgv/conservation",
    claim: "The viscous Taylor–Green vortex keeps its mass and total energy",
    tags,
    params: { ...SHORT, reynolds: 1600 },
    run(params) {
      const history = createVortex(params).advance(params);
      const quantities = [["mass", "mass"], ["totalEnergy", "total energy"]] as const;
      const kept = quantities.map(([quantity, label]) =>
        value(label, {
          observed: history.slice(1).map((sample) => sample[quantity]),
          expected: history[0][quantity],
          relative: 1e-12,
          ...ALGEBRAIC,
        })
      );
      const drift = plot("Drift of the conserved totals", {
        x: { label: "t" },
        y: { label: "relative change" },
        series: quantities.map(([quantity, label]) => ({
          label,
          x: history.map(({ time }) => time),
          y: history.map((sample) => sample[quantity] / history[0][quantity] - 1),
        })),
      });
      return [kept, laminarGolden("means at the end", history.at(-1)!), drift];
    },
  }),
  defineCase({
    id: "tgv/kinetic-energy",
    claim: "With Pirozzoli's flux and no upwinding, only pressure work changes the kinetic energy",
    tags,
    params: SHORT,
    run(params) {
      const history = createVortex({ ...params, flow: { upwinding: 0 } }).advance(params);
      const [rates, works] = [
        history.map((s) => -s.dissipation),
        history.map((s) => s.pressureWork),
      ];
      const x = history.map(({ time }) => time);
      return [
        value("dK/dt against ⟨p ∇·v⟩", {
          observed: rates,
          expected: works,
          absolute: 1e-12,
          ...ALGEBRAIC,
        }),
        value("size of the pressure work at the end", {
          observed: Math.abs(works.at(-1)!),
          expected: 8.4e-5,
          absolute: 5e-7,
          evidence: "cross-check",
          because: "an independent implementation gives two digits; the identity is not 0 = 0",
        }),
        laminarGolden("means at the end", history.at(-1)!),
        plot("The budget of kinetic energy", {
          x: { label: "t" },
          y: { label: "rate" },
          series: [
            { label: "dK/dt", x, y: rates, style: "points" },
            { label: "⟨p ∇·v⟩", x, y: works, style: "reference" },
          ],
        }),
      ];
    },
  }),
  defineCase({
    id: "tgv/entropy",
    claim: "With no upwinding Chandrashekar's flux conserves entropy, and Pirozzoli's does not",
    tags,
    params: { degree: 3, timeStep: 0.004, interval: 0.2 },
    tiers: { quick: { elements: 4, endTime: 4 }, full: { elements: 8, endTime: 14 } },
    run(params) {
      const [conserving, other] = [{ twoPointFlux: chandrashekarFlux }, {}].map((flux) =>
        createVortex({ ...params, flow: { ...flux, upwinding: 0 } }).advance(params)
      );
      const largest = (history: readonly GasMeans[]): number =>
        Math.max(...history.map(({ entropyRate }) => Math.abs(entropyRate)));
      return [
        bound("largest entropy rate, Chandrashekar", {
          observed: largest(conserving),
          atMost: 1e-12,
          ...ALGEBRAIC,
        }),
        bound("largest entropy rate, Pirozzoli", {
          observed: largest(other),
          atLeast: 1e-10,
          evidence: "cross-check",
          because:
            "a flux that is not entropy-conserving must fail the check above by a wide margin",
        }),
        laminarGolden("means at the second sample, Chandrashekar", conserving[1]),
        entropyPlot({ Chandrashekar: conserving, Pirozzoli: other }),
      ];
    },
  }),
  defineCase({
    id: "tgv/entropy-decay",
    claim: "With Roe's dissipation the entropy of the inviscid vortex never grows",
    tags,
    params: { elements: 8, degree: 3, timeStep: 0.004 },
    tiers: { quick: { endTime: 2 }, full: { endTime: 14 } },
    run(params) {
      const history = createVortex(params).advance(params);
      return [
        bound("largest entropy rate", {
          observed: Math.max(...history.map(({ entropyRate }) => entropyRate)),
          atMost: 1e-12,
          evidence: "cross-check",
          because: "an independent implementation finds the same up to round-off; it is no theorem",
        }),
        laminarGolden("means up to t = 2", history.findLast(({ time }) => time < 2.05)!),
        entropyPlot({ "Pirozzoli and Roe": history }),
      ];
    },
  }),
  defineCase({
    id: "tgv/octant",
    claim: "One octant between mirrors gives the same flow as the whole periodic box, " +
      "also with SVV and both jump penalties",
    tags,
    params: { ...SHORT, reynolds: 1600 },
    run(params) {
      const stabilised = { flow: svvFlow(0.1), solutionPenalty: 1000, gradientPenalty: 10 };
      return [
        octantAgainstBox("", params),
        octantAgainstBox(", with SVV and penalties", { ...params, ...stabilised }),
      ];
    },
  }),
];
