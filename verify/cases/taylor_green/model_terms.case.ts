// Each closure and penalty on a polynomial flow, where its rate is known to round-off.
import { outflowBoundary } from "../../../schemes/dg/boundaries.ts";
import {
  compressibleFlowEquation,
  type CompressibleFlowOptions,
} from "../../../schemes/dg/equations/compressible_flow.ts";
import { smagorinskyClosure, vremanClosure } from "../../../schemes/dg/equations/gas_closures.ts";
import {
  momentumGradientJumpPenalty,
  momentumJumpPenalty,
} from "../../../schemes/dg/equations/momentum_penalties.ts";
import { dgIntegrals, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { createDgMesh, type DgAxis, type DgPosition } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace, type DgSpace, positionOf } from "../../../schemes/dg/space.ts";
import type { DgTerm } from "../../../schemes/dg/terms.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { LINEAR_FLOWS } from "../../references/eddy_viscosity_flows.ts";
import { kou2023 } from "../../references/kou_2023.ts";
import { manzanero2020 } from "../../references/manzanero_2020.ts";

const DENSITY = 1.25;
const UNKNOWNS = 5;
const because = "the flow is a polynomial that the elements hold, so only round-off remains";
const EXACT = { relative: 1e-10, absolute: 1e-10, evidence: "exact", because } as const;
const STORED = { relative: 1e-10, floor: 1e-10, because };

type Model = Pick<CompressibleFlowOptions, "eddyViscosity"> & { readonly terms?: DgTerm[] };

function stateOf(space: DgSpace, velocity: (x: DgPosition) => number[]): Float64Array {
  return dgInterpolate(
    space,
    (x) => conservedGasState({ density: DENSITY, velocity: velocity(x), pressure: 1 }, 1.4),
  );
}

/** The rate due to a model alone: the gas has no convective flux, and its sides impose nothing. */
function modelRate(
  space: DgSpace,
  { eddyViscosity, terms }: Model,
): (state: Float64Array) => Float64Array {
  const none = (): number[] => new Array(UNKNOWNS).fill(0);
  const gas = compressibleFlowEquation({ dimension: 3, eddyViscosity });
  const open = { ...outflowBoundary(), viscousFlux: undefined };
  const { residual } = createDgOperator(space, {
    equation: { ...gas, flux: none, faceFlux: none },
    boundaries: Object.fromEntries(space.faces.flatMap(({ tag }) => tag ? [[tag, open]] : [])),
    terms,
  });
  return (state) => {
    const rate = new Float64Array(state.length);
    residual.evaluate(rate, state);
    return rate;
  };
}

function weightedSum(row: readonly number[], values: readonly number[]): number {
  return row.reduce((sum, entry, k) => sum + entry * values[k], 0);
}

function boxAxes(lengths: readonly number[], counts: readonly number[]): DgAxis[] {
  return lengths.map((to, k) => ({ from: 0, to, elements: counts[k] }));
}

