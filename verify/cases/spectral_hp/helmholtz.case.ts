import { circularArc } from "../../../schemes/numerics/mesh/circular_arc.ts";
import { createMesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { hpErrorNorms } from "../../../schemes/spectral_hp/field.ts";
import { solveHpHelmholtz } from "../../../schemes/spectral_hp/helmholtz.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { defineCase, exponentialConvergence, golden, value } from "../../engine/authoring.ts";
import { fieldPicture } from "./field_picture.ts";

/** A quarter of the ring 1 ≤ r ≤ 2, as one quadrilateral and two triangles with curved sides. */
const mesh = createMesh2d({
  points: [0, Math.PI / 4, Math.PI / 2].flatMap((angle) =>
    [1, 2].map((radius): Point2d => [radius * Math.cos(angle), radius * Math.sin(angle)])
  ),
  cells: [[0, 1, 3, 2], [2, 3, 4], [3, 5, 4]],
  boundaries: { inner: [[0, 2], [2, 4]], outer: [[1, 3], [3, 5]], ends: [[0, 1], [4, 5]] },
  curves: [{ edges: [[0, 2], [2, 4], [1, 3], [3, 5]], shape: circularArc([0, 0]) }],
});

/** ∇²u = −3u. */
const exact = {
  value: (x: number, y: number): number => Math.exp(x) * Math.sin(2 * y + 1),
  gradient: (x: number, y: number): Point2d => [
    Math.exp(x) * Math.sin(2 * y + 1),
    2 * Math.exp(x) * Math.cos(2 * y + 1),
  ],
};

function normalSlope(x: number, y: number, [nx, ny]: Point2d): number {
  const [dx, dy] = exact.gradient(x, y);
  return nx * dx + ny * dy;
}

export default defineCase({
  id: "spectral-hp/curved-helmholtz",
  claim: "On curved triangles and quadrilaterals, with Dirichlet, Neumann and Robin boundaries, " +
    "the Helmholtz error falls exponentially with the degree",
  tags: ["svv-spectral-hp"],
  params: { reaction: 2, diffusivity: 0.5, robin: 1.5, degrees: [4, 6, 8, 10, 12] },
  run({ reaction, diffusivity, robin, degrees }) {
    const fields = degrees.map((degree) =>
      solveHpHelmholtz({
        space: new HpSpace({ mesh, degree }),
        reaction,
        diffusivity,
        source: (x, y) => (reaction + 3 * diffusivity) * exact.value(x, y),
        boundaries: {
          inner: { kind: "dirichlet", value: exact.value },
          ends: { kind: "neumann", value: normalSlope },
          outer: {
            kind: "robin",
            coefficient: robin,
            value: (x, y, normal) => normalSlope(x, y, normal) + robin * exact.value(x, y),
          },
        },
      })
    );
    const norms = fields.map((field) => hpErrorNorms(field, exact));
    const errors = norms.map(({ h1 }) => h1);
    return [
      exponentialConvergence("decay of the H1 error", {
        degrees,
        errors,
        rate: 1.4,
        maxError: 2.5e-7,
        because: "the solution and the elements' maps are analytic",
      }),
      value("area at the highest degree", {
        observed: norms.at(-1)!.area,
        expected: 3 * Math.PI / 4,
        relative: 1e-12,
        evidence: "exact",
        tied: true,
        because: "a polynomial of this degree follows the arcs to round-off",
      }),
      golden("H1 error", {
        observed: errors,
        labels: degrees.map((degree) => `P = ${degree}`),
        reference: 0,
        relative: 1e-6,
        floor: 1e-11,
        because: "only round-off may change it, and the gradient magnifies that",
      }),
      fieldPicture("The solution at the lowest degree", fields[0], { label: "u" }),
    ];
  },
});
