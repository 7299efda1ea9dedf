import { type AdvectionEnergy, advectionEnergy } from "../../../schemes/dg/advection_energy.ts";
import { dgMatrix, normGrowthRates } from "../../../schemes/dg/eigenvalues.ts";
import { dgErrors } from "../../../schemes/dg/fields.ts";
import { marchDg } from "../../../schemes/dg/march.ts";
import type { DgOperator } from "../../../schemes/dg/operator.ts";
import { randomMatrix } from "../../../schemes/numerics/dense/random_matrices.ts";
import { classicalRk4 } from "../../../schemes/numerics/time/rk4.ts";
import { bound, defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { humpedSpeed } from "../../references/manzanero_2018.ts";
import {
  ALIASING,
  labelOf,
  OPEN_INTERVAL,
  operatorOf,
  rateGolden,
  type Setting,
  spectrumOf,
  type Variant,
  VARIANTS,
} from "./variants.ts";

interface Problem {
  readonly operator: DgOperator;
  readonly energy: AdvectionEnergy;
  /** Values with no pattern, so that every mode takes part. */
  readonly state: Float64Array;
}

function problemOf(variant: Variant, setting: Setting): Problem {
  const operator = operatorOf(variant, setting);
  const energy = advectionEnergy(operator.space, { velocity: humpedSpeed, theta: variant.theta });
  return { operator, energy, state: randomMatrix(operator.space.nodeCount, 1, 7).data };
}

/** d‖U‖²/dt. */
function energyRate({ operator, energy, state }: Problem): number {
  const rate = new Float64Array(state.length);
  operator.residual.evaluate(rate, state);
  return rate.reduce((sum, entry, i) => sum + 2 * energy.weights[i] * state[i] * entry, 0);
}

/** What the estimates carry across a boundary: a·u for θ = 0, and u for θ = 1. */
function carried({ theta }: Variant, x: number, u: number): number {
  return theta === 0 ? humpedSpeed([x]) * u : u;
}

const labels = VARIANTS.map(labelOf);

const identity = defineCase({
  id: "aliasing/energy-identity",
  claim: "The weighted energy changes by the aliasing term and the boundary terms alone",
  ...ALIASING,
  params: { degree: 5, elements: 10, inflow: 0.7 },
  run({ inflow, ...setting }) {
    const { from, to } = OPEN_INTERVAL;
    return [undefined, inflow].map((entering) => {
      const ends = entering === undefined ? "periodic" : "with inflow";
      const rows = VARIANTS.map((variant) => {
        const problem = problemOf(variant, { ...setting, inflow: entering });
        const { state, energy } = problem;
        const given = carried(variant, from, inflow);
        const boundaries = entering === undefined ? 0 : given ** 2 -
          (given - carried(variant, from, state[0])) ** 2 -
          carried(variant, to, state.at(-1)!) ** 2;
        const aliasing = -2 * (1 - variant.theta - variant.alpha) * energy.aliasing(state);
        return { found: energyRate(problem), predicted: boundaries + aliasing };
      });
      const observed = rows.map(({ found }) => found);
      const expected = rows.map(({ predicted }) => predicted);
      const x = VARIANTS.map(({ theta, alpha }) => 1 - theta - alpha);
      return [
        value(`d‖U‖²/dt, ${ends}`, {
          observed,
          expected,
          labels,
          absolute: 1e-11,
          evidence: "exact",
          because: "eqs. 61 and 79 are algebraic identities among terms of size 1",
        }),
        rateGolden(`d‖U‖²/dt, ${ends}, stored`, { observed, labels }),
        plot(`The energy of a random state, ${ends}`, {
          x: { label: "1 − θ − α" },
          y: { label: "d‖U‖²/dt" },
          series: [
            { label: "operator", x, y: observed, style: "points" },
            ...[0, 1].map((theta) => ({
              label: `identity, θ = ${theta}`,
              x: x.filter((_, i) => VARIANTS[i].theta === theta),
              y: expected.filter((_, i) => VARIANTS[i].theta === theta),
              style: "reference" as const,
            })),
          ],
        }),
      ];
    });
  },
});

const growthBound = defineCase({
  id: "aliasing/growth-bound",
  claim: "The aliasing rate γ is attained by some state, and no eigenvalue grows faster",
  ...ALIASING,
  params: { degree: 5 },
  tiers: { quick: { elements: 40 }, full: { elements: 200 } },
  run(setting) {
    const opposed = VARIANTS.filter(({ theta, alpha }) => theta === alpha);
    const labels = opposed.map(labelOf);
    const problems = opposed.map((variant) => problemOf(variant, setting));
    const observed = problems.map(({ energy }) => energy.aliasingRate);
    const growth = opposed.map((variant) => spectrumOf(variant, setting).growth);
    const x = opposed.map(({ theta }) => theta);
    return [
      value("γ", {
        observed,
        expected: setting.elements === 40 ? 12.449445 : 12.484461,
        labels,
        relative: 1e-7,
        evidence: "cross-check",
        because: "an independent implementation gives six decimals",
      }),
      value("fastest growth of the norm under the operator", {
        observed: problems.map(({ operator, energy }) =>
          normGrowthRates(dgMatrix(operator), energy.weights)[1]
        ),
        expected: observed,
        labels,
        relative: 1e-9,
        evidence: "exact",
        because: "the operator's symmetric part is the aliasing term, but for round-off",
      }),
      bound("largest growth rate of an eigenvalue, over γ", {
        observed: growth.map((rate, i) => rate / observed[i]),
        labels,
        atMost: 1,
        evidence: "exact",
        because: "an eigenvector is one of the states that γ bounds",
      }),
      rateGolden("γ, stored", { observed, labels }),
      plot("The bound and the growth, with α = θ", {
        x: { label: "θ" },
        y: { label: "rate", min: 0 },
        series: [
          { label: "γ", x, y: observed, style: "points" },
          { label: "fastest eigenvalue", x, y: growth, style: "points" },
        ],
      }),
    ];
  },
});

const tableOne = defineCase({
  id: "aliasing/energy-bounds",
  claim: "With inflow, every split form stays within the energy bounds of Table 1",
  ...ALIASING,
  params: { degree: 5, elements: 10, inflow: 0.7, endTime: 0.1, timeStep: 2e-4 },
  run({ endTime, timeStep, ...setting }) {
    const runs = VARIANTS.map((variant) => {
      const { operator, energy, state } = problemOf(variant, setting);
      const [initial, power] = [
        state.slice(),
        carried(variant, OPEN_INTERVAL.from, setting.inflow),
      ];
      const [times, norm, l2]: number[][] = [[], [], []];
      marchDg(operator, state, {
        endTime,
        timeStep,
        scheme: classicalRk4,
        onStep(time, step): void {
          if (step % 20 !== 1) return;
          const limits = energy.bounds({ ...variant, initial, time, inflow: power ** 2 * time });
          const [root] = dgErrors(operator.space, state, () => 0, {
            gaussPoints: setting.degree + 1,
          });
          times.push(time);
          norm.push(energy.squaredNorm(state) / limits.squaredNorm);
          l2.push(root ** 2 / limits.squaredL2);
        },
      });
      return { label: labelOf(variant), times, norm, l2 };
    });
    return [
      (["norm", "l2"] as const).map((kind) =>
        bound(`largest ${kind === "l2" ? "∫u²" : "‖U‖²"} over its bound`, {
          observed: runs.map((run) => Math.max(...run[kind])),
          labels,
          atMost: 1,
          evidence: "exact",
          because: "the bounds follow from the energy identity by Grönwall's inequality",
        })
      ),
      golden("last ‖U‖² over its bound", {
        observed: runs.map(({ norm }) => norm.at(-1)!),
        labels,
        relative: 1e-9,
        because: "a short linear run gathers only round-off",
      }),
      plot("Energy as a fraction of its bound", {
        x: { label: "t" },
        y: { label: "‖U‖² over its bound", min: 0, max: 1 },
        series: runs.map(({ label, times, norm }) => ({ label, x: times, y: norm })),
      }),
    ];
  },
});

export default [identity, growthBound, tableOne];
