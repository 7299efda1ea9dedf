// The schemes that the aliasing cases compare, and their spectra.
import type { DgNodes } from "../../../schemes/dg/basis.ts";
import { outflowBoundary } from "../../../schemes/dg/boundaries.ts";
import { overIntegratedForm, productSplitForm } from "../../../schemes/dg/dealiasing_forms.ts";
import { dgEigenvalues } from "../../../schemes/dg/eigenvalues.ts";
import {
  advectionInflowBoundary,
  variableAdvectionEquation,
} from "../../../schemes/dg/equations/variable_advection.ts";
import { createDgMesh } from "../../../schemes/dg/mesh.ts";
import { createDgOperator, type DgOperator } from "../../../schemes/dg/operator.ts";
import { createDgSpace } from "../../../schemes/dg/space.ts";
import type { ComplexVector } from "../../../schemes/numerics/complex.ts";
import { type Finding, golden, plot } from "../../engine/authoring.ts";
import { humpedSpeed, manzanero2018 } from "../../references/manzanero_2018.ts";

export const ALIASING = { source: manzanero2018, tags: ["dg", "dg-aliasing"] };

/** An equation and the form of its volume term. */
export interface Variant {
  readonly theta: number;
  readonly alpha: number;
  /** M, for over-integration in place of the split form. */
  readonly quadratureDegree?: number;
}

/** Both equations, each in non-conservative, skew-symmetric and conservative form. */
export const VARIANTS: readonly Variant[] = [0, 1]
  .flatMap((theta) => [0, 0.5, 1].map((alpha) => ({ theta, alpha })));

export function isMatched({ theta, alpha }: Variant): boolean {
  return theta + alpha === 1;
}

export function labelOf({ theta, alpha, quadratureDegree }: Variant): string {
  return `θ = ${theta}, ${quadratureDegree ? `M = ${quadratureDegree}` : `α = ${alpha}`}`;
}

/** All but the variant. By default the nodes are Lobatto's and the flux is central. */
export interface Setting {
  readonly degree: number;
  readonly elements: number;
  readonly nodes?: DgNodes;
  readonly upwinding?: number;
  /** The value that enters {@link OPEN_INTERVAL}. Without it [−1, 1] is periodic. */
  readonly inflow?: number;
}

/** The speed is 1 at ±1, where a·u could not be told from u. */
export const OPEN_INTERVAL = { from: -0.5, to: 0.7 };

export function operatorOf(variant: Variant, setting: Setting): DgOperator {
  const { theta, alpha, quadratureDegree } = variant;
  const { elements, upwinding = 0, inflow } = setting;
  const interval = inflow === undefined ? { from: -1, to: 1, periodic: true } : OPEN_INTERVAL;
  const mesh = createDgMesh({ axes: [{ ...interval, elements }] });
  return createDgOperator(createDgSpace(mesh, setting), {
    equation: variableAdvectionEquation({ dimension: 1, velocity: humpedSpeed, theta, upwinding }),
    form: quadratureDegree ? overIntegratedForm({ quadratureDegree }) : productSplitForm({ alpha }),
    boundaries: inflow === undefined ? {} : {
      xMin: advectionInflowBoundary({ state: () => [inflow], upwinding }),
      xMax: outflowBoundary(),
    },
  });
}

export interface Spectrum {
  readonly label: string;
  readonly values: ComplexVector;
  /** σ, the largest real part. */
  readonly growth: number;
}

export function spectrumOf(variant: Variant, setting: Setting): Spectrum {
  const values = dgEigenvalues(operatorOf(variant, setting));
  return { label: labelOf(variant), values, growth: values.re.reduce((a, b) => Math.max(a, b)) };
}

export function growthOf(spectra: readonly Spectrum[]): { observed: number[]; labels: string[] } {
  return {
    observed: spectra.map(({ growth }) => growth),
    labels: spectra.map(({ label }) => label),
  };
}

export function rateGolden(name: string, row: { observed: number[]; labels: string[] }): Finding {
  return golden(name, {
    ...row,
    relative: 1e-8,
    floor: 1e-9,
    because: "only round-off enters, from a matrix whose eigenvalues reach several thousand",
  });
}

/** The upper half plane, which the lower one mirrors, with the paper's scale for frequencies. */
export function spectraPlot(title: string, spectra: readonly Spectrum[]): Finding {
  return plot(title, {
    x: { label: "growth rate, Re λ" },
    y: { label: "Im λ·h/(N + 1)" },
    series: spectra.map(({ label, values: { re, im } }) => ({
      label,
      x: re.filter((_, i) => im[i] >= 0),
      y: im.filter((part) => part >= 0).map((part) => 2 * part / im.length),
      style: "points",
    })),
  });
}
