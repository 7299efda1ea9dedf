import {
  type PrimaryCurve,
  primaryCurve,
  type PrimaryCurveOptions,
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
  /** The largest Im k*h of any mode, or 0 if none grows. */
  readonly growth: number;
  /** The curve turns back at gaps, so its replicas are not the other modes. */
  readonly turns: boolean;
  /** Any part of k*h below this is round-off. */
  readonly roundOff: number;
  readonly notes: readonly string[];
}

export function analyse(
  configured: ConfiguredScheme,
  kh: number,
  atGaps?: PrimaryCurveOptions["atGaps"],
): Analysis {
  const { scheme, pointsPerElement } = configured;
  // The curve that jumps passes through every mode.
  const whole = primaryCurve(scheme);
  const turns = atGaps === "turn" && !whole.continuous;
  const curve = turns ? primaryCurve(scheme, { atGaps }) : whole;
  const { re, im } = whole.modified;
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
  if (turns) notes.push("the primary curve turns back at a gap between branches");
  const highest = im.reduce((a, b) => Math.max(a, b));
  const growth = highest > Math.max(1e-9, 10 * roundOff) ? highest : 0;
  if (growth > 0) notes.push(`the scheme is unstable: Im k*h reaches +${numberText(growth, 4)}`);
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
    growth,
    turns,
    roundOff,
    notes,
  };
}
