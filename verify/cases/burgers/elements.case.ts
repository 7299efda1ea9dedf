import type { CgEnd } from "../../../schemes/cg/ends.ts";
import { CgSolver1d, type CgSvv } from "../../../schemes/cg/solver_1d.ts";
import { classicalRk4 } from "../../../schemes/numerics/time/rk4.ts";
import type { TimeScheme } from "../../../schemes/numerics/time/stepper.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { defineCase, exponentialConvergence, golden } from "../../engine/authoring.ts";
import {
  karamanosKarniadakis2000,
  MODAL_BURGERS,
} from "../../references/karamanos_karniadakis_2000.ts";
import { BURGERS_ON_FIVE_ELEMENTS, kirbySherwin2006 } from "../../references/kirby_sherwin_2006.ts";
import {
  againstIndependent,
  conservedEnergy,
  entropyEnergy,
  profiles,
  shockGoldens,
  steepen,
} from "./shock.ts";

function equalElements(count: number, degree: number, svv?: CgSvv): CgSolver1d {
  const vertices = Array.from({ length: count + 1 }, (_, k) => -1 + 2 * k / count);
  return new CgSolver1d({ vertices, degree, burgers: true, svv });
}

/**
 * Classical Runge–Kutta that removes the even part of the solution, which is zero but for round-off.
 * On one element, once the shock has formed, that part grows about a hundredfold in each tenth of
 * a time unit: left alone, round-off would decide the result.
 */
function keepingOdd(elements: number): TimeScheme {
  return (size, rightHandSide) => {
    const step = classicalRk4(size, rightHandSide), degree = size / elements;
    return (state, time, dt) => {
      step(state, time, dt);
      for (let i = 0; i < size; i++) {
        const mode = i % degree;
        const mirror = mode === 0 ? (size - i) % size : size - degree - i + 2 * mode;
        const parity = mode > 0 && mode % 2 === 0 ? -1 : 1;
        const odd = (state[i] - parity * state[mirror]) / 2;
        state[i] = odd;
        state[mirror] = -parity * odd;
      }
    };
  };
}

export default [
  defineCase({
    id: "spectral-hp/burgers-cg-svv",
    claim: "SVV on the orthogonal basis keeps a shock's ripples near the element that holds it",
    source: kirbySherwin2006,
    tags: ["svv-spectral-hp"],
    params: {
      elements: 5,
      degree: 15,
      cutoff: 7,
      svvViscosity: 1 / 16,
      endTime: 0.5,
      timeStep: 5e-4,
    },
    run({ elements, degree, cutoff, svvViscosity, ...rest }) {
      // Away from the shock the error peaks in a cusp at a vertex, which needs close samples.
      const march = { ...rest, shockAt: 0, samples: 10_000 };
      const svv = { viscosity: svvViscosity, kernel: exponentialKernel(cutoff) };
      const damped = steepen("SVV", equalElements(elements, degree, svv), march);
      const plain = steepen("no SVV", equalElements(elements, degree), march);
      const expected = BURGERS_ON_FIVE_ELEMENTS;
      return [
        entropyEnergy([damped], 5e-3),
        conservedEnergy(plain),
        againstIndependent([damped, plain], [expected.svv, expected.plain]),
        shockGoldens([damped]),
        profiles("With SVV", [damped]),
        profiles("Without SVV", [plain]),
      ];
    },
  }),
  defineCase({
    id: "burgers/modal",
    claim: "SVV on the C0 modal basis finds the entropy solution on one, two and three elements",
    source: karamanosKarniadakis2000,
    tags: ["svv-les"],
    params: { amplitude: 1, endTime: 1, timeStep: 2.5e-4 },
    tiers: { quick: { highestCutoff: 16 }, full: { highestCutoff: 26 } },
    run({ amplitude, highestCutoff, ...march }) {
      const rows = MODAL_BURGERS.filter(({ cutoff }) => cutoff <= highestCutoff);
      const runs = rows.map(({ elements, modes, cutoff }) => {
        const kernel = exponentialKernel(cutoff);
        const svv = { viscosity: amplitude / modes, kernel, basis: "modal" } as const;
        const label = `${elements} × ${modes} modes, cut-off ${cutoff}`;
        const timeScheme = keepingOdd(elements);
        return steepen(label, equalElements(elements, modes - 1, svv), { ...march, timeScheme });
      });
      return [
        entropyEnergy(runs, 5e-3),
        againstIndependent(
          runs.filter((_, k) => rows[k].independent),
          rows.flatMap(({ independent }) => independent ?? []),
        ),
        shockGoldens(runs),
        profiles("One element", runs.filter((_, k) => rows[k].elements === 1)),
        profiles("Two and three elements", runs.filter((_, k) => rows[k].elements > 1)),
      ];
    },
  }),
  defineCase({
    id: "spectral-hp/segments",
    claim: "On uneven segments a viscous shock stays put under Dirichlet, Neumann and Robin ends",
    source: karamanosKarniadakis2000,
    tags: ["svv-spectral-hp", "svv-les"],
    params: { viscosity: 0.2, degrees: [3, 5, 7, 9], duration: 0.1, steps: 1000 },
    run({ viscosity, degrees, ...march }) {
      const vertices = [-0.7, -0.2, 0.4, 1];
      const shock = (x: number): number => -Math.tanh(x / (2 * viscosity));
      const end = (kind: CgEnd["kind"], x: number): CgEnd => {
        const outward = Math.sign(x) * (shock(x) ** 2 - 1) / (2 * viscosity);
        if (kind === "robin") return { kind, coefficient: 2, value: outward + 2 * shock(x) };
        return { kind, value: kind === "dirichlet" ? shock(x) : outward };
      };
      const samples = Array.from({ length: 171 }, (_, j) => -0.7 + j / 100);
      const pairs = [["dirichlet", "neumann"], ["robin", "dirichlet"], [
        "neumann",
        "robin",
      ]] as const;
      return pairs.map(([left, right]) => {
        const ends = { left: end(left, -0.7), right: end(right, 1) };
        const errors = degrees.map((degree) => {
          const solver = new CgSolver1d({ vertices, degree, ends, viscosity, burgers: true });
          const state = solver.advance(solver.project(shock), march);
          return Math.max(...samples.map((x) => Math.abs(solver.evaluate(state, x) - shock(x))));
        });
        return [
          exponentialConvergence(`u in L∞: ${left} and ${right}`, {
            degrees,
            errors,
            rate: 1.2,
            maxError: 2e-6,
            tied: true,
            because: "the poles of the solution at ±iπν allow a rate of 1.5 on the middle element",
          }),
          golden(`largest error: ${left} and ${right}`, {
            observed: errors,
            labels: degrees.map((degree) => `P = ${degree}`),
            reference: 0,
            relative: 1e-6,
            because: "viscosity damps round-off, so it does not grow over the run",
          }),
        ];
      });
    },
  }),
];
