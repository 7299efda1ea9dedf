import { randomMatrix } from "../../../schemes/numerics/dense/random_matrices.ts";
import { createMesh2d } from "../../../schemes/numerics/mesh/mesh_2d.ts";
import type { Point2d } from "../../../schemes/numerics/mesh/point.ts";
import { legendre } from "../../../schemes/numerics/polynomials/jacobi.ts";
import { type HpVectorFunction3d, triple } from "../../../schemes/spectral_hp/fourier/problem.ts";
import { HpFourierSpace } from "../../../schemes/spectral_hp/fourier/space.ts";
import { HpSpace } from "../../../schemes/spectral_hp/space.ts";
import { CENTRE_TO_MEAN, DUCT_CORNERS, ductProfile } from "../../references/equilateral_duct.ts";

export type Quadrature = "collocated" | "consistent";

/** Three times the side. */
const LENGTH = 3;

/** The collocated rule crowds its points into the corner opposite the base. */
export const WALL_NAMES = ["base", "right", "left"];
export const DUCT_WALLS = Object.fromEntries(
  WALL_NAMES.map((tag) => [tag, { kind: "wall" } as const]),
);

/** One triangle, times a Fourier series. */
export function ductSpace(degree: number, modes: number, quadrature: Quadrature): HpFourierSpace {
  const mesh = createMesh2d({
    points: DUCT_CORNERS,
    cells: [[0, 1, 2]],
    boundaries: Object.fromEntries(WALL_NAMES.map((tag, side) => [tag, [[side, (side + 1) % 3]]])),
  });
  const section = new HpSpace({ mesh, degree, quadrature });
  return new HpFourierSpace({ section, length: LENGTH, modes, quadrature });
}

/** A point or a vector, turned anticlockwise by so many thirds of a revolution. */
export function turned([x, y]: Point2d, thirds: number): Point2d {
  const cos = Math.cos(2 * Math.PI * thirds / 3), sin = Math.sin(2 * Math.PI * thirds / 3);
  return [cos * x - sin * y, sin * x + cos * y];
}

export interface DuctStart {
  readonly degree: number;
  readonly amplitude: number;
  readonly seed: number;
  /** Whether the disturbance has the triangle's threefold symmetry. */
  readonly symmetric: boolean;
}

/**
 * The laminar flow with a seeded disturbance that vanishes on the walls. The disturbance is a
 * polynomial of the full degree, so that the element holds it exactly and its products alias.
 */
export function disturbedDuctFlow(
  { degree, amplitude, seed, symmetric }: DuctStart,
): HpVectorFunction3d {
  const { rows, data } = randomMatrix(4, 5, seed);
  const waves = Array.from({ length: rows }, (_, n) => ({
    sizes: data.subarray(5 * n, 5 * n + 3),
    // Scaled so that the ridge's coordinate stays within ±1 on the triangle.
    direction: [Math.cos, Math.sin].map((part) => Math.sqrt(3) * part(Math.PI * data[5 * n + 3])),
    phase: Math.PI * data[5 * n + 4],
    k: 2 * Math.PI * (n % 2) / LENGTH,
  }));
  return (x, y, z) => {
    const laminar = ductProfile(x, y), scale = amplitude * laminar / CENTRE_TO_MEAN;
    let u = 0, v = 0, w = laminar;
    for (const thirds of symmetric ? [0, 1, 2] : [0]) {
      const [a, b] = turned([x, y], thirds);
      for (const { sizes, direction, phase, k } of waves) {
        const ridge = legendre(degree - 3, direction[0] * a + direction[1] * b);
        const part = triple((c) => scale * sizes[c] * ridge * Math.cos(k * z + phase + c));
        const back = turned([part[0], part[1]], -thirds);
        u += back[0];
        v += back[1];
        w += part[2];
      }
    }
    return [u, v, w];
  };
}
