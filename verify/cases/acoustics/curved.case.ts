import { givenStateBoundary } from "../../../schemes/dg/boundaries.ts";
import { dgErrors, dgIntegrals, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { bound, defineCase, exponentialConvergence, golden, plot } from "../../engine/authoring.ts";
import { ballout2025 } from "../../references/ballout_2025.ts";
import { waveValue } from "../../references/manufactured_waves.ts";
import { wavyMixtureRate } from "../../references/two_phase_waves.ts";
import { bent, unitBox, wave } from "../dg/study.ts";
import { BALANCED, equationOf, rateOf, tags } from "./medium.ts";

const TAU = 2 * Math.PI;
const FIELDS = {
  concentration: wave(0.45, 0.3, [TAU, TAU], [0.3, 1.1]),
  velocity: [wave(0.4, 0.5, [TAU, TAU], [1.3, 0.2]), wave(-0.3, 0.4, [TAU, TAU], [2.1, 0.7])],
  pressure: wave(0.2, 0.6, [TAU, TAU], [0.9, 2.4]),
};

const SCHEMES = [
  { label: "2D, central", dimension: 2, faceFlux: "central" },
  { label: "2D, Riemann solver", dimension: 2, faceFlux: "riemann" },
  { label: "3D, Riemann solver", dimension: 3, faceFlux: "riemann" },
] as const;

export default [
  defineCase({
    id: "acoustics/free-stream",
    claim: "A uniform flow of a mixture stays uniform on curved elements",
    source: ballout2025,
    tags,
    params: { ...BALANCED, elements: 2, degree: 3 },
    run(params) {
      const measured = SCHEMES.map(({ dimension, faceFlux }) => {
        const mesh = createDgMesh({ axes: unitBox(dimension, params.elements), map: bent });
        const space = createDgSpace(mesh, params);
        const equation = equationOf(params, { dimension, faceFlux });
        const velocity = [0.5, -0.3, 0.2].slice(0, dimension);
        const uniform = equation.stateOf({ concentration: 0.3, velocity, pressure: 0.9 });
        const boundaries = Object.fromEntries(
          space.faces.flatMap(({ tag }) => tag ? [[tag, givenStateBoundary(() => uniform)]] : []),
        );
        const operator = createDgOperator(space, { equation, boundaries });
        const rate = rateOf(operator, dgInterpolate(space, () => uniform));
        const largest = rate.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
        return { largest, spread: dgIntegrals(space, space.jacobians)[0] };
      });
      const labels = SCHEMES.map(({ label }) => label);
      return [
        bound("largest rate of change", {
          observed: measured.map(({ largest }) => largest),
          labels,
          atMost: 1e-11,
          evidence: "exact",
          because: "the state is of order 1 and the metric identities hold, so round-off remains",
        }),
        golden("∫J dV, which tells a curved mesh from a straight one", {
          observed: measured.map(({ spread }) => spread),
          labels,
          relative: 1e-11,
          because: "it is a short sum of positive terms",
        }),
        plot("Largest rate of change of a uniform flow", {
          x: { label: "scheme" },
          y: { label: "rate", log: true },
          series: measured.map(({ largest }, i) => ({
            label: labels[i],
            x: [i + 1],
            y: [largest],
            style: "points",
          })),
        }),
      ];
    },
  }),
  defineCase({
    id: "acoustics/manufactured",
    claim:
      "With every term active, the right-hand side converges to the exact one on curved elements",
    source: ballout2025,
    tags,
    params: { ...BALANCED, gravity: [0.7, -1.1], elements: 6, degrees: [6, 8, 10] },
    run(params) {
      const mesh = createDgMesh({
        axes: unitBox(2, params.elements).map((axis) => ({ ...axis, periodic: true })),
        map: ([x, y]) => [x + 0.03 * Math.sin(TAU * y), y + 0.02 * Math.sin(TAU * x)],
      });
      const equation = equationOf(params, { dimension: 2, gravity: params.gravity });
      const { degrees } = params;
      const byDegree = degrees.map((degree) => {
        const space = createDgSpace(mesh, { degree });
        const state = dgInterpolate(space, (x) =>
          equation.stateOf({
            concentration: waveValue(FIELDS.concentration, x),
            velocity: FIELDS.velocity.map((component) => waveValue(component, x)),
            pressure: waveValue(FIELDS.pressure, x),
          }));
        const rate = rateOf(createDgOperator(space, { equation }), state);
        return dgErrors(space, rate, (x) => wavyMixtureRate(FIELDS, params, x));
      });
      const errors = byDegree.map((components) => Math.hypot(...components));
      return [
        exponentialConvergence("L2 error of the rate of all four unknowns", {
          degrees,
          errors,
          rate: 1.5,
          maxError: 1e-6,
          because:
            "the fields are analytic, and a wrong term would leave an error that does not fall",
        }),
        golden("error of each unknown at the lowest degree", {
          observed: byDegree[0],
          labels: equation.names,
          reference: 0,
          relative: 1e-4,
          because: "four derivatives of the concentration amplify round-off",
        }),
      ];
    },
  }),
];
