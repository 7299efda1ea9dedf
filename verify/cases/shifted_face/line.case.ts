import { affineParts } from "../../../schemes/dg/immersed/line_matrix.ts";
import { wallRay } from "../../../schemes/dg/immersed/wall_ray.ts";
import { eigenvalues } from "../../../schemes/numerics/dense/eigen.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { colombo2025, INDEPENDENT } from "../../references/colombo_2025.ts";
import { exponential } from "../../references/colombo_2025_solutions.ts";
import { cutBox, cutWidth, driftOperator, poissonError } from "./scalar_runs.ts";
import { studyDegrees, TAGS } from "./study.ts";

const common = { source: colombo2025, tags: TAGS };
const STEADY = { degrees: [1, 2, 3, 4], sizes: [20, 28, 40], cut: 0.5 };

const weights = defineCase({
  ...common,
  id: "shifted-face/weights",
  claim: "The weights along a ray are exact for polynomials of the element's degree",
  params: { degrees: [1, 2, 3, 4], dimension: 2, depth: 0.5 },
  run({ degrees, dimension, depth }) {
    const rayAt = (degree: number, at = depth) =>
      wallRay({ degree, dimension, width: 1, depth: at });
    const [dirichlet, neumann] = (["dirichlet", "neumann"] as const).map((condition) =>
      degrees.map((degree) => {
        const ray = rayAt(degree);
        // (1 + χ)^P holds every power, and is 1 on the face.
        const data = ray.distances.map((chi) => (1 + chi) ** degree);
        if (condition === "neumann") data[0] *= degree / (1 + depth);
        return data.reduce((sum, datum, j) => sum + datum * ray[condition][j], 0);
      })
    );
    const exact = {
      expected: 1,
      absolute: 1e-8,
      evidence: "exact",
      because: "the terms that cancel reach 1e6",
    } as const;
    const depths = Array.from({ length: 21 }, (_, i) => i / 20);
    return [
      value("from the wall's value", { observed: dirichlet, ...exact }),
      value("from the wall's slope", { observed: neumann, ...exact }),
      ...([2, 3] as const).map((degree) =>
        value(`Dirichlet weights, P = ${degree}`, {
          observed: rayAt(degree).dirichlet,
          expected: INDEPENDENT.weights[degree],
          relative: 1e-7,
          evidence: "cross-check",
          because: "the reference has eight digits",
        })
      ),
      golden("Neumann weights, P = 3", {
        observed: rayAt(3).neumann,
        relative: 1e-10,
        because: "a closed form",
      }),
      plot("How much the reconstruction can amplify an error", {
        x: { label: "D/h" },
        y: { label: "Σ|weights|", log: true },
        series: degrees.map((degree) => ({
          label: `P = ${degree}`,
          x: depths,
          y: depths.map((at) =>
            rayAt(degree, at).dirichlet.reduce((sum, w) => sum + Math.abs(w), 0)
          ),
        })),
      }),
    ];
  },
});

const dirichlet = defineCase({
  ...common,
  id: "shifted-face/dirichlet-1d",
  claim: "Dirichlet data on walls inside the end elements give order P + 1",
  params: STEADY,
  run: ({ degrees, sizes, cut }) =>
    studyDegrees({
      degrees,
      sizes: () => sizes,
      spacing: (size) => cutWidth(size, cut),
      error: (degree, size) =>
        poissonError(cutBox(1, size, cut), { degree, solution: exponential }),
      within: 0.2,
      because: "the rays still span a fifth of the coarsest mesh",
      maxErrors: [8e-4, 1e-5, 1.3e-7, 6e-10],
      known: { size: 40, errors: INDEPENDENT.steadyErrors },
    }),
});

const neumann = defineCase({
  ...common,
  id: "shifted-face/neumann-1d",
  claim: "Neumann data give order P, one less than the paper claims",
  params: STEADY,
  run: ({ degrees, sizes, cut }) =>
    studyDegrees({
      degrees,
      sizes: () => sizes,
      spacing: (size) => cutWidth(size, cut),
      error: (degree, size) =>
        poissonError(cutBox(1, size, cut), { degree, solution: exponential, neumann: ["xMax"] }),
      order: (degree) => degree,
      within: 0.25,
      because: "an interpolant of degree P is differentiated, and the order is neared from below",
      maxErrors: [5e-2, 5e-4, 1.5e-6, 1e-8],
    }),
});

const stability = defineCase({
  ...common,
  id: "shifted-face/stability",
  claim:
    "With a penalty no cut has a growing mode up to degree 3; degree 4 and plain BR1 have some",
  params: { elements: 16 },
  tiers: { quick: { cuts: 10, withUnstable: false }, full: { cuts: 50, withUnstable: true } },
  run({ elements, cuts, withUnstable }) {
    const x = Array.from({ length: cuts }, (_, i) => i / cuts);
    const scan = (degree: number, sigma: number) => ({
      label: `P = ${degree}, σ = ${sigma}`,
      x,
      y: x.map((cut) =>
        Math.max(
          ...eigenvalues(affineParts(driftOperator({ degree, elements, cut, sigma })).matrix).re,
        )
      ),
    });
    const stable = [1, 2, 3].map((degree) => scan(degree, 1));
    const observed = stable.map(({ y }) => Math.max(...y));
    const labels = stable.map(({ label }) => label);
    const axes = {
      x: { label: "the share of each end element in the solid" },
      y: { label: "largest Re s" },
    };
    const findings = [
      bound("largest Re s over the cuts", {
        observed,
        labels,
        atMost: 0,
        evidence: "exact",
        tied: true,
        because: "every mode of the equation decays",
      }),
      golden("least decay", {
        observed,
        labels,
        relative: 1e-6,
        because: "eigenvalues of a stiff matrix",
      }),
      plot("The slowest mode", { ...axes, series: stable }),
    ];
    if (!withUnstable) return findings;
    const unstable = [scan(4, 1), scan(3, 0), scan(4, 0)];
    return [
      ...findings,
      value("cuts with a growing mode", {
        observed: unstable.map(({ y }) => y.filter((rate) => rate > 0).length),
        expected: INDEPENDENT.unstableCuts,
        labels: unstable.map(({ label }) => label),
        absolute: 0,
        evidence: "cross-check",
        because: "these are counts",
      }),
      plot("Schemes that some cuts make unstable", { ...axes, series: unstable }),
    ];
  },
});

export default [weights, dirichlet, neumann, stability];
