// The travelling wave's nonlinear term is a gradient, and its few modes never meet a filter. These
// cases put the remaining terms, and the variants of the schemes, on a flow that needs them.
import { startPeriodicFlow } from "../../../schemes/periodic/solver.ts";
import { bound, convergence, defineCase, golden, value } from "../../engine/authoring.ts";
import { interactingModes } from "../../references/interacting_modes.ts";
import { PROBE_RUN, PROBES } from "../../references/interacting_modes_probes.ts";
import { minionBrown1997 } from "../../references/minion_brown_1997.ts";
import { atCentres, gridLabel, meanMagnitude, SCHEMES, TAGS, type Variant } from "./study.ts";

/** The order, and bounds on the errors in velocity and vorticity at 96². */
const EXPECTED: Record<Variant, readonly [order: number, velocity: number, vorticity: number]> = {
  "godunov-projection": [2, 2e-4, 1e-2],
  "upwind-vorticity": [2, 4e-4, 1e-3],
  "pressure-poisson": [4, 1e-6, 3e-5],
  "eno": [4, 2e-6, 1e-4],
  "centred-vorticity": [4, 2e-6, 1e-5],
  "pseudospectral": [4, 1e-10, 2e-9],
  "pressure-poisson-hyperviscous": [4, 1e-6, 3e-5],
  "pressure-poisson-second-order": [2, 3e-4, 1e-2],
  "eno-centred": [4, 2e-6, 5e-5],
  "pseudospectral-convective": [4, 1e-10, 2e-9],
};

function probe(variant: Variant): number[] {
  const { size, viscosity, endTime } = PROBE_RUN;
  const { velocity } = interactingModes(viscosity, 0);
  const solver = startPeriodicFlow(SCHEMES[variant], { size, viscosity, velocity });
  solver.advanceTo(endTime);
  const { u, v } = solver.velocity();
  return [u[0], v[0], solver.energy()];
}

export default (Object.keys(EXPECTED) as Variant[]).map((variant) => {
  const [order, maxError, maxVorticityError] = EXPECTED[variant];
  return defineCase({
    id: `wave/nonlinear/${variant}`,
    claim: `The ${SCHEMES[variant].name} scheme has order ${order} on three interacting waves, ` +
      "whose nonlinear term is not a gradient",
    source: minionBrown1997,
    tags: TAGS,
    params: { viscosity: 0.01, endTime: 0.04, sizes: [24, 48, 96] },
    run({ viscosity, endTime, sizes }) {
      const initial = interactingModes(viscosity, 0), exact = interactingModes(viscosity, endTime);
      const solvers = sizes.map((size) => {
        const solver = startPeriodicFlow(SCHEMES[variant], { size, viscosity, ...initial });
        // Δt = 0.16 h, unless the viscous limit is shorter.
        const stepsPerTime = Math.max(size / 0.16, viscosity * size * size / 0.2);
        solver.advanceTo(endTime, { steps: Math.max(1, Math.round(endTime * stepsPerTime)) });
        return solver;
      });
      const errors = sizes.map((size, level) => {
        const { u, v } = solvers[level].velocity(), truth = atCentres(size, exact.velocity);
        return meanMagnitude(u.map((_, i) => Math.hypot(u[i] - truth[i][0], v[i] - truth[i][1])));
      });
      const finest = sizes.length - 1, vorticity = atCentres(sizes[finest], exact.vorticity);
      return [
        convergence("mean error in velocity", {
          sizes,
          errors,
          order,
          within: 0.15,
          maxError,
          because: "the reference is the flow's Taylor series in time, summed to 1e-12; the " +
            "coarsest grid is not yet asymptotic",
        }),
        bound("mean error in vorticity on the finest grid", {
          observed: meanMagnitude(solvers[finest].vorticity().map((w, i) => w - vorticity[i])),
          atMost: maxVorticityError,
          evidence: "exact",
          tied: true,
          because: "this is about twice the truncation error, and under 0.3% of the mean |ω|",
        }),
        value(`a run on ${gridLabel(PROBE_RUN.size)} cells beside the NumPy implementation`, {
          observed: probe(variant),
          expected: PROBES[variant],
          labels: ["u in the first cell", "v in the first cell", "energy"],
          absolute: 1e-11,
          evidence: "cross-check",
          tied: false,
          because:
            "both compute the same discrete scheme, so they differ by round-off; this holds " +
            "the constants that leave the order alone, such as the filter's and the step rule's",
        }),
        golden("errors", {
          observed: errors,
          labels: sizes.map(gridLabel),
          reference: 0,
          relative: 1e-7,
          floor: 1e-12,
          because: "only round-off and the terms dropped from the reference series may move them",
        }),
      ];
    },
  });
});
