import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import {
  HpVelocityCorrection,
  type HpVelocityCorrectionOptions,
} from "../../../schemes/spectral_hp/velocity_correction.ts";
import { convergence, defineCase, type Finding, golden } from "../../engine/authoring.ts";
import { karamanosKarniadakis2000 } from "../../references/karamanos_karniadakis_2000.ts";
import { kirbySherwin2006 } from "../../references/kirby_sherwin_2006.ts";
import { polynomialFlow } from "../../references/polynomial_flow.ts";

type Scheme = Pick<HpVelocityCorrectionOptions, "order" | "scheme" | "theta">;
type Study = { viscosity: number; endTime: number; degree: number; stepCounts: number[] };
type Errors = Record<"velocity" | "pressure", number>;

function errorsAtEnd(study: Study, scheme: Scheme, steps: number): Errors {
  const { viscosity, endTime, degree } = study;
  const { velocity, pressure, force } = polynomialFlow(viscosity);
  const mesh = rectangleMesh2d({ x: [-1, 0.2, 1], y: [-1, -0.1, 1] });
  const solver = new HpVelocityCorrection({
    space: new HpSpace({ mesh, degree }),
    viscosity,
    timeStep: endTime / steps,
    ...scheme,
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
  const pressureTime = endTime * (1 - (scheme.theta ?? 0) / steps);
  return {
    velocity: Math.hypot(u, v),
    pressure: hpErrorNorms(flow.pressure, { value: (x, y) => pressure(x, y, pressureTime) }).l2,
  };
}

function orderInTime(
  label: string,
  study: Study,
  scheme: Scheme,
  expected: Errors & { order: number },
): Finding {
  const { stepCounts, endTime } = study;
  const runs = stepCounts.map((steps) => errorsAtEnd(study, scheme, steps));
  return (["velocity", "pressure"] as const).map((name) => {
    const errors = runs.map((run) => run[name]);
    return [
      convergence(`${name} ${label}`, {
        timeSteps: stepCounts.map((steps) => endTime / steps),
        errors,
        order: expected.order,
        within: 0.15,
        maxError: expected[name],
        because: "the elements hold the solution exactly, so only the next power of Δt interferes",
      }),
      golden(`L2 error of the ${name} ${label}`, {
        observed: errors,
        labels: stepCounts.map((steps) => `${steps} steps`),
        reference: 0,
        relative: 1e-6,
        floor: 1e-11,
        because: "round-off enters the pressure divided by the time step",
      }),
    ];
  });
}

const params = { viscosity: 0.1, endTime: 0.5, degree: 4, stepCounts: [40, 80, 160] };

export default [
  defineCase({
    id: "spectral-hp/temporal-order",
    claim:
      "Velocity correction of orders 1, 2 and 3 has that order in time, in velocity and pressure",
    source: kirbySherwin2006,
    tags: ["svv-spectral-hp", "headline"],
    params,
    run: (study) =>
      ([
        { order: 1, velocity: 9e-4, pressure: 3e-3 },
        { order: 2, velocity: 2.5e-6, pressure: 1.8e-5 },
        { order: 3, velocity: 4e-8, pressure: 4e-7 },
      ] as const).map((expected) =>
        orderInTime(`at order ${expected.order}`, study, { order: expected.order }, expected)
      ),
  }),
  defineCase({
    id: "spectral-hp/theta-order",
    claim:
      "The Adams–Bashforth/θ splitting is of second order in time at θ = ½, and first below it",
    source: karamanosKarniadakis2000,
    tags: ["svv-les"],
    params,
    run: (study) =>
      ([
        [2, 0.5, { order: 2, velocity: 7e-7, pressure: 6e-6 }],
        [3, 0.5, { order: 2, velocity: 6e-7, pressure: 2.5e-6 }],
        [2, 0.25, { order: 1, velocity: 4.5e-4, pressure: 1e-3 }],
      ] as const).map(([order, theta, expected]) => {
        const scheme = { scheme: "adams-bashforth", order, theta } as const;
        return orderInTime(`with ${order} levels and θ = ${theta}`, study, scheme, expected);
      }),
  }),
];
