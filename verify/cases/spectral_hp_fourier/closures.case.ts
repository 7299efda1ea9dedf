import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { gaussRule } from "../../../schemes/numerics/polynomials/quadrature.ts";
import type { HpFourierProblem, HpVector3d } from "../../../schemes/spectral_hp/fourier/problem.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpFourierVelocityCorrection } from "../../../schemes/spectral_hp/fourier/velocity_correction.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { bound, defineCase, type Finding, golden, plot, value } from "../../engine/authoring.ts";
import { eddyDecay } from "../../references/eddy_decay.ts";
import { karamanosKarniadakis2000 } from "../../references/karamanos_karniadakis_2000.ts";
import { addedDissipation } from "./dissipation.ts";
import { kineticEnergy, rmsVelocityError } from "./measures.ts";

type Box = { degree: number; modes: number; length: number };
type March = { viscosity: number; timeStep: number; steps: number };

/** 2 by 2 elements on [−1, 1]², each of area 1. */
function box({ degree, modes, length }: Box, periodic: ("x" | "y")[]): HpFourierSpace {
  const mesh = rectangleMesh2d({ x: [-1, 0, 1], y: [-1, 0, 1], periodic });
  return new HpFourierSpace({ section: new HpSpace({ mesh, degree }), length, modes });
}

/** Eq. 26 of the paper for those elements. */
function subCellWidth({ degree, modes, length }: Box): number {
  return Math.cbrt((Math.PI / (degree + 1)) ** 2 * length / (2 * modes));
}

/** Marches a problem whose `initial` is its solution at all times, and compares the two. */
function decayFindings(
  problem: HpFourierProblem & March,
  limit: { atMost: number; because: string },
): Finding {
  const solver = new HpFourierVelocityCorrection({ ...problem, order: 3, start: "history" });
  const times: number[] = [], energies: number[] = [], exact: number[] = [];
  let error = NaN;
  for (let quarter = 0; quarter <= 4; quarter++) {
    if (quarter > 0) solver.step(Math.ceil(problem.steps / 4));
    const flow = solver.flow(), { time } = solver;
    const solution = (x: number, y: number, z: number): HpVector3d =>
      problem.initial(x, y, z, time);
    const { length, lanes } = problem.space.axis;
    const speeds = Array.from(
      { length: lanes },
      (_, j) => Math.hypot(...solution(0, 0, length * j / lanes)),
    );
    times.push(time);
    energies.push(kineticEnergy(flow));
    exact.push(speeds.reduce((sum, speed) => sum + speed * speed, 0) / (2 * lanes));
    if (quarter === 4) error = rmsVelocityError(flow, solution);
  }
  return [
    bound("final error of the velocity", {
      observed: error,
      ...limit,
      evidence: "exact",
      tied: true,
    }),
    golden("kinetic energy", {
      observed: energies,
      reference: exact,
      relative: 1e-9,
      because: "a smooth decay does not amplify round-off",
    }),
    plot("Decay under the closure", {
      x: { label: "time" },
      y: { label: "kinetic energy" },
      series: [
        { label: "computed", x: times, y: energies, style: "points" },
        { label: "exact", x: times, y: exact, style: "reference" },
      ],
    }),
  ];
}

const smagorinsky = defineCase({
  id: "hp-fourier/smagorinsky",
  claim: "An oblique helical wave decays as Smagorinsky's model with the sub-cell width predicts",
  source: karamanosKarniadakis2000,
  tags: ["svv-les"],
  params: {
    degree: 8,
    modes: 2,
    length: 3,
    constant: 0.05,
    viscosity: 0.01,
    timeStep: 0.005,
    steps: 40,
  },
  run(params) {
    const { length, constant, viscosity } = params;
    const kz = 2 * Math.PI / length, k = Math.hypot(Math.PI, Math.PI, kz);
    // Two unit vectors across (π, π, kz) carry the wave. It has no advection, and |S| = k A.
    const first = [1, -1, 0].map((part) => part * Math.SQRT1_2);
    const second = [kz, kz, -2 * Math.PI].map((part) => part * Math.SQRT1_2 / k);
    const wave = {
      initial: 1,
      linearRate: viscosity * k * k,
      quadraticRate: (constant * subCellWidth(params)) ** 2 * k ** 3,
    };
    return [decayFindings({
      ...params,
      space: box(params, ["x", "y"]),
      closure: { kind: "smagorinsky", constant },
      initial(x, y, z, time) {
        const amplitude = Math.exp(-wave.linearRate * time) * eddyDecay(wave, time);
        const phase = Math.PI * (x + y) + kz * z;
        const [u, v, w] = first.map((part, c) =>
          amplitude * (part * Math.cos(phase) + second[c] * Math.sin(phase))
        );
        return [u, v, w];
      },
    }, {
      atMost: 2e-6,
      because: "the elements' own error; the model changes the velocity by 1e-2",
    })];
  },
});

