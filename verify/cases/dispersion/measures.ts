// Measurements shared by the dispersion cases.
import { type PrimaryCurve, primaryCurve } from "../../../schemes/analysis/primary_curve.ts";
import { onePercentWavenumber, shortestWaveDamping } from "../../../schemes/analysis/resolution.ts";
import type { BlochScheme } from "../../../schemes/analysis/stencil.ts";
import { type Complex, modulus, subtract } from "../../../schemes/numerics/complex.ts";
import { type Finding, golden } from "../../engine/authoring.ts";

export const TAGS = ["headline", "cg-eigenanalysis"];

export function degreeLabel(degree: number): string {
  return `P = ${degree}`;
}

/** `count` equally spaced numbers, both ends among them. */
export function evenlySpaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + (last - first) * i / (count - 1));
}

/** The largest distance when each expected value in turn takes its nearest unpaired observed one. */
export function setDistance(observed: readonly Complex[], expected: readonly Complex[]): number {
  if (observed.length !== expected.length) return NaN;
  const unpaired = [...observed];
  return Math.max(...expected.map((target) => {
    const distances = unpaired.map((entry) => modulus(subtract(entry, target)));
    const least = Math.min(...distances);
    unpaired.splice(distances.indexOf(least), 1);
    return least;
  }));
}

/** The resolution and the robustness of one scheme. */
export interface Resolution {
  readonly label: string;
  readonly degree: number;
  readonly curve: PrimaryCurve;
  /** kh of the 1% rule; NaN, which fails every check, if the rule is never met. */
  readonly onePercent: number;
  readonly damping: number;
}

export function resolutionOf(degree: number, scheme: BlochScheme): Resolution {
  const curve = primaryCurve(scheme);
  return {
    label: degreeLabel(degree),
    degree,
    curve,
    onePercent: onePercentWavenumber(curve, { pointsPerElement: degree + 1 }) ?? NaN,
    damping: shortestWaveDamping(curve),
  };
}

/** A golden for numbers that are exact but for the round-off of a small eigenvalue problem. */
export function eigenGolden(name: string, observed: number[], labels?: string[]): Finding {
  return golden(name, {
    observed,
    labels,
    relative: 1e-9,
    floor: 1e-11,
    because: "only round-off enters, magnified by the conditioning of the eigenvalues",
  });
}

export function resolutionGoldens(rows: readonly Resolution[]): Finding {
  const labels = rows.map(({ label }) => label);
  return [
    eigenGolden("kh of the 1% rule, stored", rows.map((row) => row.onePercent), labels),
    eigenGolden("damping of the shortest wave, stored", rows.map((row) => row.damping), labels),
  ];
}

/** Real and imaginary parts as one row, with a label for each entry. */
export function partsOf(modes: readonly Complex[]): { observed: number[]; labels: string[] } {
  return {
    observed: modes.flatMap(({ re, im }) => [re, im]),
    labels: modes.flatMap((_, m) => [`Re, mode ${m}`, `Im, mode ${m}`]),
  };
}
