import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { totalOrderKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { bound, defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { kirbySherwin2006, SHEAR_LAYER } from "../../references/kirby_sherwin_2006.ts";
import { fieldPicture } from "./field_picture.ts";
import {
  BLOWN_UP,
  lossOverViscous,
  rollUp,
  type ShearRun,
  type ShearSample,
} from "./shear_layer.ts";

const INTEGRALS = ["energy", "enstrophy"] as const;

function integralGoldens(samples: readonly ShearSample[], labels: readonly string[]): Finding {
  return INTEGRALS.map((name) =>
    golden(name, {
      observed: samples.map((sample) => sample[name]),
      labels,
      relative: 1e-6,
      because: "the roll-up is laminar, and magnifies round-off by far less than this",
    })
  );
}

function figures(runs: readonly ShearRun[], labels: readonly string[]): Finding {
  const series = runs.map(({ history }, k) => {
    const sound = history.filter(({ speed }) => speed <= BLOWN_UP);
    return {
      label: labels[k],
      x: sound.map(({ time }) => time),
      y: sound.map(({ enstrophy }) => enstrophy),
    };
  });
  return [
    plot("Enstrophy", { x: { label: "time" }, y: { label: "½∫ω²" }, series }),
    series.map(({ label, x }, k) =>
      fieldPicture(`Vorticity at t = ${x.at(-1)!.toFixed(2)}, ${label}`, runs[k].vorticity, {
        label: "ω",
        pixels: 128,
      })
    ),
  ];
}

const shared = {
  source: kirbySherwin2006,
  tags: ["svv-spectral-hp"],
  params: { cells: 8, degree: 15, viscosity: 1e-4, timeStep: 5e-4, endTime: 1.87 },
};

export default [
  defineCase({
    ...shared,
    id: "spectral-hp/shear-order2",
    claim: "At second order a thin shear layer rolls up without SVV as it does in a resolved run",
    tiers: { full: {} },
    run(params) {
      const run = rollUp({ ...params, order: 2 });
      return [
        INTEGRALS.map((name) => [
          value(`${name} against a resolved Fourier computation`, {
            observed: run.last[name],
            expected: SHEAR_LAYER.resolved[name],
            ...name === "energy" ? { absolute: 3e-4 } : { relative: 5e-3 },
            evidence: "cross-check",
            because: "120 modes a direction do not quite resolve the braids between the vortices",
          }),
          value(`${name} against an independent implementation`, {
            observed: run.last[name],
            expected: SHEAR_LAYER.secondOrder[name],
            relative: name === "energy" ? 1e-5 : 5e-4,
            evidence: "cross-check",
            because: "the discretisation is the same, but for how the initial field enters it",
          }),
        ]),
        value("energy lost over viscous dissipation", {
          observed: lossOverViscous(run.history, params.viscosity),
          expected: 1,
          relative: 0.01,
          evidence: "exact",
          tied: true,
          because: "dE/dt = −2νZ, and the splitting and aliasing lose only a little more",
        }),
        integralGoldens([run.last], ["at the end"]),
        figures([run], ["second order"]),
      ];
    },
  }),
  defineCase({
    ...shared,
    id: "spectral-hp/shear-order1",
    claim: "At first order and without SVV the shear layer starts correctly and then blows up",
    tiers: { full: { soundUntil: 0.3 } },
    run({ soundUntil, ...params }) {
      const run = rollUp({ ...params, order: 1 });
      const early = run.history.filter(({ time }) => time <= soundUntil + params.timeStep / 2);
      return [
        bound("largest velocity reached", {
          observed: run.last.speed,
          atLeast: BLOWN_UP,
          evidence: "published",
          because: "the paper reports this run as unstable; the time of the blow-up depends on " +
            "what seeds it, and is not checked",
        }),
        value("energy lost over viscous dissipation, early on", {
          observed: lossOverViscous(early, params.viscosity),
          expected: 1,
          relative: 0.01,
          evidence: "exact",
          tied: true,
          because: "dE/dt = −2νZ, and before the roll-up a first-order step adds little energy",
        }),
        integralGoldens([early.at(-1)!], ["before the instability"]),
        figures([run], ["first order"]),
      ];
    },
  }),
  defineCase({
    ...shared,
    id: "spectral-hp/shear-order1-svv",
    claim:
      "SVV carries the first-order shear layer to its end, and more of it leaves less enstrophy",
    tiers: { full: { cutoff: 7, amplitudes: [5, 10] } },
    run({ cutoff, amplitudes, ...params }) {
      const kernel = totalOrderKernel2d(exponentialKernel(cutoff));
      const runs = amplitudes.map((amplitude) =>
        rollUp({ ...params, order: 1, svv: { viscosity: amplitude * params.viscosity, kernel } })
      );
      const ends = runs.map(({ last }) => last);
      const labels = amplitudes.map((amplitude) => `ε = ${amplitude}`);
      return [
        bound("largest velocity reached", {
          observed: runs.map(({ history }) => Math.max(...history.map(({ speed }) => speed))),
          labels,
          atMost: BLOWN_UP,
          evidence: "published",
          because: "the paper reports these runs as stable",
        }),
        ends.length < 2 ? [] : bound("enstrophy over that at the amplitude before", {
          observed: ends.slice(1).map(({ enstrophy }, k) => enstrophy / ends[k].enstrophy),
          atMost: 0.995,
          evidence: "cross-check",
          because: "an independent implementation finds 0.991",
        }),
        INTEGRALS.map((name) => [
          value(`${name} against a resolved Fourier computation`, {
            observed: ends.map((end) => end[name]),
            expected: SHEAR_LAYER.resolved[name],
            labels,
            relative: name === "energy" ? 2e-3 : 0.06,
            evidence: "cross-check",
            because: "the first-order step adds energy, and SVV thickens the braids",
          }),
          value(`${name} against an independent implementation`, {
            observed: ends.map((end) => end[name]),
            expected: amplitudes.map((amplitude) => SHEAR_LAYER.firstOrder[amplitude]?.[name]),
            labels,
            relative: name === "energy" ? 2e-5 : 1e-3,
            evidence: "cross-check",
            because: "the discretisation is the same, but it solves for the SVV term by one sweep",
          }),
        ]),
        integralGoldens(ends, labels),
        figures(runs, labels),
      ];
    },
  }),
];
