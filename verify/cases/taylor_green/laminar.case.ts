import type { GasMeans } from "../../../schemes/dg/equations/gas_diagnostics.ts";
import { defineCase, type Finding, value } from "../../engine/authoring.ts";
import {
  TAYLOR_GREEN_DNS,
  TAYLOR_GREEN_START,
  wang2013,
} from "../../references/taylor_green_vortex.ts";
import { historyPlot, laminarGolden, spectrumPlot, vorticityPicture } from "./figures.ts";
import { createVortex } from "./vortex.ts";

const tags = ["dg-taylor-green", "dg"];
const FLOW = { elements: 8, degree: 3, reynolds: 1600 };

function againstDns([first, second]: readonly GasMeans[]): Finding {
  const evidence = "published";
  const [dnsFirst, dnsSecond] = TAYLOR_GREEN_DNS;
  return [
    value("K at t = 1 and 2", {
      observed: [first.kineticEnergy, second.kineticEnergy],
      expected: [dnsFirst.kineticEnergy, dnsSecond.kineticEnergy],
      relative: 5e-4,
      evidence,
      because: "the DNS is incompressible, and pressure work at Mach 0.1 moves K by about 1e-4",
    }),
    value("ζ at t = 1", {
      observed: first.enstrophy,
      expected: dnsFirst.enstrophy,
      relative: 3e-3,
      evidence,
      because: "32 nodes a side resolve the vorticity to about 0.1% at this time",
    }),
    value("ζ at t = 2", {
      observed: second.enstrophy,
      expected: dnsSecond.enstrophy,
      relative: 0.03,
      evidence,
      because: "the vortex sheets are by now too thin for this mesh, which costs about 2%",
    }),
  ];
}

export default [
  defineCase({
    id: "tgv/initial",
    claim: "The Taylor–Green vortex starts with K = 1/8, ζ = 3/8 and ε = 3/(4 Re)",
    tags,
    params: FLOW,
    run(params) {
      const vortex = createVortex(params);
      const start = vortex.sample();
      const { kineticEnergy, enstrophy } = TAYLOR_GREEN_START;
      const observed = [start.enstrophy, start.dissipation];
      const interpolated = { evidence: "exact", tied: true } as const;
      return [
        value("K", {
          observed: start.kineticEnergy,
          expected: kineticEnergy,
          absolute: 1e-13,
          ...interpolated,
          because: "equal elements integrate these few Fourier modes exactly",
        }),
        value("ζ and ε", {
          observed,
          expected: [enstrophy, 2 * enstrophy / params.reynolds],
          relative: 1e-5,
          ...interpolated,
          because: "the gradients are those of the cubic interpolant",
        }),
        value("ζ and ε on this mesh", {
          observed,
          expected: [0.37499904, 4.6874992e-4],
          relative: 2e-8,
          evidence: "cross-check",
          because: "an independent implementation gives eight digits",
        }),
        value("energy in the shell of |k| = √3", {
          observed: vortex.spectrum()[2],
          expected: kineticEnergy,
          relative: 1e-4,
          ...interpolated,
          because: "the samples are those of the cubic interpolant",
        }),
        laminarGolden("means", start),
        vorticityPicture("Vorticity at z = π/4 and t = 0", vortex),
      ];
    },
  }),
  defineCase({
    id: "tgv/dns-quick",
    claim: "Up to t = 2 at Re = 1600, kinetic energy and enstrophy follow the spectral DNS",
    source: wang2013,
    tags,
    params: { ...FLOW, timeStep: 0.004 },
    run(params) {
      const vortex = createVortex(params);
      const legs = [1, 2].map((endTime) => vortex.advance({ ...params, endTime }));
      const runs = { "split-form DG": [...legs[0], ...legs[1].slice(1)] };
      const lastShell = params.elements * (params.degree + 1) / 2;
      return [
        againstDns(legs.map((leg) => leg.at(-1)!)),
        laminarGolden("means at t = 2", vortex.sample()),
        historyPlot("kineticEnergy", runs, { withDns: true }),
        historyPlot("enstrophy", runs, { withDns: true }),
        spectrumPlot("Energy spectrum", { "t = 2": vortex.spectrum() }, lastShell),
        vorticityPicture("Vorticity at z = π/4 and t = 2", vortex),
      ];
    },
  }),
];
