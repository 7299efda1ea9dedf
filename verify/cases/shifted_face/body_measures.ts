// Forces, the wake and the surface of a cylinder.
import { gasAt } from "../../../schemes/dg/equations/compressible_flow.ts";
import { dgFluxInto } from "../../../schemes/dg/immersed/flux_balance.ts";
import { dgFieldFunction } from "../../../schemes/dg/immersed/location.ts";
import type { DgPosition } from "../../../schemes/dg/mesh.ts";
import { dgPointSampler } from "../../../schemes/dg/point_sampler.ts";
import type { DgSpace } from "../../../schemes/dg/space.ts";
import { solidBox } from "../../../schemes/numerics/geometry/primitives.ts";
import { findRoot } from "../../../schemes/numerics/roots.ts";
import { type Finding, picture, plot } from "../../engine/authoring.ts";
import { freePressure, RADIUS, type SolvedFlow } from "./bluff_body.ts";

function fieldOn(space: DgSpace, values: Float64Array): (position: DgPosition) => number[] {
  const isCartesian = space.mesh.elements[0].widths !== undefined;
  return isCartesian ? dgFieldFunction(space, values) : (at) => dgPointSampler(space, at)(values);
}

/** Coefficients from the momentum that enters a box. Half of a body has a lift that means nothing. */
export function boxBalance(
  { operator, state, options }: SolvedFlow,
): { drag: number; lift: number } {
  const [, drag, lift] = dgFluxInto(operator, state, solidBox({ lower: [-1, -1], upper: [1, 1] }))
    .map((flux) => (options.whole ? 2 : 4) * flux);
  return { drag, lift };
}

/** From the rear of the body to the end of the reversed flow on the axis. */
export function wakeLength({ operator, state }: SolvedFlow): number {
  const stateAt = fieldOn(operator.space, state);
  const momentum = (length: number): number => stateAt([RADIUS + length, 0])[1];
  return findRoot(momentum, { lower: 0.3, upper: 5, tolerance: 1e-10 });
}

/** Values on the wall at each degree from the front. */
export interface Surface {
  readonly angles: number[];
  readonly pressure: number[];
  /** The shear stress towards the rear, as a coefficient. */
  readonly friction: number[];
  /** The integral of both. */
  readonly drag: number;
}

export function surfaceOf({ operator, state, options }: SolvedFlow): Surface {
  const fieldAt = fieldOn(
    operator.space,
    operator.probe((point) => {
      const stress = operator.equation.viscous!.flux(point, point.gradient).slice(1, -1);
      return [gasAt(point).pressure, ...stress.flat()];
    })(state),
  );
  const DEGREE = Math.PI / 180;
  const angles = Array.from({ length: 180 }, (_, k) => k + 0.5);
  const [pressure, friction]: number[][] = [[], []];
  let drag = 0;
  angles.forEach((angle, k) => {
    // The normal is (−cos, sin) and the tangent (sin, cos).
    const [cos, sin] = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE)];
    const [p, xx, xy, , yy] = fieldAt([-RADIUS * cos, RADIUS * sin]);
    pressure[k] = 2 * (p - freePressure(options));
    friction[k] = 2 * ((yy - xx) * sin * cos + xy * (sin ** 2 - cos ** 2));
    drag += DEGREE * (pressure[k] * cos + friction[k] * sin);
  });
  return { angles, pressure, friction, drag };
}

/** In degrees from the rear: where the friction, integrated from the front, is greatest. */
export function separationAngle({ angles, friction }: Surface): number {
  let total = 0;
  const totals = friction.map((shear) => total += shear);
  const last = totals.indexOf(Math.max(...totals));
  return 180 - angles[last] - friction[last] / (friction[last] - friction[last + 1]);
}

/** The RMS over the wall of the difference between two pressure coefficients. */
export function pressureMisfit({ pressure }: Surface, reference: Surface): number {
  return Math.hypot(...pressure.map((p, k) => p - reference.pressure[k])) /
    Math.sqrt(pressure.length);
}

export function pressurePlot(surfaces: Readonly<Record<string, Surface>>): Finding {
  return plot("Pressure on the wall", {
    x: { label: "degrees from the front" },
    y: { label: "C_p" },
    series: Object.entries(surfaces).map(([label, { angles, pressure }]) => ({
      label,
      x: angles,
      y: pressure,
    })),
  });
}

export function speedPicture({ operator, state }: SolvedFlow): Finding {
  const [nx, ny, pixel, left] = [110, 35, 0.04, -1.2];
  const stateAt = fieldOn(operator.space, state);
  const values = Array.from({ length: nx * ny }, (_, at) => {
    const x = left + pixel * (at % nx + 0.5), y = pixel * (Math.floor(at / nx) + 0.5);
    if (Math.hypot(x, y) < RADIUS) return NaN;
    const [density, momentum] = stateAt([x, y]);
    return momentum / density;
  });
  const extent = [left, left + nx * pixel, 0, ny * pixel] as const;
  return picture("Velocity along the stream", {
    label: "u",
    nx,
    ny,
    values,
    extent,
    colours: "sequential",
  });
}
