import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { rectangleMesh2d } from "../../../schemes/numerics/mesh/rectangle.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { EqualOrderSpace } from "../../../schemes/spectral_hp/projection/equal_order_space.ts";
import { solveInteriorPenaltyHelmholtz } from "../../../schemes/spectral_hp/projection/interior_penalty.ts";
import { convergence, defineCase, golden } from "../../engine/authoring.ts";
import { ferrer2014 } from "../../references/ferrer_2014.ts";
import { TAG } from "./measure.ts";

/** ∇²u = −5u. */
const exact = {
  value: (x: number, y: number): number => Math.sin(2 * x + y + 1),
  gradient: (
    x: number,
    y: number,
  ): Point2d => [2 * Math.cos(2 * x + y + 1), Math.cos(2 * x + y + 1)],
};
const dirichlet = { kind: "dirichlet", value: exact.value } as const;
const neumann = {
  kind: "neumann",
  value(x: number, y: number, [nx, ny]: Point2d): number {
    const [dx, dy] = exact.gradient(x, y);
    return nx * dx + ny * dy;
  },
} as const;

export default defineCase({
  id: "projection/interior-penalty",
  claim:
    "The symmetric interior penalty method solves Helmholtz's equation on distorted triangles " +
    "at order k + 1 in L2 and k in H1",
  source: ferrer2014,
  tags: [TAG],
  params: { degree: 2, reaction: 2, diffusivity: 0.5, sizes: [3, 6, 12] },
  run({ degree, reaction, diffusivity, sizes }) {
    const norms = sizes.map((cells) => {
      const lines = { from: 0, to: 1, cells };
      const mesh = rectangleMesh2d({
        x: lines,
        y: lines,
        shape: "triangle",
        map: (x, y) => [x + 0.1 * Math.sin(3 * y), y * (1 + 0.3 * x)],
      });
      const field = solveInteriorPenaltyHelmholtz({
        space: new EqualOrderSpace({ mesh, degree, method: "dg" }),
        reaction,
        diffusivity,
        source: (x, y) => (reaction + 5 * diffusivity) * exact.value(x, y),
        boundaries: { left: dirichlet, bottom: dirichlet, right: neumann, top: neumann },
      });
      return hpErrorNorms(field, exact);
    });
    return (["l2", "h1"] as const).map((norm) => {
      const errors = norms.map((all) => all[norm]);
      return [
        convergence(`order in ${norm.toUpperCase()}`, {
          sizes,
          errors,
          order: norm === "l2" ? degree + 1 : degree,
          within: 0.1,
          maxError: norm === "l2" ? 5e-5 : 5e-3,
          because: "the solution is smooth, so only the next power of h interferes",
        }),
        golden(`${norm.toUpperCase()} error`, {
          observed: errors,
          labels: sizes.map((cells) => `n = ${cells}`),
          reference: 0,
          relative: 1e-6,
          because: "only round-off may change it",
        }),
      ];
    });
  },
});
