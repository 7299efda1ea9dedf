import { requireFinite, requireNonNegative, requirePositive } from "../../numerics/errors.ts";
import { requireConditions } from "../boundary.ts";
import type { HpField } from "../field.ts";
import type { HpScalarBoundary } from "../helmholtz.ts";
import type { EqualOrderSpace } from "./equal_order_space.ts";
import { addFaceLoad, WeakLaplacian } from "./weak_laplacian.ts";

/** Options of {@link solveInteriorPenaltyHelmholtz}. */
export interface InteriorPenaltyHelmholtzOptions {
  /** Its method must be `dg`. */
  readonly space: EqualOrderSpace;
  /** 0 by default, which is Poisson's equation. */
  readonly reaction?: number;
  /** 1 by default. */
  readonly diffusivity?: number;
  readonly source?: (x: number, y: number) => number;
  /** A `dirichlet` or `neumann` condition for each tag of the mesh. */
  readonly boundaries?: Readonly<Record<string, Exclude<HpScalarBoundary, { kind: "robin" }>>>;
}

/**
 * Solves reaction·u − diffusivity·∇²u = source by the symmetric interior penalty method (Ferrer et
 * al. 2014, eqs. 2.11 and 2.12). Where the data fix u only up to a constant, the source is shifted
 * to balance the boundary flux and the mean of u is zero.
 */
export function solveInteriorPenaltyHelmholtz(options: InteriorPenaltyHelmholtzOptions): HpField {
  const { space, reaction = 0, diffusivity = 1, source = () => 0, boundaries = {} } = options;
  const { mesh, fieldSpace } = space;
  if (space.method !== "dg") {
    throw new RangeError('the method must be "dg": solveHpHelmholtz solves on continuous elements');
  }
  requireNonNegative("the reaction coefficient", reaction);
  requirePositive("the diffusivity", diffusivity);
  requireConditions(mesh, boundaries, ["dirichlet", "neumann"]);
  const imposed = mesh.tags.filter((tag) => boundaries[tag].kind === "dirichlet");
  const laplacian = WeakLaplacian.of(space, imposed);
  const load = fieldSpace.integrate({
    value: fieldSpace.tabulate((x, y) => source(x, y) / diffusivity),
  });
  for (const [tag, faces] of space.boundary) {
    const { kind, value } = boundaries[tag];
    const values = Float64Array.from(faces.points, ([x, y], k) => value(x, y, faces.normals[k]));
    if (kind === "dirichlet") laplacian.addValueLoad(faces, { values }, 1, load);
    else addFaceLoad(faces, faces.jump, 1, values, load);
  }
  requireFinite("the source and the boundary data", load);
  const coefficients = new Float64Array(fieldSpace.size);
  laplacian.helmholtz(reaction / diffusivity)(load, coefficients);
  return { space: fieldSpace, coefficients };
}
