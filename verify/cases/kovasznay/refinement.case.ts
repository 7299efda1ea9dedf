import { exponentialKernel, powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import {
  type HpSvv,
  productKernel2d,
  tensorKernel2d,
  totalOrderKernel2d,
} from "../../../schemes/spectral_hp/svv.ts";
import { convergence, defineCase, exponentialConvergence } from "../../engine/authoring.ts";
import { kovasznay1948 } from "../../references/kovasznay.ts";
import { degreeLabels, errorGolden, onePeriod, settled, steadyWake } from "./wake.ts";

interface Variant {
  readonly name: string;
  readonly svv: (spacing: number, degree: number) => HpSvv | undefined;
}

/** Each 2D kernel, with the viscosity (h/P)/2 of Moura, Sherwin and Peiró (2016). */
function variants(cutoff: (degree: number) => number): Variant[] {
  const kernels = {
    "no SVV": undefined,
    "total-order exponential kernel": totalOrderKernel2d(exponentialKernel(cutoff)),
    "tensor exponential kernel": tensorKernel2d(exponentialKernel(cutoff)),
    "product power kernel": productKernel2d(powerKernel((degree) => degree / 2)),
  };
  return Object.entries(kernels).map(([name, kernel]) => ({
    name,
    svv: (spacing, degree) => kernel && { viscosity: spacing / degree / 2, kernel },
  }));
}

export default [
  defineCase({
    id: "kovasznay/h-convergence",
    claim: "Cubic elements converge at third order in H1 and fourth in L2, with or without SVV",
    source: kovasznay1948,
    tags: ["svv-spectral-hp", "headline"],
    params: { reynolds: 40, timeStep: 1e-3, degree: 3 },
    tiers: {
      quick: { sizes: [3, 4, 6], maxErrors: [0.02, 4e-4] },
      full: { sizes: [4, 8, 16], maxErrors: [1.1e-3, 9e-6] },
    },
    run({ sizes, maxErrors, degree, ...flow }) {
      const studies = variants((degree) => degree - 1).map(({ name, svv }) => ({
        name,
        runs: sizes.map((n) =>
          steadyWake({ ...flow, mesh: onePeriod(n, n), degree, svv: svv(1 / n, degree) })
        ),
      }));
      return [
        settled(studies.flatMap(({ runs }) => runs)),
        studies.map(({ name, runs }) =>
          (["h1", "l2"] as const).map((norm, gain) => {
            const title = `${norm.toUpperCase()} error of u: ${name}`;
            const errors = runs.map(({ errors }) => errors.u[norm]);
            return [
              convergence(`u in ${norm.toUpperCase()}: ${name}`, {
                sizes,
                errors,
                order: degree + gain,
                within: 0.25,
                maxError: maxErrors[gain],
                because: "the coarsest mesh has few elements to a wavelength, and on the finest " +
                  "the pressure condition's error, which is proportional to Δt, begins to show in L2",
              }),
              errorGolden(title, errors, sizes.map((n) => `${n} × ${n}`)),
            ];
          })
        ),
      ];
    },
  }),
  defineCase({
    id: "kovasznay/p-convergence",
    claim: "The error falls exponentially with the degree, without SVV and with each kernel",
    source: kovasznay1948,
    tags: ["svv-spectral-hp", "headline"],
    params: { reynolds: 40, timeStep: 1e-3 },
    tiers: {
      quick: { degrees: [4, 6, 8], maxErrors: [3.5e-5, 4e-4, 3.5e-5, 3.5e-5] },
      full: { degrees: [4, 6, 8, 10, 12], maxErrors: [1.2e-9, 7e-8, 1.2e-9, 1.2e-9] },
    },
    run({ degrees, maxErrors, ...flow }) {
      const mesh = onePeriod(1, 2);
      const studies = variants((degree) => degree - 2).map(({ name, svv }) => ({
        name,
        runs: degrees.map((degree) => steadyWake({ ...flow, mesh, degree, svv: svv(0.5, degree) })),
      }));
      return [
        settled(studies.flatMap(({ runs }) => runs)),
        studies.map(({ name, runs }, variant) => {
          const errors = runs.map(({ errors }) => errors.u.h1);
          return [
            exponentialConvergence(`u in H1: ${name}`, {
              degrees,
              errors,
              rate: 1.5,
              maxError: maxErrors[variant],
              because: "the solution is entire, so the rate grows with the degree: " +
                "on these two elements it starts at about 1.5",
              tied: true,
            }),
            errorGolden(`H1 error of u: ${name}`, errors, degreeLabels(degrees)),
          ];
        }),
      ];
    },
  }),
];
