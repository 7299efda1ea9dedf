// Kovasznay flow as a problem for the spectral/hp solver, and what every case measures of it.
import type { Mesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { type HpErrorNorms, hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import type { HpFlowBoundary, HpFlowProblem } from "../../../schemes/spectral_hp/flow_problem.ts";
import { HpSpace, type HpSpaceOptions } from "../../../schemes/spectral_hp/space.ts";
import { type HpSteadyFlow, solveHpSteadyFlow } from "../../../schemes/spectral_hp/steady_flow.ts";
import type { HpSvv } from "../../../schemes/spectral_hp/svv.ts";
import { bound, type Finding, golden } from "../../engine/authoring.ts";
import { kovasznayFlow } from "../../references/kovasznay.ts";

export interface Wake extends HpSpaceOptions {
  readonly reynolds: number;
  readonly timeStep: number;
  readonly svv?: HpSvv;
}

/** A steady flow with its errors. */
export interface SteadyWake {
  readonly flow: HpSteadyFlow;
  readonly errors: Record<"u" | "v", HpErrorNorms>;
}

/** Near round-off, which a step of 1e-3 magnifies a thousand times. */
export const STEADY_RESIDUAL = 1e-11;

/** One period of the wake, periodic across the stream. */
export function onePeriod(along: number, across: number): Mesh2d {
  return rectangleMesh2d({
    x: { from: -0.5, to: 1, cells: along },
    y: { from: -0.5, to: 0.5, cells: across },
    periodic: ["y"],
  });
}

/** The flow starts as a uniform stream: only the boundary data know of the wake. */
export function wakeProblem(wake: Wake): HpFlowProblem {
  const { mesh, degree, quadrature = "consistent", reynolds, timeStep, svv } = wake;
  const { u, v } = kovasznayFlow(reynolds);
  const exact: HpFlowBoundary = {
    kind: "velocity",
    value: (x, y) => [u.value(x, y), v.value(x, y)],
  };
  return {
    space: new HpSpace({ mesh, degree, quadrature }),
    viscosity: 1 / reynolds,
    timeStep,
    svv,
    initial: () => [1, 0],
    boundaries: Object.fromEntries(mesh.tags.map((tag) => [tag, exact])),
  };
}

export function steadyWake(wake: Wake): SteadyWake {
  const tolerance = STEADY_RESIDUAL * Math.max(1, 1e-3 / wake.timeStep);
  const flow = solveHpSteadyFlow({ ...wakeProblem(wake), tolerance });
  const { u, v } = kovasznayFlow(wake.reynolds);
  return { flow, errors: { u: hpErrorNorms(flow.u, u), v: hpErrorNorms(flow.v, v) } };
}

/** Checks that every run began far from steady and ended steady. */
export function settled(runs: readonly SteadyWake[]): Finding {
  return bound("last residual over first, worst run", {
    observed: Math.max(...runs.map(({ flow: { residuals } }) => residuals.at(-1)! / residuals[0])),
    atMost: 1e-10,
    evidence: "exact",
    because: "each run starts from a uniform stream and must end where a time step changes nothing",
  });
}

export function errorGolden(
  name: string,
  errors: readonly number[],
  labels: readonly string[],
): Finding {
  return golden(name, {
    observed: errors,
    labels,
    reference: 0,
    relative: 1e-6,
    floor: STEADY_RESIDUAL,
    because: "the steady state is found to a residual of 1e-11, and the error is known no better",
  });
}

export function degreeLabels(degrees: readonly number[]): string[] {
  return degrees.map((degree) => `P = ${degree}`);
}
