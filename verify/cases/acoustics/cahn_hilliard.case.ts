import { dgIntegrals, dgInterpolate } from "../../../schemes/dg/fields.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import { twoPhaseSlipWall } from "../../../schemes/dg/equations/two_phase_walls.ts";
import { flatInterfaceProfile } from "../../../schemes/physics/two_phase_mixture.ts";
import { defineCase, golden, plot, value } from "../../engine/authoring.ts";
import { ballout2025 } from "../../references/ballout_2025.ts";
import { flatInterfaceEnergy, spinodalRate } from "../../references/two_phase_waves.ts";
import { AS_STATED, equationOf, rateOf, tags } from "./medium.ts";

const CAPILLARY = { ...AS_STATED, tension: 1, width: 0.1, mobility: 1e-3 };

export default [
  defineCase({
    id: "acoustics/flat-interface",
    claim: "The free energy of a flat interface at rest equals its surface tension",
    source: ballout2025,
    tags,
    params: { ...CAPILLARY, elements: 40, degree: 8 },
    run(params) {
      const { elements, degree, width, tension } = params;
      const mesh = createDgMesh({ axes: [{ from: -10 * width, to: 10 * width, elements }] });
      const space = createDgSpace(mesh, { degree });
      const equation = equationOf(params, { dimension: 1 });
      const boundaries = { xMin: twoPhaseSlipWall(), xMax: twoPhaseSlipWall() };
      const state = dgInterpolate(
        space,
        ([x]) => equation.stateOf({ concentration: flatInterfaceProfile(x, width) }),
      );
      const density = createDgOperator(space, { equation, boundaries })
        .probe((point) => [equation.freeEnergy(point)])(state);
      const [energy] = dgIntegrals(space, density);
      const x = space.positions;
      return [
        value("free energy", {
          observed: energy,
          expected: tension,
          relative: 1e-9,
          evidence: "exact",
          tied: true,
          because: "two elements of degree 8 to a width resolve the profile to this accuracy",
        }),
        golden("free energy, as integrated", {
          observed: energy,
          reference: tension,
          relative: 1e-12,
          because: "it is a short sum of positive terms",
        }),
        plot("Free energy across the interface", {
          x: { label: "x", min: -2 * width, max: 2 * width },
          y: { label: "f₀ + ¾σε c′²" },
          series: [
            { label: "DG", x, y: density, style: "points" },
            {
              label: "exact",
              x,
              y: x.map((at) => flatInterfaceEnergy(params, at)),
              style: "reference",
            },
          ],
        }),
      ];
    },
  }),
  defineCase({
    id: "acoustics/spinodal",
    claim:
      "A small wave on an even mixture starts to grow at the rate of linear Cahn–Hilliard theory",
    source: ballout2025,
    tags,
    params: { ...CAPILLARY, elements: 8, degree: 6, amplitude: 1e-7 },
    run(params) {
      const { elements, degree, amplitude } = params;
      const mesh = createDgMesh({ axes: [{ from: 0, to: 1, elements, periodic: true }] });
      const space = createDgSpace(mesh, { degree });
      const equation = equationOf(params, { dimension: 1 });
      const operator = createDgOperator(space, { equation });
      const wavenumbers = [1, 2, 3, 4, 5].map((waves) => 2 * Math.PI * waves);
      const rates = wavenumbers.map((k) => {
        const wave = dgInterpolate(space, ([x]) => Math.cos(k * x));
        const state = dgInterpolate(
          space,
          ([x]) => equation.stateOf({ concentration: 0.5 + amplitude * Math.cos(k * x) }),
        );
        const rate = rateOf(operator, state);
        const [growth] = dgIntegrals(
          space,
          wave.map((w, i) => w * rate[i * equation.names.length]),
        );
        return growth / (amplitude * dgIntegrals(space, wave.map((w) => w * w))[0]);
      });
      const curve = Array.from({ length: 51 }, (_, i) => i * wavenumbers.at(-1)! / 50);
      return [
        value("growth rate of the longest wave", {
          observed: rates[0],
          expected: spinodalRate(params, wavenumbers[0]),
          relative: 1e-6,
          evidence: "exact",
          because: "the wave is small and well resolved, but only 1e9 times the round-off of c",
        }),
        golden("growth rates of five waves", {
          observed: rates,
          reference: wavenumbers.map((k) => spinodalRate(params, k)),
          relative: 1e-7,
          because: "the wave is only 1e9 times the round-off of c",
        }),
        plot("Spinodal growth", {
          x: { label: "k" },
          y: { label: "growth rate" },
          series: [
            { label: "DG", x: wavenumbers, y: rates, style: "points" },
            {
              label: "theory",
              x: curve,
              y: curve.map((k) => spinodalRate(params, k)),
              style: "reference",
            },
          ],
        }),
      ];
    },
  }),
];
