import { powerKernel } from "../../../schemes/physics/svv_kernels.ts";
import { hpErrorNorms, type HpField } from "../../../schemes/spectral_hp/field.ts";
import { productKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { HpVelocityCorrection } from "../../../schemes/spectral_hp/velocity_correction.ts";
import { bound, defineCase, plot } from "../../engine/authoring.ts";
import { kovasznay1948, kovasznayFlow } from "../../references/kovasznay.ts";
import { errorGolden, onePeriod, STEADY_RESIDUAL, steadyWake, wakeProblem } from "./wake.ts";

/** The weight γ of the new level: a steady state depends on the order only through Δt/γ. */
const SCHEMES = [[1, 1], [2, 3 / 2], [3, 11 / 6]] as const;
const STEPS_PER_SAMPLE = 20;

function l2Distance(a: HpField, b: HpField): number {
  const coefficients = a.coefficients.map((entry, i) => entry - b.coefficients[i]);
  return hpErrorNorms({ ...a, coefficients }, { value: () => 0 }).l2;
}

export default defineCase({
  id: "kovasznay/marching",
  claim:
    "Plain marching from a uniform stream, at orders 1 to 3, reaches the steady solver's state",
  source: kovasznay1948,
  tags: ["svv-spectral-hp", "headline"],
  params: { reynolds: 40, timeStep: 5e-3, degree: 5, latestTime: 40 },
  run({ latestTime, ...flow }) {
    const svv = { viscosity: 0.05, kernel: productKernel2d(powerKernel(2)) };
    const wake = { ...flow, mesh: onePeriod(1, 2), svv };
    const steady = steadyWake(wake).flow;
    const runs = SCHEMES.map(([order, gamma]) => {
      const problem = wakeProblem({ ...wake, timeStep: gamma * wake.timeStep });
      const solver = new HpVelocityCorrection({ ...problem, order });
      const history = { label: `order ${order}`, x: [] as number[], y: [] as number[] };
      do {
        solver.step(STEPS_PER_SAMPLE);
        history.x.push(solver.time);
        history.y.push(solver.residual);
      } while (solver.residual > STEADY_RESIDUAL && solver.time < latestTime);
      return { history, residual: solver.residual, flow: solver.flow() };
    });
    const labels = runs.map(({ history }) => history.label);
    const exact = kovasznayFlow(flow.reynolds);
    return [
      bound("rate of change at the end", {
        observed: runs.map(({ residual }) => residual),
        labels,
        atMost: STEADY_RESIDUAL,
        evidence: "exact",
        because: "the flow is steady and stable, so a march settles to round-off",
      }),
      (["u", "v", "pressure"] as const).map((name) =>
        bound(`L2 distance from the steady solver's ${name}`, {
          observed: runs.map(({ flow }) => l2Distance(flow[name], steady[name])),
          labels,
          atMost: 10 * STEADY_RESIDUAL,
          evidence: "exact",
          because: "both are the same fixed point, each found to a residual of 1e-11",
        })
      ),
      errorGolden(
        "L2 error of u",
        runs.map(({ flow }) => hpErrorNorms(flow.u, exact.u).l2),
        labels,
      ),
      plot("Approach to the steady state", {
        x: { label: "time" },
        y: { label: "rms of ∂u/∂t", log: true },
        series: runs.map(({ history }) => history),
      }),
    ];
  },
});
