import { createMesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpFourierVelocityCorrection } from "../../../schemes/spectral_hp/fourier/velocity_correction.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import type { HpMarchOptions } from "../../../schemes/spectral_hp/velocity_correction.ts";
import { convergence, defineCase, exponentialConvergence, golden } from "../../engine/authoring.ts";
import { driftingAbcFlow } from "../../references/drifting_abc_flow.ts";
import { karamanosKarniadakis2000 } from "../../references/karamanos_karniadakis_2000.ts";
import { type PeriodicFlow3d, polynomialWaveFlow } from "../../references/polynomial_wave_flow.ts";
import { rmsError, rmsVelocityError } from "./measures.ts";

const QUANTITIES = ["velocity", "pressure"] as const;

interface Run extends HpMarchOptions {
  readonly viscosity: number;
  readonly endTime: number;
  readonly steps: number;
  readonly degree: number;
  readonly modes: number;
}

/** The square [−1, 1]², cut into a trapezium and two triangles. */
const mesh = createMesh2d({
  points: [[-1, -1], [0.2, -1], [1, -1], [1, 1], [-0.1, 1], [-1, 1]],
  cells: [[0, 1, 4, 5], [1, 2, 3], [3, 4, 1]],
});

function errorsAtEnd(exact: PeriodicFlow3d, run: Run): Record<typeof QUANTITIES[number], number> {
  const { endTime, steps, degree, modes, ...options } = run;
  const timeStep = endTime / steps;
  const solver = new HpFourierVelocityCorrection({
    ...options,
    space: new HpFourierSpace({
      section: new HpSpace({ mesh, degree }),
      length: exact.period,
      modes,
    }),
    timeStep,
    start: "history",
    initial: exact.velocity,
    force: exact.force,
    boundaries: { boundary: { kind: "velocity", value: exact.velocity } },
  });
  solver.step(steps);
  const flow = solver.flow();
  const pressureTime = endTime - (run.scheme === "adams-bashforth" ? timeStep / 2 : 0);
  return {
    velocity: rmsVelocityError(flow, (x, y, z) => exact.velocity(x, y, z, endTime)),
    pressure: rmsError(flow.pressure, (x, y, z) => exact.pressure(x, y, z, pressureTime)),
  };
}

/** Each with its order of accuracy and the bounds on its finest errors. */
const SPLITTINGS = [
  { scheme: "stiffly-stable", order: 1, expected: 1, velocity: 5e-4, pressure: 5e-3 },
  { scheme: "stiffly-stable", order: 2, expected: 2, velocity: 7e-6, pressure: 4e-5 },
  { scheme: "stiffly-stable", order: 3, expected: 3, velocity: 5e-8, pressure: 6e-7 },
  { scheme: "adams-bashforth", order: 2, expected: 2, velocity: 3e-6, pressure: 1.4e-5 },
  { scheme: "adams-bashforth", order: 3, expected: 2, velocity: 4e-7, pressure: 2.3e-6 },
] as const;

const temporalOrder = defineCase({
  id: "hp-fourier/temporal-order",
  claim: "Both splittings have their order in time, in velocity and pressure, on a 3D flow",
  source: karamanosKarniadakis2000,
  tags: ["svv-les", "svv-spectral-hp"],
  params: { viscosity: 0.1, endTime: 0.25, degree: 3, modes: 2, stepCounts: [20, 40, 80] },
  run({ stepCounts, ...flow }) {
    const exact = polynomialWaveFlow(flow.viscosity);
    return SPLITTINGS.map(({ scheme, order, expected, ...maxErrors }) => {
      const runs = stepCounts.map((steps) => errorsAtEnd(exact, { ...flow, scheme, order, steps }));
      return QUANTITIES.map((name) => {
        const errors = runs.map((run) => run[name]);
        return [
          convergence(`${name}, ${scheme} ${order}`, {
            timeSteps: stepCounts.map((steps) => flow.endTime / steps),
            errors,
            order: expected,
            within: 0.15,
            maxError: maxErrors[name],
            because:
              "the space holds the solution exactly, so only the next power of Δt interferes",
          }),
          golden(`error of the ${name}, ${scheme} ${order}`, {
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

const spectralAccuracy = defineCase({
  id: "hp-fourier/abc-flow",
  claim:
    "The error on a drifting Arnold–Beltrami–Childress flow falls exponentially with the degree",
  source: karamanosKarniadakis2000,
  tags: ["svv-les", "svv-spectral-hp"],
  params: { viscosity: 0.05, endTime: 0.04, steps: 20, modes: 3, degrees: [6, 8, 10, 12] },
  run({ degrees, ...flow }) {
    const exact = driftingAbcFlow(flow.viscosity);
    const runs = degrees.map((degree) => errorsAtEnd(exact, { ...flow, degree, order: 3 }));
    return QUANTITIES.map((name) => {
      const errors = runs.map((run) => run[name]);
      return [
        exponentialConvergence(name, {
          degrees,
          errors,
          rate: 1.5,
          maxError: { velocity: 7e-8, pressure: 1.5e-7 }[name],
          because:
            "a wavelength across one element leaves errors near (π/2)^P/P!, which fall at a rate of 1.6 from P = 6",
        }),
        golden(`error of the ${name}`, {
          observed: errors,
          labels: degrees.map((degree) => `P = ${degree}`),
          reference: 0,
          relative: 1e-6,
          floor: 1e-11,
          because: "round-off enters the pressure divided by the time step",
        }),
      ];
    });
  },
});

export default [temporalOrder, spectralAccuracy];
