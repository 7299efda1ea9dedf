import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { exponentialKernel } from "../../../schemes/physics/svv_kernels.ts";
import { diffuseHpField } from "../../../schemes/spectral_hp/diffusion.ts";
import { type HpField, projectHpField } from "../../../schemes/spectral_hp/field.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { totalOrderKernel2d } from "../../../schemes/spectral_hp/svv.ts";
import { defineCase, golden, value } from "../../engine/authoring.ts";
import { kirbySherwin2006, SPIKE_NORMS } from "../../references/kirby_sherwin_2006.ts";
import { fieldPicture } from "./field_picture.ts";

const wave = (x: number, y: number): number => Math.sin(Math.PI * x) * Math.sin(Math.PI * y);

/** What raising the wave to 2, at the quadrature point nearest (0.65, 0.7), adds to its projection. */
function spikeIn(space: HpSpace): HpField {
  const { x: xs, y: ys } = space.points;
  const distances = xs.map((x, k) => Math.hypot(x - 0.65, ys[k] - 0.7));
  const nearest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
  return projectHpField(
    space,
    (x, y) => x === xs[nearest] && y === ys[nearest] ? 2 - wave(x, y) : 0,
  );
}

function l2Norm({ space, coefficients }: HpField): number {
  const value = new Float64Array(space.points.x.length);
  space.evaluate(coefficients, { value });
  return Math.sqrt(value.reduce((sum, u, k) => sum + space.points.weights[k] * u * u, 0));
}

export default defineCase({
  id: "spectral-hp/diffusion-bubble",
  claim: "In 2D diffusion SVV damps a one-point spike and leaves a smooth wave alone",
  source: kirbySherwin2006,
  tags: ["svv-spectral-hp"],
  params: { cells: 4, degree: 15, diffusivity: 1e-5, svvViscosity: 0.1, duration: 0.1, steps: 20 },
  run({ cells, degree, svvViscosity, ...diffusion }) {
    const lines = { from: 0, to: 2, cells };
    const mesh = rectangleMesh2d({ x: lines, y: lines, periodic: ["x", "y"] });
    const space = new HpSpace({ mesh, degree });
    const [smooth, spike] = [projectHpField(space, wave), spikeIn(space)];
    const settings = [["no SVV"], ["cut-off 7", 7], ["cut-off 3", 3]] as const;
    const labels = settings.map(([label]) => label);
    const runs = settings.map(([, cutoff]) => {
      const svv = cutoff &&
        { viscosity: svvViscosity, kernel: totalOrderKernel2d(exponentialKernel(cutoff)) };
      return [smooth, spike].map((field) => diffuseHpField(field, { ...diffusion, svv }));
    });
    const spikeNorms = runs.map(([, spike]) => l2Norm(spike));
    return [
      value("decay of the smooth wave", {
        observed: runs.map(([smooth]) => l2Norm(smooth)),
        expected: Math.exp(-2 * Math.PI ** 2 * diffusion.diffusivity * diffusion.duration),
        labels,
        absolute: 1e-8,
        evidence: "exact",
        tied: true,
        because:
          "the wave loses 2e-5 to diffusion, and has next to nothing in the modes that SVV damps",
      }),
      value("L2 norm of the spike against an independent implementation", {
        observed: [l2Norm(spike), ...spikeNorms],
        expected: [SPIKE_NORMS.initial, ...labels.map((label) => SPIKE_NORMS.final[label])],
        labels: ["at the start", ...labels],
        relative: 1e-3,
        evidence: "cross-check",
        because: "its values are exact in time and given to four digits",
      }),
      golden("L2 norm of the spike", {
        observed: spikeNorms,
        labels,
        relative: 1e-8,
        because: "the problem is linear and damped, so only round-off can differ",
      }),
      runs.map(([smooth, spike], k) => {
        const coefficients = smooth.coefficients.map((entry, i) => entry + spike.coefficients[i]);
        return fieldPicture(`Wave and spike, ${labels[k]}`, { space, coefficients }, {
          label: "u",
        });
      }),
    ];
  },
});
