import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { HpVelocityCorrection } from "../../../schemes/spectral_hp/velocity_correction.ts";
import { defineCase, value } from "../../engine/authoring.ts";
import {
  ferrer2014,
  ORDER_ERRORS,
  PUBLISHED_SLOPES,
  STOKES_MODES,
} from "../../references/ferrer_2014.ts";
import { type DifferentiatedFlow, stokesMode } from "../../references/stokes_mode.ts";
import {
  errorsAtEnd,
  exponent,
  type FlowErrors,
  METHODS,
  QUANTITIES,
  relativeErrors,
  squareMesh,
  squareSpace,
  stepLabels,
  TAG,
  temporalOrders,
} from "./measure.ts";

const MAX_ERRORS = {
  cg: { velocity: 1.6e-5, pressure: 6e-5 },
  dg: { velocity: 8e-6, pressure: 4e-5 },
};

const withExactPressure = METHODS.map((method) =>
  defineCase({
    id: `projection/order-${method}`,
    claim:
      `Equal-order velocity correction with ${method.toUpperCase()} converges in time at the ` +
      "published rates on a resolved Stokes flow",
    source: ferrer2014,
    tags: [TAG],
    params: {
      ...STOKES_MODES[0],
      cells: 6,
      degree: 8,
      endTime: 0.1,
      timeSteps: [1e-2, 5e-3, 2.5e-3, 1.25e-3],
    },
    run({ wavenumber, rate, cells, degree, endTime, timeSteps }) {
      const [space, exact] = [squareSpace(method, cells, degree), stokesMode(wavenumber, rate)];
      const runs = timeSteps.map((timeStep) => errorsAtEnd({ space, exact, timeStep, endTime }));
      return [
        temporalOrders(method.toUpperCase(), timeSteps, runs, MAX_ERRORS[method]),
        QUANTITIES.map((name) => [
          value(`slope of the ${name} error`, {
            observed: exponent(timeSteps, runs.map((run) => run[name])),
            expected: PUBLISHED_SLOPES[method][name],
            absolute: 0.25,
            evidence: "published",
            because: "the paper states neither the range of its fit nor how it starts",
          }),
          value(`${name} errors`, {
            observed: runs.map((run) => run[name]),
            expected: ORDER_ERRORS[method][name],
            labels: stepLabels(timeSteps),
            relative: 1e-3,
            evidence: "cross-check",
            because: "an independent implementation gives four digits",
          }),
        ]),
      ];
    },
  })
);

/** The same condition in the spectral/hp solver, which imposes the velocity strongly. */
function strongErrors(
  space: HpSpace,
  exact: DifferentiatedFlow,
  timeStep: number,
  endTime: number,
): FlowErrors {
  const solver = new HpVelocityCorrection({
    space,
    viscosity: exact.viscosity,
    timeStep,
    advection: false,
    start: "history",
    initial: exact.velocity,
    boundaries: Object.fromEntries(
      space.mesh.tags.map((tag) => [tag, { kind: "velocity", value: exact.velocity }]),
    ),
  });
  solver.step(Math.round(endTime / timeStep));
  return relativeErrors(solver.flow(), exact, solver.time);
}

const withRotationalCondition = defineCase({
  id: "projection/neumann",
  claim: "With the rotational pressure condition in place of exact data, the order in time is at " +
    "least 2 in velocity and 3/2 in pressure",
  source: ferrer2014,
  tags: [TAG],
  params: { ...STOKES_MODES[0], endTime: 0.1 },
  tiers: {
    quick: { cells: 2, degree: 9, timeSteps: [1e-2, 5e-3, 2.5e-3] },
    full: { cells: 6, degree: 8, timeSteps: [1e-2, 5e-3, 2.5e-3, 1.25e-3, 6.25e-4] },
  },
  run({ wavenumber, rate, cells, degree, endTime, timeSteps }) {
    const exact = stokesMode(wavenumber, rate);
    // The bounds are on the constants in front of Δt².
    const within = (velocity: number, pressure: number): FlowErrors => {
      const square = Math.min(...timeSteps) ** 2;
      return { velocity: velocity * square, pressure: pressure * square };
    };
    const bounds = { cg: within(20, 40), dg: within(4, 25) };
    const strong = new HpSpace({ mesh: squareMesh(cells), degree });
    return [
      METHODS.map((method) => {
        const space = squareSpace(method, cells, degree);
        const runs = timeSteps.map((timeStep) =>
          errorsAtEnd({ space, exact, timeStep, endTime, kind: "velocity" })
        );
        return temporalOrders(method.toUpperCase(), timeSteps, runs, bounds[method]);
      }),
      temporalOrders(
        "CG with strong boundary values",
        timeSteps,
        timeSteps.map((timeStep) => strongErrors(strong, exact, timeStep, endTime)),
        bounds.dg,
      ),
    ];
  },
});

export default [...withExactPressure, withRotationalCondition];
