// Measurements on DG's Bloch symbols, for the cases on upwinding, SVV and jump penalties.
import { type PrimaryCurve, primaryCurve } from "../../../schemes/analysis/primary_curve.ts";
import type { BlochScheme } from "../../../schemes/analysis/stencil.ts";
import { type DgBlochOptions, dgBlochScheme } from "../../../schemes/dg/bloch.ts";

/** The primary mode as both papers take it: continued from k* = 0, and never jumping a gap. */
export function continuedCurve(options: DgBlochOptions): PrimaryCurve {
  return primaryCurve(dgBlochScheme(options), { atGaps: "turn" });
}

/** The largest −Im k*h of the primary mode. */
export function peakDamping({ modified: { im } }: PrimaryCurve): number {
  return im.reduce((most, part) => Math.max(most, -part), -Infinity);
}

/** The largest difference between the entries of two operators, at any offset. */
export function operatorDistance(first: BlochScheme, second: BlochScheme): number {
  const differences = new Map<string, number>();
  for (const [sign, { operator }] of [[1, first], [-1, second]] as const) {
    for (const { offset, block } of operator) {
      block.data.forEach((entry, i) => {
        const key = `${offset} ${i}`;
        differences.set(key, (differences.get(key) ?? 0) + sign * entry);
      });
    }
  }
  return Math.max(...differences.values().map(Math.abs));
}
