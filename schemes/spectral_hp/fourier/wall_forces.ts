import { multiplyVector } from "../../numerics/dense/product.ts";
import { requireNonNegative } from "../../numerics/errors.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import { type BoundarySide, boundarySides } from "../boundary.ts";
import { gather, type HpSpace } from "../space.ts";
import { sliceHpFourierField } from "./field.ts";
import type { HpFourierFlow, HpVector3d } from "./problem.ts";

const knownSides = new WeakMap<HpSpace, readonly { side: BoundarySide; slopes: Matrix[] }[]>();

/**
 * The force of the fluid on each tagged boundary, per unit length in z and unit density:
 * ∫ (p n − ν (∇u + ∇uᵀ) n) ds, with n out of the fluid. SVV and closures add nothing to it.
 */
export function hpFourierWallForces(
  flow: HpFourierFlow,
  { viscosity }: { readonly viscosity: number },
): Record<string, HpVector3d> {
  requireNonNegative("the viscosity", viscosity);
  const { section } = flow.u.space;
  const sides = knownSides.get(section) ??
    boundarySides(section).map((side) => ({ side, slopes: side.gradientMatrices() }));
  knownSides.set(section, sides);
  const [pressure, ...velocity] = [flow.pressure, flow.u, flow.v, flow.w]
    .map((field) => sliceHpFourierField(field, "mean").coefficients);
  const forces = new Map(
    section.mesh.tags.map((tag): [string, [number, number, number]] => [tag, [0, 0, 0]]),
  );
  for (const { side, slopes } of sides) {
    const { element, normals, rule: { weights } } = side;
    const [[ux, uy], [vx, vy], [wx, wy]] = velocity.map((mean) => {
      const local = gather(element, mean, new Float64Array(element.dofs.length));
      return slopes.map((slope) => multiplyVector(slope, local));
    });
    const p = side.trace(pressure, new Float64Array(weights.length));
    const force = forces.get(side.tag)!;
    normals.forEach(([nx, ny], k) => {
      const shear = uy[k] + vx[k];
      force[0] += weights[k] * (p[k] * nx - viscosity * (2 * ux[k] * nx + shear * ny));
      force[1] += weights[k] * (p[k] * ny - viscosity * (shear * nx + 2 * vy[k] * ny));
      force[2] -= weights[k] * viscosity * (wx[k] * nx + wy[k] * ny);
    });
  }
  return Object.fromEntries(forces);
}
