import {
  twoPhaseAt,
  type TwoPhaseFaceFlux,
} from "../../../schemes/dg/equations/two_phase_fluxes.ts";
import {
  twoPhaseNoSlipWall,
  twoPhaseSlipWall,
} from "../../../schemes/dg/equations/two_phase_walls.ts";
import { dgIntegrals } from "../../../schemes/dg/fields.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import type { DgQuantity } from "../../../schemes/dg/point.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import {
  add,
  div,
  dot,
  mean,
  mul,
  square,
} from "../../../schemes/numerics/differentiation/scalar.ts";
import { bound, defineCase, golden, plot } from "../../engine/authoring.ts";
import { ballout2025 } from "../../references/ballout_2025.ts";
import { bent, bulged, unitBox } from "../dg/study.ts";
import { BALANCED, equationOf, type Medium, rateOf, tags } from "./medium.ts";

const DOMAINS = [
  { label: "2D, periodic", dimension: 2, periodic: true, map: undefined },
  { label: "2D, curved, walls", dimension: 2, periodic: false, map: bent },
  { label: "3D, curved, periodic", dimension: 3, periodic: true, map: bulged },
];

const WALLS = {
  xMin: twoPhaseSlipWall(),
  xMax: twoPhaseNoSlipWall(),
  yMin: twoPhaseNoSlipWall(),
  yMax: twoPhaseSlipWall(),
};

/** The derivatives of the energy with respect to the unknowns, at a fixed K. */
const entropyVariables: DgQuantity = (point) => {
  const { chemicalPotential, pressure, bulkModulus } = twoPhaseAt(point);
  return [chemicalPotential, ...point.state.slice(1, -1), div(pressure, bulkModulus)];
};

/** M₀∇μ·∇μ + 2ηS:S. */
function dissipation(mobility: number): DgQuantity {
  return (point) => {
    const [potential, ...velocity] = point.gradient;
    const strains = velocity.flatMap((row, i) =>
      row.map((entry, k) => mean(entry, velocity[k][i]))
    );
    const friction = mul(2, twoPhaseAt(point).viscosity, add(...strains.map(square)));
    return [add(mul(mobility, dot(potential, potential)), friction)];
  };
}

/** What is left of the energy and concentration budgets, over the sum of their terms' magnitudes. */
function imbalances(
  setup: Medium & { mobility: number; elements: number; degree: number },
  { dimension, periodic, map }: typeof DOMAINS[number],
  faceFlux: TwoPhaseFaceFlux,
): { energy: number; concentration: number } {
  const axes = unitBox(dimension, setup.elements).map((axis) => ({ ...axis, periodic }));
  const space = createDgSpace(createDgMesh({ axes, map }), setup);
  const equation = equationOf(setup, { dimension, faceFlux });
  const operator = createDgOperator(space, { equation, boundaries: periodic ? {} : WALLS });
  const unknowns = equation.names.length;
  const state = new Float64Array(operator.residual.size)
    .map((_, i) => (i % unknowns === 0 ? 0.5 : 0) + 0.4 * Math.sin(1 + i * i));

  const rate = rateOf(operator, state);
  const work = operator.probe(entropyVariables)(state).map((w, i) => w * rate[i]);
  const total = (values: Float64Array): number =>
    dgIntegrals(space, values).reduce((a, b) => a + b);
  const lost = total(operator.probe(dissipation(setup.mobility))(state));
  return {
    energy: (total(work) + lost) / (total(work.map(Math.abs)) + lost),
    concentration: dgIntegrals(space, rate)[0] / dgIntegrals(space, rate.map(Math.abs))[0],
  };
}

export default defineCase({
  id: "acoustics/entropy",
  claim:
    "For a rough state, central fluxes lose only the physical dissipation and the Riemann solver loses more",
  source: ballout2025,
  tags,
  params: { ...BALANCED, mobility: 1e-4, elements: 2, degree: 3 },
  run(params) {
    const [central, riemann] = (["central", "riemann"] as const).map((faceFlux) =>
      DOMAINS.map((domain) => imbalances(params, domain, faceFlux))
    );
    const labels = DOMAINS.map(({ label }) => label);
    const balanced = {
      labels,
      atMost: 1e-12,
      evidence: "exact",
      because: "summation by parts makes the identity algebraic, so only round-off remains",
    } as const;
    const losses = riemann.map(({ energy }) => -energy);
    const leaks = central.map(({ energy }) => Math.abs(energy));
    const x = DOMAINS.map((_, i) => i + 1);
    return [
      bound("energy imbalance, central", { observed: leaks, ...balanced }),
      bound("energy lost at the faces, Riemann solver", {
        observed: losses,
        labels,
        atLeast: 1e-9,
        evidence: "exact",
        because: "the loss is positive, and must stand well clear of round-off",
      }),
      Object.entries({ central, "Riemann solver": riemann }).map(([name, budgets]) =>
        bound(`concentration imbalance, ${name}`, {
          observed: budgets.map(({ concentration }) => Math.abs(concentration)),
          ...balanced,
        })
      ),
      golden("the Riemann solver's loss", {
        observed: losses,
        labels,
        relative: 1e-11,
        because: "it is a sum of some thousands of terms of either sign",
      }),
      plot("Energy that the physical dissipation does not account for", {
        x: { label: labels.map((label, i) => `${i + 1}: ${label}`).join("; ") },
        y: { label: "fraction of the terms' magnitudes", log: true },
        series: [
          { label: "central", x, y: leaks, style: "points" },
          { label: "Riemann solver", x, y: losses, style: "points" },
        ],
      }),
    ];
  },
});
