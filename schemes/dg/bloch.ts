// Bloch symbols, read from the operator that the solver steps.
import { blochComponents, superposeComponents } from "../analysis/bloch_components.ts";
import { type PrimaryCurve, primaryMode } from "../analysis/primary_curve.ts";
import type { BlochScheme } from "../analysis/stencil.ts";
import { complex, exp, modulus, subtract } from "../numerics/complex.ts";
import { requireNonNegative } from "../numerics/errors.ts";
import { matrix } from "../numerics/matrix.ts";
import type { DgBasis } from "./basis.ts";
import { advectionDiffusionEquation } from "./equations/scalar_laws.ts";
import type { DgForm } from "./forms.ts";
import { createDgMesh } from "./mesh.ts";
import { createDgOperator } from "./operator.ts";
import { type DgScalarScheme, stabilisingTerms } from "./scalar_scheme.ts";
import { createDgSpace } from "./space.ts";

/** Options of {@link dgBlochScheme}. As a = h = 1, a viscosity μ is given as μ/(ah). */
export interface DgBlochOptions extends DgScalarScheme {
  /** `weakForm` by default. */
  readonly form?: DgForm;
}

/** A Bloch scheme whose unknowns are the values at the nodes of `basis`. */
export interface DgBlochScheme extends BlochScheme {
  readonly basis: DgBasis;
}

/** Lifted gradients reach furthest. */
const OFFSETS = [-2, -1, 0, 1, 2];

/** DG for u_t + u_x = μ u_xx on unit elements, with any penalties and SVV, for Bloch analysis. */
export function dgBlochScheme(options: DgBlochOptions): DgBlochScheme {
  const { degree, nodes = "gauss", upwinding, diffusivity, form, viscousScheme } = options;
  const elements = OFFSETS.length;
  const mesh = createDgMesh({ axes: [{ from: 0, to: elements, elements, periodic: true }] });
  const space = createDgSpace(mesh, { degree, nodes });
  const { residual } = createDgOperator(space, {
    equation: advectionDiffusionEquation({ dimension: 1, velocity: [1], diffusivity, upwinding }),
    form,
    viscousScheme,
    terms: stabilisingTerms(options),
  });

  // The residual is linear, so a unit value in the middle element draws a column of every block.
  const size = space.nodesPerElement;
  const middle = OFFSETS.indexOf(0);
  const responses = space.basis.points.map((_, node) => {
    const [unit, response] = [new Float64Array(residual.size), new Float64Array(residual.size)];
    unit[middle * size + node] = 1;
    residual.evaluate(response, unit);
    return response;
  });
  const operator = OFFSETS.map((offset) => ({
    offset,
    block: matrix(size, size, (i, j) => responses[j][(middle - offset) * size + i]),
  })).filter(({ offset, block }) => offset === 0 || block.data.some((entry) => entry !== 0));
  return { operator, basis: space.basis };
}

/**
 * What the secondary modes add to the wave exp(ikx) by `time`, in units of h/a: the root mean
 * square of U(t) − U(0) exp(−iω t), with the primary mode's ω (Manzanero et al. 2020, eq. 14).
 * `curve` is the scheme's own.
 */
export function secondaryModeError(
  scheme: DgBlochScheme,
  { curve, kh, time }: { readonly curve: PrimaryCurve; readonly kh: number; readonly time: number },
): number {
  const { points, weights } = scheme.basis;
  requireNonNegative("the time", time);
  if (curve.scheme !== scheme) throw new RangeError("the curve belongs to another scheme");
  const phases = Float64Array.from(points, (xi) => kh * xi / 2);
  const wave = { re: phases.map(Math.cos), im: phases.map(Math.sin) };
  const evolved = superposeComponents(blochComponents(scheme, kh, wave), time);
  const primary = primaryMode(curve, kh);
  const squares = evolved.map((value, i) => {
    const carried = exp(complex(primary.im * time, phases[i] - primary.re * time));
    return weights[i] / 2 * modulus(subtract(value, carried)) ** 2;
  });
  return Math.sqrt(squares.reduce((a, b) => a + b));
}
