import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { taylorGreenStrainCube } from "../../references/eddy_viscosity_flows.ts";
import { manzanero2020 } from "../../references/manzanero_2020.ts";
import { HISTORIES, historyPlot, laminarGolden, vorticityPicture } from "./figures.ts";
import { SMAGORINSKY, svvFlow } from "./schemes.ts";
import { createVortex, type VortexOptions } from "./vortex.ts";

const tags = ["dg-smagorinsky-svv", "dg"];
const MESH = { elements: 8, degree: 4 };
const NO_STEPS = {
  relative: 1e-9,
  floor: 1e-14,
  because: "no step is taken, so only round-off differs",
};

function startDissipation(options: VortexOptions): number {
  return createVortex(options).sample().dissipation;
}

/** (C_S Δ)² ⟨|S|³⟩. */
function smagorinskyDissipation({ elements, degree }: typeof MESH): number {
  return (0.2 * 2 * Math.PI / (elements * (degree + 1))) ** 2 * taylorGreenStrainCube();
}

export default [
  defineCase({
    id: "tgv/golden",
    claim: "With L²Roe and Smagorinsky-SVV the vortex matches an independent implementation",
    source: manzanero2020,
    tags: [...tags, "dg-taylor-green"],
    params: { elements: 4, degree: 3, reynolds: 1600, power: 0.1, endTime: 0.4, timeStep: 0.004 },
    run(params) {
      const vortex = createVortex({ ...params, flow: svvFlow(params.power) });
      const history = vortex.advance({ ...params, interval: 0.02 });
      const end = history.at(-1)!;
      return [
        value("K, ε and ζ at the end", {
          observed: HISTORIES.map((quantity) => end[quantity]),
          expected: [0.124783851181, 5.16932801609e-4, 0.381093684357],
          relative: 1e-9,
          evidence: "cross-check",
          because: "two independent implementations agree to twelve digits",
        }),
        laminarGolden("means at the end", end),
        historyPlot("dissipation", { "Smagorinsky-SVV": history }),
      ];
    },
  }),
  defineCase({
    id: "dgsvv/smagorinsky-t0",
    claim: "Smagorinsky's model drains the laminar vortex at the rate (C_S Δ)² ⟨|S|³⟩",
    source: manzanero2020,
    tags,
    params: MESH,
    run(params) {
      const vortex = createVortex({ ...params, flow: SMAGORINSKY });
      const start = vortex.sample();
      const observed = start.dissipation;
      const expected = smagorinskyDissipation(params);
      const exact = {
        relative: 1e-4,
        evidence: "exact",
        tied: true,
        because: "the nodes integrate |S|³, which is not smooth where the strain vanishes",
      } as const;
      return [
        value("−dK/dt at t = 0", { observed, expected, ...exact }),
        value("effective viscosity ε/(2ζ), with ζ = 3/8", {
          observed: start.effectiveViscosity,
          expected: expected / 0.75,
          ...exact,
        }),
        value("−dK/dt on this mesh", {
          observed,
          expected: 8.26452e-4,
          absolute: 5e-10,
          evidence: "cross-check",
          because: "an independent implementation gives six digits",
        }),
        golden("−dK/dt", { observed, reference: expected, ...NO_STEPS }),
        vorticityPicture("The laminar vortex: vorticity at z = π/4", vortex),
      ];
    },
  }),
  defineCase({
    id: "dgsvv/laminar-t0",
    claim: "SVV removes all but a trace of Smagorinsky's dissipation from the laminar vortex",
    source: manzanero2020,
    tags,
    params: { ...MESH, powers: [0.1, 1] },
    run({ powers, ...mesh }) {
      const observed = powers.map((power) => startDissipation({ ...mesh, flow: svvFlow(power) }));
      const labels = powers.map((power) => `P = ${power}`);
      const unfiltered = smagorinskyDissipation(mesh);
      return [
        value("−dK/dt at t = 0", {
          observed,
          expected: [7.361323e-8, 1.787448e-9],
          labels,
          relative: 1e-5,
          evidence: "cross-check",
          because: "an independent implementation gives seven digits, with a kernel of 0 on mode 0",
        }),
        bound("as a fraction of Smagorinsky's", {
          observed: observed.map((rate) => rate / unfiltered),
          labels,
          atLeast: 0,
          atMost: 1e-3,
          evidence: "published",
          because: "the paper's Fig. 10 shows no dissipation while the flow is laminar",
        }),
        golden("−dK/dt", { observed, labels, ...NO_STEPS }),
        plot("Dissipation of the laminar vortex", {
          x: { label: "kernel power P", log: true },
          y: { label: "−dK/dt at t = 0", log: true },
          series: [
            { label: "Smagorinsky-SVV", x: powers, y: observed, style: "line-points" },
            {
              label: "Smagorinsky",
              x: powers,
              y: powers.map(() => unfiltered),
              style: "reference",
            },
          ],
        }),
      ];
    },
  }),
];
