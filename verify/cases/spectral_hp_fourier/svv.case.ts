import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { legendre } from "../../../schemes/numerics/polynomials/jacobi.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import type { HpFourierProblem } from "../../../schemes/spectral_hp/fourier/problem.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { totalOrderKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { karamanosKarniadakis2000 } from "../../references/karamanos_karniadakis_2000.ts";
import { addedDissipation } from "./dissipation.ts";

export default defineCase({
  id: "hp-fourier/svv",
  claim:
    "SVV of both kinds in the plane, and SVV along z, remove energy at their closed-form rates",
  source: karamanosKarniadakis2000,
  tags: ["svv-les", "svv-spectral-hp"],
  params: { degree: 6, modes: 6, length: 5, cutoff: 2, amplitude: 0.3, waves: [2, 4, 5] },
  run({ degree, modes, length, cutoff, amplitude, waves }) {
    const mesh = rectangleMesh2d({ x: [0, 1, 2], y: [-1, 1], periodic: ["x"] });
    const space = new HpFourierSpace({ section: new HpSpace({ mesh, degree }), length, modes });
    const wavenumber = (n: number): number => 2 * Math.PI * n / length;
    // u = φ(y) cos(k z), where φ is the bubble whose slope is the Legendre polynomial of degree n.
    const wave = (n: number): Omit<HpFourierProblem, "timeStep"> => ({
      space,
      viscosity: 0.01,
      boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
      initial: (_x, y, z) => [
        (legendre(n + 1, y) - legendre(n - 1, y)) / (2 * n + 1) * Math.cos(wavenumber(n) * z),
        0,
        0,
      ],
    });
    const meanSquareSlope = (n: number): number => 1 / (2 * (2 * n + 1));
    const meanSquare = (n: number): number => 1 / ((2 * n + 1) * (2 * n - 1) * (2 * n + 3));
    const q = (n: number, highest: number): number =>
      n > cutoff ? Math.exp(-(((n - highest) / (n - cutoff)) ** 2)) : 0;
    const kernel = exponentialKernel(cutoff);
    const svv = { viscosity: amplitude, kernel: totalOrderKernel2d(kernel) };
    const kinds = [
      {
        name: "orthogonal basis",
        term: { svv },
        rate: (n: number) => q(n, degree) * meanSquareSlope(n),
      },
      {
        name: "modal basis",
        term: { svv: { ...svv, basis: "modal" } },
        rate: (n: number) => q(n + 1, degree) ** 2 * meanSquareSlope(n),
      },
      {
        name: "along z",
        term: { fourierSvv: { viscosity: amplitude, kernel } },
        rate: (n: number) => q(n, modes - 1) * wavenumber(n) ** 2 * meanSquare(n),
      },
    ] as const;
    const results = kinds.map(({ name, term, rate }) => ({
      name,
      observed: waves.map((n) => addedDissipation(wave(n), term)),
      expected: waves.map((n) => amplitude * rate(n)),
    }));
    const labels = waves.map((n) => `mode ${n}`);
    return [
      results.map(({ name, observed, expected }) => [
        value(`dissipation, ${name}`, {
          observed,
          expected,
          labels,
          relative: 1e-4,
          absolute: 1e-8,
          evidence: "exact",
          because: "the rate is a difference of energies over one step of 1e-6",
        }),
        golden(`measured dissipation, ${name}`, {
          observed,
          labels,
          reference: expected,
          relative: 1e-6,
          floor: 1e-8,
          because: "round-off in the energy is divided by the time step",
        }),
      ]),
      plot("Energy removed by SVV", {
        x: { label: "mode in y and z" },
        y: { label: "dissipation" },
        series: results.flatMap(({ name, observed, expected }) => [
          { label: name, x: waves, y: observed, style: "points" },
          { label: `${name}, exact`, x: waves, y: expected, style: "reference" },
        ]),
      }),
    ];
  },
});
