import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { EqualOrderSpace } from "../../../schemes/spectral_hp/projection/equal_order_space.ts";
import { convergence, defineCase, exponentialConvergence } from "../../engine/authoring.ts";
import { ferrer2014 } from "../../references/ferrer_2014.ts";
import { kovasznay1948, kovasznayFlow } from "../../references/kovasznay.ts";
import { polynomialFlow } from "../../references/polynomial_flow.ts";
import type { DifferentiatedFlow } from "../../references/stokes_mode.ts";
import { errorGolden, errorsAtEnd, METHODS, QUANTITIES, stepLabels, TAG } from "./measure.ts";

/** Eight unlike triangles on [−1, 1]². */
const irregular = rectangleMesh2d({
  x: [-1, 0.2, 1],
  y: [-1, -0.1, 1],
  shape: "triangle",
  map: (
    x,
    y,
  ): Point2d => [x - 0.3 * (1 - x * x) * (1 - y * y), y + 0.1 * (1 - x * x) * (1 - y * y)],
});

const CONDITIONS = [
  { kind: "solution", title: "exact pressure", maxErrors: { velocity: 2e-5, pressure: 7e-5 } },
  {
    kind: "velocity",
    title: "rotational condition",
    maxErrors: { velocity: 3e-6, pressure: 1.5e-5 },
  },
] as const;

const inTime = defineCase({
  id: "projection/advection",
  claim: "With explicit advection and a force, on irregular triangles, CG and DG are of at least " +
    "second order in time under either pressure condition",
  source: ferrer2014,
  tags: [TAG],
  params: { viscosity: 0.1, degree: 4, endTime: 0.4, timeSteps: [0.01, 0.005, 0.0025] },
  run({ viscosity, degree, endTime, timeSteps }) {
    const exact = { viscosity, ...polynomialFlow(viscosity) };
    return METHODS.map((method) => {
      const space = new EqualOrderSpace({ mesh: irregular, degree, method });
      return CONDITIONS.map(({ kind, title, maxErrors }) => {
        const runs = timeSteps.map((timeStep) =>
          errorsAtEnd({ space, exact, timeStep, endTime, kind, advection: true })
        );
        return QUANTITIES.map((quantity) => {
          const name = `${method.toUpperCase()}, ${title}: ${quantity}`;
          const errors = runs.map((run) => run[quantity]);
          const isFaster = kind === "solution" && quantity === "velocity";
          return [
            convergence(name, {
              timeSteps,
              errors,
              order: 2,
              within: 0.2,
              maxError: maxErrors[quantity],
              orHigher: isFaster,
              because: isFaster
                ? "order 2 is a bound, which this velocity beats when the pressure is imposed"
                : "the elements hold the solution exactly, so only higher powers of Δt interfere",
            }),
            errorGolden(`${name} error`, errors, stepLabels(timeSteps)),
          ];
        });
      });
    });
  },
});

function kovasznay(reynolds: number): DifferentiatedFlow {
  const { u, v, pressure } = kovasznayFlow(reynolds);
  return {
    viscosity: 1 / reynolds,
    velocity: (x, y) => [u.value(x, y), v.value(x, y)],
    velocityGradient: (x, y) => [u.gradient(x, y), v.gradient(x, y)],
    pressure: pressure.value,
    pressureGradient: pressure.gradient,
  };
}

const inSpace = defineCase({
  id: "projection/kovasznay",
  claim: "Marched with no force, CG and DG keep Kovasznay's wake to an error that falls " +
    "exponentially with the degree",
  source: kovasznay1948,
  tags: [TAG],
  params: { reynolds: 10, cells: 2, timeStep: 2e-3, endTime: 1 },
  tiers: { full: { degrees: [4, 6, 8, 10] } },
  run({ reynolds, cells, degrees, ...march }) {
    const mesh = rectangleMesh2d({
      x: { from: -0.5, to: 1, cells },
      y: { from: -0.5, to: 0.5, cells },
      shape: "triangle",
    });
    const run = { ...march, exact: kovasznay(reynolds), advection: true };
    return METHODS.map((method) => {
      const runs = degrees.map((degree) =>
        errorsAtEnd({ ...run, space: new EqualOrderSpace({ mesh, degree, method }) })
      );
      return QUANTITIES.map((quantity) => {
        const name = `${method.toUpperCase()}: ${quantity}`;
        const errors = runs.map((atEnd) => atEnd[quantity]);
        return [
          exponentialConvergence(name, {
            degrees,
            errors,
            rate: 1.2,
            maxError: method === "cg" ? 3e-5 : 6e-8,
            because: "the flow is analytic and steady, so every error starts in space",
          }),
          errorGolden(`${name} error`, errors, degrees.map((degree) => `k = ${degree}`)),
        ];
      });
    });
  },
});

export default [inTime, inSpace];