const vanDriest = defineCase({
  id: "hp-fourier/van-driest",
  claim:
    "With van Driest's damping, Smagorinsky's model takes ∫ l² |w′|³ dy from a parabolic profile",
  source: karamanosKarniadakis2000,
  tags: ["svv-les"],
  params: { degree: 12, modes: 1, length: 3, constant: 0.2, frictionReynolds: [20, 60, 180] },
  run({ constant, frictionReynolds, ...size }) {
    const poiseuille: Omit<HpFourierProblem, "timeStep"> = {
      space: box(size, ["x"]),
      viscosity: 0.01,
      boundaries: { bottom: { kind: "wall" }, top: { kind: "wall" } },
      initial: (_x, y) => [0, 0, 1 - y * y],
    };
    const observed = frictionReynolds.map((reynolds) =>
      addedDissipation(poiseuille, {
        closure: {
          kind: "smagorinsky",
          constant,
          vanDriestDistance: (_x, y) => reynolds * (1 - Math.abs(y)),
        },
      })
    );
    const { points, weights } = gaussRule(40);
    const expected = frictionReynolds.map((reynolds) =>
      points.reduce((sum, xi, k) => {
        const y = (1 + xi) / 2;
        const length = constant * subCellWidth(size) * (1 - Math.exp(-reynolds * (1 - y) / 26));
        return sum + weights[k] / 2 * length ** 2 * (2 * y) ** 3;
      }, 0)
    );
    const labels = frictionReynolds.map((reynolds) => `Re_τ = ${reynolds}`);
    return [
      value("dissipation", {
        observed,
        expected,
        labels,
        relative: 1e-4,
        evidence: "exact",
        because: "the rate is a difference of energies over one step of 1e-6",
      }),
      golden("measured dissipation", {
        observed,
        labels,
        reference: expected,
        relative: 1e-6,
        floor: 1e-8,
        because: "round-off in the energy is divided by the time step",
      }),
    ];
  },
});

const cholletLesieur = defineCase({
  id: "hp-fourier/chollet-lesieur",
  claim: "Waves at the cut-off and at half of it decay as the Chollet–Lesieur viscosity predicts",
  source: karamanosKarniadakis2000,
  tags: ["svv-les"],
  params: { degree: 2, half: 2, length: 10, viscosity: 0.01, timeStep: 0.002, steps: 200 },
  run({ half, ...params }) {
    const spacing = 2 * Math.PI / params.length, k = 2 * half * spacing;
    const eq9 = (ratio: number): number => 2.1 ** -1.5 * (0.441 + 15.2 * Math.exp(-3.03 / ratio));
    // The upper wave is helical with amplitude A, so that E(k) = A²/(2 Δk).
    const upper = {
      initial: 1,
      linearRate: params.viscosity * k * k,
      quadraticRate: eq9(1) * k * k / Math.sqrt(2 * spacing * k),
    };
    return [decayFindings({
      ...params,
      space: box({ ...params, modes: 2 * half + 1 }, ["x", "y"]),
      closure: { kind: "chollet-lesieur" },
      initial(_x, _y, z, time) {
        const [viscous, eddy] = [Math.exp(-upper.linearRate * time), eddyDecay(upper, time)];
        const lower = viscous ** 0.25 * eddy ** (eq9(0.5) / eq9(1) / 4) * Math.cos(k * z / 2);
        return [viscous * eddy * Math.cos(k * z) + lower, viscous * eddy * Math.sin(k * z), 0];
      },
    }, {
      atMost: 1e-7,
      because: "the third-order error in time; the model changes the velocity by 0.3",
    })];
  },
});

export default [smagorinsky, vanDriest, cholletLesieur];
