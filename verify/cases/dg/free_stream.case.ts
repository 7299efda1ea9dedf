import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import { compressibleFlowEquation } from "../../../schemes/dg/equations/compressible_flow.ts";
import { dgIntegrals, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { fluxReconstruction, splitForm, weakForm } from "../../../schemes/dg/forms.ts";
import { createDgMesh, type DgPosition } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { pirozzoliFlux } from "../../../schemes/physics/euler_fluxes.ts";
import { conservedGasState } from "../../../schemes/physics/ideal_gas.ts";
import { bound, defineCase, golden } from "../../engine/authoring.ts";
import { unitBox } from "./study.ts";

const SCHEMES = [
  { label: "3D, split, Lobatto", dimension: 3, form: splitForm, nodes: "lobatto" },
  { label: "3D, weak, Gauss", dimension: 3, form: weakForm, nodes: "gauss" },
  { label: "2D, FR, Lobatto", dimension: 2, form: fluxReconstruction(), nodes: "lobatto" },
] as const;

/** Periodic, and far from any polynomial on two elements a side. */
function crumpled(x: DgPosition): DgPosition {
  const sines = (k: number): number[] => x.map((xj, j) => Math.sin(2 * Math.PI * xj + j + 2 * k));
  return x.map((xk, k) => xk + sines(k).reduce((a, b) => a * b, 0.06));
}

export default defineCase({
  id: "dg/free-stream",
  claim: "A uniform flow stays uniform on strongly curved elements",
  tags: ["dg", "dg-taylor-green"],
  params: { degree: 3, elements: 2 },
  run({ degree, elements }) {
    const measured = SCHEMES.map(({ dimension, form, nodes }) => {
      const axes = unitBox(dimension, elements).map((axis, k) => ({ ...axis, periodic: k > 0 }));
      const space = createDgSpace(createDgMesh({ axes, map: crumpled }), { degree, nodes });
      const flow = { dimension, viscosity: 0.01, twoPointFlux: pirozzoliFlux };
      const equation = compressibleFlowEquation(flow);
      const velocity = [0.5, -0.3, 0.2].slice(0, dimension);
      const uniform = conservedGasState({ density: 1.2, velocity, pressure: 0.9 }, equation.gamma);
      const farField = givenStateBoundary(() => uniform);
      const boundaries = { xMin: farField, xMax: farField };
      const { residual } = createDgOperator(space, { equation, form, boundaries });
      const rate = new Float64Array(residual.size);
      residual.evaluate(rate, dgInterpolate(space, () => uniform));
      const largest = rate.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
      const [spread] = dgIntegrals(space, space.jacobians);
      return { largest, spread };
    });
    const labels = SCHEMES.map(({ label }) => label);
    return [
      bound("largest rate of change", {
        observed: measured.map(({ largest }) => largest),
        labels,
        atMost: 1e-11,
        evidence: "exact",
        because: "the discrete metric identities hold, so only differentiated round-off remains",
      }),
      golden("∫J dV, which tells a curved mesh from a straight one", {
        observed: measured.map(({ spread }) => spread),
        labels,
        relative: 1e-11,
        because: "it is a short sum of positive terms",
      }),
    ];
  },
});
