import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import {
  exponentialKernel,
  powerKernel,
  type SvvKernel,
} from "../../../schemes/physics/svv_kernels.ts";
import { productKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import {
  bound,
  convergence,
  defineCase,
  exponentialConvergence,
  type Finding,
  plot,
  value,
} from "../../engine/authoring.ts";
import { moura2016 } from "../../references/moura_2016.ts";
import { KOVASZNAY_V_ERRORS } from "../../references/moura_2016_kovasznay.ts";
import { degreeLabels, errorGolden, settled, type SteadyWake, steadyWake } from "./wake.ts";

type Variant = keyof typeof KOVASZNAY_V_ERRORS;
type Params = { reynolds: number; timeStep: number; cells: number; degrees: number[] };

/** Each kernel with its Péclet number Pe*, which makes the SVV viscosity (h/P)/Pe*. */
const SVV: Partial<Record<Variant, { kernel: SvvKernel; peclet: number }>> = {
  "power kernel, P/2": { kernel: powerKernel((degree) => degree / 2), peclet: 2 },
  "exponential kernel, P/2": { kernel: exponentialKernel((degree) => degree / 2), peclet: 5 },
  "power kernel, 1": { kernel: powerKernel(1), peclet: 2 },
  "power kernel, 2": { kernel: powerKernel(2), peclet: 2 },
};

interface Sweep {
  readonly variant: Variant;
  readonly runs: SteadyWake[];
  readonly errors: number[];
}

function sweep(variant: Variant, { cells, degrees, ...flow }: Params): Sweep {
  const lines = { from: -0.5, to: 1.5, cells };
  const mesh = rectangleMesh2d({ x: lines, y: lines });
  const setting = SVV[variant];
  const runs = degrees.map((degree) => {
    const svv = setting &&
      { viscosity: 2 / cells / degree / setting.peclet, kernel: productKernel2d(setting.kernel) };
    return steadyWake({ ...flow, mesh, degree, svv });
  });
  return { variant, runs, errors: runs.map(({ errors }) => errors.v.l2) };
}

function commonFindings(sweeps: readonly Sweep[], degrees: readonly number[]): Finding {
  const labels = degreeLabels(degrees);
  return [
    settled(sweeps.flatMap(({ runs }) => runs)),
    sweeps.map(({ variant, errors }) => {
      const table: Record<number, number> = KOVASZNAY_V_ERRORS[variant];
      return [
        value(`L2 error of v against an independent implementation: ${variant}`, {
          observed: errors,
          expected: degrees.map((degree) => table[degree] ?? NaN),
          labels,
          relative: 1e-3,
          absolute: 1e-13,
          evidence: "cross-check",
          because: "the discretisation is the same, and its errors are given to four digits; " +
            "round-off shows at degree 11",
        }),
        errorGolden(`L2 error of v: ${variant}`, errors, labels),
      ];
    }),
    plot("Error against degree, by SVV kernel and its parameter", {
      x: { label: "degree P" },
      y: { label: "L2 error of v", log: true },
      series: sweeps.map(({ variant, errors }) => (
        { label: variant, x: degrees, y: errors, style: "line-points" }
      )),
    }),
  ];
}

const shared = {
  source: moura2016,
  tags: ["cg-eigenanalysis", "headline"],
  params: { reynolds: 400, timeStep: 1e-3, cells: 4 },
};
/** Odd degrees only, since the error falls in steps from one parity to the other. */
const full = { degrees: [3, 5, 7, 9, 11] };

export default [
  defineCase({
    ...shared,
    id: "kovasznay/spectral",
    claim: "At Re = 400, SVV whose kernel scales with the degree keeps the accuracy of no SVV",
    tiers: { quick: { degrees: [3, 5] }, full },
    run(params) {
      const { degrees } = params;
      const variants = ["no SVV", "power kernel, P/2", "exponential kernel, P/2"] as const;
      const sweeps = variants.map((variant) => sweep(variant, params));
      const [plain, ...stabilised] = sweeps;
      return [
        stabilised.map(({ variant, errors }) =>
          bound(`error over that without SVV: ${variant}`, {
            observed: errors.map((error, k) => error / plain.errors[k]),
            labels: degreeLabels(degrees),
            atLeast: 0.8,
            atMost: 1.2,
            evidence: "cross-check",
            because: "an independent implementation finds ratios from 0.86 to 1.08",
          })
        ),
        degrees.length < 3
          ? []
          : sweeps.map(({ variant, errors }) =>
            exponentialConvergence(`L2 error of v falls exponentially: ${variant}`, {
              degrees,
              errors,
              rate: 2,
              maxError: 6e-12,
              tied: true,
              because: "the solution is entire, and each degree gains about a decade on this mesh",
            })
          ),
        commonFindings(sweeps, degrees),
      ];
    },
  }),
  defineCase({
    ...shared,
    id: "kovasznay/fixed-kernel",
    claim:
      "At Re = 400, a power kernel of fixed exponent leaves an error that falls only algebraically",
    tiers: { quick: { degrees: [5, 7] }, full },
    run(params) {
      const sweeps = [sweep("power kernel, 1", params), sweep("power kernel, 2", params)];
      // Up to degree 5 the discretisation's own error still shows.
      const first = params.degrees.findIndex((degree) => degree > 5);
      const degrees = first < 0 ? [] : params.degrees.slice(first);
      return [
        degrees.length < 3
          ? []
          : sweeps.map(({ variant, errors }, k) =>
            convergence(`L2 error of v falls as a power of P: ${variant}`, {
              sizes: degrees,
              errors: errors.slice(first),
              order: [2.6, 5][k],
              within: 0.2,
              maxError: [3e-5, 6e-7][k],
              evidence: "cross-check",
              because: "these are an independent implementation's slopes; they approach 3 and 5, " +
                "as the viscosity goes as 1/P and the product kernel as P to twice the exponent",
            })
          ),
        commonFindings(sweeps, params.degrees),
      ];
    },
  }),
];