export default [
  defineCase({
    id: "jump/eddy-viscosities",
    claim: "Vreman's and Smagorinsky's models heat a linear flow at the exact rate μ_t |S|²",
    source: kou2023,
    tags: ["dg-jump-penalty", "dg-smagorinsky-svv", "dg"],
    params: { degree: 2 },
    run({ degree }) {
      // Each element is 1 × 2 × 4, so its size is 2.
      const space = createDgSpace(createDgMesh({ axes: boxAxes([2, 2, 4], [2, 1, 1]) }), {
        degree,
      });
      const [volume, width] = [16, 2 / (degree + 1)];
      const labels = LINEAR_FLOWS.map(({ name }) => name);
      const models = [{
        name: "Vreman",
        eddyViscosity: vremanClosure(),
        kinematic: LINEAR_FLOWS.map(({ vremanRatio }) => 0.07 * width ** 2 * vremanRatio ** 0.5),
      }, {
        name: "Smagorinsky",
        eddyViscosity: smagorinskyClosure(),
        kinematic: LINEAR_FLOWS.map(({ strainSquared }) =>
          (0.2 * width) ** 2 * strainSquared ** 0.5
        ),
      }];
      return models.map(({ name, eddyViscosity, kinematic }) => {
        const rate = modelRate(space, { eddyViscosity });
        const observed = LINEAR_FLOWS.map(({ gradient }) => {
          const state = stateOf(space, (x) => gradient.map((row) => weightedSum(row, x)));
          return dgIntegrals(space, rate(state)).at(-1)! / volume;
        });
        const expected = LINEAR_FLOWS.map((flow, i) => DENSITY * kinematic[i] * flow.strainSquared);
        return [
          value(`rate of energy, ${name}`, { observed, expected, labels, ...EXACT }),
          golden(name, { observed, labels, reference: expected, ...STORED }),
        ];
      });
    },
  }),
  defineCase({
    id: "dgsvv/wall-limiter",
    claim: "In a uniform shear Smagorinsky's length is 0.4 y near the wall, and C_S Δ beyond",
    source: manzanero2020,
    tags: ["dg-smagorinsky-svv", "dg"],
    params: { shear: 3 },
    run({ shear }) {
      // Elements of 32 × 1 × 16 have Δ = 2 at degree 3, so C_S Δ = 0.4 y on the face y = 1.
      const mesh = createDgMesh({ axes: boxAxes([32, 2, 16], [1, 2, 1]) });
      const space = createDgSpace(mesh, { degree: 3, nodes: "gauss" });
      const eddyViscosity = smagorinskyClosure({ wallDistance: ([, y]) => y });
      const rate = modelRate(space, { eddyViscosity })(
        stateOf(space, ([, y]) => [shear * y, 0, 0]),
      );
      const line = [0, 4, 8, 12, 64, 68, 72, 76];
      const x = line.map((node) => positionOf(space, node)[1]);
      const observed = line.map((node) => rate[UNKNOWNS * node + 1]);
      const expected = x.map((y) => y < 1 ? 2 * DENSITY * (0.4 * shear) ** 2 * y : 0);
      return [
        value("force d(ρ l² u′²)/dy", { observed, expected, ...EXACT }),
        golden("force", { observed, reference: expected, ...STORED }),
        plot("The force of the eddy stress", {
          x: { label: "y" },
          y: { label: "force along x" },
          series: [
            { label: "DG", x, y: observed, style: "points" },
            { label: "exact", x, y: expected, style: "reference" },
          ],
        }),
      ];
    },
  }),
  defineCase({
    id: "jump/momentum-penalties",
    claim: "Each 3D penalty drains σ times its own squared jump, and conserves what the flow does",
    source: kou2023,
    tags: ["dg-jump-penalty", "dg"],
    params: { degree: 2, strength: 0.7, nodes: ["lobatto", "gauss"] as const },
    run({ degree, strength, nodes }) {
      const [lengths, counts] = [[2, 1.5, 0.5], [2, 3, 1]];
      const volume = lengths.reduce((a, b) => a * b);
      const axes = boxAxes(lengths, counts).map((axis) => ({ ...axis, periodic: true }));
      const { gradient: amplitudes } = LINEAR_FLOWS[0];
      // Where axis k wraps round, a sawtooth jumps by L, and the slope of an arch by 2L.
      const shapes = [(x: number) => x, (x: number, k: number) => x * (lengths[k] - x)];
      const drain = (jumps: readonly number[]): number =>
        -strength * weightedSum(
          jumps.map((jump, k) => (DENSITY * jump) ** 2 * volume / lengths[k]),
          jumps.map((_, k) => amplitudes.reduce((sum, row) => sum + row[k] ** 2, 0)),
        );
      const penalties = [
        { name: "solution", penalty: momentumJumpPenalty, expected: [drain(lengths), 0] },
        {
          name: "gradient",
          penalty: momentumGradientJumpPenalty,
          expected: [0, drain(lengths.map((length, k) => 2 * length * length / counts[k]))],
        },
      ];
      const labels = ["sawtooth", "arches"];
      return nodes.flatMap((kind) => {
        const space = createDgSpace(createDgMesh({ axes }), { degree, nodes: kind });
        const states = shapes.map((shape) =>
          stateOf(space, (x) => amplitudes.map((row) => weightedSum(row, x.map(shape))))
        );
        return penalties.map(({ name, penalty, expected }) => {
          const rates = states.map(modelRate(space, { terms: [penalty({ strength })] }));
          const observed = rates.map((rate, i) =>
            dgIntegrals(space, rate.map((entry, n) => entry * states[i][n])).reduce((a, b) => a + b)
          );
          const title = `${name} penalty on ${kind} nodes`;
          return [
            value(`∫ q·dq/dt, ${title}`, { observed, expected, labels, ...EXACT }),
            value(`rates of mass, momentum and energy, ${title}`, {
              observed: rates.flatMap((rate) => dgIntegrals(space, rate)),
              expected: 0,
              ...EXACT,
            }),
            golden(title, { observed, labels, reference: expected, ...STORED }),
          ];
        });
      });
    },
  }),
];
