import {
  type PrimaryCurve,
  primaryCurve,
  rankedModes,
} from "../../schemes/analysis/primary_curve.ts";
import { onePercentWavenumber, shortestWaveDamping } from "../../schemes/analysis/resolution.ts";
import type { Complex } from "../../schemes/numerics/complex.ts";
import { NumericalError } from "../../schemes/numerics/errors.ts";
import { numberText } from "../../verify/engine/number_text.ts";
import type { ConfiguredScheme } from "./scheme_entry.ts";

/** All that `dispersion` finds out about one scheme. */
export interface Analysis extends ConfiguredScheme {
  readonly curve: PrimaryCurve;
  readonly kh: number;
  /** k*h at `kh`, the primary mode first. */
  readonly modes: readonly Complex[];
  readonly onePercent?: number;
  readonly pointsPerWavelength?: number;
  readonly damping: number;
  /** Any part of k*h below this is round-off. */
  readonly roundOff: number;
  readonly notes: readonly string[];
}

export function analyse(configured: ConfiguredScheme, kh: number): Analysis {
  const { scheme, pointsPerElement } = configured;
  const curve = primaryCurve(scheme);
  const { re, im } = curve.modified;
  const largest = re.reduce((most, part, i) => Math.max(most, Math.hypot(part, im[i])), 0);
  const roundOff = 16 * pointsPerElement * Number.EPSILON * largest;
  if (roundOff > 1e-3 * pointsPerElement) {
    throw new NumericalError(
      `|k*h| reaches ${numberText(largest, 2)}, so round-off would swamp a damping of 1%`,
    );
  }
  const onePercent = onePercentWavenumber(curve, { pointsPerElement });

  const notes = [...configured.notes ?? []];
  if (!curve.continuous) {
    notes.push("the primary curve jumps between branches; beyond a jump it is a convention");
  }
  if (roundOff > 1e-6) {
    notes.push(`the scheme is so stiff that round-off in k*h may reach ${numberText(roundOff, 1)}`);
  }
  return {
    ...configured,
    curve,
    kh,
    modes: rankedModes(curve, kh),
    onePercent,
    pointsPerWavelength: onePercent && 2 * Math.PI * pointsPerElement / onePercent,
    damping: shortestWaveDamping(curve),
    roundOff,
    notes,
  };
}
