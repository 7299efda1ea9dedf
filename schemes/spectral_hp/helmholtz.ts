import { requireFinite, requireNonNegative, requirePositive } from "../numerics/errors.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { type BoundarySide, boundarySides, requireConditions } from "./boundary.ts";
import type { HpField } from "./field.ts";
import { type HelmholtzBoundary, HelmholtzOperator, type RobinSide } from "./helmholtz_operator.ts";
import type { HpSpace } from "./space.ts";
import type { HpSvv } from "./svv.ts";

/** The datum of a flux condition, given the position and the outward unit normal. */
export type HpFluxDatum = (x: number, y: number, normal: Point2d) => number;

/** u = value, ∂u/∂n = value, or ∂u/∂n + coefficient·u = value. */
export type HpScalarBoundary =
  | { readonly kind: "dirichlet"; readonly value: (x: number, y: number) => number }
  | { readonly kind: "neumann"; readonly value: HpFluxDatum }
  | { readonly kind: "robin"; readonly coefficient: number; readonly value: HpFluxDatum };

/** Options of {@link solveHpHelmholtz}. */
export interface HpHelmholtzOptions {
  readonly space: HpSpace;
  /** 0 by default, which is Poisson's equation. */
  readonly reaction?: number;
  /** 1 by default. */
  readonly diffusivity?: number;
  readonly svv?: HpSvv;
  readonly source?: (x: number, y: number) => number;
  /** A condition for each tag of the mesh. */
  readonly boundaries?: Readonly<Record<string, HpScalarBoundary>>;
}

/** What a source and boundary conditions give a scalar problem. */
export interface ScalarData {
  readonly load: Float64Array;
  /** The Dirichlet values, and zero elsewhere. */
  readonly coefficients: Float64Array;
  readonly boundary: HelmholtzBoundary;
}

export function scalarData(
  space: HpSpace,
  diffusivity: number,
  { source = () => 0, boundaries = {} }: Pick<HpHelmholtzOptions, "source" | "boundaries">,
): ScalarData {
  requireConditions(space.mesh, boundaries, ["dirichlet", "neumann", "robin"]);
  const coefficients = new Float64Array(space.size);
  const load = space.integrate({ value: space.tabulate(source) });
  const fixed: BoundarySide[] = [];
  const robin: RobinSide[] = [];
  for (const side of boundarySides(space)) {
    const condition = boundaries[side.tag];
    if (condition.kind === "dirichlet") {
      const at = ([x, y]: Point2d): number => condition.value(x, y);
      const values = Float64Array.from(side.points, at);
      side.prescribe(at(side.ends[0]), at(side.ends[1]), values, coefficients);
      fixed.push(side);
      continue;
    }
    const flux = Float64Array.from(side.points, ([x, y], k) => {
      const [[nx, ny], stretch] = [side.normals[k], side.stretch(k)];
      return stretch * condition.value(x, y, [nx / stretch, ny / stretch]);
    });
    side.addLoad(diffusivity, flux, load);
    if (condition.kind === "robin") {
      requireNonNegative(`the Robin coefficient of "${side.tag}"`, condition.coefficient);
      robin.push({ side, coefficient: diffusivity * condition.coefficient });
    }
  }
  requireFinite("the source and the boundary fluxes", load);
  requireFinite("the boundary values", coefficients);
  return { load, coefficients, boundary: { fixed, robin } };
}

/**
 * Solves reaction·u − diffusivity·∇²u = source, with SVV if asked. Where the data fix u only up to
 * a constant, the source is shifted to balance the boundary flux and the mean of u is zero.
 */
export function solveHpHelmholtz(options: HpHelmholtzOptions): HpField {
  const { space, reaction = 0, diffusivity = 1, svv } = options;
  requirePositive("the diffusivity", diffusivity);
  const { load, coefficients, boundary } = scalarData(space, diffusivity, options);
  new HelmholtzOperator(space, { reaction, diffusivity, svv }, boundary).solve(load, coefficients);
  return { space, coefficients };
}
