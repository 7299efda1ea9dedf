import { requireFinite } from "../numerics/errors.ts";
import type { Point2d } from "../numerics/mesh/point.ts";
import { pointValues } from "./element_geometry.ts";
import { HelmholtzOperator } from "./helmholtz_operator.ts";
import { HpSpace } from "./space.ts";

/** A scalar field in a spectral/hp space. */
export interface HpField {
  readonly space: HpSpace;
  /** Its modal coefficients. Fields of one space can be combined linearly through them. */
  readonly coefficients: Float64Array;
}

/** The function that {@link hpErrorNorms} measures against. */
export interface HpExactField {
  readonly value: (x: number, y: number) => number;
  readonly gradient?: (x: number, y: number) => Point2d;
}

/** Norms of an error over the domain. None is divided by the area. */
export interface HpErrorNorms {
  /** The largest error at the quadrature points. */
  readonly max: number;
  readonly l2: number;
  /** The full norm, of the error and its gradient; NaN when no exact gradient was given. */
  readonly h1: number;
  readonly area: number;
}

const massOperators = new WeakMap<HpSpace, HelmholtzOperator>();

/** The coefficients of the L2 projection of values at the space's quadrature points. */
export function projectValues(space: HpSpace, values: Float64Array): Float64Array {
  requireFinite("the function to project", values);
  const mass = massOperators.get(space) ??
    new HelmholtzOperator(space, { reaction: 1, diffusivity: 0 });
  massOperators.set(space, mass);
  const coefficients = new Float64Array(space.size);
  mass.solve(space.integrate({ value: values }), coefficients);
  return coefficients;
}

/** The L2 projection of a function, with the space's quadrature. */
export function projectHpField(space: HpSpace, f: (x: number, y: number) => number): HpField {
  return { space, coefficients: projectValues(space, space.tabulate(f)) };
}

const finerSpaces = new WeakMap<HpSpace, HpSpace>();

/** The error of a field, by a rule of 2P + 6 points a side that shares no blind spot with its own. */
export function hpErrorNorms({ space, coefficients }: HpField, exact: HpExactField): HpErrorNorms {
  const { mesh, degree } = space;
  const fine = finerSpaces.get(space) ?? new HpSpace({ mesh, degree, quadrature: 2 * degree + 6 });
  finerSpaces.set(space, fine);
  const { x, y, weights } = fine.points;
  const field = pointValues(weights.length);
  fine.evaluate(coefficients, field);
  let [max, squares, slopes, area] = [0, 0, 0, 0];
  weights.forEach((weight, k) => {
    const error = field.value[k] - exact.value(x[k], y[k]);
    const [dx, dy] = exact.gradient?.(x[k], y[k]) ?? [NaN, NaN];
    max = Math.max(max, Math.abs(error));
    squares += weight * error ** 2;
    slopes += weight * ((field.dx[k] - dx) ** 2 + (field.dy[k] - dy) ** 2);
    area += weight;
  });
  return { max, l2: Math.sqrt(squares), h1: Math.sqrt(squares + slopes), area };
}
