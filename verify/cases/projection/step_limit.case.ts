import {
  projectionStepLimit,
  projectionStepWindow,
} from "../../../schemes/spectral_hp/projection/step_limit.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import {
  CENTRAL_FLUX,
  ferrer2014,
  PUBLISHED_EXPONENTS,
  STEP_LIMITS,
} from "../../references/ferrer_2014.ts";
import { exponent, squareSpace, TAG } from "./measure.ts";

interface Refinement {
  readonly over: "cells" | "degree";
  readonly axis: string;
  readonly x: readonly number[];
  /** The cells a side and the degree at each level. */
  readonly levels: readonly (readonly number[])[];
}

/** Refinement of the mesh at the first degree, and of the degree on the first mesh. */
function refinements(sizes: readonly number[], degrees: readonly number[]): Refinement[] {
  return [
    {
      over: "cells",
      axis: "cell size h",
      x: sizes.map((cells) => 2 / cells),
      levels: sizes.map((cells) => [cells, degrees[0]]),
    },
    {
      over: "degree",
      axis: "degree k",
      x: degrees,
      levels: degrees.map((degree) => [sizes[0], degree]),
    },
  ];
}

function labelOf([cells, degree]: readonly number[]): string {
  return `n = ${cells}, k = ${degree}`;
}

const limit = defineCase({
  id: "projection/kappa-limit",
  claim: "The νΔt below which DG is unstable falls roughly as h²/k³",
  source: ferrer2014,
  tags: [TAG],
  tiers: { full: { sizes: [3, 4, 5], degrees: [2, 3, 4] } },
  run: ({ sizes, degrees }) =>
    refinements(sizes, degrees).map(({ over, axis, x, levels }) => {
      const limits = levels.map(([cells, degree]) =>
        projectionStepLimit({ space: squareSpace("dg", cells, degree) }).kappa ?? NaN
      );
      const power = PUBLISHED_EXPONENTS.limit[over === "cells" ? "size" : "degree"];
      const labels = levels.map(labelOf);
      return [
        value(`limits against the ${axis}`, {
          observed: limits,
          expected: STEP_LIMITS[over],
          labels,
          relative: 2e-3,
          evidence: "cross-check",
          because: "an independent implementation gives three or four digits",
        }),
        value(`exponent of the ${axis}`, {
          observed: exponent(x, limits),
          expected: power,
          absolute: 0.5,
          evidence: "published",
          because: "the paper gives a scaling argument, and these meshes are coarse",
        }),
        golden(`limit at each ${axis}`, {
          observed: limits,
          labels,
          relative: 3e-4,
          because: "each is located to 1e-4",
        }),
        plot(`The limit against the ${axis}`, {
          x: { label: axis, log: true },
          y: { label: "νΔt", log: true },
          series: [
            { label: "DG", x, y: limits, style: "line-points" },
            {
              label: `slope ${power}`,
              x,
              y: x.map((at) => limits[0] * (at / x[0]) ** power),
              style: "reference",
            },
          ],
        }),
      ];
    }),
});

interface Variant {
  readonly label: string;
  readonly method: "cg" | "dg";
  readonly degree: number;
  readonly flux?: "central";
  readonly stabilised?: boolean;
  readonly expected: number;
}

const VARIANTS: readonly Variant[] = [
  { label: "CG, k = 2", method: "cg", degree: 2, expected: STEP_LIMITS.cgQuadratic },
  { label: "CG, k = 3", method: "cg", degree: 3, expected: STEP_LIMITS.cgCubic },
  {
    label: "DG with a central flux, k = 2",
    method: "dg",
    degree: 2,
    flux: "central",
    expected: CENTRAL_FLUX.limit,
  },
  {
    label: "stabilised DG, k = 3",
    method: "dg",
    degree: 3,
    stabilised: true,
    expected: STEP_LIMITS.stabilisedCubic,
  },
];

const variants = defineCase({
  id: "projection/kappa-limit-variants",
  claim:
    "CG, a central flux and the larger pressure penalty each lower the limit on νΔt, but none " +
    "is stable at every step",
  source: ferrer2014,
  tags: [TAG],
  tiers: { full: { cells: 3 } },
  run({ cells }) {
    const found = VARIANTS.map(({ method, degree, flux, stabilised }) =>
      projectionStepLimit({ space: squareSpace(method, cells, degree, { flux }), stabilised })
    );
    const [observed, labels] = [
      found.map(({ kappa }) => kappa ?? NaN),
      VARIANTS.map(({ label }) => label),
    ];
    return [
      value("limits", {
        observed,
        expected: VARIANTS.map(({ expected }) => expected),
        labels,
        relative: 0.03,
        evidence: "cross-check",
        because: "an independent implementation gives two digits",
      }),
      golden("limit of each variant", {
        observed,
        labels,
        relative: 3e-4,
        because: "each is located to 1e-4",
      }),
      plot("Growth rate of the least stable mode", {
        x: { label: "νΔt", log: true },
        y: { label: "ln(growth factor)/νΔt" },
        series: found.map(({ samples }, k) => ({
          label: labels[k],
          x: samples.map(({ kappa }) => kappa),
          y: samples.map(({ kappa, growth }) => Math.log(growth) / kappa),
          style: "line-points",
        })),
      }),
    ];
  },
});

const stepWindow = defineCase({
  id: "projection/cfl-window",
  claim: "The window between the small-step limit and the CFL estimate widens with a finer mesh " +
    "and with a higher degree",
  source: ferrer2014,
  tags: [TAG],
  params: { viscosity: 0.01, speed: 1 },
  tiers: {
    quick: { sizes: [2, 3], degrees: [2, 3], range: [5e-5, 1e-3] },
    full: { sizes: [3, 4, 5], degrees: [2, 3, 4], range: [1e-5, 1e-3] },
  },
  run: ({ sizes, degrees, range: [least, greatest], ...flow }) =>
    refinements(sizes, degrees).map(({ axis, x, levels }) => {
      const windows = levels.map(([cells, degree]) =>
        projectionStepWindow({
          space: squareSpace("dg", cells, degree),
          range: [least, greatest],
          ...flow,
        })
      );
      const widths = windows.map(({ smallest = NaN, largest }) => largest / smallest);
      const labels = levels.map(labelOf);
      return [
        bound(`widening as the ${axis} is refined`, {
          observed: widths.slice(1).map((width, k) => width / widths[k]),
          labels: labels.slice(1),
          atLeast: 1,
          evidence: "published",
          because: "eq. 5.1 gives the trend, and leaves its constant open",
        }),
        golden(`largest over smallest step at each ${axis}`, {
          observed: widths,
          labels,
          relative: 3e-4,
          because: "each limit is located to 1e-4",
        }),
        plot(`Usable time steps against the ${axis}`, {
          x: { label: axis, log: true },
          y: { label: "Δt", log: true },
          series: [
            {
              label: "CFL estimate",
              x,
              y: windows.map(({ largest }) => largest),
              style: "line-points",
            },
            {
              label: "small-step limit",
              x,
              y: windows.map(({ smallest = NaN }) => smallest),
              style: "line-points",
            },
          ],
        }),
      ];
    }),
});

export default [limit, variants, stepWindow];
