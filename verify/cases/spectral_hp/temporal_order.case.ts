import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { HpVelocityCorrection } from "../../../schemes/spectral_hp/velocity_correction.ts";
import { convergence, defineCase, golden } from "../../engine/authoring.ts";
import { kirbySherwin2006 } from "../../references/kirby_sherwin_2006.ts";
import { polynomialFlow } from "../../references/polynomial_flow.ts";

type Run = { viscosity: number; endTime: number; degree: number; order: 1 | 2 | 3; steps: number };

/** Bounds on the finest errors at orders 1, 2 and 3. */
const MAX_ERRORS = { velocity: [9e-4, 2.5e-6, 4e-8], pressure: [3e-3, 1.8e-5, 4e-7] };

function errorsAtEnd(run: Run): Record<keyof typeof MAX_ERRORS, number> {
  const { viscosity, endTime, degree, order, steps } = run;
  const { velocity, pressure, force } = polynomialFlow(viscosity);
  const mesh = rectangleMesh2d({ x: [-1, 0.2, 1], y: [-1, -0.1, 1] });
  const solver = new HpVelocityCorrection({
    space: new HpSpace({ mesh, degree }),
    viscosity,
    timeStep: endTime / steps,
    order,
    start: "history",
    initial: velocity,
    force,
    boundaries: Object.fromEntries(
      mesh.tags.map((tag) => [tag, { kind: "velocity", value: velocity }]),
    ),
  });
  solver.step(steps);
  const flow = solver.flow();
  const [u, v] = [flow.u, flow.v].map((field, axis) =>
    hpErrorNorms(field, { value: (x, y) => velocity(x, y, endTime)[axis] }).l2
  );
  return {
    velocity: Math.hypot(u, v),
    pressure: hpErrorNorms(flow.pressure, { value: (x, y) => pressure(x, y, endTime) }).l2,
  };
}

export default defineCase({
  id: "spectral-hp/temporal-order",
  claim:
    "Velocity correction of orders 1, 2 and 3 has that order in time, in velocity and pressure",
  source: kirbySherwin2006,
  tags: ["svv-spectral-hp", "headline"],
  params: { viscosity: 0.1, endTime: 0.5, degree: 4, stepCounts: [40, 80, 160] },
  run({ stepCounts, ...flow }) {
    const timeSteps = stepCounts.map((steps) => flow.endTime / steps);
    return ([1, 2, 3] as const).map((order) => {
      const runs = stepCounts.map((steps) => errorsAtEnd({ ...flow, order, steps }));
      return (["velocity", "pressure"] as const).map((name) => {
        const errors = runs.map((run) => run[name]);
        return [
          convergence(`${name} at order ${order}`, {
            timeSteps,
            errors,
            order,
            within: 0.15,
            maxError: MAX_ERRORS[name][order - 1],
            because:
              "the elements hold the solution exactly, so only the next power of Δt interferes",
          }),
          golden(`L2 error of the ${name} at order ${order}`, {
            observed: errors,
            labels: stepCounts.map((steps) => `${steps} steps`),
            reference: 0,
            relative: 1e-6,
            floor: 1e-11,
            because: "round-off enters the pressure divided by the time step",
          }),
        ];
      });
    });
  },
});
