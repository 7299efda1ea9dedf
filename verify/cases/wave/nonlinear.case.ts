// The travelling wave's nonlinear term is a gradient, and its few modes never meet a filter. This
// case puts the remaining terms, and the variants of the schemes, on a flow that needs them.
import { type PeriodicFlow, startPeriodicFlow } from "../../../schemes/periodic/solver.ts";
import {
  bound,
  convergence,
  defineCase,
  type Finding,
  golden,
  value,
} from "../../engine/authoring.ts";
import { interactingModes } from "../../references/interacting_modes.ts";
import { PROBE_RUN, PROBES } from "../../references/interacting_modes_probes.ts";
import { minionBrown1997 } from "../../references/minion_brown_1997.ts";
import {
  atCentres,
  fieldPicture,
  gridLabel,
  meanMagnitude,
  SCHEMES,
  TAGS,
  type Variant,
} from "./study.ts";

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

/** One grid's initial flow, and the exact velocity in its cells at the end. */
interface Level {
  readonly flow: PeriodicFlow;
  readonly velocity: readonly (readonly number[])[];
}

function checksOf(
  variant: Variant,
  levels: readonly Level[],
  endTime: number,
  finestVorticity: readonly number[],
): Finding {
  const scheme = SCHEMES[variant], [order, maxError, maxVorticityError] = EXPECTED[variant];
  const sizes = levels.map(({ flow }) => flow.size);
  // Δt ∝ h on every grid: 0.16 h, or less if the viscous limit on the finest grid requires it.
  const stepOverSpacing = Math.min(0.16, 0.2 / (levels[0].flow.viscosity * Math.max(...sizes)));
  const coarsestSteps = Math.max(1, Math.round(endTime * sizes[0] / stepOverSpacing));
  const solvers = levels.map(({ flow }) => {
    const solver = startPeriodicFlow(scheme, flow);
    solver.advanceTo(endTime, { steps: Math.ceil(coarsestSteps * flow.size / sizes[0]) });
    return solver;
  });
  const errors = levels.map(({ velocity: exact }, level) => {
    const { u, v } = solvers[level].velocity();
    return meanMagnitude(u.map((_, i) => Math.hypot(u[i] - exact[i][0], v[i] - exact[i][1])));
  });
  const vorticity = solvers[solvers.length - 1].vorticity();
  return [
    convergence(`${scheme.name}: mean error in velocity`, {
      sizes,
      errors,
      order,
      within: 0.15,
      maxError,
      because: "the reference is the flow's Taylor series in time, summed to 1e-12; the " +
        "coarsest grid is not yet asymptotic",
    }),
    bound(`${scheme.name}: mean error in vorticity on the finest grid`, {
      observed: meanMagnitude(vorticity.map((computed, i) => computed - finestVorticity[i])),
      atMost: maxVorticityError,
      evidence: "exact",
      tied: true,
      because: "this is about twice the truncation error, and under 0.3% of the mean |ω|",
    }),
    value(`${scheme.name}: a run on ${gridLabel(PROBE_RUN.size)} cells beside NumPy's`, {
      observed: probe(variant),
      expected: PROBES[variant],
      labels: ["u in the first cell", "v in the first cell", "energy"],
      absolute: 1e-11,
      evidence: "cross-check",
      tied: false,
      because: "the project's second implementation computes the same discrete scheme, so only " +
        "round-off differs; this holds the constants that leave the order alone, such as the filter's",
    }),
    golden(`${scheme.name}: errors`, {
      observed: errors,
      labels: sizes.map(gridLabel),
      reference: 0,
      relative: 1e-7,
      floor: 1e-12,
      because: "only round-off and the terms dropped from the reference series may move them",
    }),
  ];
}

export default defineCase({
  id: "wave/nonlinear",
  claim: "The six periodic schemes and their variants keep their orders on three interacting " +
    "waves, whose nonlinear term is not a gradient",
  source: minionBrown1997,
  tags: TAGS,
  params: { viscosity: 0.01, endTime: 0.04, sizes: [24, 48, 96] },
  run({ viscosity, endTime, sizes }) {
    const initial = interactingModes(viscosity, 0), exact = interactingModes(viscosity, endTime);
    const levels = sizes.map((size) => ({
      flow: { size, viscosity, ...initial },
      velocity: atCentres(size, exact.velocity),
    }));
    const vorticity = atCentres(sizes[sizes.length - 1], exact.vorticity);
    return [
      (Object.keys(EXPECTED) as Variant[]).map((variant) =>
        checksOf(variant, levels, endTime, vorticity)
      ),
      fieldPicture("Exact vorticity at the end", "ω", vorticity),
    ];
  },
});
